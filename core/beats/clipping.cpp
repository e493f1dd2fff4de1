// Finds where a trace sits at a limit. A converter's limit repeats one value exactly. An earlier stage's has noise on
// top, and shows by the trace piling up at one level that it never passes.
#include "core/beats/clipping.h"

#include "core/signal/summaries.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

/// A coarse converter flattens the tallest peak too; a limit is met again and again.
constexpr std::size_t fewestHits = 3;

std::vector<Span> exactPlateaus(const Signal& raw)
{
    // A real crest keeps one value for less.
    constexpr double shortestS = 0.03;
    const std::vector<Span> runs = flatRunsAtExtremes(raw, shortestS);
    return runs.size() >= fewestHits ? runs : std::vector<Span>{};
}

struct Levels {
    std::vector<double> values;
    /// The standard deviation that noise has after smoothing.
    double noise = 0;
};

Levels sampleLevels(const ClippingClues& raw, const Conditioned& smooth)
{
    constexpr double gapMarginS = 0.01;
    constexpr double medianBendSds = 1.65;
    constexpr double passedHz = 35;
    Levels levels;
    std::vector<double> roughness;
    for (const auto& [timeS, bend] : raw.bends) {
        if (std::isfinite(bend) && !anyOverlaps(smooth.gaps, {timeS - gapMarginS, timeS + gapMarginS})) {
            levels.values.push_back(smooth.trace.at(timeS));
            roughness.push_back(bend);
        }
    }
    // White noise has a median second difference of 1.65 SD, and about 35 Hz of it pass.
    levels.noise = median(roughness) / medianBendSds * std::sqrt(std::min(1.0, 2 * passedHz / raw.rateHz));
    return levels;
}

/// A real peak or trough slows down before it turns. At a limit the trace arrives at full speed and stays.
std::vector<Span> noisyPlateaus(const Signal& trace, const Levels& levels, double limit, double outward, double height)
{
    // A plateau is as thick as its noise, or as a fine converter's step.
    constexpr double noiseSds = 3;
    constexpr double thinnestShare = 0.004;
    // Anything longer is a sensor that has come off.
    constexpr double longestS = 1.5;
    // Only stray noise passes a real limit.
    constexpr std::size_t timesPastLimit = 5;
    constexpr double shortestS = 0.045;
    constexpr std::size_t leastPileUp = 3;
    const double tolerance = std::max(noiseSds * levels.noise, thinnestShare * height);
    for (int round = 0; round < 2; ++round) {
        std::vector<double> near;
        std::ranges::copy_if(levels.values, std::back_inserter(near),
                             [&](double value) { return std::abs(value - limit) <= tolerance; });
        limit = median(near);
    }

    const auto& x = trace.samples;
    const auto beyond = [&](std::size_t i) { return outward * (x[i] - limit); };
    const std::size_t shortest = trace.countFor(shortestS);
    const std::size_t longest = trace.countFor(longestS);
    std::vector<Span> runs;
    std::size_t atLimit = 0;
    // Every plateau holds a sample at a multiple of its least length.
    for (std::size_t probe = 0, end = 0; probe < x.size(); probe = std::max(end, probe + shortest)) {
        if (std::abs(beyond(probe)) > tolerance)
            continue;
        std::size_t first = probe;
        while (first > 0 && std::abs(beyond(first - 1)) <= tolerance)
            --first;
        for (end = probe + 1; end < x.size() && std::abs(beyond(end)) <= tolerance;)
            ++end;
        if (const std::size_t length = end - first; length >= shortest && length < longest && end < x.size()) {
            // The time spent in the band next to the plateau's, which is as wide.
            std::size_t from = first;
            std::size_t to = end;
            while (from > 0 && first - from < length && beyond(from - 1) > -3 * tolerance)
                --from;
            while (to < x.size() && to - end < length && beyond(to) > -3 * tolerance)
                ++to;
            if (length >= leastPileUp * (to - from - length) + shortest / 2) {
                runs.push_back({trace.timeS(first), trace.timeS(end - 1)});
                atLimit += length;
            }
        }
    }
    const auto pastLimit = [&] {
        return static_cast<std::size_t>(
            std::ranges::count_if(x, [&](double value) { return outward * (value - limit) > tolerance; }));
    };
    return runs.size() >= fewestHits && atLimit >= timesPastLimit * pastLimit() ? runs : std::vector<Span>{};
}

} // namespace

ClippingClues clippingClues(const Signal& raw)
{
    ClippingClues clues{exactPlateaus(raw), {}, raw.rateHz};
    for (std::size_t i = 1; i + 1 < raw.size(); i += 1 + raw.size() / 1500)
        clues.bends.emplace_back(raw.timeS(i), std::abs(raw.samples[i - 1] - 2 * raw.samples[i] + raw.samples[i + 1]));
    return clues;
}

std::vector<Span> clippedSpans(const ClippingClues& raw, const Conditioned& smooth, bool flatFloor)
{
    constexpr double strayShare = 0.02;
    // In more noise, every crest is a plateau.
    constexpr double leastSwingSds = 20;
    std::vector<Span> runs = raw.exactPlateaus;
    if (!runs.empty())
        return runs;
    const Levels levels = sampleLevels(raw, smooth);
    const double low = quantile(levels.values, strayShare);
    const double high = quantile(levels.values, 1 - strayShare);
    if (!(high - low > leastSwingSds * levels.noise))
        return {};
    if (!flatFloor)
        runs = noisyPlateaus(smooth.trace, levels, low, -1, high - low);
    std::ranges::copy(noisyPlateaus(smooth.trace, levels, high, 1, high - low), std::back_inserter(runs));
    std::ranges::sort(runs, {}, &Span::fromS);
    return runs;
}

} // namespace subendo
