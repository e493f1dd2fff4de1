#pragma once

#include "core/findings/findings.h"

namespace subendo {

/// How results are put into words, for the window, the report and the command line alike.

/// The value without its unit. It has no more digits than its range can support, and enough to tell the range's ends
/// apart.
[[nodiscard]] Text numberText(Id id, const Result& result);
/// With its unit.
[[nodiscard]] Text valueText(Id id, const Result& result);
/// The value with a sign of its origin: ≈ before an estimate, † after an entered one.
[[nodiscard]] Text markedValue(Id id, const Result& result);
/// The label, with ‡ where the value rests on a choice that no paper makes.
[[nodiscard]] Text markedLabel(const Text& label, Id id, const Result* result);
/// Explains those signs.
[[nodiscard]] Text legendOfMarks();

/// One result in a table of visits, as `shown` puts it, with ✕ if it is poor and ↑ or ↓ if it has changed.
[[nodiscard]] Text historyCell(Id id, const Findings& findings, Text (*shown)(Id, const Result&));
[[nodiscard]] Text legendOfHistory();

/// "88–97", or nothing.
[[nodiscard]] Text rangeText(Id id, const Result& result);
/// The range as "±5" or "+9 −2", which nobody takes for a normal range; or nothing.
[[nodiscard]] Text marginText(Id id, const Result& result);
/// The value's text, followed by its range if it has one.
[[nodiscard]] Text withRange(const Text& value, Id id, const Result& result);
/// What the range stands for.
[[nodiscard]] Text legendOfRanges();
/// "LVDP ± 10, IRT ± 8, …", or nothing.
[[nodiscard]] Text rangePartsText(Id id, const Result& result);
[[nodiscard]] Text halfWidthText(Id id, double halfWidth);
/// What would narrow the range most, first without a catheter and then with one; or nothing.
[[nodiscard]] Text narrowingAdvice(const Result& result);
/// The beat-to-beat part alone, or nothing.
[[nodiscard]] Text intervalText(Id id, const Result& result);
/// "47 to 93", "≥ 45", or nothing.
[[nodiscard]] Text referenceText(Id id, const Result& result);
/// "Good", or "Fair: Unsteady beats (Carotid)".
[[nodiscard]] Text gradeText(const Result& result);

} // namespace subendo
