// Measures one upstroke: its steepest point, the minimum that it rises from, and the foot by each published definition.
#include "core/beats/upstroke.h"

#include <algorithm>

namespace subendo {
namespace {

/// The time in a span at which a function of the sample index is greatest, refined between samples.
template <typename Measure>
double timeOfGreatestS(const Signal& pulse, Span span, std::size_t arm, Measure measure)
{
    if (pulse.size() < 2 * arm + 3)
        return span.fromS;
    const std::size_t first = std::clamp(pulse.indexAt(span.fromS), arm + 1, pulse.size() - arm - 2);
    const std::size_t last = std::clamp(pulse.indexAt(span.toS), first, pulse.size() - arm - 2);
    std::size_t best = first;
    double greatest = measure(first);
    for (std::size_t i = first + 1; i <= last; ++i) {
        if (const double value = measure(i); value > greatest) {
            greatest = value;
            best = i;
        }
    }
    return pulse.timeS(best) + vertexOffset(measure(best - 1), greatest, measure(best + 1)) / pulse.rateHz;
}

} // namespace

double Upstroke::tangentFootS() const
{
    // Noise can put the minimum this far after the true foot, and no further.
    constexpr double slackS = 0.02;
    return slopePerS > 0 ? std::max(baseS - slackS, steepestS - (steepestLevel - baseLevel) / slopePerS) : baseS;
}

Upstroke findUpstroke(const Signal& pulse, double nearS)
{
    // The envelope's peak lies this near the steepest point, and the slowest upstroke starts this long before it.
    constexpr double beforeS = 0.07;
    constexpr double afterS = 0.05;
    constexpr double longestRiseS = 0.22;
    // A ripple of the filtered noise is shorter.
    constexpr double patienceS = 0.016;
    constexpr double armS = 0.004;
    const auto& x = pulse.samples;
    const std::size_t arm = pulse.countFor(armS);
    Upstroke up;
    up.steepestS = timeOfGreatestS(pulse, {nearS - beforeS, nearS + afterS}, arm,
                                   [&](std::size_t i) { return x[i + arm] - x[i - arm]; });
    up.steepestLevel = pulse.at(up.steepestS);
    up.slopePerS = (pulse.at(up.steepestS + armS) - pulse.at(up.steepestS - armS)) / (2 * armS);

    // Walk down the upstroke until the trace stops falling for longer than noise would explain.
    const std::size_t earliest = pulse.indexAt(up.steepestS - longestRiseS);
    const std::size_t patience = pulse.countFor(patienceS);
    std::size_t lowest = pulse.indexAt(up.steepestS);
    for (std::size_t i = lowest; i > earliest && lowest - i < patience;) {
        if (x[--i] < x[lowest])
            lowest = i;
    }
    up.baseS = timeOfMinimumS(pulse, {pulse.timeS(lowest), pulse.timeS(lowest)});
    up.baseLevel = std::min(x[lowest], pulse.at(up.baseS));
    return up;
}

double sharpestBendS(const Signal& pulse, Span span, double armS)
{
    const auto& x = pulse.samples;
    const std::size_t arm = pulse.countFor(armS);
    return timeOfGreatestS(pulse, span, arm, [&](std::size_t i) { return x[i - arm] - 2 * x[i] + x[i + arm]; });
}

double contractionOnsetS(const Signal& pulse, const Upstroke& upstroke)
{
    // End-diastole is usually read where dP/dt reaches a tenth of its maximum.
    constexpr double begunShare = 0.1;
    constexpr double stepS = 0.001;
    double timeS = upstroke.steepestS;
    while (timeS > upstroke.baseS &&
           pulse.at(timeS) - pulse.at(timeS - stepS) > begunShare * upstroke.slopePerS * stepS)
        timeS -= stepS;
    return timeS;
}

double findFootS(const Signal& pulse, const Upstroke& upstroke, double peakLevel, FootMethod method)
{
    // Hermeling.
    constexpr double thresholdShare = 0.2;
    // The sharpest bend may lie just before the minimum, and is measured over arms that noise does not sway.
    constexpr double slackS = 0.01;
    constexpr double armS = 0.008;
    constexpr double crestWithinS = 0.15;
    if (method == FootMethod::Tangent)
        return upstroke.tangentFootS();
    if (method == FootMethod::SecondDerivative)
        return sharpestBendS(pulse, {upstroke.baseS - slackS, upstroke.steepestS}, armS);
    const double level = upstroke.baseLevel + thresholdShare * (peakLevel - upstroke.baseLevel);
    const auto& x = pulse.samples;
    const std::size_t last = pulse.indexAt(upstroke.steepestS + crestWithinS);
    for (std::size_t i = pulse.indexAt(upstroke.baseS); i < last; ++i) {
        if (x[i] < level && x[i + 1] >= level)
            return pulse.timeS(i) + (level - x[i]) / (x[i + 1] - x[i]) / pulse.rateHz;
    }
    return upstroke.tangentFootS();
}

} // namespace subendo
