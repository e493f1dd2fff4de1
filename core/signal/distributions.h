#pragma once

#include <cstddef>

namespace subendo {

/// The exact 97.5th centile of the normal distribution.
inline constexpr double normal975 = 1.959963984540054;

/// The chance of a value at least this far from zero.
[[nodiscard]] double normalP(double z);
[[nodiscard]] double studentP(double t, double degreesOfFreedom);
[[nodiscard]] double chiSquaredP(double chiSquared, double degreesOfFreedom);
/// The 97.5th centile of Student's t, for two-sided 95 % intervals.
[[nodiscard]] double studentT975(std::size_t degreesOfFreedom);

} // namespace subendo
