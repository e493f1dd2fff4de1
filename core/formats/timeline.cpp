#include "core/formats/timeline.h"

#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

/// Steps above this are gaps. Rounded or jittered stamps make ordinary steps uneven.
double gapThreshold(std::span<const double> stamps)
{
    std::vector<double> steps = differences(stamps.first(std::min<std::size_t>(stamps.size(), 20'000)));
    std::erase_if(steps, [](double step) { return !(step > 0); });
    return 1.5 * quantile(steps, steps.size() < 40 ? 0.5 : 0.95);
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

Block layBlock(std::span<const double> timesS, std::size_t firstRow, const Block& channels, std::vector<Text>& notes)
{
    const double stepS = usualStep(timesS);
    if (!(stepS > 0))
        return {};
    const double gapS = gapThreshold(timesS);
    const auto advance = [&](std::size_t row) {
        const double elapsedS = timesS[row] - timesS[row - 1];
        return elapsedS > gapS ? std::max(1.0, std::round(elapsedS / stepS)) : 1.0;
    };
    double last = 0;
    for (std::size_t row = 1; row < timesS.size(); ++row)
        last += advance(row);
    const auto width = static_cast<double>(channels.size());
    requireWithinLimits(width, last);
    requireMostlyData(width * last, width * static_cast<double>(timesS.size()));
    const auto count = static_cast<std::size_t>(last) + 1;
    const double rateHz = last / (timesS.back() - timesS.front());

    double worstS = 0;
    double position = 0;
    for (std::size_t row = 1; row < timesS.size(); ++row) {
        position += advance(row);
        worstS = std::max(worstS, std::abs(timesS[row] - timesS.front() - position / rateHz));
    }
    const bool uneven = worstS > 1.5 * gapS;
    if (uneven)
        notes.push_back(Text::tr("The time stamps are uneven, so the samples are interpolated to %1 Hz. Check that the "
                                 "stamps are the true sampling times.")
                            .arg(rateHz, 1));

    Block block;
    for (const Channel& channel : channels) {
        std::vector<double>& source = channel.signal->samples;
        std::vector<double> samples;
        if (uneven) {
            samples = interpolated(timesS, source.data() + firstRow, count, rateHz, gapS);
        } else if (count == source.size() && count == timesS.size()) {
            samples = std::move(source);
        } else {
            samples.assign(count, missingSample);
            for (std::size_t row = 0, index = 0; row < timesS.size(); ++row) {
                index += row > 0 ? static_cast<std::size_t>(advance(row)) : 0;
                samples[index] = source[firstRow + row];
            }
        }
        block.push_back(channel);
        block.back().signal = std::make_shared<Signal>(Signal{std::move(samples), rateHz, 0});
        block.back().startS = timesS.front();
        block.back().clock.stamped = true;
    }
    return block;
}

} // namespace

bool looksLikeTime(const std::vector<double>& values)
{
    const std::span head(values.data(), std::min<std::size_t>(values.size(), 5000));
    const std::vector<double> steps = differences(head);
    const auto rising = std::ranges::count_if(steps, [](double step) { return step > 0; });
    const auto falling = std::ranges::count_if(steps, [](double step) { return !(step >= 0); });
    if (steps.size() < 2 || falling * 500 > std::ssize(steps) || rising * 12 < std::ssize(steps))
        return false;
    // In a very short file a signal may rise throughout, but not at one pace.
    return steps.size() >= 200 || std::ranges::max(steps) < 1.3 * std::ranges::min(steps);
}

double usualStep(std::span<const double> stamps)
{
    const double gap = gapThreshold(stamps);
    double sum = 0;
    double count = 0;
    for (std::size_t i = 1; i < stamps.size(); ++i) {
        const double step = stamps[i] - stamps[i - 1];
        if (std::abs(step) <= gap) {
            sum += step;
            ++count;
        }
    }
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

std::vector<Block> layOnTimeline(const std::vector<double>& timesS, const Block& channels, std::vector<Text>& notes)
{
    const double gapS = gapThreshold(timesS);
    std::vector<Block> blocks;
    double samples = 0;
    std::size_t first = 0;
    for (std::size_t row = 0; row <= timesS.size(); ++row) {
        if (row < timesS.size() && std::isnan(timesS[row]))
            throw Error(Text::tr("Data row %1 has no time. Fill it in, or delete the row.").arg(row + 1));
        const double stepS = row > 0 && row < timesS.size() ? timesS[row] - timesS[row - 1] : 0;
        const bool restarts = stepS < 0 && timesS[row] <= timesS[first] + gapS && row - first >= 10;
        if (stepS < -gapS / 3 && !restarts)
            throw Error(Text::tr("Time goes backwards at data row %1. Sort the rows by time.").arg(row + 1));
        if (row == timesS.size() || restarts || stepS > std::max(longestGapS, gapS)) {
            blocks.push_back(layBlock(std::span(timesS).subspan(first, row - first), first, channels, notes));
            for (const Channel& channel : blocks.back())
                samples += static_cast<double>(channel.signal->size());
            requireMostlyData(samples, static_cast<double>(row * channels.size()));
            first = row;
        }
    }
    return blocks;
}

std::vector<Block> layOnStatedRate(std::vector<double> timesS, Block channels, double statedHz,
                                   std::vector<Text>& notes)
{
    if (timesS.empty())
        return {};
    // The column may count in milliseconds or minutes without saying so.
    const double steps = usualStep(timesS) * statedHz;
    for (const double unitS : {1e-3, 60.0}) {
        if (std::abs(steps * unitS - 1) < 0.02)
            std::ranges::transform(timesS, timesS.begin(), [&](double stamp) { return stamp * unitS; });
    }
    // Stamps that repeat are rounded to more than a sample.
    const bool repeats = std::ranges::adjacent_find(timesS) != timesS.end();
    const double rounding = repeats ? std::max(0.0, gapThreshold(timesS) * statedHz / 1.5) : 0;
    // Stamps of six digits grow coarse late in a long file, where their steps would pass for gaps.
    const auto rows = static_cast<double>(timesS.size());
    const double surplus = (timesS.back() - timesS.front()) * statedHz + 1 - rows;
    if (std::abs(surplus) < 0.5 + rounding + 5e-6 * std::min(rows, std::abs(timesS.back()) * statedHz)) {
        for (Channel& channel : channels) {
            channel.signal->rateHz = statedHz;
            channel.startS = timesS.front();
            channel.clock.stamped = true;
        }
        return {channels};
    }
    std::vector<Block> blocks = layOnTimeline(timesS, channels, notes);
    double laid = 0;
    for (const Block& block : blocks) {
        if (block.empty())
            continue;
        const Signal& first = *block.front().signal;
        const auto size = static_cast<double>(first.size());
        laid += size;
        const double thinning = std::max(1.0, std::round(statedHz / first.rateHz));
        const bool fits = std::abs(statedHz / first.rateHz / thinning - 1) < 1.5 / size;
        if (!fits || thinning > 1)
            notes.push_back(Text::tr("The file states %1 Hz, but its time column gives %2 Hz, which is used. Check "
                                     "whether rows were left out.")
                                .arg(statedHz, 1)
                                .arg(first.rateHz, 1));
        for (const Channel& channel : block)
            channel.signal->rateHz = fits ? statedHz / thinning : channel.signal->rateHz;
    }
    if (laid > rows)
        notes.push_back(Text::tr("Rows that the time column skips are taken as missing: %1.").arg(laid - rows));
    return blocks;
}

} // namespace subendo
