#pragma once

#include "core/formats/reader.h"

namespace subendo {

/// Where a matrix lies among the structs and cells of a MAT-file.
struct MatPlace {
    /// What holds it, such as "study.baseline."; empty at the top.
    QString scope;
    QString name;

    /// The indices count from 0.
    [[nodiscard]] MatPlace cell(std::size_t index) const;
    [[nodiscard]] MatPlace field(const QString& fieldName, std::size_t element, std::size_t elements) const;
    /// MATLAB keeps the workspace of its function handles in such a variable.
    [[nodiscard]] bool hidden() const { return scope.isEmpty() && (name.isEmpty() || name.startsWith("__")); }
};

/// A numeric or character matrix.
struct MatVariable : MatPlace {
    std::size_t rows = 0;
    std::size_t columns = 0;
    /// Column after column.
    Samples values{};
    /// The rows of a character matrix.
    QStringList texts{};
    /// The size of a third dimension.
    std::size_t pages = 1;

    /// The letters come column after column too.
    void setText(const QString& letters);
};

/// Rates, labels and the like are read at once; what is larger stays in the file.
inline constexpr std::size_t mostHeldElements = 4096;
/// A larger character matrix is no list of names.
inline constexpr std::size_t mostLetters = 1 << 20;

[[nodiscard]] bool isMatFile(std::string_view bytes);
/// The matrices, and apart from them the arrays of three dimensions.
[[nodiscard]] std::vector<MatVariable> readMatVariables(const ReaderInput& input);
[[nodiscard]] std::vector<MatVariable> readMatStacks(const ReaderInput& input);
/// Each layout of the file has a reader of its own. Level 5 is what MATLAB 5 to 7 write, and HDF5 what 7.3 does.
[[nodiscard]] bool isMatLevel4(std::string_view bytes);
[[nodiscard]] std::vector<MatVariable> readMatLevel4(const ReaderInput& input);
[[nodiscard]] std::vector<MatVariable> readMatLevel5(const ReaderInput& input, std::endian order);
[[nodiscard]] std::vector<MatVariable> readMatHdf5(const ReaderInput& input);

/// These recognise what a program exports by its variables, and give nothing for any other file.
[[nodiscard]] std::optional<RecordingFile> labChartExport(const std::vector<MatVariable>& variables);
[[nodiscard]] std::optional<RecordingFile> biopacExport(const std::vector<MatVariable>& variables);

/// One for each row or column: the longer side of a matrix is time.
[[nodiscard]] Block channelsOf(const MatVariable& variable);

} // namespace subendo
