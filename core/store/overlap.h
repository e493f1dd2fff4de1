#pragma once

#include "core/exam/exam.h"

namespace subendo {

/// Numbers that stand for short runs of an exam's pulses, about one a second. The samples alone decide which runs are
/// taken, so two stretches of one recording have the same marks where they overlap. Stored marks depend on this, and
/// it never changes.
[[nodiscard]] std::set<qint64> marksOf(const Exam& exam);

/// Whether the two are stretches of one recording: they share a mark, and agree wherever they then lie side by side.
[[nodiscard]] bool overlap(const Signal& a, const Signal& b);
[[nodiscard]] bool holdsStretchOf(const Exam& exam, const Recording& recording);

/// Whether all samples are equal as numbers, whatever the sign of a zero.
[[nodiscard]] bool sameValues(const Signal& a, const Signal& b);

} // namespace subendo
