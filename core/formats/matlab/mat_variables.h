#pragma once

#include "core/formats/reader.h"

namespace subendo {

/// A numeric or character matrix, at the top of a MAT-file or inside its structs and cells.
struct MatVariable {
    /// What holds it, such as "study.baseline."; empty at the top.
    QString scope;
    QString name;
    std::size_t rows = 0;
    std::size_t columns = 0;
    /// Column after column.
    std::vector<double> values;
    /// The rows of a character matrix.
    QStringList texts;
};

[[nodiscard]] bool isMatFile(std::string_view bytes);
[[nodiscard]] std::vector<MatVariable> readMatVariables(const ReaderInput& input);

/// These recognise what a program exports by its variables, and give nothing for any other file.
[[nodiscard]] std::optional<RecordingFile> labChartExport(const std::vector<MatVariable>& variables);
[[nodiscard]] std::optional<RecordingFile> biopacExport(const std::vector<MatVariable>& variables);

/// One for each row or column: the longer side of a matrix is time.
[[nodiscard]] Block channelsOf(const MatVariable& variable);

} // namespace subendo
