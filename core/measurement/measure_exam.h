#pragma once

#include "core/measurement/analysis.h"

namespace subendo {

/// The values of an exam, before anything is said about how far to trust them.
struct Measurement {
    /// Without its impossible inputs.
    Exam exam;
    Observations seen;
    Analysis analysis;
};

/// The exam is that of one run. `lender` is the first run's analysis, where recordings are borrowed from that.
/// Samples that nothing but this exam holds are filtered in place, and so are missing from the returned one.
[[nodiscard]] Measurement measureExam(Exam exam, const Analysis* earlier, const Analysis* lender = nullptr);

} // namespace subendo
