#pragma once

#include "core/beats/track.h"

namespace subendo {

enum class Grade { Good, Fair, Poor };

/// The figures on which a recording's grade rests. The catalogue of warnings has their limits.
struct TrackMeasures {
    double acceptedPct = 0;
    double heightVariationPct = 0;
    double baselineVariationPct = 0;
    double shapeVariationPct = 0;
    double notchSeenPct = 0;
    double irregularityPct = 0;
};

[[nodiscard]] TrackMeasures measureTrack(const Track& track);

/// Whether the mean beat rises fast and falls slowly, as an artery's does and an ECG or an upturned pulse does not.
[[nodiscard]] bool looksArterial(const MeanBeat& mean);

/// The level in mid-diastole as a share of the pulse height. A high-pass pulls it down to the foot's, or below.
[[nodiscard]] double midDiastolicShare(const MeanBeat& mean);

/// How high a second wave rises after the notch, as a share of the systolic pulse; 0 unless it rises markedly.
[[nodiscard]] double diastolicPeakShare(const MeanBeat& mean);

/// The level late in the ejection, as a share of the pulse height.
[[nodiscard]] double lateSystolicShare(const MeanBeat& mean);

/// The T wave's height as a share of the QRS's, whichever way up. The mean beat must have an ECG.
[[nodiscard]] double tWaveShare(const MeanBeat& mean);

/// How far the time from R to the pulse moves from the first beat to the last, if it does so steadily; otherwise 0.
[[nodiscard]] double clockDriftMs(const Track& track);

} // namespace subendo
