#pragma once

#include "core/signal/sensor.h"

namespace subendo {

inline constexpr double shortestSensorFitS = 5;

struct SensorFit {
    /// The delay is against the reference.
    SensorResponse response;
    /// From the reference's units to the sensor's; negative if the sensor is upside down.
    double gain = 0;
    /// How much of the sensor's signal the fit leaves unexplained, root mean square; and the same for an ideal sensor.
    double residualPct = 0;
    double idealResidualPct = 0;

    /// Beyond this the channels do not show one pulse, or the sensor is more than a delay and two filters.
    [[nodiscard]] bool convincing() const { return gain > 0 && residualPct < 15; }
};

/// The simplest sensor that turns the reference into the other signal. Both are on one clock; the first two minutes
/// count. Gives nothing if they are too short or hold no pulse.
[[nodiscard]] std::optional<SensorFit> fitSensor(const Signal& reference, const Signal& sensed);

} // namespace subendo
