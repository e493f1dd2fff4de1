#pragma once

#include "core/beats/landmarks.h"

namespace subendo {

/// How the end of ejection shows on the mean beat.
enum class NotchForm {
    Trough,
    /// No trough, but the trace bends.
    Bend,
    /// Another point is nearly as likely.
    Ambiguous,
    /// Nothing shows. The mark only gives the reviewer something to drag.
    Absent,
};

struct NotchFinding {
    double timeS = 0;
    NotchForm form = NotchForm::Absent;
};

/// The ejection time that is usual at a cycle length. It only weighs candidates.
[[nodiscard]] double usualEjectionS(double beatLengthS);

/// These expect a mean beat at 1 kHz.
[[nodiscard]] NotchFinding findNotch(const Signal& beat, double footS, double beatLengthS, PulseKind kind);
[[nodiscard]] std::optional<double> findInflectionS(const Signal& beat, double steepestS, double peakS, double notchS);

} // namespace subendo
