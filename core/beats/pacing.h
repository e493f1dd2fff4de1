#pragma once

#include "core/signal/signal.h"

namespace subendo {

/// Deflections too brief to come from the heart.
struct Spikes {
    /// As a recorder with a wide band shows them.
    std::vector<double> sharpS;
    /// As a bedside monitor does: its filter widens them, and rings before and after.
    std::vector<double> ringingS;

    [[nodiscard]] std::vector<double> allS() const;
};

/// Rates below 240 Hz cannot show them.
[[nodiscard]] Spikes findSpikes(const Signal& raw);
/// Takes the spikes out, which a filter would smear into something like a QRS.
[[nodiscard]] Signal blanked(Signal raw, const Spikes& spikes);
/// Whether spikes keep coming at one fixed time from the complexes, or by a clock of their own.
[[nodiscard]] bool drivesRhythm(const std::vector<double>& spikesS, const std::vector<double>& rTimesS);

/// What showsFilteredSpike needs of the raw trace: all of it, or of a long one some seconds here and there.
[[nodiscard]] std::vector<Signal> rawExcerpts(const Signal& raw);
/// Whether the average of the complexes has a spike that the recorder's filter has widened: before R, narrower than
/// any wave of the heart, and rising from a quiet line.
[[nodiscard]] bool showsFilteredSpike(const std::vector<Signal>& excerpts, const std::vector<double>& rTimesS);

} // namespace subendo
