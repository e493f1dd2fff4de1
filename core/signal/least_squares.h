#pragma once

#include <functional>

#include <span>
#include <vector>

namespace subendo {

using Model = std::function<double(std::span<const double> parameters, double x)>;

/// Levenberg-Marquardt from the given start. Needs at least as many points as parameters.
[[nodiscard]] std::vector<double> fitModel(const Model& model, std::vector<double> start, std::span<const double> x,
                                           std::span<const double> y);

} // namespace subendo
