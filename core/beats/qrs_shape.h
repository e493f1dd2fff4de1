#pragma once

#include "core/signal/signal.h"

namespace subendo {

/// Onset and end of the complex whose R is given: where the trace has been quiet for a while on either side.
[[nodiscard]] Span qrsLimits(const Signal& complex, double rS);

/// Deflections too brief to come from the heart. Rates below 250 Hz cannot show them.
[[nodiscard]] std::vector<double> pacingSpikesS(const Signal& raw);
/// Bridges the spikes, which a filter would smear into something like a QRS.
[[nodiscard]] Signal blanked(Signal raw, const std::vector<double>& spikesS);
/// Whether spikes keep coming at one fixed time before the complexes.
[[nodiscard]] bool drivesRhythm(const std::vector<double>& spikesS, const std::vector<double>& rTimesS);

} // namespace subendo
