#pragma once

#include "core/signal/signal.h"

#include <optional>
#include <span>

namespace subendo {

/// Onset and end of the complex whose R is given: where the trace has been quiet for a while on either side. Other
/// leads, on the same clock and grid, help with the onset.
[[nodiscard]] Span qrsLimits(const Signal& complex, double rS, std::span<const Signal> otherLeads = {});

/// The time in a complex that corresponds to 0 in another, whichever way up. Nothing if their shapes differ.
[[nodiscard]] std::optional<double> samePointS(const Signal& complex, const Signal& reference);

/// Where the steepest part of the T wave's return would meet the baseline, on a mean beat with R at 0.
[[nodiscard]] std::optional<double> endOfTWaveS(const Signal& beat, double onsetS, double beatLengthS);

} // namespace subendo
