#include "core/beats/qrs_shape.h"

#include "core/signal/filters.h"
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

/// A slurred complex pauses far from the baseline. It has not ended there, however flat it is.
double outerEdgeS(const Signal& steepness, const Signal& complex, double rS, double fromS, std::ptrdiff_t direction,
                  double threshold)
{
    const double baseline = median(complex.samples);
    const double height = complex.at(rS) - baseline;
    const double firstS = edgeS(steepness, fromS, direction, threshold);
    double timeS = firstS;
    while (std::abs(timeS - rS) < 0.11 && (complex.at(timeS) - baseline) * height > 0.35 * height * height)
        timeS += 0.001 * static_cast<double>(direction);
    return timeS == firstS ? firstS : edgeS(steepness, timeS, direction, threshold);
}

Signal steepnessOf(const Signal& complex)
{
    Signal steepness = derivative(resample(complex, 1000, complex.span()));
    for (double& value : steepness.samples)
        value = std::abs(value);
    return steepness;
}

Span limitsIn(const Signal& steepness, const Signal& complex, double rS)
{
    const double beforeS = timeOfMaximumS(steepness, {rS - 0.05, rS});
    const double afterS = timeOfMaximumS(steepness, {rS, rS + 0.05});
    const double steepest = std::max(steepness.at(beforeS), steepness.at(afterS));
    const double background = quantile(steepness.samples, 0.3);
    const auto threshold = [&](double share) { return std::clamp(5 * background, share * steepest, 0.3 * steepest); };

    double onsetS = outerEdgeS(steepness, complex, rS, beforeS, -1, threshold(0.05));
    // That finds the first wave's flank. The wave itself starts where the flank dies away.
    const double earliestS = onsetS - 0.012;
    while (onsetS > earliestS && steepness.at(onsetS) > 0.025 * steepest &&
           steepness.at(onsetS - 0.001) < steepness.at(onsetS))
        onsetS -= 0.001;
    return {onsetS, outerEdgeS(steepness, complex, rS, afterS, 1, threshold(0.1))};
}

} // namespace

Span qrsLimits(const Signal& complex, double rS, std::span<const Signal> otherLeads)
{
    Signal steepness = steepnessOf(complex);
    const Span own = limitsIn(steepness, complex, rS);
    if (otherLeads.empty())
        return own;

    // The leads add as the sides of a vector, each in units of its own steepest slope; a noisy one is left out.
    const auto steepestOf = [&](const Signal& s) { return s.at(timeOfMaximumS(s, {rS - 0.06, rS + 0.06})); };
    const double scale = steepestOf(steepness);
    for (const Signal& lead : otherLeads) {
        const Signal other = steepnessOf(lead);
        const double steepest = steepestOf(other);
        if (!(steepest > 15 * quantile(other.samples, 0.3)))
            continue;
        for (std::size_t i = 0; i < steepness.size(); ++i)
            steepness.samples[i] = std::hypot(steepness.samples[i], other.samples[i] * scale / steepest);
    }
    return {limitsIn(steepness, complex, rS).fromS, own.toS};
}

std::optional<double> samePointS(const Signal& complex, const Signal& reference)
{
    constexpr double halfS = 0.08;
    constexpr double reachS = 0.072;
    const Signal core = resample(reference, complex.rateHz, {-halfS, halfS});
    const Signal wide = resample(complex, complex.rateHz, {-halfS - reachS, halfS + reachS});
    Signal likeness{std::vector<double>(wide.size() - core.size() + 1), complex.rateHz, -reachS};
    for (std::size_t lag = 0; lag < likeness.size(); ++lag) {
        // Any one wave resembles any other upside down, so that way up has to match more closely.
        const double r = correlation(core.samples, std::span(wide.samples).subspan(lag, core.size()));
        likeness.samples[lag] = r > 0 ? r : std::pow(-r, 3);
    }
    const double bestS = timeOfMaximumS(likeness, likeness.span());
    return likeness.at(bestS) >= 0.9 ? std::optional(bestS) : std::nullopt;
}

std::optional<double> endOfTWaveS(const Signal& beat, double onsetS, double beatLengthS)
{
    const double baseline = meanOver(beat, {onsetS - 0.025, onsetS - 0.005});
    // The summit of T comes between half and the whole of Bazett's usual QT, and before the next P wave.
    const double usualS = 0.41 * std::sqrt(beatLengthS);
    const Span window{onsetS + 0.5 * usualS, onsetS + std::min(usualS, beatLengthS - 0.19)};
    if (window.lengthS() < 0.03)
        return std::nullopt;
    const double highS = timeOfMaximumS(beat, window);
    const double lowS = timeOfMinimumS(beat, window);
    const double summitS = beat.at(highS) - baseline >= baseline - beat.at(lowS) ? highS : lowS;
    const double height = beat.at(summitS) - baseline;
    if (std::abs(height) < 0.08 * std::abs(beat.at(0) - baseline) || summitS < window.fromS + 0.003)
        return std::nullopt;

    const Signal slope = derivative(lowPass(slice(beat, {summitS - 0.05, summitS + 0.15}), 15));
    const Span fall{summitS, summitS + 0.1};
    const double steepestS = height > 0 ? timeOfMinimumS(slope, fall) : timeOfMaximumS(slope, fall);
    const double endS = steepestS - (beat.at(steepestS) - baseline) / slope.at(steepestS);
    return endS > summitS && endS < summitS + 0.16 ? std::optional(endS) : std::nullopt;
}

} // namespace subendo
