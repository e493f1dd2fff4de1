#include "core/beats/averaging.h"

#include <algorithm>
#include <cmath>

namespace subendo {

double Cycle::inBeatOf(double otherLengthS, double timeS) const
{
    const double stretchFromS = footS + std::min(0.48, 0.65 * std::min(lengthS, otherLengthS));
    const double stretchToS = footS + lengthS - std::min(0.06, 0.1 * lengthS);
    const double share = std::clamp((timeS - stretchFromS) / (stretchToS - stretchFromS), 0.0, 1.0);
    return timeS + share * (otherLengthS - lengthS);
}

Span Cycle::window() const
{
    return {std::floor(std::min(-0.12, footS - 0.12) * 100) / 100, footS + lengthS + 0.06};
}

Cycle meanCycle(std::span<const Beat* const> beats)
{
    Cycle cycle;
    const auto count = static_cast<double>(beats.size());
    for (const Beat* beat : beats) {
        cycle.footS += (beat->upstroke.tangentFootS() - beat->anchorS) / count;
        cycle.lengthS += beat->lengthS / count;
    }
    return cycle;
}

Signal layOnCycle(const Signal& trace, const Beat& beat, const Cycle& cycle, Drift drift, double rateHz)
{
    const Span window = cycle.window();
    Signal laid{std::vector<double>(static_cast<std::size_t>(window.lengthS() * rateHz) + 2), rateHz, window.fromS};
    const double driftPerS = drift == Drift::Remove ? beat.driftPerS : 0;
    const double stepS = 1 / rateHz;
    double cycleS = window.fromS;
    for (double& value : laid.samples) {
        const double timeS = beat.anchorS + cycle.inBeatOf(beat.lengthS, cycleS);
        value = trace.at(timeS) - driftPerS * (timeS - beat.upstroke.baseS);
        cycleS += stepS;
    }
    return laid;
}

Signal averageBeats(const Signal& trace, std::span<const Beat* const> beats, const Cycle& cycle, Drift drift)
{
    // The traces hold nothing above 45 Hz, so a coarser grid loses nothing.
    const double gridHz = trace.rateHz < 200 ? 200 : 500;
    Signal sum;
    for (const Beat* beat : beats) {
        const Signal laid = layOnCycle(trace, *beat, cycle, drift, gridHz);
        if (sum.empty())
            sum = {std::vector<double>(laid.size()), laid.rateHz, laid.startS};
        for (std::size_t i = 0; i < laid.size(); ++i)
            sum.samples[i] += laid.samples[i];
    }
    for (double& value : sum.samples)
        value /= static_cast<double>(beats.size());
    return resample(sum, meanBeatRateHz, cycle.window());
}

} // namespace subendo
