#pragma once

#include "core/measurement/analysis.h"

namespace subendo {

/// Gives the results their 95 % intervals by resampling beats with a fixed seed.
void addIntervals(const Exam& exam, const Observations& seen, Analysis& analysis);

} // namespace subendo
