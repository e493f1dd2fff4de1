#pragma once

#include "core/study/outcomes.h"
#include "ui/figures/figure.h"

namespace subendo {

/// The ROC curve beside the Kaplan-Meier curves with their numbers at risk, above the forest plot.
[[nodiscard]] Figure outcomesFigure(const Outcomes& outcomes);

} // namespace subendo
