#pragma once

#include "core/signal/signal.h"

namespace subendo {

/// Deflections too brief to come from the heart. Rates below 250 Hz cannot show them.
[[nodiscard]] std::vector<double> pacingSpikesS(const Signal& raw);
/// Bridges the spikes, which a filter would smear into something like a QRS.
[[nodiscard]] Signal blanked(Signal raw, const std::vector<double>& spikesS);
/// Whether spikes keep coming at one fixed time before the complexes.
[[nodiscard]] bool drivesRhythm(const std::vector<double>& spikesS, const std::vector<double>& rTimesS);

/// What showsFilteredSpike needs of the raw trace: all of it, or of a very long one some seconds here and there.
[[nodiscard]] std::vector<Signal> rawExcerpts(const Signal& raw);
/// Whether the average of the complexes has a spike that the recorder's filter has widened: before R, narrower than
/// any wave of the heart, and rising from a quiet line.
[[nodiscard]] bool showsFilteredSpike(const std::vector<Signal>& excerpts, const std::vector<double>& rTimesS);

} // namespace subendo
