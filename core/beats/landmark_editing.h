#pragma once

#include "core/beats/track.h"

namespace subendo {

/// A landmark of one beat or, without `beatS`, of the mean beat and so of all.
struct MarkRef {
    Landmark landmark = Landmark::Notch;
    std::optional<double> beatS;
    bool operator==(const MarkRef&) const = default;
};

/// Nothing if the track has no such mark.
[[nodiscard]] std::optional<double> timeOfMarkS(const Track& track, MarkRef mark);

/// Moves a mark as close to the wanted time as the order of the landmarks allows, on every beat that it affects.
/// The track must be the one that the corrections give.
void moveMark(Corrections& corrections, const Track& track, MarkRef mark, double wantedS);

/// The feature of the trace, or the automatic position, within reach of a time; otherwise that time.
[[nodiscard]] double snappedS(const Track& track, const Detection& detection, MarkRef mark, double timeS,
                              double reachS);

/// The first corrected landmark that has passed a neighbour, on the mean beat or on a beat with a shift of its own.
[[nodiscard]] std::optional<Landmark> misplacedLandmark(const Track& track, const Corrections& corrections);

/// Puts the notch of all beats on the other of two plausible points. The track must be the corrections' own.
void switchNotch(Corrections& corrections, const Track& track);

/// R or the notch, if a shift on all beats has taken it from a clear feature to a place that has none. That happens
/// when a shift was made for a detection that has since improved.
[[nodiscard]] std::optional<Landmark> landmarkOffItsFeature(const Track& track, const Corrections& corrections);

/// Rejected, or with a notch that could not be seen.
[[nodiscard]] bool isDoubtful(const Beat& beat, bool notchMatters);

} // namespace subendo
