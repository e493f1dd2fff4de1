#pragma once

#include "core/findings/findings.h"

namespace subendo {

/// Adds reference ranges, the verdicts and, for each finding, a plain sentence with the facts behind it. A poor result
/// is compared with nothing.
void interpret(const Exam& exam, Findings& findings);

/// Whether PWV was measured as the centiles assume.
[[nodiscard]] bool isStandardPwv(const Exam& exam, const Result& pwv);

} // namespace subendo
