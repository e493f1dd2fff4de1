#pragma once

#include "core/analysis/analysis.h"

namespace subendo {

using RunAnalyses = std::map<int, std::shared_ptr<const RunAnalysis>>;

/// The guidelines' limit for two runs' carotid-femoral PWV.
inline constexpr double mostPwvGapMS = 0.5;

/// One analysis from those of an exam's runs: the mean of two or the median of more, without those that are poor or
/// dropped. It has no interpretation or reference ranges yet.
[[nodiscard]] Analysis combineRuns(const RunAnalyses& runs, const std::set<int>& dropped);

} // namespace subendo
