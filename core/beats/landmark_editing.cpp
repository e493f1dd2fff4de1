#include "core/beats/landmark_editing.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

/// Narrows the range of shifts to what one set of marks allows, when it moves by `share` of the shift.
void narrow(Span& shiftsS, const Marks& marks, Landmark landmark, double lengthS, PulseKind kind, double share)
{
    if (!marks.has(landmark))
        return;
    const Span allowed = marks.allowedSpan(landmark, lengthS, kind);
    shiftsS.fromS = std::max(shiftsS.fromS, std::min(0.0, allowed.fromS - marks[landmark]) / share);
    shiftsS.toS = std::min(shiftsS.toS, std::max(0.0, allowed.toS - marks[landmark]) / share);
}

} // namespace

std::optional<double> timeOfMarkS(const Track& track, MarkRef mark)
{
    const Beat* beat = mark.beatS ? track.find(*mark.beatS) : nullptr;
    if (!track.mean || (mark.beatS && beat == nullptr))
        return std::nullopt;
    const Marks& marks = beat != nullptr ? beat->marks : track.mean->marks;
    return marks.has(mark.landmark) ? std::optional(marks[mark.landmark]) : std::nullopt;
}

void moveMark(Corrections& corrections, const Track& track, MarkRef mark, double wantedS)
{
    const auto nowS = timeOfMarkS(track, mark);
    if (!nowS)
        return;
    const Landmark landmark = mark.landmark;
    const Beat* own = mark.beatS ? track.find(*mark.beatS) : nullptr;
    const double meanShare =
        own != nullptr ? 1 / static_cast<double>(std::max<std::size_t>(1, track.acceptedCount)) : 1;
    Span shiftsS{-2, 2};
    narrow(shiftsS, track.mean->marks, landmark, track.mean->cycle.lengthS, track.options.kind, meanShare);
    for (const Beat& beat : track.beats) {
        if (own != nullptr ? &beat == own : beat.accepted())
            narrow(shiftsS, beat.marks, landmark, beat.lengthS, track.options.kind, 1);
    }
    const double targetS = *nowS + std::clamp(wantedS - *nowS, shiftsS.fromS, shiftsS.toS);
    const double unshiftedS = own != nullptr
                                  ? own->automatic[landmark] + corrections.shiftMs(landmark, std::nullopt) / msPerS
                                  : *nowS - corrections.shiftMs(landmark, std::nullopt) / msPerS;
    // A placeholder inflection is not where its shift puts it.
    const bool displaced = own == nullptr && landmark == Landmark::Inflection && !track.mean->inflectionKnown;
    const double shiftMs = (targetS - (displaced ? track.mean->automatic[landmark] : unshiftedS)) * msPerS;
    const auto beatS = own != nullptr ? std::optional(std::round(own->idS() * msPerS) / msPerS) : std::nullopt;
    corrections.setShift(landmark, beatS, std::round(shiftMs * 10) / 10);
}

double snappedS(const Track& track, const Detection& detection, MarkRef mark, double timeS, double reachS)
{
    // Enough of the trace around the mark to measure a bend, over arms that noise does not sway.
    constexpr double contextS = 0.08;
    constexpr double bendWithinS = 0.04;
    constexpr double armS = 0.012;
    if (!timeOfMarkS(track, mark))
        return timeS;
    const Beat* beat = mark.beatS ? track.find(*mark.beatS) : nullptr;
    const double automaticS = (beat != nullptr ? beat->automatic : track.mean->automatic)[mark.landmark];
    if (std::abs(automaticS - timeS) < reachS)
        return automaticS;
    const bool onEcg = isOnEcg(mark.landmark);
    const Signal& whole = beat != nullptr ? (onEcg ? detection.ecg->trace : detection.pulse)
                                          : (onEcg ? track.mean->ecg : track.mean->pulse);
    const Signal near = slice(whole, {timeS - contextS, timeS + contextS});
    const Span window{timeS - reachS, timeS + reachS};
    std::vector<double> featuresS;
    if (mark.landmark == Landmark::R || mark.landmark == Landmark::Peak || mark.landmark == Landmark::Inflection)
        featuresS = localMaximaS(near, window);
    if (featuresS.empty() && mark.landmark != Landmark::Peak)
        featuresS = localMaximaS(negated(near), window);
    if (const double bendS = sharpestBendS(near, {timeS - bendWithinS, timeS + bendWithinS}, armS);
        featuresS.empty() && !onEcg && window.contains(bendS))
        featuresS.push_back(bendS);
    return featuresS.empty() ? timeS : std::ranges::min(featuresS, {}, [&](double s) { return std::abs(s - timeS); });
}

std::optional<Landmark> misplacedLandmark(const Track& track, const Corrections& corrections)
{
    for (const Shift& shift : corrections.shifts) {
        const Beat* beat = shift.beatS ? track.find(*shift.beatS) : nullptr;
        if (!track.mean || !track.mean->marks.has(shift.landmark) || shift.landmark == Landmark::Inflection)
            continue;
        const auto misplaced = [&](const Marks& marks, double lengthS) {
            constexpr double slackS = 0.0015;
            const Span allowed = marks.allowedSpan(shift.landmark, lengthS, track.options.kind);
            return !Span{allowed.fromS - slackS, allowed.toS + slackS}.contains(marks[shift.landmark]);
        };
        if (misplaced(track.mean->marks, track.mean->cycle.lengthS) ||
            (beat != nullptr && beat->accepted() && misplaced(beat->marks, beat->lengthS)))
            return shift.landmark;
    }
    return std::nullopt;
}

void switchNotch(Corrections& corrections, const Track& track)
{
    const auto otherS = track.mean ? track.mean->otherNotchS() : std::nullopt;
    if (!otherS)
        return;
    std::erase_if(corrections.shifts, [](const Shift& shift) { return shift.landmark == Landmark::Notch; });
    corrections.setShift(Landmark::Notch, std::nullopt,
                         std::round(10 * msPerS * (*otherS - track.mean->notch.timeS)) / 10);
}

std::optional<Landmark> landmarkOffItsFeature(const Track& track, const Corrections& corrections)
{
    // A mark this near a feature is on it.
    constexpr double onNotchS = 0.02;
    constexpr double onTurnS = 0.012;
    // A turn counts if it lies within the complex and has this share of R's height.
    constexpr double qrsEndS = 0.08;
    constexpr double leastTurnShare = 0.3;
    const MeanBeat& mean = *track.mean;
    const auto movedOff = [&](Landmark landmark, const std::vector<double>& featuresS, double reachS) {
        return std::abs(corrections.shiftMs(landmark, std::nullopt)) > reachS * msPerS &&
               std::ranges::none_of(featuresS, [&](double s) { return std::abs(s - mean.marks[landmark]) <= reachS; });
    };
    if (!mean.notch.candidatesS.empty() && !mean.notch.rivalS &&
        movedOff(Landmark::Notch, mean.notch.candidatesS, onNotchS))
        return Landmark::Notch;
    if (!mean.marks.has(Landmark::R) || !corrections.moves(Landmark::R))
        return std::nullopt;
    const Span complex{mean.automatic[Landmark::QrsOnset], qrsEndS};
    const double least = leastTurnShare * std::abs(mean.ecg.at(0) - mean.ecg.at(complex.fromS));
    std::vector<double> turnsS = localMaximaS(mean.ecg, complex);
    std::ranges::copy(localMaximaS(negated(mean.ecg), complex), std::back_inserter(turnsS));
    std::erase_if(turnsS, [&](double s) { return std::abs(mean.ecg.at(s) - mean.ecg.at(complex.fromS)) < least; });
    return movedOff(Landmark::R, turnsS, onTurnS) ? std::optional(Landmark::R) : std::nullopt;
}

bool isDoubtful(const Beat& beat, bool notchMatters)
{
    if (beat.accepted())
        return notchMatters && !beat.notchSeen;
    return beat.rejection != Rejection::Incomplete && beat.rejection != Rejection::Excluded;
}

} // namespace subendo
