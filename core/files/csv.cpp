#include "core/files/csv.h"

#include "core/formats/reader.h"
#include "core/text/numbers.h"

#include <QDir>

namespace subendo {
namespace {

std::vector<QStringList> splitRecords(QStringView text, QChar separator)
{
    std::vector<QStringList> records(1);
    QString cell;
    bool quoted = false;
    const auto isSpecial = [separator](QChar c) { return c == separator || c == u'"' || c == u'\n' || c == u'\r'; };
    for (qsizetype i = 0; i <= text.size(); ++i) {
        const qsizetype plainEnd = std::find_if(text.begin() + i, text.end(), isSpecial) - text.begin();
        cell.append(text.data() + i, plainEnd - i);
        i = plainEnd;
        const QChar c = i < text.size() ? text[i] : u'\n';
        if (c == u'"' && quoted && text.mid(i + 1).startsWith(u'"')) {
            cell += text[++i];
        } else if (c == u'"' && (quoted || cell.trimmed().isEmpty())) {
            quoted = !quoted;
        } else if ((quoted && i < text.size()) || c == u'"') {
            cell += c;
        } else {
            records.back() << std::exchange(cell, {}).trimmed();
            if (const qsizetype width = records.back().size(); c != separator)
                records.emplace_back().reserve(width);
        }
    }
    // A table copied out of Markdown keeps its fences.
    std::erase_if(records, [](const QStringList& record) {
        return std::ranges::all_of(record, &QString::isEmpty) || (record.size() == 1 && record[0].startsWith("```"));
    });
    return records;
}

qsizetype filledCells(const QStringList& record)
{
    return record.size() - record.count(QString());
}

} // namespace

qsizetype RecordTable::column(const QString& name) const
{
    for (qsizetype c = 0; c < columns.size(); ++c) {
        if (columns[c].compare(name.trimmed(), Qt::CaseInsensitive) == 0)
            return c;
    }
    throw Error(Text::tr("There is no column “%1”. The columns are: %2.")
                    .arg(name)
                    .arg(columns.mid(0, 30).join(", ") + (columns.size() > 30 ? ", …" : "")));
}

QString spreadsheetText(const QString& text)
{
    const QString start = text.trimmed().left(1);
    const bool risky =
        (!start.isEmpty() && QString("=+-@").contains(start)) || text.startsWith('\t') || text.startsWith('\r');
    return risky ? '\'' + text : text;
}

QString csvNumber(std::optional<double> value)
{
    return value ? exactNumber(*value) : QString();
}

void CsvWriter::write(const QStringList& cells)
{
    QStringList quoted;
    for (QString cell : cells) {
        // A semicolon or a tab separates cells in some spreadsheets, and could start a formula mid-text.
        const bool plain = std::ranges::none_of(cell, [](QChar c) { return QStringView(u",;\"\t\r\n").contains(c); });
        quoted << (plain ? cell : '"' + cell.replace('"', "\"\"") + '"');
    }
    file_.write((quoted.join(',') + '\n').toUtf8());
}

QChar doubtfulMark(QStringView cell)
{
    cell = cell.mid(cell.startsWith('-') || cell.startsWith('+') ? 1 : 0);
    const QChar mark = cell.size() >= 5 && cell.size() <= 7 && cell[0] != '0' ? cell[cell.size() - 4] : QChar();
    return (mark == '.' || mark == ',') && std::ranges::count_if(cell, [](QChar c) { return !c.isDigit(); }) == 1
               ? mark
               : QChar();
}

namespace {

QString decimalMarksIn(const std::vector<QStringList>& rows)
{
    QString marks;
    for (const QStringList& row : rows) {
        for (const QString& cell : row) {
            for (const QChar mark : {u'.', u','}) {
                if (!marks.contains(mark) && cell.count(mark) == 1 && doubtfulMark(cell).isNull() &&
                    std::ranges::all_of(cell, [mark](QChar c) { return c.isDigit() || c == mark || c == '-'; }))
                    marks += mark;
            }
        }
    }
    return marks;
}

} // namespace

RecordTable parseRecordTable(const QString& text)
{
    // The separator is the one that gives the most rows of one width.
    std::vector<QStringList> best;
    qsizetype bestScore = -1;
    QChar bestSeparator;
    for (const QChar separator : {u'\t', u';', u',', u'|'}) {

        if (separator != u',' && !text.contains(separator))
            continue;
        std::vector<QStringList> records = splitRecords(text, separator);
        if (records.empty())
            break;
        const qsizetype width = records[records.size() / 2].size();
        const auto header = std::ranges::find_if(records, [&](const QStringList& r) {
            return r.size() >= width && filledCells(r) >= std::min<qsizetype>(2, width);
        });
        records.erase(records.begin(), header);
        const qsizetype score =
            width > 1 ? std::ranges::count_if(records,
                                              [&](const QStringList& r) { return r.size() == records.front().size(); })
                      : 0;
        if (score > bestScore) {
            bestScore = score;
            bestSeparator = separator;
            best = std::move(records);
        }
    }
    if (best.size() < 2)
        throw Error(Text::tr("The table needs a row of column names and at least one row of values."));
    RecordTable table{best.front(), {best.begin() + 1, best.end()}};
    table.decimalMarks = decimalMarksIn(table.rows);
    table.marksAreProven = !table.decimalMarks.isEmpty() && table.decimalMarks != bestSeparator;
    // With nothing else to go by, a point is a decimal point, unless semicolons suggest a decimal comma.
    if (table.decimalMarks.isEmpty() && bestSeparator != ';')
        table.decimalMarks = '.';
    std::erase(table.rows, table.columns);
    // A spreadsheet's closing totals would pass for one more subject.
    const QStringList summaries{"total", "totals", "totale", "sum", "mean", "average", "media", "sd"};
    while (!table.rows.empty() && summaries.contains(table.rows.back().first().toLower().remove(':')))
        table.rows.pop_back();
    for (std::size_t r = 0; r < table.rows.size(); ++r) {
        if (filledCells(table.rows[r].mid(table.columns.size())) > 0)
            throw Error(Text::tr("Line %1 has %2 values where the other rows have %3. Correct the line.")
                            .arg(r + 2)
                            .arg(table.rows[r].size())
                            .arg(table.columns.size()));
    }
    return table;
}

RecordTable readRecordTable(const QString& path)
{
    try {
        const FileBytes bytes(path);
        const ReaderInput input(path, bytes.view(), {});
        refuseForeignFile(input);
        QString text = decoded(input.text());
        if (text.startsWith("sep="))
            text.remove(0, 5);
        return parseRecordTable(text);
    } catch (const Error& error) {
        throw error.about(QDir::toNativeSeparators(path));
    }
}

} // namespace subendo
