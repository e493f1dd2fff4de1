#pragma once

#include "core/store/exams.h"

namespace subendo {

/// An exam against those of the patient's visits that came before it. `examId` is 0 if the exam is not stored.
[[nodiscard]] Changes changesSince(const std::vector<Visit>& visits, qint64 examId, const Exam& exam,
                                   const Findings& findings);

/// The history that an exam's report shows: the visits before it, and then the exam as it is now.
[[nodiscard]] std::vector<Visit> visitsUpTo(Database& database, qint64 patientRow, qint64 examId, const Exam& exam,
                                            const Findings& findings);

} // namespace subendo
