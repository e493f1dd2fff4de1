#pragma once

#include "core/signal/signal.h"

namespace subendo {

/// Below this rate the upstroke and the notch cannot be timed.
inline constexpr double lowestUsableRateHz = 100;
inline constexpr double highestUsableRateHz = 100'000;

/// A trace made ready for timing, and where it holds no information.
struct Conditioned {
    Signal trace;
    std::vector<Span> gaps;
};

/// Bridges gaps, lowers high rates to about 1 kHz, and removes hum and what lies above the cut-off.
[[nodiscard]] Conditioned condition(const Signal& raw, double cutoffHz);

/// Where the trace sits at the converter's upper or lower limit.
[[nodiscard]] std::vector<Span> clippedSpans(const Signal& raw);

/// Whether any of the spans, which are in order and apart, overlaps the given one.
[[nodiscard]] bool anyOverlaps(const std::vector<Span>& spans, Span span);

} // namespace subendo
