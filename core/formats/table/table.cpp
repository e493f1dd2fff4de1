#include "core/formats/table/lost_rows.h"
#include "core/formats/table/table_layout.h"
#include "core/formats/timeline.h"
#include "core/formats/units.h"
#include "core/text/numbers.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

QRegularExpression anyCase(const char* pattern)
{
    return QRegularExpression(QString::fromUtf8(pattern), QRegularExpression::CaseInsensitiveOption);
}

bool namesTime(const Heading& heading)
{
    static const auto pattern = anyCase(
        R"(^(t|ms|msec|secs?|seconds|millis|milliseconds)([_ ]\w+)?$|^(elapsed[_ ]?)?(time|tempo|zeit|temps|tiempo)(stamps?|[_ /].*|ms|s|sec)?$|^sample interval$|^date_?time$)");
    return pattern.match(heading.name).hasMatch();
}

bool namesCounter(const Heading& heading)
{
    static const auto pattern =
        anyCase(R"(^(n|no|nr|#|idx|index|row|frame|campione|samples?([_ ]?(#|no|nr|number|index))?)\.?$)");
    return pattern.match(heading.name).hasMatch();
}

/// These count only if their values bear it out.
bool mayCount(const Heading& heading)
{
    static const auto pattern = anyCase(R"(count|cnt|seq|index|idx|packet|frame|contatore)");
    return pattern.match(heading.name).hasMatch();
}

/// Puts back the rows that a counter skips, or else, where nothing gives the time, those that are empty. A counter that
/// wraps quickly stays a channel, so that the others keep the numbers that exam files know them by.
void restoreLostRows(Columns& columns, const TableLayout& layout, const std::vector<LostRows>& empty,
                     const ReadOptions& options, std::vector<Text>& notes)
{
    std::vector<std::size_t> times;
    for (std::size_t c = 0; c < columns.size(); ++c) {
        const Heading& heading = layout.headings[c];
        if (layout.clock[c] || namesTime(heading) || (secondsPer(heading.unit) && looksLikeTime(columns[c])))
            times.push_back(c);
    }
    for (std::size_t c = 0; c < columns.size(); ++c) {
        const Heading& heading = layout.headings[c];
        const bool named = namesCounter(heading) || (c == 0 && heading.name.isEmpty());
        if (std::ranges::count(times, c) > 0 || !(named || mayCount(heading)))
            continue;
        auto counter = readCounter(columns[c]);
        const bool givesTime = named && looksLikeTime(columns[c]);
        if (givesTime && !counter)
            return;
        // A count of beats also stays at one value for a while, and so may a slow signal without a name.
        if (!counter || (counter->countsPackets && !heading.name.contains(anyCase("packet|seq|frame"))))
            continue;
        if (givesTime) {
            columns[c] = std::move(counter->counts);
            times.push_back(c);
            // After a long pause, a new block begins.
            std::erase_if(counter->lost, [&](const LostRows& own) {
                return own.count > longestGapS * options.rateHz.value_or(own.count);
            });
        }
        if (!counter->lost.empty())
            notes.push_back(lostByCounter(counter->lost));
        restoreRows(columns, counter->lost, times);
        return;
    }
    // An empty line after every row is only double spacing.
    std::size_t rows = 0;
    for (const std::vector<double>& column : columns)
        rows = std::max(rows, column.size());
    if (times.empty() && !empty.empty() && empty.size() + 1 < rows) {
        notes.push_back(
            Text::tr("Empty rows are taken as missing samples: %1. Delete them if they are not.").arg(totalOf(empty)));
        restoreRows(columns, empty, {});
    }
}

/// Seconds for each unit of a time column, or nothing where the column only counts samples at an unknown rate.
std::optional<double> timeScale(const Heading& heading, const std::vector<double>& stamps,
                                std::optional<double> givenHz, std::vector<Text>& notes)
{
    if (const auto scale = secondsPer(heading.unit.isEmpty() ? heading.name : heading.unit))
        return scale;
    if (heading.unit.endsWith(" sec"))
        return parseTypedNumber(heading.unit.chopped(4));
    const double step = usualStep(stamps);
    std::vector<Text> unsaid;
    const auto guessed = guessedTimeUnitS(step, givenHz, namesCounter(heading) ? unsaid : notes);
    if (namesCounter(heading) && step > 0 && !(givenHz && guessed && std::abs(step * *guessed * *givenHz - 1) < 0.02))
        return givenHz ? std::optional(1 / *givenHz) : std::nullopt;
    return guessed;
}

std::optional<double> rateInTitle(const QString& preamble)
{
    static const auto pattern =
        anyCase(R"((?:sampl\w*[ _]*(?:rate|freq\w*)|\bfs\b)[^\d\n]{0,12}(\d+(?:\.\d+)?)(?![\d,.]*\d)\s*(k?))");
    const auto match = pattern.match(preamble);
    const double rateHz = match.captured(1).toDouble() * (match.captured(2).isEmpty() ? 1 : 1000);
    return rateHz >= 20 ? std::optional(rateHz) : std::nullopt;
}

void refuseResultsTable(const TableLayout& layout)
{
    static const auto pattern =
        anyCase(R"((^|[^a-z])(pwv|sevr|aix|sbp|dbp|sys|dia|systolic|diastolic|age|sex|patient|surname|bmi)($|[^a-z]))");
    if (std::ranges::count_if(layout.headings,
                              [](const Heading& heading) { return pattern.match(heading.text).hasMatch(); }) >= 2)
        throw Error(Text::tr("This seems to be a table of results, with no waveform. Export the raw waveform from the "
                             "device, with one row for each sample."));
}

/// Dashes in place of units read as a first row of missing values, which has no time either.
void dropEmptyFirstRow(std::vector<double>& stamps, Block& channels)
{
    const auto startsEmpty = [](const Channel& channel) { return std::isnan(channel.samples.at(0)); };
    if (stamps.empty() || !std::isnan(stamps.front()) || !std::ranges::all_of(channels, startsEmpty))
        return;
    stamps.erase(stamps.begin());
    for (Channel& channel : channels)
        channel.samples = channel.samples.part(1, stamps.size());
}

RecordingFile readColumns(const ReaderInput& input)
{
    RecordingFile file;
    Lines lines(input.text());
    const TableLayout layout = sniffTable(lines, input.options().decimalMark);
    std::vector<LostRows> empty;
    Columns columns = readRows(lines, layout.rules, input, file.notes, &empty);
    restoreLostRows(columns, layout, empty, input.options(), file.notes);

    if (!layout.rules.decimalMarks.empty())
        file.notes.push_back(Text::tr("Some columns have a decimal point and others a decimal comma, and each is read "
                                      "with its own. Check the values."));
    if (!layout.wordyColumns.isEmpty())
        file.notes.push_back(Text::tr("These columns hold text and are left out: %1. If one is a signal or the time, "
                                      "leave only numbers in it.")
                                 .arg(layout.wordyColumns.join(", ")));

    std::optional<std::size_t> timeColumn;
    Block channels;
    for (std::size_t c = 0; c < columns.size(); ++c) {
        const Heading& heading = layout.headings[c];
        if (!layout.rules.numeric[c])
            continue;
        const bool timed = layout.clock[c] || namesTime(heading) ||
                           (!timeColumn && secondsPer(heading.unit) && looksLikeTime(columns[c]));
        const bool counts = (namesCounter(heading) || (c == 0 && heading.name.isEmpty())) && looksLikeTime(columns[c]);
        if (!timed && !counts) {
            channels.push_back(makeChannel(heading.name, heading.unit, std::move(columns[c]), 0));
            channels.back().heading = heading.text;
        } else if (!timeColumn || (timed && (layout.clock[*timeColumn] || !namesTime(layout.headings[*timeColumn])))) {
            timeColumn = c;
        }
    }
    if (timeColumn)
        dropEmptyFirstRow(columns[*timeColumn], channels);
    std::optional<double> rateHz = input.options().rateHz;
    std::optional<double> scale;
    if (timeColumn && layout.clock[*timeColumn]) {
        unwrapMidnight(columns[*timeColumn]);
        for (Channel& channel : channels)
            channel.clock = {.dayTimeS = 0, .fine = true, .utcOffsetS = layout.utcOffsetS};
        scale = 1;
    } else if (timeColumn) {
        scale = timeScale(layout.headings[*timeColumn], columns[*timeColumn], rateHz, file.notes);
    }
    if (!scale || usualStep(columns[*timeColumn]) * *scale > 0.1 || columns[*timeColumn].size() < 50)
        refuseResultsTable(layout);
    if (scale) {
        for (double& stamp : columns[*timeColumn])
            stamp *= *scale;
        file.blocks = layOnTimeline(std::move(columns[*timeColumn]), channels, file.notes);
        return file;
    }
    if (const auto titledHz = rateHz ? std::nullopt : rateInTitle(layout.preamble)) {
        file.notes.push_back(
            Text::tr("The sample rate, %1 Hz, is taken from the lines above the table. Check it.").arg(*titledHz));
        for (Channel& channel : channels)
            channel.rateHz = *titledHz;
    }
    file.blocks = {channels};
    return file;
}

/// A few very long rows hold one signal each, and are made into columns. Empty for any other text.
std::string turnedUpright(std::string_view text)
{
    constexpr std::size_t mostRows = 32;
    constexpr std::size_t fewestSamples = 64;
    std::vector<std::string_view> rows;
    for (Lines lines(text); !lines.atEnd() && rows.size() <= mostRows;) {
        if (const std::string_view line = trimmed(lines.next()); !line.empty())
            rows.push_back(line);
    }
    if (rows.empty() || rows.size() > mostRows)
        return {};
    const auto isLong = [&](std::string_view row, std::string_view separator) {
        std::size_t count = 0;
        for (std::size_t at = row.find(separator); at != std::string_view::npos; at = row.find(separator, at + 1))
            ++count;
        return count >= std::max(fewestSamples, 8 * rows.size());
    };
    using namespace std::string_view_literals;
    const std::array separators{"\t"sv, ";"sv, ", "sv, " "sv, ","sv};
    const auto* separator =
        std::ranges::find_if(separators, [&](std::string_view own) { return isLong(rows.back(), own); });
    if (separator == separators.end())
        return {};
    std::string turned;
    // Short lines above are titles.
    for (; !isLong(rows.front(), *separator); rows.erase(rows.begin()))
        turned.append(rows.front()).append("\n");
    while (!std::ranges::all_of(rows, &std::string_view::empty)) {
        for (std::string_view& row : rows) {
            const std::size_t end = std::min(row.find(*separator), row.size());
            turned.append(end == 0 ? "NaN" : row.substr(0, end)).append("\t");
            row.remove_prefix(std::min(row.size(), end + separator->size()));
            row = *separator == " " ? trimmed(row) : row;
        }
        turned.back() = '\n';
    }
    return turned;
}

RecordingFile readTable(const ReaderInput& input)
{
    refuseForeignFile(input);
    const std::string turned = turnedUpright(input.text());
    return turned.empty() ? readColumns(input) : readColumns(ReaderInput(input.path(), turned, input.options()));
}

} // namespace

const Format tableFormat{"Text table", [](const ReaderInput&) { return true; }, readTable};

} // namespace subendo
