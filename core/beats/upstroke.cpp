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
    return slopePerS > 0 ? std::max(baseS - 0.02, steepestS - (steepestLevel - baseLevel) / slopePerS) : baseS;
}

Upstroke findUpstroke(const Signal& pulse, double nearS)
{
    constexpr double armS = 0.004;
    const auto& x = pulse.samples;
    const std::size_t arm = pulse.countFor(armS);
    Upstroke up;
    up.steepestS = timeOfGreatestS(pulse, {nearS - 0.07, nearS + 0.05}, arm,
                                   [&](std::size_t i) { return x[i + arm] - x[i - arm]; });
    up.steepestLevel = pulse.at(up.steepestS);
    up.slopePerS = (pulse.at(up.steepestS + armS) - pulse.at(up.steepestS - armS)) / (2 * armS);

    // Walk down the upstroke until the trace stops falling for longer than noise would explain.
    const std::size_t earliest = pulse.indexAt(up.steepestS - 0.22);
    const std::size_t patience = pulse.countFor(0.016);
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
    constexpr double stepS = 0.001;
    double timeS = upstroke.steepestS;
    while (timeS > upstroke.baseS && pulse.at(timeS) - pulse.at(timeS - stepS) > 0.1 * upstroke.slopePerS * stepS)
        timeS -= stepS;
    return timeS;
}

double findFootS(const Signal& pulse, const Upstroke& upstroke, double peakLevel, FootMethod method)
{
    if (method == FootMethod::Tangent)
        return upstroke.tangentFootS();
    if (method == FootMethod::SecondDerivative)
        return sharpestBendS(pulse, {upstroke.baseS - 0.01, upstroke.steepestS}, 0.008);
    const double level = upstroke.baseLevel + 0.2 * (peakLevel - upstroke.baseLevel);
    const auto& x = pulse.samples;
    const std::size_t last = pulse.indexAt(upstroke.steepestS + 0.15);
    for (std::size_t i = pulse.indexAt(upstroke.baseS); i < last; ++i) {
        if (x[i] < level && x[i + 1] >= level)
            return pulse.timeS(i) + (level - x[i]) / (x[i + 1] - x[i]) / pulse.rateHz;
    }
    return upstroke.tangentFootS();
}

} // namespace subendo
