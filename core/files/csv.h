#pragma once

#include "core/files/output_file.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace subendo {

/// A table of records, as text. Numbers have a decimal point.
struct RecordTable {
    QStringList columns;
    std::vector<QStringList> rows;
    /// Those that the table's own numbers show it to use.
    QString decimalMarks = ".";
    /// False if no number shows any, and the marks are a guess.
    bool marksAreProven = true;

    /// In any letter case. Throws an Error that lists the columns.
    [[nodiscard]] qsizetype column(const QString& name) const;
};

/// The mark in a number such as "1,498", which is a fraction or a thousand; null for any other cell.
[[nodiscard]] QChar doubtfulMark(QStringView cell);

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

/// Reads a table with one header row, as CsvWriter or a spreadsheet saves it.
[[nodiscard]] RecordTable readRecordTable(const QString& path);
[[nodiscard]] RecordTable parseRecordTable(const QString& text);

} // namespace subendo
