#pragma once

#include <cstddef>
#include <optional>
#include <span>

namespace subendo {

struct Estimate {
    double value = 0;
    /// The 95 % confidence interval.
    double low = 0;
    double high = 0;
};

/// Bland-Altman statistics of the differences, first minus second.
struct Agreement {
    std::size_t pairs = 0;
    Estimate bias;
    Estimate lowerLimit;
    Estimate upperLimit;
    double standardDeviation = 0;
    double repeatabilityCoefficient = 0;
    /// Absent when either side does not vary.
    std::optional<double> correlation;
    /// Absent unless all values are positive.
    std::optional<double> cvPct;
};

inline constexpr std::size_t fewestPairs = 3;

/// Needs at least `fewestPairs`.
[[nodiscard]] Agreement measureAgreement(std::span<const double> first, std::span<const double> second);

} // namespace subendo
