#pragma once

#include "core/exam/analysis.h"

namespace subendo {

/// The results that need whole curves: the catheter's, wave separation and local stiffness.
void computeCurveMethods(const Exam& exam, const Observations& seen, Analysis& analysis);

/// The last of those, for an exam with diameter lines.
void computeLocalStiffness(const Exam& exam, const Observations& seen, Analysis& analysis);

} // namespace subendo
