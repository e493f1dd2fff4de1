#pragma once

#include "core/store/exams.h"

namespace subendo {

/// What makes two filings of one patient the same: everything but identity, paths, and the order and names that mean
/// nothing. Digests are stored, so whatever was filed before must keep its own.
[[nodiscard]] QString contentDigest(const QJsonObject& snapshot);
[[nodiscard]] QString contentDigest(const Exam& exam);

/// The number of the revision as which exactly this was filed under an exam, or 0.
[[nodiscard]] int numberFiledAs(Database& database, qint64 examId, const Exam& exam);

/// The exam with the stored samples in place of those that are equal to them as numbers. An earlier release's export
/// lost the sign of a zero, and with it the samples' hash.
[[nodiscard]] Exam withStoredSamples(Exam exam, const Exam& stored);

} // namespace subendo
