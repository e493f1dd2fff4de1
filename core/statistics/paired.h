#pragma once

#include <optional>
#include <span>

namespace subendo {

/// For the absolute agreement of single measurements in a two-way model: ICC(A,1). None if nothing varies.
[[nodiscard]] std::optional<double> intraclassCorrelation(std::span<const double> first,
                                                          std::span<const double> second);

/// Two-sided, by the signed ranks of the differences that are not zero. Exact below 50 pairs without ties or zeros, and
/// otherwise normal with a continuity correction. None if all are zero.
[[nodiscard]] std::optional<double> wilcoxonP(std::span<const double> first, std::span<const double> second);

} // namespace subendo
