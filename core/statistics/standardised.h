#pragma once

#include "core/statistics/regression.h"

#include <Eigen/Core>

namespace subendo {

/// Predictors with a mean of 0 and an SD of 1.
struct Standardised {
    explicit Standardised(const PredictorColumns& columns);

    /// A row for each predictor, and a column for each person.
    Eigen::MatrixXd values;
    Eigen::VectorXd means;
    Eigen::VectorXd sds;

    /// Its diagonal holds the variance inflation factors. None if a predictor is constant or follows from the others.
    [[nodiscard]] std::optional<Eigen::MatrixXd> inverseCorrelations() const;
};

/// None unless the matrix is clearly positive definite.
[[nodiscard]] std::optional<Eigen::MatrixXd> symmetricInverse(const Eigen::MatrixXd& matrix);

} // namespace subendo
