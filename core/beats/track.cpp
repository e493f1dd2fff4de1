// Turns what was detected into beats with landmarks. The beats are judged and averaged, the notch and the inflection
// are found on the mean beat and carried back to each beat, and the reviewer's corrections are applied last.
#include "core/beats/track.h"

#include "core/beats/contour.h"
#include "core/beats/qrs_shape.h"
#include "core/signal/parallel.h"
#include "core/signal/summaries.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

using enum Landmark;

/// Two upstrokes are never closer, and a crest follows its upstroke within this time.
constexpr double upstrokeS = 0.15;

std::vector<Upstroke> correctedUpstrokes(const Detection& detection, const Corrections& corrections)
{
    std::vector<Upstroke> upstrokes = detection.upstrokes;
    std::erase_if(upstrokes, [&](const Upstroke& up) { return listsBeat(corrections.deletedS, up.steepestS); });
    for (const double timeS : corrections.addedS) {
        if (!detection.pulse.span().contains(timeS))
            continue;
        const Upstroke added = findUpstroke(detection.pulse, timeS);
        const auto next = std::partition_point(upstrokes.begin(), upstrokes.end(), [&](const Upstroke& up) {
            return up.steepestS < added.steepestS - upstrokeS;
        });
        if (next == upstrokes.end() || next->steepestS > added.steepestS + upstrokeS)
            upstrokes.insert(next, added);
    }
    return upstrokes;
}

double footOf(const Signal& pulse, const Upstroke& upstroke, double peakS, const TrackOptions& options)
{
    return options.kind == PulseKind::Ventricular ? contractionOnsetS(pulse, upstroke)
                                                  : findFootS(pulse, upstroke, pulse.at(peakS), options.footMethod);
}

std::vector<Beat> makeBeats(const Detection& detection, const Corrections& corrections, const TrackOptions& options)
{
    // The systolic peak comes before both of these.
    constexpr double systoleOfCycle = 0.6;
    constexpr double longestSystoleS = 0.35;
    const std::vector<Upstroke> upstrokes = correctedUpstrokes(detection, corrections);
    std::vector<Beat> beats(upstrokes.size());
    forEachIndex(beats.size(), beatsWorthAThread, [&](std::size_t i) {
        Beat& beat = beats[i];
        beat.upstroke = upstrokes[i];
        const double crestS = timeOfMaximumS(detection.pulse, {beat.idS(), beat.idS() + upstrokeS});
        beat.riseS = findFootS(detection.pulse, beat.upstroke, detection.pulse.at(crestS), FootMethod::Threshold);
        beat.anchorS = detection.upstrokeDelayS ? beat.idS() - *detection.upstrokeDelayS : beat.riseS;
        if (const Qrs* qrs = detection.complexBefore(beat.idS())) {
            beat.anchorS = qrs->rS;
            beat.typicalQrs = qrs->typical;
            beat.automatic.set(R, qrs->rS);
            beat.automatic.set(QrsOnset, qrs->onsetS);
        }
    });
    for (std::size_t i = 0; i < beats.size(); ++i) {
        Beat& beat = beats[i];
        if (i + 1 < beats.size()) {
            const Beat& next = beats[i + 1];
            beat.lengthS = std::max(upstrokeS, next.anchorS - beat.anchorS);
            beat.driftPerS = (next.upstroke.baseLevel - beat.upstroke.baseLevel) / beat.lengthS;
        } else {
            beat.lengthS = i > 0 ? beats[i - 1].lengthS : 1.0;
        }
    }
    forEachIndex(beats.size(), beatsWorthAThread, [&](std::size_t i) {
        Beat& beat = beats[i];
        const double systoleS =
            std::min({usualEjectionS(beat.lengthS), systoleOfCycle * beat.lengthS, longestSystoleS});
        const double peakS = timeOfMaximumS(detection.pulse, {beat.idS(), beat.idS() + systoleS});
        beat.automatic.set(Peak, peakS);
        beat.automatic.set(Foot, footOf(detection.pulse, beat.upstroke, peakS, options));
    });
    return beats;
}

void applyVerdicts(std::vector<Beat>& beats, const Corrections& corrections)
{
    for (Beat& beat : beats) {
        if (!beat.whole())
            continue;
        const bool inStretch = std::any_of(corrections.excludedStretches.begin(), corrections.excludedStretches.end(),
                                           [&](Span stretch) { return stretch.overlaps(beat.span()); });
        if (listsBeat(corrections.restoredS, beat.idS()))
            beat.rejection = Rejection::None;
        else if (inStretch || listsBeat(corrections.excludedS, beat.idS()))
            beat.rejection = Rejection::Excluded;
    }
}

std::vector<const Beat*> beatsToAverage(const std::vector<Beat>& beats)
{
    // A cycle at 20 bpm.
    constexpr double longestS = 3;
    std::vector<const Beat*> accepted;
    std::vector<const Beat*> whole;
    for (const Beat& beat : beats) {
        if (beat.accepted())
            accepted.push_back(&beat);
        if (beat.whole() && beat.lengthS < longestS)
            whole.push_back(&beat);
    }
    return accepted.size() >= fewestBeats ? accepted : whole;
}

NotchFinding notchOf(const MeanBeat& mean, const TrackOptions& options)
{
    // The end of T is a rough witness, and is often not found rightly.
    constexpr double travelS = 0.03;
    constexpr double sdS = 0.045;
    constexpr double doubt = 0.3;
    const double footS = mean.upstroke.tangentFootS();
    std::vector<EjectionEvidence> evidence = options.evidence;
    if (options.central && !mean.ecg.empty()) {
        // The valve closes about when the T wave ends, and the notch then has to reach the sensor.
        if (const auto endS = endOfTWaveS(mean.ecg, mean.automatic[QrsOnset], mean.cycle.lengthS))
            evidence.push_back({*endS + travelS - footS, mean.cycle.lengthS, sdS, doubt});
    }
    return findNotch(mean.pulse, footS, mean.cycle.lengthS, options.kind, evidence);
}

MeanBeat makeMeanBeat(const Detection& detection, const std::vector<const Beat*>& beats, const TrackOptions& options)
{
    constexpr double clearOfNotchS = 0.005;
    MeanBeat mean;
    mean.cycle = meanCycle(beats);
    mean.pulse = averageBeats(detection.pulse, beats, mean.cycle, options.drift);
    double steepestS = 0;
    std::vector<double> qrS;
    for (const Beat* beat : beats) {
        steepestS += (beat->idS() - beat->anchorS) / static_cast<double>(beats.size());
        mean.riseS += (beat->riseS - beat->anchorS) / static_cast<double>(beats.size());
        if (beat->automatic.has(R))
            qrS.push_back(beat->automatic[R] - beat->automatic[QrsOnset]);
    }
    if (detection.upstrokeDelayS) {
        mean.ecg = averageBeats(detection.ecg->trace, beats, mean.cycle, Drift::Keep);
        mean.automatic.set(R, 0);
        mean.automatic.set(QrsOnset, -median(qrS));
    }
    mean.upstroke = findUpstroke(mean.pulse, steepestS);
    const NotchFinding& notch = mean.notch = notchOf(mean, options);
    const double peakS = timeOfMaximumS(mean.pulse, {mean.upstroke.steepestS, notch.timeS - clearOfNotchS});
    const double footS = footOf(mean.pulse, mean.upstroke, peakS, options);
    mean.notchKnown = notch.form != NotchForm::Absent;
    mean.automatic.set(Foot, footS);
    mean.automatic.set(Peak, peakS);
    mean.automatic.set(Notch, notch.timeS);
    if (options.kind == PulseKind::Arterial) {
        const auto inflectionS = findInflectionS(mean.pulse, mean.upstroke.steepestS, peakS, notch.timeS);
        mean.inflectionKnown = inflectionS.has_value();
        mean.automatic.set(Inflection, inflectionS.value_or((peakS + notch.timeS) / 2));
    }
    return mean;
}

/// The mean beat says which feature is the notch; each beat then says where it has that feature.
void placeOnBeats(std::vector<Beat>& beats, const MeanBeat& mean, const Signal& pulse, PulseKind kind)
{
    // Ejection follows the cycle less from beat to beat than between people, and ends before the cycle does.
    constexpr double rateExponent = 0.3;
    constexpr double mostOfCycle = 0.85;
    // A bend at the edge of the search is none.
    constexpr double insideShare = 0.8;
    constexpr double sliceS = 0.05;
    constexpr double clearOfNotchS = 0.01;
    constexpr double reachS = 0.03;
    constexpr double armS = 0.016;
    const double notchS = mean.automatic[Notch];
    const double bendToNotchS = notchS - sharpestBendS(mean.pulse, {notchS - reachS, notchS + reachS}, armS);
    const double ejectionS = notchS - mean.riseS;
    std::vector<double> lengthsS(beats.size());
    std::transform(beats.begin(), beats.end(), lengthsS.begin(), [](const Beat& beat) { return beat.lengthS; });
    lengthsS = runningMedian(lengthsS, 7);
    forEachIndex(beats.size(), beatsWorthAThread, [&](std::size_t i) {
        Beat& beat = beats[i];
        const double rateFactor = std::pow(lengthsS[i] / mean.cycle.lengthS, rateExponent);
        const double expectedS = beat.riseS + std::min(ejectionS * rateFactor, mostOfCycle * beat.lengthS);
        const double bendS = expectedS - bendToNotchS;
        const double foundS = kind == PulseKind::Arterial
                                  ? sharpestBendS(pulse, {bendS - reachS, bendS + reachS}, armS) + bendToNotchS
                                  : timeOfMinimumS(derivative(slice(pulse, {expectedS - sliceS, expectedS + sliceS})),
                                                   {expectedS - reachS, expectedS + reachS});
        beat.notchSeen = mean.notchKnown && std::abs(foundS - expectedS) < insideShare * reachS;
        const double ownNotchS = beat.notchSeen ? foundS : expectedS;
        beat.automatic.set(Notch, ownNotchS);
        if (beat.automatic[Peak] > ownNotchS - clearOfNotchS)
            beat.automatic.set(Peak, timeOfMaximumS(pulse, {beat.idS(), ownNotchS - clearOfNotchS}));
        if (mean.automatic.has(Inflection)) {
            const double share = (mean.automatic[Inflection] - mean.riseS) / ejectionS;
            beat.automatic.set(Inflection, std::lerp(beat.riseS, ownNotchS, share));
        }
    });
}

/// A shift on one beat moves the mean beat's mark by that beat's share of the average.
void applyShifts(Track& track, const Corrections& corrections, const std::vector<const Beat*>& averaged)
{
    MeanBeat& mean = *track.mean;
    mean.marks = mean.automatic;
    for (const Landmark landmark : allLandmarks) {
        if (!corrections.moves(landmark))
            continue;
        const double commonS = corrections.shiftMs(landmark, std::nullopt) / msPerS;
        for (Beat& beat : track.beats)
            beat.marks.shift(landmark, commonS + corrections.shiftMs(landmark, beat.idS()) / msPerS);
        mean.marks.shift(landmark, commonS);
        for (const Beat* beat : averaged) {
            mean.marks.shift(landmark, corrections.shiftMs(landmark, beat->idS()) / msPerS /
                                           static_cast<double>(averaged.size()));
        }
    }
    mean.notchKnown = mean.notchKnown || corrections.shiftMs(Notch, std::nullopt) != 0;
    mean.inflectionKnown =
        mean.marks.confineInflection() && (mean.inflectionKnown || corrections.shiftMs(Inflection, std::nullopt) != 0);
    for (Beat& beat : track.beats)
        beat.marks.confineInflection();
}

} // namespace

bool MeanBeat::knows(Landmark landmark) const
{
    return marks.has(landmark) && (landmark != Notch || notchKnown) && (landmark != Inflection || inflectionKnown);
}

std::optional<double> MeanBeat::otherNotchS() const
{
    if (!notch.rivalS)
        return std::nullopt;
    return std::abs(*notch.rivalS - marks[Notch]) >= std::abs(notch.timeS - marks[Notch]) ? *notch.rivalS : notch.timeS;
}

BeatMeasures MeanBeat::measuresWithNotchAt(double timeS) const
{
    Marks moved = marks;
    moved.set(Notch, timeS);
    return measureBeat(pulse, moved, upstroke, cycle.lengthS, 0);
}

const Beat* Track::find(double beatS) const
{
    const auto it = std::find_if(beats.begin(), beats.end(), [&](const Beat& b) { return sameBeat(b.idS(), beatS); });
    return it == beats.end() ? nullptr : &*it;
}

Track buildTrack(const Detection& detection, const Corrections& corrections, const TrackOptions& options)
{
    Track track;
    track.options = options;
    track.timedByEcg = detection.upstrokeDelayS.has_value();
    track.beats = makeBeats(detection, corrections, options);
    judgeBeats(track.beats, detection);
    applyVerdicts(track.beats, corrections);

    std::vector<double> anchorsS(track.beats.size());
    std::transform(track.beats.begin(), track.beats.end(), anchorsS.begin(), [](const Beat& b) { return b.anchorS; });
    track.rhythm = judgeRhythm(track.timedByEcg ? detection.ecg->rTimesS() : anchorsS);

    const std::vector<const Beat*> averaged = beatsToAverage(track.beats);
    if (!averaged.empty()) {
        track.mean = makeMeanBeat(detection, averaged, options);
        placeOnBeats(track.beats, *track.mean, detection.pulse, options.kind);
    }
    for (Beat& beat : track.beats)
        beat.marks = beat.automatic;
    if (!track.mean)
        return track;

    applyShifts(track, corrections, averaged);
    MeanBeat& mean = *track.mean;
    mean.measures = measureBeat(mean.pulse, mean.marks, mean.upstroke, mean.cycle.lengthS, 0);
    std::vector<const Beat*> accepted;
    for (const Beat& beat : track.beats) {
        if (beat.accepted())
            accepted.push_back(&beat);
    }
    track.acceptedCount = accepted.size();
    track.beatMeasures.resize(options.measuresBeats ? accepted.size() : 0);
    forEachIndex(track.beatMeasures.size(), beatsWorthAThread, [&](std::size_t i) {
        const Beat& beat = *accepted[i];
        track.beatMeasures[i] = measureBeat(detection.pulse, beat.marks, beat.upstroke, beat.lengthS,
                                            options.drift == Drift::Remove ? beat.driftPerS : 0);
    });
    return track;
}

std::optional<EjectionEvidence> ejectionEvidence(const Track& track)
{
    // Ours; docs/methods.md lists the witnesses.
    constexpr double troughSdS = 0.018;
    constexpr double otherSdS = 0.025;
    constexpr double arterialDoubt = 0.15;
    constexpr double ventricularDoubt = 0.03;
    constexpr double closedShare = 0.85;
    constexpr double openingS = 0.025;
    if (!track.usable() || !track.mean->notchKnown || track.mean->notch.rivalS)
        return std::nullopt;
    const MeanBeat& mean = *track.mean;
    if (track.options.kind == PulseKind::Arterial) {
        const double sdS = mean.notch.form == NotchForm::Trough ? troughSdS : otherSdS;
        return EjectionEvidence{mean.notch.timeS - mean.upstroke.tangentFootS(), mean.cycle.lengthS, sdS,
                                arterialDoubt};
    }
    // The valve opens just after the steepest rise, and has closed when the pressure has lost 15 % of its height.
    const double level = mean.measures.baseLevel + closedShare * mean.measures.height();
    double fallS = mean.notch.timeS;
    while (fallS > mean.automatic[Peak] && mean.pulse.at(fallS) < level)
        fallS -= 1 / meanBeatRateHz;
    return EjectionEvidence{fallS - mean.upstroke.steepestS - openingS, mean.cycle.lengthS, otherSdS, ventricularDoubt};
}

std::vector<double> pairedDelaysMs(const Track& first, const Track& second, Landmark landmark)
{
    // No pulse takes longer from one site to another.
    constexpr double longestTransitS = 0.3;
    std::vector<double> delaysMs;
    for (const Beat& beat : first.beats) {
        const double reachS = std::min(longestTransitS, beat.lengthS / 2);
        const auto other = std::partition_point(second.beats.begin(), second.beats.end(),
                                                [&](const Beat& b) { return b.idS() < beat.idS() - reachS; });
        if (beat.accepted() && other != second.beats.end() && other->idS() < beat.idS() + reachS && other->accepted())
            delaysMs.push_back((other->marks[landmark] - beat.marks[landmark]) * msPerS);
    }
    return delaysMs;
}

} // namespace subendo
