#pragma once

#include "core/beats/landmarks.h"

namespace subendo {

/// The shoulder before or after the peak. Expects a mean beat at 1 kHz.
[[nodiscard]] std::optional<double> findInflectionS(const Signal& beat, double steepestS, double peakS, double notchS);

} // namespace subendo
