#include "core/beats/quality.h"

#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>

namespace subendo {

TrackQuality measureQuality(const Track& track)
{
    TrackQuality quality;

    quality.irregularityPct = 100 * track.rhythm.irregularity;
    if (!track.usable())
        return quality;
    std::vector<double> heights;
    for (const BeatMeasures& measures : track.beatMeasures)
        heights.push_back(measures.height());
    const double height = track.mean->measures.height();
    const double meanHeight = mean(heights);
    const double pctPerBeat = 100 / static_cast<double>(heights.size());
    for (const double own : heights)
        quality.heightVariationPct += pctPerBeat * std::abs(own - meanHeight) / height;
    double judged = 0;
    for (const Beat& beat : track.beats) {
        // Leaving a bad stretch out should not count against what remains.
        judged += beat.rejection == Rejection::Incomplete || beat.rejection == Rejection::Excluded ? 0 : 1;
        if (!beat.accepted())
            continue;
        quality.baselineVariationPct += pctPerBeat * std::abs(beat.driftPerS * beat.lengthS) / height;
        quality.shapeVariationPct += pctPerBeat * beat.shapeDeviation;
        quality.notchSeenPct += beat.notchSeen ? pctPerBeat : 0;
    }
    quality.acceptedPct = 100 * asReal(heights.size()) / judged;
    return quality;
}

bool looksArterial(const MeanBeat& mean)
{
    const Signal slope = derivative(mean.pulse);
    const double steepestFall = -slope.at(timeOfMinimumS(slope, mean.span()));
    const double formFactor = mean.measures.formFactor();
    return formFactor > 0.18 && formFactor < 0.6 && steepestFall < 1.2 * mean.upstroke.slopePerS;
}

double midDiastolicShare(const MeanBeat& mean)
{
    const Span diastole{mean.marks[Landmark::Notch], mean.span().toS};
    const Span middle{diastole.fromS + 0.35 * diastole.lengthS(), diastole.fromS + 0.65 * diastole.lengthS()};
    return (meanOver(mean.pulse, middle) - mean.measures.baseLevel) / mean.measures.height();
}

double clockDriftMs(const Track& track)
{
    std::vector<double> timesS;
    std::vector<double> delaysMs;
    for (const Beat& beat : track.beats) {
        if (beat.accepted() && beat.automatic.has(Landmark::R)) {
            timesS.push_back(beat.anchorS);
            delaysMs.push_back((beat.riseS - beat.anchorS) * msPerS);
        }
    }
    if (timesS.size() < 6)
        return 0;
    // Breathing and blood pressure move the delay too, but not along a line.
    const Line line = fitLine(timesS, delaysMs);
    return line.rSquared > 0.7 ? line.slope * (timesS.back() - timesS.front()) : 0;
}

} // namespace subendo
