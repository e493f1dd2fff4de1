#pragma once

#include "core/beats/beat.h"

#include <span>

namespace subendo {

inline constexpr double meanBeatRateHz = 1000;

/// The cycle on which beats of different lengths are laid. Times count from the anchor.
struct Cycle {
    double footS = 0;
    double lengthS = 0;

    /// The same moment in a beat of another length. Systole keeps its duration and late diastole takes up the
    /// difference, so that the next upstroke stays sharp and the areas stay right.
    [[nodiscard]] double inBeatOf(double otherLengthS, double timeS) const;
    /// The part of diastole that is stretched or squeezed to give a beat the other length.
    [[nodiscard]] Span stretchedFor(double otherLengthS) const;
    /// From before the QRS to the start of the next upstroke.
    [[nodiscard]] Span window() const;
};

[[nodiscard]] Cycle meanCycle(std::span<const Beat* const> beats);

/// A tonometer's level drifts and means nothing. A catheter's level is real.
enum class Drift { Remove, Keep };

/// One beat of a trace, laid on the cycle.
[[nodiscard]] Signal layOnCycle(const Signal& trace, const Beat& beat, const Cycle& cycle, Drift drift, double rateHz);
[[nodiscard]] Signal averageBeats(const Signal& trace, std::span<const Beat* const> beats, const Cycle& cycle,
                                  Drift drift);

} // namespace subendo
