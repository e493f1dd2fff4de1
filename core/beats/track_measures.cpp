// Measures what a recording's grade rests on: how steady its beats are, and whether its mean beat has an artery's
// shape.
#include "core/beats/track_measures.h"

#include "core/signal/summaries.h"

#include <algorithm>
#include <cmath>

namespace subendo {

TrackMeasures measureTrack(const Track& track)
{
    TrackMeasures quality;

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
    // Arteries have form factors of 0.25 to 0.5, and fall no faster than they rise. These leave room beyond that.
    constexpr double lowestFormFactor = 0.18;
    constexpr double highestFormFactor = 0.6;
    constexpr double steepestFallShare = 1.2;
    const Signal slope = derivative(mean.pulse);
    const double steepestFall = -slope.at(timeOfMinimumS(slope, mean.span()));
    const double formFactor = mean.measures.formFactor();
    return formFactor > lowestFormFactor && formFactor < highestFormFactor &&
           steepestFall < steepestFallShare * mean.upstroke.slopePerS;
}

double midDiastolicShare(const MeanBeat& mean)
{
    // After the diastolic wave, and before the next foot.
    constexpr double fromShare = 0.35;
    constexpr double toShare = 0.65;
    const Span diastole{mean.marks[Landmark::Notch], mean.span().toS};
    const Span middle{diastole.fromS + fromShare * diastole.lengthS(), diastole.fromS + toShare * diastole.lengthS()};
    return (meanOver(mean.pulse, middle) - mean.measures.baseLevel) / mean.measures.height();
}

double diastolicPeakShare(const MeanBeat& mean)
{
    // After a high notch, any ripple would come near the systolic peak.
    constexpr double leastRiseShare = 0.2;
    const BeatMeasures& beat = mean.measures;
    const double peak = mean.pulse.at(timeOfMaximumS(mean.pulse, {mean.marks[Landmark::Notch], mean.span().toS}));
    return mean.notchKnown && peak - beat.notchLevel > leastRiseShare * beat.height()
               ? (peak - beat.baseLevel) / beat.height()
               : 0;
}

double lateSystolicShare(const MeanBeat& mean)
{
    // Where a reflected wave has its crest.
    constexpr double shareOfEjection = 0.7;
    const double timeS = std::lerp(mean.marks[Landmark::Foot], mean.marks[Landmark::Notch], shareOfEjection);
    return (mean.pulse.at(timeS) - mean.measures.baseLevel) / mean.measures.height();
}

double tWaveShare(const MeanBeat& mean)
{
    // Even a broad QRS is over by then, and Bazett's longest normal QT ends the T wave.
    constexpr double longestQrsS = 0.16;
    constexpr double longestQtS = 0.45;
    const double onsetS = mean.automatic[Landmark::QrsOnset];
    const auto swing = [&](double fromS, double toS) {
        const auto [low, high] = extremes(slice(mean.ecg, {onsetS + fromS, onsetS + toS}).samples);
        return high - low;
    };
    return swing(longestQrsS, longestQtS * std::sqrt(mean.cycle.lengthS)) / swing(0, longestQrsS);
}

double clockDriftMs(const Track& track)
{
    constexpr std::size_t fewestForALine = 6;
    constexpr double leastRSquared = 0.7;
    std::vector<double> timesS;
    std::vector<double> delaysMs;
    for (const Beat& beat : track.beats) {
        if (beat.accepted() && beat.automatic.has(Landmark::R)) {
            timesS.push_back(beat.anchorS);
            delaysMs.push_back((beat.riseS - beat.anchorS) * msPerS);
        }
    }
    if (timesS.size() < fewestForALine)
        return 0;
    // Breathing and blood pressure move the delay too, but not along a line.
    const Line line = fitLine(timesS, delaysMs);
    return line.rSquared > leastRSquared ? line.slope * (timesS.back() - timesS.front()) : 0;
}

} // namespace subendo
