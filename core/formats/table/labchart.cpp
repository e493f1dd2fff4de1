#include "core/formats/table/text_rows.h"
#include "core/formats/time_stamp.h"
#include "core/formats/timeline.h"
#include "core/formats/units.h"
#include "core/text/numbers.h"

#include <cmath>
#include <map>

namespace subendo {
namespace {

bool startsBlock(std::string_view line)
{
    return line.starts_with("Interval=");
}

double rateOfInterval(const QString& interval)
{
    const auto amount = parseTypedNumber(interval.section(' ', 0, 0));
    const auto scale = secondsPer(interval.section(' ', 1));
    if (!amount || !scale || *amount <= 0)
        throw damagedHeader("Interval= " + interval);
    return 1 / (*amount * *scale);
}

/// The columns before the channels: time, date, both or neither.
struct LeadingColumns {
    std::size_t count = 0;
    std::optional<std::size_t> time;
};

/// The header does not say which were exported, and a channel that is switched off leaves its cells empty. So time is
/// known by its even steps, of about the interval or a multiple of it.
LeadingColumns leadingColumns(Lines lines, qsizetype channels, double rateHz)
{
    std::array<std::vector<double>, 2> values;
    std::array<bool, 2> dates{};
    qsizetype width = 0;
    while (values[0].size() < 300 && !lines.atEnd() && !startsBlock(lines.peek())) {
        QStringList cells = splitTexts(lines.next(), '\t');
        while (!cells.isEmpty() && (cells.last().isEmpty() || cells.last().startsWith("#")))
            cells.removeLast();
        for (std::size_t c = 0; c < values.size() && !cells.isEmpty(); ++c) {
            const Cell cell = parseCell(cells.value(static_cast<qsizetype>(c)).toStdString(), 0);
            dates.at(c) = dates.at(c) || (values.at(c).empty() && cell.kind == Cell::Kind::Words);
            values.at(c).push_back(cell.value);
        }
        if (values[0].size() <= 3)
            width = std::max(width, cells.size());
    }
    LeadingColumns leading{static_cast<std::size_t>(std::max<qsizetype>(0, width - channels)), {}};
    const std::size_t place = dates[0] ? 1 : 0;
    const double steps = usualStep(values.at(place)) * rateHz;
    if (leading.count > place || (width > 1 && looksLikeTime(values.at(place)) && steps > 0.9 && steps < 100.5 &&
                                  std::abs(steps - std::round(steps)) < 0.02 * steps))
        leading.time = place;
    leading.count =
        std::max<std::size_t>(leading.count, (leading.time ? 1 : 0) + (dates[0] || (leading.time && dates[1]) ? 1 : 0));
    return leading;
}

std::vector<Block> readBlock(Lines& lines, const ReaderInput& input, std::vector<Text>& notes)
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
    const double rateHz = rateOfInterval(header["Interval="].value(0));
    QStringList titles = header["ChannelTitle="];
    while (!titles.isEmpty() && titles.last().isEmpty())
        titles.removeLast();
    if (titles.isEmpty())
        throw damagedHeader("ChannelTitle=");
    const auto [skipped, time] = leadingColumns(lines, titles.size(), rateHz);
    RowRules rules{{'\t', 0}, std::vector<bool>(skipped, false), startsBlock, {}};
    rules.numeric.resize(skipped + static_cast<std::size_t>(titles.size()), true);
    if (time)
        rules.numeric[*time] = true;
    Columns columns = readRows(lines, rules, input, notes);

    Block block;
    for (qsizetype c = 0; c < titles.size(); ++c) {
        QString unit = header["UnitName="].value(c);
        if (unit.isEmpty() || unit == "*")
            unit = header["Range="].value(c).section(' ', 1);
        block.push_back(
            makeChannel(titles[c], unit, std::move(columns[skipped + static_cast<std::size_t>(c)]), rateHz));
        // It is not known which instant the date stands for when the time column starts elsewhere than at 0.
        if (!time || (!columns[*time].empty() && columns[*time].front() == 0))
            block.back().clock =
                clockFromDays(parseCell(header["ExcelDateTime="].value(0).toStdString(), 0).value, QDate(1899, 12, 30));
    }
    if (!time)
        return {block};
    unwrapMidnight(columns[*time]);
    return layOnStatedRate(std::move(columns[*time]), block, rateHz, notes);
}

RecordingFile readLabChart(const ReaderInput& input)
{
    RecordingFile file;
    for (Lines lines(trimmed(input.text())); !lines.atEnd();)
        std::ranges::move(readBlock(lines, input, file.notes), std::back_inserter(file.blocks));
    return file;
}

} // namespace

const Format labChartFormat{"LabChart text",
                            [](const ReaderInput& input) { return startsBlock(trimmed(input.text())); }, readLabChart};

} // namespace subendo
