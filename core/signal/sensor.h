#pragma once

#include "core/signal/signal.h"

#include <complex>
#include <optional>

namespace subendo {

/// A causal Butterworth filter.
struct Cutoff {
    double frequencyHz = 0;
    int order = 1;
    bool operator==(const Cutoff&) const = default;
};

/// What a sensor and its amplifier do to a pulse. The default does nothing.
struct SensorResponse {
    /// Against the ECG; negative when the ECG is the later one.
    double delayMs = 0;
    std::optional<Cutoff> highPass;
    std::optional<Cutoff> lowPass;

    bool operator==(const SensorResponse&) const = default;
    /// Gain and phase of the filters, without the delay.
    [[nodiscard]] std::complex<double> filtersAt(double frequencyHz) const;
};

/// The pulse as it was before the sensor, as far as the filters have left any of it. The mean level stays, and the
/// delay moves the start. The signal must have no missing samples.
[[nodiscard]] Signal withoutSensor(Signal signal, const SensorResponse& sensor);

} // namespace subendo
