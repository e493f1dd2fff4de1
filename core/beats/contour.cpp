// Finds the shoulder at which the reflected wave arrives: the most prominent pause in the downward curvature of
// systole.
#include "core/beats/contour.h"

#include "core/signal/filters.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

constexpr double curvatureCutoffHz = 22;

struct Scored {
    double timeS;
    double score;
};

/// The first time from `fromS` on at which the signal is no longer positive.
double endOfPositiveS(const Signal& signal, double fromS, double limitS)
{
    const double stepS = (limitS > fromS ? 1 : -1) / signal.rateHz;
    double timeS = fromS;
    while ((limitS - timeS) / stepS > 1 && signal.at(timeS) > 0)
        timeS += stepS;
    return timeS;
}

} // namespace

std::optional<double> findInflectionS(const Signal& beat, double steepestS, double peakS, double notchS)
{
    // Clear of the upstroke, the peak and the notch, which have curvature of their own.
    constexpr double clearS = 0.015;
    constexpr double clearOfNotchS = 0.05;
    // The forward and the reflected crest lie this near the shoulder between them.
    constexpr double crestBeforeS = 0.06;
    constexpr double crestAfterS = 0.08;
    // Of the sharpest curvature. A mean beat's noise stays below it.
    constexpr double leastProminenceShare = 0.06;
    const Signal curvature = derivative(derivative(lowPass(beat, curvatureCutoffHz)));
    const Span window{steepestS + clearS, notchS - clearOfNotchS};
    if (window.lengthS() <= 0)
        return std::nullopt;
    // Where the reflected wave arrives, the contour stops curving downwards for a moment.
    const auto dip = [&](Span span) { return curvature.at(timeOfMinimumS(curvature, span)); };
    const double scale = -dip({steepestS, notchS});
    std::optional<Scored> best;
    for (const double timeS : localMaximaS(curvature, window)) {
        const double flank =
            std::max(dip({timeS - crestBeforeS, timeS}), dip({timeS, std::min(timeS + crestAfterS, notchS)}));
        const double prominence = curvature.at(timeS) - flank;
        const double score = prominence * (timeS < peakS ? 2 : 1);
        if (prominence > leastProminenceShare * scale && std::abs(timeS - peakS) > clearS &&
            (!best || score > best->score))
            best = Scored{timeS, score};
    }
    if (!best)
        return std::nullopt;
    // The shoulder is the flattest point: just before that moment on the way up, just after it on the way down.
    return endOfPositiveS(curvature, best->timeS, best->timeS < peakS ? window.fromS : window.toS);
}

} // namespace subendo
