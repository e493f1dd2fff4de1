#include "core/files/record_table.h"

#include "core/formats/table/table_layout.h"
#include "core/formats/table/worksheet.h"

#include <QDir>
#include <QRegularExpression>

namespace subendo {
namespace {

struct TypedRow {
    std::string_view text;
    std::size_t line;
};

std::vector<TypedRow> typedRows(std::string_view text)
{
    constexpr int mostLinesInCell = 200;
    std::vector<TypedRow> rows;
    for (Lines lines(text); !lines.atEnd();) {
        const std::size_t line = lines.number() + 1;
        const std::string_view row = nextRecord(lines, mostLinesInCell);
        // A table copied out of Markdown keeps its fences, and Excel may name its separator.
        if (row.find_first_not_of(" \t\r,;|\"") != std::string_view::npos && !row.starts_with("```") &&
            !row.starts_with("sep="))
            rows.push_back({row, line});
    }
    return rows;
}

struct Header {
    char separator = ',';
    std::size_t row = 0;
};

/// The separator is the one that gives the most rows of one width, and the header the first row that wide.
Header findHeader(std::span<const TypedRow> rows)
{
    constexpr std::size_t judgedRows = 300;
    rows = rows.first(std::min(rows.size(), judgedRows));
    Header best;
    std::ptrdiff_t bestScore = 0;
    std::vector<std::string_view> cells;
    for (const char separator : {'\t', ';', ',', '|'}) {
        std::vector<std::size_t> widths;
        std::vector<std::size_t> filled;
        for (const TypedRow& row : rows) {
            splitCells(row.text, separator, cells, Quotes::Double);
            widths.push_back(cells.size());
            filled.push_back(cells.size() - static_cast<std::size_t>(std::ranges::count(cells, std::string_view())));
        }
        const std::size_t width = widths.empty() ? 0 : widths[widths.size() / 2];
        std::size_t header = 0;
        while (header < rows.size() && (widths[header] < width || filled[header] < 2))
            ++header;
        if (width < 2 || header == rows.size())
            continue;
        // A sheet's rows end with their last filled cell.
        const auto score = std::ranges::count_if(std::span(widths).subspan(header), [&](std::size_t own) {
            return own == widths[header] || (separator == '\t' && own > 1 && own < widths[header]);
        });
        if (score > bestScore) {
            bestScore = score;
            best = {separator, header};
        }
    }
    return best;
}

std::string withoutPerCent(const QString& cell)
{
    return (cell.size() > 1 && cell.endsWith('%') ? cell.chopped(1).trimmed() : cell).toStdString();
}

/// A column goes by its own numbers, or else by the table's.
std::vector<char> marksOf(const RecordTable& table, char separator, DecimalMark given)
{
    MarkEvidence all;
    std::vector<MarkEvidence> own(static_cast<std::size_t>(table.columns.size()));
    for (const Record& row : table.rows) {
        for (qsizetype c = 0; c < std::min(row.size(), table.columns.size()); ++c) {
            const std::string cell = withoutPerCent(row[c]);
            all.add(cell);
            own[static_cast<std::size_t>(c)].add(cell);
        }
    }
    char usual = all.proven() != 0 || all.leavesDoubt(separator) ? all.proven() : '.';
    if (given != DecimalMark::Detect)
        usual = given == DecimalMark::Comma ? ',' : '.';
    std::vector<char> marks;
    marks.reserve(own.size());
    for (const MarkEvidence& column : own) {
        // Between semicolons, points in other columns do not settle “2.400” beside “930”.
        const bool byItself =
            column.proven() != 0 || (separator == ';' && usual == '.' && column.leavesDoubt(separator));
        marks.push_back(byItself && given == DecimalMark::Detect ? column.proven() : usual);
    }
    return marks;
}

bool holdsUnits(const Record& row)
{
    return std::ranges::all_of(row, looksLikeUnit) &&
           std::ranges::none_of(row, [](const QString& cell) { return parseCell(cell.toStdString(), 0).numeric(); });
}

RecordTable parseRecords(std::string_view text, const TableOptions& options)
{
    const std::vector<TypedRow> typed = typedRows(text);
    const Header header = findHeader(typed);
    if (typed.size() < header.row + 2)
        throw Error(Text::tr("The table needs a row of column names and at least one row of values."));
    RecordTable table{.missing = options.missing};
    std::vector<std::string_view> cells;
    for (const TypedRow& row : std::span(typed).subspan(header.row)) {
        splitCells(row.text, header.separator, cells, Quotes::Double);
        Record record({}, row.line);
        for (const std::string_view cell : cells)
            record << (cell.empty() ? QString() : decoded(cell).replace("\"\"", "\""));
        if (table.columns.isEmpty())
            table.columns = record;
        else if (!std::ranges::all_of(record.mid(table.columns.size()), &QString::isEmpty))
            throw Error(Text::tr("Line %1 has %2 values where the other rows have %3. Correct the line.")
                            .arg(row.line)
                            .arg(record.size())
                            .arg(table.columns.size()));
        else if (record != table.columns && !(table.rows.empty() && holdsUnits(record)))
            table.rows.push_back(std::move(record));
    }
    // A spreadsheet's closing totals would pass for one more subject.
    const QStringList summaries{"total", "totals", "totale", "sum", "mean", "average", "media", "sd"};
    while (!table.rows.empty() && summaries.contains(table.rows.back().first().toLower().remove(':')))
        table.rows.pop_back();
    table.decimalMarks = marksOf(table, header.separator, options.decimalMark);
    return table;
}

} // namespace

QString columnKey(const QString& heading)
{
    static const QRegularExpression between(R"([\s_.-]+)");
    return parseHeading(heading).name.toLower().replace(between, "_");
}

qsizetype RecordTable::find(const QString& name) const
{
    for (qsizetype c = 0; c < columns.size(); ++c) {
        if (columns[c].compare(name.trimmed(), Qt::CaseInsensitive) == 0)
            return c;
    }
    qsizetype found = -1;
    const QString key = columnKey(name).remove('_');
    for (qsizetype c = 0; c < columns.size(); ++c) {
        // Of two columns that differ only by their unit, neither is meant.
        if (columnKey(columns[c]).remove('_') == key && std::exchange(found, c) >= 0)
            return -1;
    }
    return found;
}

qsizetype RecordTable::column(const QString& name) const
{
    if (const qsizetype found = find(name); found >= 0)
        return found;
    const Error error(Text::tr("There is no column “%1”. The columns are: %2.")
                          .arg(name)
                          .arg(columns.mid(0, 30).join(", ") + (columns.size() > 30 ? ", …" : "")));
    throw file.isEmpty() ? error : error.about(file);
}

Cell RecordTable::cell(const Record& row, qsizetype column) const
{
    const QString typed = row.value(column);
    const std::string text = withoutPerCent(typed);
    Cell parsed = parseCell(text, '.');
    if (const Cell other = parseCell(text, ','); parsed.kind == Cell::Kind::Words) {
        parsed = other;
    } else if (parsed.kind == Cell::Kind::Number && other.kind == parsed.kind && other.value != parsed.value) {
        const char mark =
            std::cmp_less(column, decimalMarks.size()) ? decimalMarks[static_cast<std::size_t>(column)] : '.';
        if (mark == 0)
            throw errorAt(row, column,
                          Text::tr("“%1” may be a fraction or a thousand. Save the table without separators of "
                                   "thousands, or give --decimal-mark.")
                              .arg(typed));
        parsed = mark == ',' ? other : parsed;
    }
    for (const QString& entry : missing) {
        const QString code = entry.section('=', -1).trimmed();
        const bool same = parsed.kind == Cell::Kind::Number ? parseCell(code.toStdString(), '.').value == parsed.value
                                                            : code.compare(typed, Qt::CaseInsensitive) == 0;
        if (same && (!entry.contains('=') || find(entry.section('=', 0, -2)) == column))
            return {Cell::Kind::Missing};
    }
    return parsed;
}

std::optional<double> RecordTable::number(const Record& row, qsizetype column) const
{
    const Cell parsed = cell(row, column);
    if (parsed.kind == Cell::Kind::Missing)
        return std::nullopt;
    if (parsed.kind != Cell::Kind::Number)
        throw errorAt(row, column,
                      Text::tr("“%1” is not a number. Correct it, or declare it missing.").arg(row.value(column)));
    return parsed.value;
}

Text RecordTable::place(const Record& row, qsizetype column) const
{
    const Text own = row.line == 0 ? Text::plain(columns[column])
                                   : Text::tr("row %1, column “%2”").arg(row.line).arg(columns[column]);
    return file.isEmpty() ? own : Text::plain("%1, %2").arg(file).arg(own);
}

Error RecordTable::errorAt(const Record& row, qsizetype column, const Text& cause) const
{
    return Error(Text::plain("%1: %2").arg(place(row, column)).arg(cause));
}

RecordTable parseRecordTable(const QString& text, const TableOptions& options)
{
    return parseRecords(text.toStdString(), options);
}

RecordTable readRecordTable(const QString& path, const TableOptions& options)
{
    QString file = QDir::toNativeSeparators(path);
    try {
        const FileBytes bytes(path);
        RecordTable table = bytes.whileUnchanged([&] {
            const ReaderInput input(path, bytes.view(), {});
            if (!isXlsx(input)) {
                refuseForeignFile(input, Wanted::Table);
                return parseRecords(input.text(), options);
            }
            const SheetText sheet = firstSheetOf(input);
            file += " [" + sheet.name + ']';
            return parseRecords(sheet.text, options);
        });
        table.file = file;
        return table;
    } catch (const Error& error) {
        throw error.about(file);
    }
}

} // namespace subendo
