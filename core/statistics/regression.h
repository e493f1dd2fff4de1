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

/// Predictors with a mean of 0 and an SD of 1, person after person.
struct Standardised {
    explicit Standardised(const PredictorColumns& columns);

    std::size_t people;
    std::size_t width;
    std::vector<double> values;
    std::vector<double> means;
    std::vector<double> sds;

    [[nodiscard]] std::span<const double> of(std::size_t person) const
    {
        return std::span(values).subspan(person * width, width);
    }
    /// Its diagonal holds the variance inflation factors. None if a predictor is constant or follows from the others.
    [[nodiscard]] std::optional<std::vector<double>> inverseCorrelations() const;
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
