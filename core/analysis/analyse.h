#pragma once

#include "core/measurement/analysis.h"

namespace subendo {

/// Measures an exam and judges its results. Never fails: impossible inputs are set aside and reported. With an earlier
/// analysis of the same exam, whatever an edit did not touch is reused; the result is the same. A caller that has no
/// more use for the samples can move the exam in, which halves the memory.
[[nodiscard]] Analysis analyse(Exam exam, const Analysis* earlier = nullptr);

/// Throws an Error that names every impossible input.
void requirePossibleInputs(const Analysis& analysis);
/// Analyses, and throws if any input is impossible.
[[nodiscard]] Analysis analyseStrictly(Exam exam);

} // namespace subendo
