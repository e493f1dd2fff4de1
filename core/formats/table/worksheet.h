#pragma once

#include "core/formats/reader.h"

namespace subendo {

/// What the sheets of an .xlsx workbook share.
struct WorkbookParts {
    WorkbookParts(const QByteArray& sharedStringsXml, const QByteArray& stylesXml);

    QStringList strings;
    /// For each cell style, whether it shows a number of days as a time.
    std::vector<bool> timeStyles;
};

/// A sheet as a tab-separated table.
[[nodiscard]] std::string worksheetText(const QByteArray& sheetXml, const WorkbookParts& parts,
                                        const ReadOptions& options);

} // namespace subendo
