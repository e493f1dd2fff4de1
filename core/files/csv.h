#pragma once

#include "core/files/output_file.h"

#include <QStringList>

#include <optional>

namespace subendo {

/// Text that a spreadsheet would run as a formula gets an apostrophe in front.
[[nodiscard]] QString spreadsheetText(const QString& text);
[[nodiscard]] QString csvNumber(std::optional<double> value);

/// UTF-8, comma-separated, quoted where needed. Users' text must have passed through spreadsheetText.
class CsvWriter {
public:
    CsvWriter(const QString& path, const QStringList& columns) : file_(path) { write(columns); }
    void write(const QStringList& cells);
    void commit() { file_.commit(); }

private:
    OutputFile file_;
};

} // namespace subendo
