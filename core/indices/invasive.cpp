#include "core/indices/invasive.h"

#include "core/signal/summaries.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

constexpr double stepS = 1 / meanBeatRateHz;

/// The first time in a span at which a difference is no longer positive.
template <typename Difference>
std::optional<double> firstCrossingS(Span span, Difference difference)
{
    for (int step = 0; span.fromS + step * stepS < span.toS; ++step) {
        const double timeS = span.fromS + step * stepS;
        if (const double now = difference(timeS); now <= 0)
            return step == 0 ? timeS : timeS - stepS * now / (now - difference(timeS - stepS));
    }
    return std::nullopt;
}

/// From the slope of log pressure between the steepest fall and the start of filling.
std::optional<double> relaxationTauMs(const Signal& ventricle, Span relaxation)
{
    const Signal fall = slice(ventricle, relaxation);
    std::vector<double> timesMs;
    std::vector<double> logs;
    for (std::size_t i = 0; i < fall.size() && fall.samples[i] > 0; ++i) {
        timesMs.push_back(fall.timeS(i) * msPerS);
        logs.push_back(std::log(fall.samples[i]));
    }
    const Line line = fitLine(timesMs, logs);
    return logs.size() >= 10 && line.slope < 0 ? std::optional(-1 / line.slope) : std::nullopt;
}

} // namespace

double periodicLevel(const MeanBeat& beat, double timeS)
{
    if (timeS < beat.pulse.startS)
        timeS += beat.cycle.lengthS;
    else if (timeS > beat.pulse.endS())
        timeS -= beat.cycle.lengthS;
    return beat.pulse.at(timeS);
}

std::optional<InvasiveCycle> combinePressures(const MeanBeat& aorta, const MeanBeat& ventricle, double offsetS)
{
    using enum Landmark;
    InvasiveCycle cycle;
    cycle.lengthS = aorta.cycle.lengthS;
    cycle.contractionS =
        aorta.marks.has(R) && ventricle.marks.has(R) ? aorta.marks[R] : ventricle.marks[Foot] + offsetS;
    cycle.closureS = aorta.marks[Notch];
    const Span window{cycle.contractionS - 0.06, aorta.span().toS + 0.06};
    cycle.aorta = cycle.ventricle = resample(aorta.pulse, meanBeatRateHz, window);
    for (std::size_t i = 0; i < cycle.aorta.size(); ++i) {
        const double timeS = cycle.aorta.timeS(i);
        cycle.aorta.samples[i] = periodicLevel(aorta, timeS);
        cycle.ventricle.samples[i] =
            periodicLevel(ventricle, aorta.cycle.inBeatOf(ventricle.cycle.lengthS, timeS) - offsetS);
    }
    const auto gradient = [&](double timeS) { return cycle.aorta.at(timeS) - cycle.ventricle.at(timeS); };
    cycle.openingS =
        firstCrossingS({cycle.contractionS, aorta.marks[Foot] + 0.03}, gradient).value_or(aorta.marks[Foot]);
    cycle.lvedpMmhg = cycle.ventricle.at(cycle.contractionS);

    constexpr double fillingAboveLvedpMmhg = 5;
    const double nextContractionS = cycle.contractionS + cycle.lengthS;
    const auto fillingS = firstCrossingS({cycle.closureS, nextContractionS - 0.02}, [&](double timeS) {
        return cycle.ventricle.at(timeS) - cycle.lvedpMmhg - fillingAboveLvedpMmhg;
    });
    if (!fillingS || cycle.closureS <= cycle.contractionS)
        return std::nullopt;
    cycle.fillingS = *fillingS;
    cycle.lvdpMmhg = meanOver(cycle.ventricle, {cycle.fillingS, nextContractionS});
    cycle.tauMs = relaxationTauMs(cycle.ventricle, {ventricle.marks[Notch] + offsetS, cycle.fillingS});

    const Span systole{cycle.contractionS, cycle.closureS};
    cycle.sptiMmhgMs = meanOver(cycle.ventricle, systole) * systole.lengthS() * msPerS;
    Signal supply = cycle.aorta;
    for (std::size_t i = 0; i < supply.size(); ++i)
        supply.samples[i] = std::max(0.0, supply.samples[i] - cycle.ventricle.samples[i]);
    const Span diastole{cycle.closureS, cycle.openingS + cycle.lengthS};
    cycle.dptiMmhgMs = meanOver(supply, diastole) * diastole.lengthS() * msPerS;
    return cycle;
}

} // namespace subendo
