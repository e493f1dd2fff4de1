#pragma once

#include "core/signal/signal.h"

#include <optional>

namespace subendo {

enum class Bandwidth {
    Full,
    /// Not even noise is left near 40 Hz. Some real pulses have been smoothed like that without harm.
    Limited,
    /// The harmonics that shape the foot and the notch are gone.
    Missing,
};

/// What the samples say about how they were recorded.
struct SignalFaults {
    /// How often the value really changes, where each sample is repeated.
    std::optional<double> heldRateHz;
    /// A steady tone where mains hum would be if the sample rate were wrong, with none at 50 or 60 Hz.
    std::optional<double> strayHumHz;
    Bandwidth bandwidth = Bandwidth::Full;
};

[[nodiscard]] SignalFaults findFaults(const Signal& pulse, const Signal* ecg);

} // namespace subendo
