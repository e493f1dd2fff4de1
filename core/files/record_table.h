#pragma once

#include "core/formats/table/text_rows.h"

namespace subendo {

/// A row's cells, and its line in the file.
struct Record : QStringList {
    Record(QStringList cells = {}, std::size_t line = 0) : QStringList(std::move(cells)), line(line) {}
    std::size_t line;
};

/// What the user says about a table.
struct TableOptions {
    /// Values that stand for "missing": "999" in every column, or "age=999" in one.
    QStringList missing{};
    DecimalMark decimalMark = DecimalMark::Detect;
};

/// A study's table, with one row for each subject or exam, as text.
struct RecordTable {
    QStringList columns{};
    std::vector<Record> rows{};
    /// Empty for a table that comes from no file.
    QString file{};
    /// For each column, the mark that decides “1,498”; 0 where nothing does. Without any, it is a point.
    std::vector<char> decimalMarks{};
    /// As in TableOptions.
    QStringList missing{};

    /// “Patient Id” is `patient_id`, and a unit in brackets may be left out. -1 if there is no such column.
    [[nodiscard]] qsizetype find(const QString& name) const;
    /// The same, but throws an Error that lists the columns.
    [[nodiscard]] qsizetype column(const QString& name) const;
    /// A number may have a per cent sign. Throws for one that may be a fraction or a thousand.
    [[nodiscard]] Cell cell(const Record& row, qsizetype column) const;
    /// None for a missing value; throws for words.
    [[nodiscard]] std::optional<double> number(const Record& row, qsizetype column) const;
    /// The file, the row and the column.
    [[nodiscard]] Text place(const Record& row, qsizetype column) const;
    [[nodiscard]] Error errorAt(const Record& row, qsizetype column, const Text& cause) const;
};

/// In lower case, with underscores between its words and without a unit in brackets.
[[nodiscard]] QString columnKey(const QString& heading);

/// Text as CsvWriter or a spreadsheet saves it, or the first sheet of an .xlsx workbook.
[[nodiscard]] RecordTable readRecordTable(const QString& path, const TableOptions& options = {});
[[nodiscard]] RecordTable parseRecordTable(const QString& text, const TableOptions& options = {});

} // namespace subendo
