#include "core/beats/qrs_shape.h"

#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

/// Walks away from a steep flank until the slope stays under the threshold; the turn of a Q or S wave is briefer.
double edgeS(const Signal& steepness, double fromS, std::ptrdiff_t direction, double threshold)
{
    constexpr double quietS = 0.012;
    constexpr double furthestS = 0.13;
    const auto needed = static_cast<std::ptrdiff_t>(steepness.countFor(quietS));
    const auto start = static_cast<std::ptrdiff_t>(steepness.indexAt(fromS));
    const auto limit =
        static_cast<std::ptrdiff_t>(steepness.indexAt(fromS + static_cast<double>(direction) * furthestS));
    std::ptrdiff_t lastActive = start;
    for (std::ptrdiff_t i = start; i != limit && std::abs(i - lastActive) <= needed; i += direction) {
        if (steepness.samples[static_cast<std::size_t>(i)] > threshold)
            lastActive = i;
    }
    return steepness.timeS(static_cast<std::size_t>(lastActive));
}

/// The typical size of the largest deflection in two seconds.
double typicalSwing(const Signal& raw)
{
    const std::size_t window = raw.countFor(2.0);
    std::vector<double> swings;
    for (std::size_t first = 0; first + window <= raw.size(); first += std::max(window, raw.size() / 32)) {
        const auto [low, high] = std::minmax_element(raw.samples.data() + first, raw.samples.data() + first + window);
        if (std::isfinite(*high - *low))
            swings.push_back(*high - *low);
    }
    return median(swings);
}

constexpr double spikeHalfS = 0.004;

} // namespace

Span qrsLimits(const Signal& complex, double rS)
{
    Signal steepness = derivative(resample(complex, 1000, complex.span()));
    for (double& value : steepness.samples)
        value = std::abs(value);
    const double beforeS = timeOfMaximumS(steepness, {rS - 0.05, rS});
    const double afterS = timeOfMaximumS(steepness, {rS, rS + 0.05});
    const double steepest = std::max(steepness.at(beforeS), steepness.at(afterS));
    const double background = quantile(steepness.samples, 0.3);
    const auto threshold = [&](double share) { return std::clamp(4 * background, share * steepest, 0.3 * steepest); };

    double onsetS = edgeS(steepness, beforeS, -1, threshold(0.05));
    // That finds the first wave's flank. The wave itself starts where the flank dies away.
    const double earliestS = onsetS - 0.012;
    while (onsetS > earliestS && steepness.at(onsetS) > 0.025 * steepest &&
           steepness.at(onsetS - 0.001) < steepness.at(onsetS))
        onsetS -= 0.001;
    return {onsetS, edgeS(steepness, afterS, 1, threshold(0.1))};
}

std::vector<double> pacingSpikesS(const Signal& raw)
{
    if (raw.rateHz < 240)
        return {};
    const auto& x = raw.samples;
    const std::size_t half = raw.countFor(spikeHalfS);
    const auto protrusion = [&](std::size_t i) {
        const double rise = x[i] - x[i - half];
        const double fall = x[i] - x[i + half];
        return rise * fall > 0 ? std::min(std::abs(rise), std::abs(fall)) : 0.0;
    };
    std::vector<double> noise;
    for (std::size_t i = half; i + half < x.size(); i += 1 + x.size() / 2000)
        noise.push_back(protrusion(i));
    const double threshold = std::max(0.25 * typicalSwing(raw), 5 * quantile(noise, 0.95));
    std::vector<double> spikesS;
    for (std::size_t i = 3 * half; threshold > 0 && i + 3 * half < x.size(); ++i) {
        if (!(std::abs(x[i] - x[i - half]) > threshold) || protrusion(i) <= threshold)
            continue;
        // The tip of a sharp R protrudes too, but from a flank that is already rising.
        if (std::abs(x[i - half] - x[i - 3 * half]) < 0.4 * protrusion(i)) {
            spikesS.push_back(raw.timeS(i));
            i += 3 * half;
        }
    }
    return spikesS;
}

Signal blanked(Signal raw, const std::vector<double>& spikesS)
{
    for (const double spikeS : spikesS) {
        const std::size_t first = raw.indexAt(spikeS - spikeHalfS);
        const std::size_t last = raw.indexAt(spikeS + 2 * spikeHalfS);
        for (std::size_t i = first + 1; i < last; ++i) {
            raw.samples[i] = std::lerp(raw.samples[first], raw.samples[last],
                                       static_cast<double>(i - first) / static_cast<double>(last - first));
        }
    }
    return raw;
}

bool drivesRhythm(const std::vector<double>& spikesS, const std::vector<double>& rTimesS)
{
    constexpr double longestLeadS = 0.35;
    std::vector<double> leadsS;
    for (const double rS : rTimesS) {
        const auto after = std::upper_bound(spikesS.begin(), spikesS.end(), rS + 0.02);
        if (after != spikesS.begin() && rS - *(after - 1) < longestLeadS)
            leadsS.push_back(rS - *(after - 1));
    }
    const double usualS = median(leadsS);
    const auto locked =
        std::count_if(leadsS.begin(), leadsS.end(), [&](double s) { return std::abs(s - usualS) < 0.02; });
    return locked >= 3 && static_cast<double>(locked) >= 0.25 * static_cast<double>(rTimesS.size());
}

} // namespace subendo
