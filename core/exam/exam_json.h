#pragma once

#include "core/exam/exam.h"

namespace subendo {

inline constexpr int examFormatVersion = 1;

/// The exam file's content, without the samples. Paths stay as they are written.
[[nodiscard]] Exam examFromJson(const QJsonObject& json);
[[nodiscard]] QJsonObject examToJson(const Exam& exam);

/// What differs between two exams, a line for each key, for the audit trail.
[[nodiscard]] QStringList describeChanges(const QJsonObject& before, const QJsonObject& after);

} // namespace subendo
