#pragma once

#include "core/measurement/analysis.h"

namespace subendo {

/// The results that need whole curves: the catheter's, wave separation and local stiffness.
void computeCurveMethods(const Exam& exam, const Observations& seen, Analysis& analysis);

/// Local stiffness alone, for an exam with diameter lines.
void computeLocalStiffness(const Exam& exam, const Observations& seen, Analysis& analysis);

/// Puts the catheter's and the local results into another sheet, as they would be with errors in the observations.
/// The slow fits are left out.
void varyCurveMethods(const Exam& exam, const Observations& varied, const Analysis& analysis, Sheet& sheet);
void varyLocalStiffness(const Exam& exam, const Observations& varied, const Analysis& analysis, Sheet& sheet);

} // namespace subendo
