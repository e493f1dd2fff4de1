// Averages beats of different lengths. Systole and the last moments before the next foot keep their own time, and only
// the quiet part of diastole is stretched to the mean cycle.
#include "core/beats/averaging.h"

#include "core/signal/parallel.h"

#include <algorithm>
#include <cmath>

namespace subendo {

Span Cycle::stretchedFor(double otherLengthS) const
{
    // The diastolic wave is over by the first two, and the next upstroke shows from the others.
    constexpr double diastolicWaveS = 0.48;
    constexpr double diastolicWaveOfCycle = 0.65;
    constexpr double beforeFootS = 0.06;
    constexpr double beforeFootOfCycle = 0.1;
    return {footS + std::min(diastolicWaveS, diastolicWaveOfCycle * std::min(lengthS, otherLengthS)),
            footS + lengthS - std::min(beforeFootS, beforeFootOfCycle * lengthS)};
}

double Cycle::inBeatOf(double otherLengthS, double timeS) const
{
    const Span stretched = stretchedFor(otherLengthS);
    const double share = std::clamp((timeS - stretched.fromS) / stretched.lengthS(), 0.0, 1.0);
    return timeS + share * (otherLengthS - lengthS);
}

Span Cycle::window() const
{
    // Room for the whole QRS, and for the start of the next upstroke.
    constexpr double beforeS = 0.12;
    constexpr double afterS = 0.06;
    return {std::floor(std::min(-beforeS, footS - beforeS) * 100) / 100, footS + lengthS + afterS};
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

namespace {

Signal blankCycle(const Cycle& cycle, double rateHz)
{
    const Span window = cycle.window();
    return {std::vector<double>(static_cast<std::size_t>(window.lengthS() * rateHz) + 2), rateHz, window.fromS};
}

void layOn(Signal& laid, const Signal& trace, const Beat& beat, const Cycle& cycle, Drift drift)
{
    const double rateHz = laid.rateHz;
    const double driftPerS = drift == Drift::Remove ? beat.driftPerS : 0;
    // Time runs evenly before, within and after the stretched part.
    const Span stretched = cycle.stretchedFor(beat.lengthS);
    const auto firstAfter = [&](double cycleS) {
        return std::min(laid.size(), static_cast<std::size_t>((cycleS - laid.startS) * rateHz) + 1);
    };
    std::size_t first = 0;
    for (const auto& [end, pace] :
         {std::pair{firstAfter(stretched.fromS), 1.0},
          {firstAfter(stretched.toS), 1 + (beat.lengthS - cycle.lengthS) / stretched.lengthS()},
          {laid.size(), 1.0}}) {
        const double fromS = beat.anchorS + cycle.inBeatOf(beat.lengthS, laid.timeS(first));
        const double stepS = pace / rateHz;
        const std::span values = std::span(laid.samples).subspan(first, end - first);
        trace.sample(fromS, stepS, values);
        const double driftAtFirst = driftPerS * (fromS - beat.upstroke.baseS);
        for (int i = 0; driftPerS != 0 && i < static_cast<int>(values.size()); ++i)
            values[static_cast<std::size_t>(i)] -= driftAtFirst + i * (driftPerS * stepS);
        first = end;
    }
}

} // namespace

Signal layOnCycle(const Signal& trace, const Beat& beat, const Cycle& cycle, Drift drift, double rateHz)
{
    Signal laid = blankCycle(cycle, rateHz);
    layOn(laid, trace, beat, cycle, drift);
    return laid;
}

Signal averageBeats(const Signal& trace, std::span<const Beat* const> beats, const Cycle& cycle, Drift drift)
{
    // The traces hold nothing above 45 Hz, so a coarser grid loses nothing.
    const double gridHz = trace.rateHz < 200 ? 200 : 500;
    std::array<Signal, mostParts> sums;
    const auto add = [](Signal& sum, const Signal& laid) {
        if (sum.empty())
            sum = {std::vector<double>(laid.size()), laid.rateHz, laid.startS};
        for (std::size_t i = 0; i < laid.size(); ++i)
            sum.samples[i] += laid.samples[i];
    };
    inParts(beats.size(), beatsWorthAThread, [&](Part part) {
        Signal laid = blankCycle(cycle, gridHz);
        for (const Beat* beat : beats.subspan(part.first, part.end - part.first)) {
            layOn(laid, trace, *beat, cycle, drift);
            add(sums.at(part.number), laid);
        }
    });
    Signal sum;
    for (const Signal& own : sums)
        add(sum, own);
    for (double& value : sum.samples)
        value /= static_cast<double>(beats.size());
    return resample(sum, meanBeatRateHz, cycle.window());
}

} // namespace subendo
