#pragma once

#include "core/formats/reader.h"

namespace subendo {

/// What the sheets of an .xlsx workbook share.
struct WorkbookParts {
    WorkbookParts(const QByteArray& sharedStringsXml, const QByteArray& stylesXml);

    QStringList strings;
    /// How each cell style shows a number.
    enum class Shown { Number, Date, Time, Percentage };
    std::vector<Shown> styles;
    /// The date that 0 stands for.
    QDate dayZero{1899, 12, 30};
    /// Whether 0.984 in a cell that shows 98.4% is written so.
    bool writesPercentages = false;
};

/// A sheet as a tab-separated table.
[[nodiscard]] std::string worksheetText(const QByteArray& sheetXml, const WorkbookParts& parts,
                                        const ReadOptions& options);

struct SheetText {
    QString name;
    std::string text;
};

[[nodiscard]] bool isXlsx(const ReaderInput& input);
/// The first sheet that holds anything, with its numbers as they are shown.
[[nodiscard]] SheetText firstSheetOf(const ReaderInput& input);

} // namespace subendo
