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

/// Seconds for each unit of a time column, or nothing where the column only counts samples at an unknown rate.
std::optional<double> timeScale(const Heading& heading, const std::vector<double>& stamps,
                                std::optional<double> givenHz, std::vector<Text>& notes)
{
    if (const auto scale = secondsPer(heading.unit.isEmpty() ? heading.name : heading.unit))
        return scale;
    if (heading.unit.endsWith(" sec"))
        return parseTypedNumber(heading.unit.chopped(4));
    const double step = usualStep(stamps);
    if (!(step > 0))
        return 1;
    if (givenHz) {
        for (const double scale : {1.0, 1e-3, 1e-6}) {
            if (std::abs(step * scale * *givenHz - 1) < 0.02 && std::abs(step - 1) > 1e-6)
                return scale;
        }
    }
    // Steps of one may be milliseconds or sample numbers.
    if (std::abs(step - 1) <= 1e-6 || namesCounter(heading))
        return givenHz ? std::optional(1 / *givenHz) : std::nullopt;
    if (step < 0.05)
        return 1;
    if (step > 20)
        return std::nullopt;
    notes.push_back(
        Text::tr("The time column has no unit and is read as milliseconds, which gives %1 Hz. Check that rate.")
            .arg(msPerS / step, 1));
    return 1e-3;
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

RecordingFile readTable(const ReaderInput& input)
{
    refuseForeignFile(input);
    RecordingFile file;
    Lines lines(input.text());
    const TableLayout layout = sniffTable(lines, input.options().decimalMark);
    Columns columns = readRows(lines, layout.rules, input, file.notes);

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
            channel.clock = {.dayTimeS = 0, .fine = true};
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

} // namespace

const Format tableFormat{"Text table", [](const ReaderInput&) { return true; }, readTable};

} // namespace subendo
