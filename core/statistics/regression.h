#pragma once

#include <optional>
#include <span>
#include <vector>

namespace subendo {

/// One for each predictor, all of one length.
using PredictorColumns = std::vector<std::span<const double>>;

struct Coefficient {
    double value = 0;
    /// The 95 % confidence interval.
    double low = 0;
    double high = 0;
    double p = 1;
};

struct LinearFit {
    double intercept = 0;
    std::vector<Coefficient> slopes;
    std::vector<double> inflations;
    double rSquared = 0;
};

/// Least squares. None with collinear predictors, or too few people to estimate the error.
[[nodiscard]] std::optional<LinearFit> fitLinear(std::span<const double> response, const PredictorColumns& predictors);

} // namespace subendo
