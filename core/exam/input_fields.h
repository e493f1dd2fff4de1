#pragma once

#include "core/exam/exam.h"

namespace subendo {

/// A number that is typed in. The exam file, the command line, the form and the checks all read these rows.
template <typename Owner>
struct Field {
    std::optional<double> Owner::*member;
    /// The exam file's object and key.
    const char* group;
    const char* key;
    const char* flag;
    Text label;
    const char* unit;
    double lowest;
    double highest;
    /// As for a Quantity.
    int edition = 1;

    [[nodiscard]] QString path() const { return QString("%1.%2").arg(group, key); }
};

[[nodiscard]] const std::vector<Field<Inputs>>& inputFields();
[[nodiscard]] const std::vector<Field<CuffReading>>& cuffFields();

struct InputProblem {
    /// The place in the exam file, such as "cuff.readings[2].systolic_mmhg".
    QString path;
    Text message;

    bool operator==(const InputProblem&) const = default;
};

/// The path under which problems with one of the exam's cuff readings, or a recording's own, are reported.
[[nodiscard]] QString cuffPath(const Exam& exam, std::size_t readingIndex);
[[nodiscard]] QString cuffPath(RecordingId id);
/// Null for any other path.
[[nodiscard]] const Field<Inputs>* inputFieldAt(const QString& path);
[[nodiscard]] const Field<Inputs>& inputFieldOf(std::optional<double> Inputs::*member);

/// Takes every impossible input out of the exam, so that nothing is computed from it, and says why.
std::vector<InputProblem> removeImpossibleInputs(Exam& exam);

} // namespace subendo
