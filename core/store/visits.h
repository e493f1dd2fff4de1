#pragma once

#include "core/store/exams.h"

namespace subendo {

/// Gives a new exam the height and the conditions of the patient's last one. A forgotten tick would let a patient with
/// a valve stenosis or a pacemaker pass for a good exam.
void carryOverFromLastVisit(Database& database, qint64 patientRow, Exam& exam);

/// The history that an exam's report shows: nothing later than the exam, which comes last and as it is now.
/// `examId` is 0 if the exam is not stored.
[[nodiscard]] std::vector<Visit> visitsUpTo(Database& database, qint64 patientRow, qint64 examId, QDate date,
                                            const Findings& findings);

} // namespace subendo
