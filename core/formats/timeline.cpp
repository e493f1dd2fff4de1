#include "core/formats/timeline.h"

#include "core/signal/summaries.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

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

Block layBlock(const Samples& timesS, std::size_t firstRow, const Block& channels, std::vector<Text>& notes)
{
    if (timesS.size() < 2)
        return {};
    std::vector<Samples> columns;
    for (const Channel& channel : channels)
        columns.push_back(channel.samples.part(firstRow, timesS.size()));
    const Timing timing = timingOfRows(timesS, columns);
    const auto width = static_cast<double>(channels.size());
    requireWithinLimits(width, timing.length());
    requireMostlyData(width * timing.length(), width * static_cast<double>(timesS.size()));

    if (!timing.packets && timing.wanderS > 1.5 * timing.blindS) {
        notes.push_back(Text::tr("The time stamps are uneven, so the samples are interpolated to %1 Hz. Check that the "
                                 "stamps are the true sampling times.")
                            .arg(timing.rateHz, 1));
        const std::vector<double> stampsS = timesS.read();
        for (Samples& column : columns)
            column = interpolated(stampsS, column.read().data(), static_cast<std::size_t>(timing.length()),
                                  timing.rateHz, timing.blindS);
    } else {
        columns = withLosses(columns, timing);
    }
    if (timing.packets && timing.rateHz > 0)
        notes.push_back(
            Text::tr("The time stamps are rounded or come in packets, so the samples are taken to be evenly "
                     "spaced. The stamps allow %1 to %2 Hz, and would not show a loss of under %3 ms.")
                .arg(std::max(0.0, timing.rateHz * (1 - timing.rateDoubt)), 1)
                .arg(timing.rateHz * (1 + timing.rateDoubt), 1)
                .arg(std::max(timing.blindS, timing.wanderS) * msPerS, 0));
    Block block = channels;
    for (std::size_t c = 0; c < block.size(); ++c) {
        block[c].samples = columns[c];
        block[c].rateHz = timing.rateHz;
        block[c].rateDoubt = timing.rateHz > 0 ? timing.rateDoubt : 1;
        block[c].startS = timing.startS;
        block[c].clock.stamped = true;
        block[c].clock.packets = timing.packets;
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

std::optional<double> guessedTimeUnitS(double step, std::optional<double> nominalHz, std::vector<Text>& notes)
{
    if (!(step > 0))
        return 1;
    for (const double unitS : {1.0, 1e-3, 1e-6}) {
        if (nominalHz && std::abs(step * unitS * *nominalHz - 1) < 0.02 && std::abs(step - 1) > 1e-6)
            return unitS;
    }
    // Steps of one may be milliseconds or sample numbers.
    if (std::abs(step - 1) <= 1e-6)
        return nominalHz ? std::optional(1 / *nominalHz) : std::nullopt;
    // No pulse is sampled a million times a second, so these are a spreadsheet's or MATLAB's days.
    if (step < 1e-6)
        return secondsPerDay;
    if (step < 0.05)
        return 1;
    if (step > 20)
        return std::nullopt;
    notes.push_back(
        Text::tr("The time column has no unit and is read as milliseconds, which gives %1 Hz. Check that rate.")
            .arg(msPerS / step, 1));
    return 1e-3;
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
    const double gapS = pauseThreshold(timesS);
    std::vector<std::size_t> starts{0};
    std::size_t row = 0;
    double firstS = 0;
    double beforeS = 0;
    timesS.forEach([&](double timeS) {
        if (std::isnan(timeS))
            throw Error(Text::tr("Data row %1 has no time. Fill it in, or delete the row.").arg(row + 1));
        const double stepS = row > 0 ? timeS - beforeS : 0;
        const bool restarts = stepS < 0 && timeS <= firstS + gapS && -stepS > gapS / 3 && row - starts.back() >= 10;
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
    const double firstS = timesS.at(0);
    const double lastS = timesS.at(timesS.size() - 1);
    // Stamps of six digits grow coarse late in a long file, where their steps would pass for gaps.
    const auto rows = static_cast<double>(timesS.size());
    const double surplus = (lastS - firstS) * statedHz + 1 - rows;
    if (std::abs(surplus) < 0.5 + 5e-6 * std::min(rows, std::abs(lastS) * statedHz)) {
        for (Channel& channel : channels) {
            channel.rateHz = statedHz;
            channel.startS = firstS;
            channel.clock.stamped = true;
        }
        return {channels};
    }
    std::vector<Text> onStamps;
    std::vector<Block> blocks = layOnTimeline(timesS, channels, onStamps);
    bool settled = true;
    double laid = 0;
    for (Block& block : blocks) {
        if (block.empty())
            continue;
        const Channel& first = block.front();
        const auto size = static_cast<double>(first.samples.size());
        laid += size;
        const double stampedHz = first.rateHz > 0 ? first.rateHz : statedHz;
        const double thinning = std::max(1.0, std::round(statedHz / stampedHz));
        const bool fits = std::abs(statedHz / stampedHz / thinning - 1) < 1.5 / size + first.rateDoubt;
        settled = settled && fits && first.clock.packets;
        if (!fits || thinning > 1)
            notes.push_back(Text::tr("The file states %1 Hz, but its time column gives %2 Hz, which is used. Check "
                                     "whether rows were left out.")
                                .arg(statedHz, 1)
                                .arg(first.rateHz, 1));
        for (Channel& channel : std::span(block).first(fits ? block.size() : 0)) {
            channel.rateHz = statedHz / thinning;
            channel.rateDoubt = 0;
        }
    }
    if (!settled)
        notes.insert(notes.end(), onStamps.begin(), onStamps.end());
    if (laid > rows)
        notes.push_back(Text::tr("Rows that the time column skips are taken as missing: %1.").arg(laid - rows));
    return blocks;
}

} // namespace subendo
