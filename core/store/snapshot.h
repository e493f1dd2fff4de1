#pragma once

#include "core/exam/exam.h"

#include "core/text/error.h"

#include <functional>
#include <map>

namespace subendo {

/// Samples are stored apart from the exam, under the SHA-256 of their rate and values, in compressed parts.
[[nodiscard]] QString traceHash(const Signal& signal);
[[nodiscard]] std::vector<QByteArray> packTrace(const Signal& signal);
/// Throws unless the parts give back exactly what the hash names.
[[nodiscard]] SignalPtr unpackTrace(const std::vector<QByteArray>& parts, const QString& hash);

/// An exam as JSON, with hashes in place of samples.
struct Snapshot {
    QJsonObject json;
    std::map<QString, SignalPtr> traces;
};

[[nodiscard]] Snapshot takeSnapshot(const Exam& exam);
[[nodiscard]] Exam restoreSnapshot(const QJsonObject& json, const std::function<SignalPtr(const QString& hash)>& fetch);
[[nodiscard]] Error damagedExam();

} // namespace subendo
