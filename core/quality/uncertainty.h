#pragma once

#include "core/analysis/analysis.h"

namespace subendo {

/// Gives the results their 95 % intervals by resampling beats with a fixed seed.
void addIntervals(const Exam& exam, const Observations& seen, Analysis& analysis);

/// The errors that no number of beats averages away.
[[nodiscard]] std::vector<Sensitivity> measureSensitivities(const Exam& exam, const Observations& seen,
                                                            const Sheet& sheet);

} // namespace subendo
