#pragma once

#include "core/measurement/analysis.h"

namespace subendo {

using RunAnalyses = std::map<int, std::shared_ptr<const RunAnalysis>>;

/// One analysis from those of an exam's runs. Each result is the mean of two or the median of more, without the runs
/// that are dropped or in which it is poor. It has no interpretation or reference ranges yet.
[[nodiscard]] Analysis combineRuns(const RunAnalyses& runs, const std::set<int>& dropped);

} // namespace subendo
