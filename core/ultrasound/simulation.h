#pragma once

#include "core/signal/signal.h"
#include "core/ultrasound/echoes.h"

namespace subendo {

/// The echoes of an artery whose diameter on each line is given, as a 6 MHz probe would take them while the neck moves
/// with breathing. For the demo and the tests.
[[nodiscard]] std::vector<std::int16_t> simulateEchoes(const Scan& scan, const std::vector<Signal>& diametersMm,
                                                       double imtMm);

} // namespace subendo
