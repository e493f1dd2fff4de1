#pragma once

#include "core/beats/upstroke.h"

namespace subendo {

enum class Rejection {
    None,
    Incomplete,
    Gap,
    NoR,
    Ectopic,
    BeforeEctopic,
    AfterEctopic,
    Irregular,
    Clipped,
    Artefact,
    OddShape,
    Excluded,
};

/// The times and levels of a beat that the indices need. Levels are in the recording's own units.
struct BeatMeasures {
    double rrMs = 0;
    double rToFootMs = 0;
    double qrMs = 0;
    double lvetMs = 0;
    double baseLevel = 0;
    double peakLevel = 0;
    double inflectionLevel = 0;
    double notchLevel = 0;
    double systolicMeanLevel = 0;
    double diastolicMeanLevel = 0;

    [[nodiscard]] double height() const { return peakLevel - baseLevel; }
    [[nodiscard]] double meanLevel() const;
    [[nodiscard]] double formFactor() const { return (meanLevel() - baseLevel) / height(); }
    /// Adds a multiple of another beat's measures, member by member.
    void add(const BeatMeasures& other, double weight);
};

struct Beat {
    Upstroke upstroke;
    /// Where the upstroke passes a fifth of its height. On a straight upstroke, noise decides which point is steepest.
    double riseS = 0;
    /// The time on which beats are laid over each other: the detected R or, without ECG, the rise.
    double anchorS = 0;
    /// To the next beat; the usual length for the last one.
    double lengthS = 0;
    /// How fast the end-diastolic level moves from this beat to the next.
    double driftPerS = 0;
    Marks automatic;
    Marks marks;
    Rejection rejection = Rejection::None;
    bool typicalQrs = true;
    bool notchSeen = false;
    /// The root-mean-square distance from the typical shape, as a share of the pulse height.
    double shapeDeviation = 0;

    [[nodiscard]] bool accepted() const { return rejection == Rejection::None; }
    /// A beat that is not all there cannot be averaged, whatever the reviewer thinks of it.
    [[nodiscard]] bool whole() const;
    /// Corrections name a beat by this time, which no correction moves.
    [[nodiscard]] double idS() const { return upstroke.steepestS; }
    [[nodiscard]] Span span() const { return {automatic[Landmark::Foot], automatic[Landmark::Foot] + lengthS}; }
};

/// Reads the measures off a trace, after taking away a drift that starts at the upstroke's base.
[[nodiscard]] BeatMeasures measureBeat(const Signal& pulse, const Marks& marks, const Upstroke& upstroke,
                                       double lengthS, double driftPerS);

} // namespace subendo
