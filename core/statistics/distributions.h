#pragma once

namespace subendo {

/// The exact 97.5th centile of the normal distribution.
inline constexpr double normal975 = 1.959963984540054;

/// The chance of a value at least this far from zero.
[[nodiscard]] double normalP(double z);
[[nodiscard]] double studentP(double t, double degreesOfFreedom);
[[nodiscard]] double chiSquaredP(double chiSquared, double degreesOfFreedom);
[[nodiscard]] double studentQuantile(double share, double degreesOfFreedom);

} // namespace subendo
