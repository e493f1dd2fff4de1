#include "core/formats/timeline.h"

#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

/// Steps above this are gaps. Rounded or jittered stamps make ordinary steps uneven.
double gapThreshold(const Samples& stamps)
{
    std::vector<double> steps = differences(stamps.part(0, 20'000).read());
    std::erase_if(steps, [](double step) { return !(step > 0); });
    return 1.5 * quantile(steps, steps.size() < 40 ? 0.5 : 0.95);
}

/// Calls `visit` with the row, its stamp and the step to it, from the second row on.
template <typename Visit>
void forEachStep(const Samples& stamps, Visit visit)
{
    std::size_t row = 0;
    double before = 0;
    stamps.forEach([&](double stamp) {
        if (row > 0)
            visit(row, stamp, stamp - before);
        before = stamp;
        ++row;
    });
}

/// For sampling that really is uneven.
std::vector<double> interpolated(std::span<const double> timesS, const double* values, std::size_t count, double rateHz,
                                 double gapS)
{
    std::vector<double> samples(count);
    std::size_t row = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const double timeS = timesS.front() + static_cast<double>(i) / rateHz;
        while (row + 2 < timesS.size() && timesS[row + 1] <= timeS)
            ++row;
        const double stepS = timesS[row + 1] - timesS[row];
        const double share = stepS > 0 ? std::clamp((timeS - timesS[row]) / stepS, 0.0, 1.0) : 0;
        samples[i] = stepS > gapS ? missingSample : values[row] + share * (values[row + 1] - values[row]);
    }
    return samples;
}

/// Rows that follow each other without a gap.
struct RowRun {
    std::size_t firstRow;
    double position;
};

std::vector<Samples> withGaps(const std::vector<Samples>& columns, const std::vector<RowRun>& runs, std::size_t count)
{
    if (runs.size() == 1)
        return columns;
    std::vector<PlacedSamples> pieces;
    for (std::size_t r = 0; r < runs.size(); ++r) {
        const std::size_t rows = (r + 1 < runs.size() ? runs[r + 1].firstRow : count) - runs[r].firstRow;
        for (std::size_t c = 0; c < columns.size(); ++c)
            pieces.push_back({c, static_cast<std::size_t>(runs[r].position), columns[c].part(runs[r].firstRow, rows)});
    }
    return patchedTogether(std::move(pieces), std::vector(columns.size(), count));
}

Block layBlock(const Samples& timesS, std::size_t firstRow, const Block& channels, std::vector<Text>& notes)
{
    const double stepS = usualStep(timesS);
    if (!(stepS > 0))
        return {};
    const double gapS = gapThreshold(timesS);
    const auto advance = [&](double elapsedS) {
        return elapsedS > gapS ? std::max(1.0, std::round(elapsedS / stepS)) : 1.0;
    };
    Span span{timesS.at(0), 0};
    std::vector<RowRun> runs{{0, 0}};
    double last = 0;
    forEachStep(timesS, [&](std::size_t row, double timeS, double elapsedS) {
        last += advance(elapsedS);
        if (advance(elapsedS) > 1)
            runs.push_back({row, last});
        span.toS = timeS;
    });
    const auto width = static_cast<double>(channels.size());
    requireWithinLimits(width, last);
    requireMostlyData(width * last, width * static_cast<double>(timesS.size()));
    const auto count = static_cast<std::size_t>(last) + 1;
    const double rateHz = last / span.lengthS();

    double worstS = 0;
    double position = 0;
    forEachStep(timesS, [&](std::size_t, double timeS, double elapsedS) {
        position += advance(elapsedS);
        worstS = std::max(worstS, std::abs(timeS - span.fromS - position / rateHz));
    });
    const bool uneven = worstS > 1.5 * gapS;
    if (uneven)
        notes.push_back(Text::tr("The time stamps are uneven, so the samples are interpolated to %1 Hz. Check that the "
                                 "stamps are the true sampling times.")
                            .arg(rateHz, 1));

    std::vector<Samples> columns;
    for (const Channel& channel : channels)
        columns.push_back(channel.samples.part(firstRow, timesS.size()));
    if (uneven) {
        const std::vector<double> stampsS = timesS.read();
        for (Samples& column : columns)
            column = interpolated(stampsS, column.read().data(), count, rateHz, gapS);
    } else {
        columns = withGaps(columns, runs, count);
    }
    Block block = channels;
    for (std::size_t c = 0; c < block.size(); ++c) {
        block[c].samples = columns[c];
        block[c].rateHz = rateHz;
        block[c].startS = span.fromS;
        block[c].clock.stamped = true;
    }
    return block;
}

} // namespace

bool looksLikeTime(const std::vector<double>& values)
{
    return looksLikeTime(Samples::borrowed(values));
}

bool looksLikeTime(const Samples& values)
{
    const std::vector<double> steps = differences(values.part(0, 5000).read());
    const auto rising = std::ranges::count_if(steps, [](double step) { return step > 0; });
    const auto falling = std::ranges::count_if(steps, [](double step) { return !(step >= 0); });
    if (steps.size() < 2 || falling * 500 > std::ssize(steps) || rising * 12 < std::ssize(steps))
        return false;
    // In a very short file a signal may rise throughout, but not at one pace.
    return steps.size() >= 200 || std::ranges::max(steps) < 1.3 * std::ranges::min(steps);
}

double usualStep(const std::vector<double>& stamps)
{
    return usualStep(Samples::borrowed(stamps));
}

double usualStep(const Samples& stamps)
{
    const double gap = gapThreshold(stamps);
    double sum = 0;
    double count = 0;
    forEachStep(stamps, [&](std::size_t, double, double step) {
        if (std::abs(step) <= gap) {
            sum += step;
            ++count;
        }
    });
    return count > 0 ? sum / count : 0;
}

void unwrapMidnight(std::vector<double>& clockS)
{
    double addedS = 0;
    for (std::size_t i = 1; i < clockS.size(); ++i) {
        if (clockS[i] + addedS - clockS[i - 1] < -secondsPerDay + 3600)
            addedS += secondsPerDay;
        clockS[i] += addedS;
    }
}

std::vector<Block> layOnTimeline(const Samples& timesS, const Block& channels, std::vector<Text>& notes)
{
    const double gapS = gapThreshold(timesS);
    std::vector<std::size_t> starts{0};
    std::size_t row = 0;
    double firstS = 0;
    double beforeS = 0;
    timesS.forEach([&](double timeS) {
        if (std::isnan(timeS))
            throw Error(Text::tr("Data row %1 has no time. Fill it in, or delete the row.").arg(row + 1));
        const double stepS = row > 0 ? timeS - beforeS : 0;
        const bool restarts = stepS < 0 && timeS <= firstS + gapS && row - starts.back() >= 10;
        if (stepS < -gapS / 3 && !restarts)
            throw Error(Text::tr("Time goes backwards at data row %1. Sort the rows by time.").arg(row + 1));
        if (restarts || stepS > std::max(longestGapS, gapS))
            starts.push_back(row);
        firstS = row++ == starts.back() ? timeS : firstS;
        beforeS = timeS;
    });
    starts.push_back(row);
    std::vector<Block> blocks;
    double samples = 0;
    for (std::size_t b = 0; b + 1 < starts.size(); ++b) {
        blocks.push_back(layBlock(timesS.part(starts[b], starts[b + 1] - starts[b]), starts[b], channels, notes));
        for (const Channel& channel : blocks.back())
            samples += static_cast<double>(channel.samples.size());
        requireMostlyData(samples, static_cast<double>(starts[b + 1] * channels.size()));
    }
    return blocks;
}

std::vector<Block> layOnStatedRate(Samples timesS, Block channels, double statedHz, std::vector<Text>& notes)
{
    if (timesS.empty())
        return {};
    // The column may count in milliseconds or minutes without saying so.
    const double steps = usualStep(timesS) * statedHz;
    for (const double unitS : {1e-3, 60.0}) {
        if (std::abs(steps * unitS - 1) < 0.02)
            timesS = timesS.converted([unitS](double stamp) { return stamp * unitS; });
    }
    // Stamps that repeat are rounded to more than a sample.
    bool repeats = false;
    const double firstS = timesS.at(0);
    double lastS = firstS;
    forEachStep(timesS, [&](std::size_t, double timeS, double stepS) {
        repeats = repeats || stepS == 0;
        lastS = timeS;
    });
    const double rounding = repeats ? std::max(0.0, gapThreshold(timesS) * statedHz / 1.5) : 0;
    // Stamps of six digits grow coarse late in a long file, where their steps would pass for gaps.
    const auto rows = static_cast<double>(timesS.size());
    const double surplus = (lastS - firstS) * statedHz + 1 - rows;
    if (std::abs(surplus) < 0.5 + rounding + 5e-6 * std::min(rows, std::abs(lastS) * statedHz)) {
        for (Channel& channel : channels) {
            channel.rateHz = statedHz;
            channel.startS = firstS;
            channel.clock.stamped = true;
        }
        return {channels};
    }
    std::vector<Block> blocks = layOnTimeline(timesS, channels, notes);
    double laid = 0;
    for (Block& block : blocks) {
        if (block.empty())
            continue;
        const Channel& first = block.front();
        const auto size = static_cast<double>(first.samples.size());
        laid += size;
        const double thinning = std::max(1.0, std::round(statedHz / first.rateHz));
        const bool fits = std::abs(statedHz / first.rateHz / thinning - 1) < 1.5 / size;
        if (!fits || thinning > 1)
            notes.push_back(Text::tr("The file states %1 Hz, but its time column gives %2 Hz, which is used. Check "
                                     "whether rows were left out.")
                                .arg(statedHz, 1)
                                .arg(first.rateHz, 1));
        for (Channel& channel : block)
            channel.rateHz = fits ? statedHz / thinning : channel.rateHz;
    }
    if (laid > rows)
        notes.push_back(Text::tr("Rows that the time column skips are taken as missing: %1.").arg(laid - rows));
    return blocks;
}

} // namespace subendo
