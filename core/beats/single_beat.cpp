#include "core/beats/single_beat.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

/// The first `count` samples should be followed by the first again. A step that the slopes beside it explain is none.
double seamStep(const std::vector<double>& x, std::size_t count)
{
    if (count < 2)
        return 0;
    const double before = x[count - 1] - x[count - 2];
    const double after = x[1] - x[0];
    const double step = x[0] - x[count - 1];
    if (!std::isfinite(before + after + step))
        return 0;
    return step - std::clamp(step, std::min({0.0, before, after}), std::max({0.0, before, after}));
}

std::size_t heldSamples(const Signal& beat)
{
    std::size_t count = beat.size();
    while (count > 1 && std::isnan(beat.samples[count - 1]))
        --count;
    return count;
}

} // namespace

double cycleLengthS(const Signal& beat)
{
    return static_cast<double>(heldSamples(beat)) / beat.rateHz;
}

double seamShare(const Signal& beat)
{
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    for (const double sample : beat.samples) {
        low = std::fmin(low, sample);
        high = std::fmax(high, sample);
    }
    return high > low ? std::abs(seamStep(beat.samples, heldSamples(beat))) / (high - low) : 0;
}

Signal repeatedBeat(const Signal& beat, double cycleS)
{
    constexpr std::size_t copies = 9;
    // A trace at another rate than the pulse's is stretched to the cycle, by less than one of its samples.
    const std::size_t count = beat.countFor(cycleS);
    std::vector<double> cycle = beat.samples;
    cycle.resize(count, cycle.back());
    const double step = seamStep(cycle, count);
    for (std::size_t i = 0; i < count; ++i)
        cycle[i] += step * (static_cast<double>(i) / static_cast<double>(count) - 0.5);
    Signal repeated{{}, static_cast<double>(count) / cycleS, 0};
    for (std::size_t copy = 0; copy < copies; ++copy)
        repeated.samples.insert(repeated.samples.end(), cycle.begin(), cycle.end());
    return repeated;
}

} // namespace subendo
