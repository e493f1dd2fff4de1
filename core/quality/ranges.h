#pragma once

#include "core/measurement/analysis.h"

namespace subendo {

/// Gives the results their 95 % ranges: the beat-to-beat intervals, which they must already have, together with what
/// each known error does when it is run through the sheet. The new SEVR's sensitivities come from the same runs.
void addRanges(const Exam& exam, const Observations& seen, Analysis& analysis);

/// Stops at zero for a quantity that cannot be negative.
[[nodiscard]] Interval withinPossible(Id id, double value, Interval range);

} // namespace subendo
