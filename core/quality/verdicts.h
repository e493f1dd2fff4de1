#pragma once

#include "core/findings/findings.h"

namespace subendo {

inline constexpr double criticalSevrPct = 45;

/// Whether the result's range reaches both sides of a limit.
[[nodiscard]] bool straddles(const Result& result, double limit);

/// Whether the thresholds, which come from adults, apply to this patient.
[[nodiscard]] bool isAdult(const Exam& exam);
/// Whether PWV was timed as the guideline threshold assumes.
[[nodiscard]] bool pwvHasThreshold(const Exam& exam, const Result& pwv);

/// The verdict on one SEVR, new or invasive.
[[nodiscard]] Conclusion concludeOnSupply(const Exam& exam, const Findings& findings, Id id);
/// One for each topic. The results must have their reference ranges.
[[nodiscard]] std::vector<Conclusion> conclude(const Exam& exam, const Findings& findings);

} // namespace subendo
