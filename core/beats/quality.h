#pragma once

#include "core/beats/track.h"

namespace subendo {

enum class Grade { Good, Fair, Poor };

/// A figure on which a grade rests, with the limits at which the grade drops.
struct Graded {
    double value = 0;
    double fairFrom = 0;
    double poorFrom = 0;

    /// Higher is worse where the poor limit is the higher one, and the other way round.
    [[nodiscard]] Grade grade() const;
};

struct TrackQuality {
    Graded acceptedBeats{0, 10, 5};
    Graded acceptedPct{0, 60, 35};
    Graded heightVariationPct{0, 5, 20};
    Graded baselineVariationPct{0, 5, 25};
    Graded shapeVariationPct{0, 5, 12};
    Graded notchSeenPct{0, 80, 40};
    Graded irregularityPct{0, 8, 12};
};

[[nodiscard]] TrackQuality measureQuality(const Track& track);

/// Whether the mean beat rises fast and falls slowly, as an artery's does and an ECG or an upturned pulse does not.
[[nodiscard]] bool looksArterial(const MeanBeat& mean);

/// The level in mid-diastole as a share of the pulse height. A high-pass pulls it down to the foot's, or below.
[[nodiscard]] double midDiastolicShare(const MeanBeat& mean);

/// How far the time from R to the pulse moves from the first beat to the last, if it does so steadily; otherwise 0.
[[nodiscard]] double clockDriftMs(const Track& track);

} // namespace subendo
