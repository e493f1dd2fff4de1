#pragma once

#include "core/findings/findings.h"

namespace subendo {

/// Adds reference ranges and a few factual sentences. A poor exam is compared with nothing.
void interpret(const Exam& exam, Findings& findings);

} // namespace subendo
