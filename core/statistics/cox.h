#pragma once

#include "core/statistics/regression.h"
#include "core/statistics/survival.h"

#include <variant>

namespace subendo {

struct CoxFit {
    /// The logarithm of each hazard ratio for one unit, with Wald's interval and test.
    std::vector<Coefficient> logRatios;
    std::vector<double> inflations;
    /// Whether each ratio, and all together, stay the same over time: the score test on Schoenfeld's residuals, against
    /// time on the Kaplan-Meier scale. Empty and absent where all events fall on one time.
    std::vector<double> schoenfeldPs;
    std::optional<double> schoenfeldP;
};

enum class CoxFailure {
    Collinear,
    /// The likelihood rises without end, as when a category has no events.
    Separation,
};

/// With Efron's treatment of ties. The people must be in the order of time.
[[nodiscard]] std::variant<CoxFit, CoxFailure> fitCox(std::span<const FollowUp> people,
                                                      const PredictorColumns& predictors);

} // namespace subendo
