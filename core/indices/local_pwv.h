#pragma once

#include "core/beats/track.h"
#include "core/signal/statistics.h"

namespace subendo {

/// A landmark's travel along the ultrasound lines.
struct LocalPwv {
    /// Of the beats whose regression has r² above 0.5.
    std::vector<double> beatValuesMS;
    /// Their median; needs two.
    std::optional<double> valueMS;
    std::vector<double> positionsMm;
    /// For each kept beat, the landmark's time on each line, from the beat's own mean.
    std::vector<std::vector<double>> timesMs;
    /// Time against position over all kept beats.
    Line pooled;
};

/// The second derivative of one diameter line, on which its landmarks are timed.
[[nodiscard]] Signal lineCurvature(const Signal& diameter, const SensorResponse& sensor = {});

/// The landmark is the peak of each line's second derivative near the beat's mark.
[[nodiscard]] LocalPwv measureLocalPwv(const std::vector<Signal>& curvatures, double pitchMm, const Track& track,
                                       Landmark landmark);

} // namespace subendo
