#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace subendo {

/// The standard deviations on each side that hold 95 % of a normal distribution.
inline constexpr double z95 = 1.96;

/// Each of these gives 0 where there are too few values.
[[nodiscard]] double mean(std::span<const double> values);
[[nodiscard]] double standardDeviation(std::span<const double> values);
[[nodiscard]] double quantile(std::vector<double> values, double share);
[[nodiscard]] double median(std::vector<double> values);
[[nodiscard]] double correlation(std::span<const double> x, std::span<const double> y);
/// Fills each score with the correlation of `x` and the values of `y` from that index on. `y` must lie around zero.
void slidingCorrelations(std::span<const double> x, std::span<const double> y, std::span<double> scores);

/// The lowest and the highest value that is not missing. With none, the first is infinite and above the second.
[[nodiscard]] std::pair<double, double> extremes(std::span<const double> values);

/// The median of each value's neighbourhood; the window keeps its width at the ends.
[[nodiscard]] std::vector<double> runningMedian(std::span<const double> values, std::size_t halfWidth);
/// The median of each column of equally long rows.
[[nodiscard]] std::vector<double> columnMedians(std::span<const std::vector<double>> rows);
[[nodiscard]] std::vector<double> differences(std::span<const double> values);

struct Line {
    double slope = 0;
    double intercept = 0;
    double rSquared = 0;

    [[nodiscard]] double at(double x) const { return intercept + slope * x; }
};

[[nodiscard]] Line fitLine(std::span<const double> x, std::span<const double> y);

} // namespace subendo
