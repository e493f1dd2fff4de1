#pragma once

#include "core/signal/signal.h"

namespace subendo {

/// Second-order Butterworth sections run forwards and backwards, so that no landmark moves.
[[nodiscard]] Signal lowPass(Signal signal, double cutoffHz);
[[nodiscard]] Signal highPass(Signal signal, double cutoffHz);

/// Notches out 50 Hz or 60 Hz, but only where it stands out of the spectrum: a notch filter rings around a QRS.
[[nodiscard]] Signal withoutHum(Signal signal);

/// Lowers the rate by the largest whole factor that keeps it at or above the given one.
[[nodiscard]] Signal decimated(const Signal& signal, double lowestRateHz);

/// The factor by which `decimated` lowers the rate; at least 1.
[[nodiscard]] std::size_t decimationFactor(double rateHz, double lowestRateHz);

/// Centred moving average.
[[nodiscard]] Signal movingMean(const Signal& signal, double windowS);

/// Draws a straight line across each run of missing samples, and returns the runs.
std::vector<Span> bridgeGaps(Signal& signal);

} // namespace subendo
