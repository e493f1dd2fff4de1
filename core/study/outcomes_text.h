#pragma once

#include "core/study/outcomes.h"

namespace subendo {

[[nodiscard]] Text leftOutText(const FollowedCohort& cohort);
[[nodiscard]] Text cutText(double cut);
/// "0.76 (0.62–0.93)", for so many units.
[[nodiscard]] Text ratioText(const Coefficient& logRatio, double units = 1);

/// Everything, for people. A row of one cell is a heading.
[[nodiscard]] std::vector<QStringList> describeOutcomes(const Outcomes& outcomes);
/// The outcomes as JSON, without the warnings.
[[nodiscard]] QJsonObject outcomesToJson(const Outcomes& outcomes);

} // namespace subendo
