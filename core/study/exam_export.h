#pragma once

#include "core/store/exams.h"

namespace subendo {

enum class Identity { Kept, LeftOut };

/// Writes a portable folder.
void exportExam(const Exam& exam, Identity identity, const QString& folder);
/// Writes a stored exam as a portable folder and notes that in the audit trail, or does neither.
void exportStoredExam(Database& database, qint64 examId, const Exam& exam, Identity identity, const QString& folder);

} // namespace subendo
