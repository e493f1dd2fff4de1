#include "core/io/text_rows.h"
#include "core/io/units.h"
#include "core/text/numbers.h"

#include <map>

namespace subendo {
namespace {

bool startsBlock(std::string_view line)
{
    return line.starts_with("Interval=");
}

double rateOf(const QString& interval)
{
    const auto amount = parseTypedNumber(interval.section(' ', 0, 0));
    const auto scale = secondsPer(interval.section(' ', 1));
    if (!amount || !scale || *amount <= 0)
        throw damagedHeader("Interval= " + interval);
    return 1 / (*amount * *scale);
}

Block readBlock(Lines& lines, const ReaderInput& input, std::vector<Text>& notes)
{
    std::map<QString, QStringList> header;
    while (!lines.atEnd()) {
        QStringList cells = splitTexts(lines.peek(), '\t');
        if (!cells.first().endsWith('=') && !trimmed(lines.peek()).empty())
            break;
        const QString key = cells.takeFirst();
        header[key] = cells;
        lines.next();
    }
    const double rateHz = rateOf(header["Interval="].value(0));
    QStringList titles = header["ChannelTitle="];
    while (!titles.isEmpty() && titles.last().isEmpty())
        titles.removeLast();
    if (titles.isEmpty())
        throw damagedHeader("ChannelTitle=");
    QStringList firstRow = splitTexts(lines.peek(), '\t');
    firstRow.removeIf([](const QString& cell) { return cell.startsWith('#'); });
    while (firstRow.size() > titles.size() && firstRow.last().isEmpty())
        firstRow.removeLast();
    // Time and date columns, if there are any, come first.
    const auto skipped = static_cast<std::size_t>(std::max<qsizetype>(0, firstRow.size() - titles.size()));
    RowRules rules{{'\t', 0}, std::vector<bool>(skipped, false), startsBlock, {}};
    rules.numeric.resize(skipped + static_cast<std::size_t>(titles.size()), true);
    Columns columns = readRows(lines, rules, input.options(), notes);

    Block block;
    for (qsizetype c = 0; c < titles.size(); ++c) {
        QString unit = header["UnitName="].value(c);
        if (unit.isEmpty() || unit == "*")
            unit = header["Range="].value(c).section(' ', 1);
        block.push_back(
            makeChannel(titles[c], unit, std::move(columns[skipped + static_cast<std::size_t>(c)]), rateHz));
    }
    return block;
}

RecordingFile readLabChart(const ReaderInput& input)
{
    RecordingFile file;
    for (Lines lines(trimmed(input.text())); !lines.atEnd();)
        file.blocks.push_back(readBlock(lines, input, file.notes));
    return file;
}

} // namespace

const Format labChartFormat{"LabChart text",
                            [](const ReaderInput& input) { return startsBlock(trimmed(input.text())); }, readLabChart};

} // namespace subendo
