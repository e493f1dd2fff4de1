#pragma once

#include "core/measurement/analysis.h"
#include "ui/figures/figure.h"

namespace subendo {

/// PWV among the centiles for age and blood pressure. The exam is that of one run.
[[nodiscard]] Figure pwvFigure(const Exam& exam, const Findings& findings);
/// Each time interval beside the published groups, and beside its expectation at this heart rate.
[[nodiscard]] Figure timesFigure(const Exam& exam, const Findings& findings);
/// A panel for each site that was repeated, with its runs' mean beats overlaid.
[[nodiscard]] Figure runsFigure(const Exam& exam, const Analysis& analysis, const Findings& findings);

} // namespace subendo
