#pragma once

#include "core/signal/sensor.h"

namespace subendo {

/// Below this rate the upstroke and the notch cannot be timed.
inline constexpr double lowestUsableRateHz = 100;
inline constexpr double highestUsableRateHz = 100'000;

/// A trace made ready for timing, and where it holds no information.
struct Conditioned {
    Signal trace;
    std::vector<Span> gaps;
};

/// Bridges gaps, lowers high rates to about 1 kHz, undoes the sensor, and removes hum and what lies above the cut-off.
[[nodiscard]] Conditioned condition(Signal raw, double cutoffHz, const SensorResponse& sensor = {});

/// Runs of one repeated value that last at least the given time.
[[nodiscard]] std::vector<Span> flatRuns(const Signal& signal, double shortestS);
/// The flat runs that lie at the signal's lowest or highest value.
[[nodiscard]] std::vector<Span> flatRunsAtExtremes(const Signal& signal, double shortestS);

[[nodiscard]] std::vector<Span> shifted(std::vector<Span> spans, double byS);

/// Whether any of the spans, which are in order and apart, overlaps the given one.
[[nodiscard]] bool anyOverlaps(const std::vector<Span>& spans, Span span);

} // namespace subendo
