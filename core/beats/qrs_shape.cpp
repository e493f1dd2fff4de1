// Measures a median complex. From its steepest flanks, the search walks outwards until the slope has died away, and
// then looks once more for a small wave before that. Thresholds follow the complex's own slope and noise.
#include "core/beats/qrs_shape.h"

#include "core/signal/filters.h"
#include "core/signal/summaries.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

/// The steepest flanks of a complex lie this near its R.
constexpr double flankWithinS = 0.05;
/// At least this share of a template is isoelectric, even at a fast rate.
constexpr double backgroundCentile = 0.3;

/// Walks away from a steep flank until the slope stays under the threshold; the turn of a Q or S wave is briefer.
double edgeS(const Signal& steepness, double fromS, std::ptrdiff_t direction, double threshold)
{
    // The turn of a Q or S wave is briefer than the first, and half of any complex is shorter than the second.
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
    // A pause this far up R is within the complex, which reaches no further than this from R.
    constexpr double slurShare = 0.35;
    constexpr double furthestS = 0.11;
    constexpr double stepS = 0.001;
    const double baseline = median(complex.samples);
    const double height = complex.at(rS) - baseline;
    const double firstS = edgeS(steepness, fromS, direction, threshold);
    double timeS = firstS;
    while (std::abs(timeS - rS) < furthestS && (complex.at(timeS) - baseline) * height > slurShare * height * height)
        timeS += stepS * static_cast<double>(direction);
    return timeS == firstS ? firstS : edgeS(steepness, timeS, direction, threshold);
}

Signal steepnessOf(const Signal& complex)
{
    Signal steepness = derivative(resample(complex, 1000, complex.span()));
    for (double& value : steepness.samples)
        value = std::abs(value);
    return steepness;
}

/// Many complexes start with a q wave, or a slur, that is too shallow for the search above. On a template it still
/// stands out from the PR segment.
double quietStartS(const Signal& complex, double rS, double onsetS)
{
    constexpr double stepS = 0.001;
    // Of the steepest slope, and in multiples of that of the quietest part.
    constexpr double leastSlopeShare = 0.01;
    constexpr double timesBackground = 2;
    // A septal q lasts under 30 ms. Its turn and its steepest point lie within these of the next wave's start.
    constexpr double longestQS = 0.025;
    constexpr double turnS = 0.006;
    constexpr double flankS = 0.01;
    // A wave has begun where its slope reaches this share of its steepest.
    constexpr double begunShare = 0.4;
    // Any longer slope is the end of the P wave, or its repolarisation.
    constexpr double longestSlurS = 0.008;

    const Signal steepness = steepnessOf(complex);
    const double least =
        std::max(leastSlopeShare * steepness.at(timeOfMaximumS(steepness, {rS - flankWithinS, rS + flankWithinS})),
                 timesBackground * quantile(steepness.samples, backgroundCentile));
    const bool rises = complex.at(onsetS + turnS) > complex.at(onsetS);
    // Where the first wave already points away from R, it is the q.
    if (rises != (complex.at(rS) > complex.at(onsetS)))
        return onsetS;
    const Signal slope = derivative(resample(rises ? complex : negated(complex), 1 / stepS, complex.span()));
    const auto backWhile = [&](double timeS, double earliestS, const auto& holds) {
        while (timeS > earliestS && holds(slope.at(timeS)))
            timeS -= stepS;
        return timeS;
    };

    const double troughS = backWhile(onsetS, onsetS - turnS, [](double perS) { return perS > 0; });
    if (slope.at(troughS) <= 0) {
        const double steepestS = timeOfMinimumS(slope, {troughS - flankS, troughS});
        const double startS = backWhile(steepestS, onsetS - longestQS,
                                        [&](double perS) { return perS < begunShare * slope.at(steepestS); });
        if (-slope.at(steepestS) > least && startS > onsetS - longestQS)
            return startS;
    }
    return backWhile(onsetS, onsetS - longestSlurS, [&](double perS) { return perS > least; });
}

Span limitsIn(const Signal& steepness, const Signal& complex, double rS)
{
    // Shares of the steepest slope. The end needs more than the onset, because the ST segment slopes.
    constexpr double onsetShare = 0.05;
    constexpr double endShare = 0.1;
    constexpr double diedAwayShare = 0.025;
    // Noise raises the threshold, but never to the slope of a real wave.
    constexpr double timesBackground = 5;
    constexpr double highestShare = 0.3;
    // The filter spreads the start of a wave over this long.
    constexpr double flankFootS = 0.012;
    constexpr double stepS = 0.001;
    const double beforeS = timeOfMaximumS(steepness, {rS - flankWithinS, rS});
    const double afterS = timeOfMaximumS(steepness, {rS, rS + flankWithinS});
    const double steepest = std::max(steepness.at(beforeS), steepness.at(afterS));
    const double background = quantile(steepness.samples, backgroundCentile);
    const auto threshold = [&](double share) {
        return std::clamp(timesBackground * background, share * steepest, highestShare * steepest);
    };

    double onsetS = outerEdgeS(steepness, complex, rS, beforeS, -1, threshold(onsetShare));
    // That finds the first wave's flank. The wave itself starts where the flank dies away.
    const double earliestS = onsetS - flankFootS;
    while (onsetS > earliestS && steepness.at(onsetS) > diedAwayShare * steepest &&
           steepness.at(onsetS - stepS) < steepness.at(onsetS))
        onsetS -= stepS;
    return {onsetS, outerEdgeS(steepness, complex, rS, afterS, 1, threshold(endShare))};
}

} // namespace

Span qrsLimits(const Signal& complex, double rS, std::span<const Signal> otherLeads)
{
    // Another lead's steepest slope may lie a little further from this one's R.
    constexpr double otherFlankWithinS = 0.06;
    // Below this, its noise would pass for the start of the complex.
    constexpr double leastClearness = 15;
    Signal steepness = steepnessOf(complex);
    Span own = limitsIn(steepness, complex, rS);
    own.fromS = quietStartS(complex, rS, own.fromS);
    if (otherLeads.empty())
        return own;

    // The leads add as the sides of a vector, each in units of its own steepest slope; a noisy one is left out.
    const auto steepestOf = [&](const Signal& s) {
        return s.at(timeOfMaximumS(s, {rS - otherFlankWithinS, rS + otherFlankWithinS}));
    };
    const double scale = steepestOf(steepness);
    for (const Signal& lead : otherLeads) {
        const Signal other = steepnessOf(lead);
        const double steepest = steepestOf(other);
        if (!(steepest > leastClearness * quantile(other.samples, backgroundCentile)))
            continue;
        for (std::size_t i = 0; i < steepness.size(); ++i)
            steepness.samples[i] = std::hypot(steepness.samples[i], other.samples[i] * scale / steepest);
    }
    return {std::min(own.fromS, limitsIn(steepness, complex, rS).fromS), own.toS};
}

std::optional<double> samePointS(const Signal& complex, const Signal& reference)
{
    // What two recordings of one lead reach, and two leads seldom do.
    constexpr double leastLikeness = 0.9;
    constexpr double halfS = 0.08;
    constexpr double reachS = 0.072;
    const Signal core = resample(reference, complex.rateHz, {-halfS, halfS});
    const Signal wide = resample(complex, complex.rateHz, {-halfS - reachS, halfS + reachS});
    Signal likeness{std::vector<double>(wide.size() - core.size() + 1), complex.rateHz, -reachS};
    slidingCorrelations(core.samples, wide.samples, likeness.samples);
    // Any one wave resembles any other upside down, so that way up has to match more closely.
    for (double& r : likeness.samples)
        r = r > 0 ? r : std::pow(-r, 3);
    const double bestS = timeOfMaximumS(likeness, likeness.span());
    return likeness.at(bestS) >= leastLikeness ? std::optional(bestS) : std::nullopt;
}

std::optional<double> endOfTWaveS(const Signal& beat, double onsetS, double beatLengthS)
{
    // The PR segment, before the onset.
    constexpr double baselineFromS = 0.025;
    constexpr double baselineToS = 0.005;
    constexpr double usualQtS = 0.41;
    constexpr double usualPrS = 0.19;
    // A T wave that is flat, or whose summit lies at the edge of a short window, tells nothing.
    constexpr double shortestWindowS = 0.03;
    constexpr double leastHeightShare = 0.08;
    constexpr double edgeOfWindowS = 0.003;
    // A T wave has nothing above 15 Hz. Its return is steepest within 100 ms of its summit, and over within 160.
    constexpr double tCutoffHz = 15;
    constexpr double steepestWithinS = 0.1;
    constexpr double overWithinS = 0.16;
    constexpr double filterMarginS = 0.05;
    const double baseline = meanOver(beat, {onsetS - baselineFromS, onsetS - baselineToS});
    // The summit of T comes between half and the whole of Bazett's usual QT, and before the next P wave.
    const double usualS = usualQtS * std::sqrt(beatLengthS);
    const Span window{onsetS + 0.5 * usualS, onsetS + std::min(usualS, beatLengthS - usualPrS)};
    if (window.lengthS() < shortestWindowS)
        return std::nullopt;
    const double highS = timeOfMaximumS(beat, window);
    const double lowS = timeOfMinimumS(beat, window);
    const double summitS = beat.at(highS) - baseline >= baseline - beat.at(lowS) ? highS : lowS;
    const double height = beat.at(summitS) - baseline;
    if (std::abs(height) < leastHeightShare * std::abs(beat.at(0) - baseline) || summitS < window.fromS + edgeOfWindowS)
        return std::nullopt;

    const Signal slope = derivative(
        lowPass(slice(beat, {summitS - filterMarginS, summitS + steepestWithinS + filterMarginS}), tCutoffHz));
    const Span fall{summitS, summitS + steepestWithinS};
    const double steepestS = height > 0 ? timeOfMinimumS(slope, fall) : timeOfMaximumS(slope, fall);
    const double endS = steepestS - (beat.at(steepestS) - baseline) / slope.at(steepestS);
    return endS > summitS && endS < summitS + overWithinS ? std::optional(endS) : std::nullopt;
}

} // namespace subendo
