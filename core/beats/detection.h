#pragma once

#include "core/beats/ecg.h"
#include "core/beats/signal_faults.h"
#include "core/beats/upstroke.h"
#include "core/signal/sensor.h"

namespace subendo {

/// What is found in a recording before the reviewer has a say. This is the slow part, and is kept between edits.
struct Detection {
    Signal pulse;
    std::vector<Span> gaps;
    std::vector<Span> clipped;
    SignalFaults faults;
    std::vector<Upstroke> upstrokes;
    std::optional<EcgDetection> ecg;
    /// The usual time from R to the steepest upstroke. Absent unless the ECG is readable and the pulse follows it.
    std::optional<double> upstrokeDelayS;

    /// The complex that caused an upstroke.
    [[nodiscard]] const Qrs* complexBefore(double steepestS) const;
};

/// The samples are filtered in place. An ECG that was not recorded is empty.
[[nodiscard]] Detection detect(Signal pulse, Signal ecg, const EcgOptions& ecgOptions = {},
                               const SensorResponse& sensor = {}, PulseKind kind = PulseKind::Arterial);

} // namespace subendo
