#pragma once

#include "core/beats/landmarks.h"

#include <span>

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

/// What something other than the wave says about the ejection time.
struct EjectionEvidence {
    double ejectionS = 0;
    /// The cycle at which it was seen.
    double cycleS = 0;
    double sdS = 0;
    /// The chance that it is simply wrong, which keeps it from ruling any candidate out.
    double doubt = 0;
    bool operator==(const EjectionEvidence&) const = default;
};

struct NotchFinding {
    double timeS = 0;
    NotchForm form = NotchForm::Absent;
    /// A second point that could be the notch, if there is one.
    std::optional<double> rivalS;
    /// Every point that was weighed.
    std::vector<double> candidatesS;
    /// A bend after which the trace goes on falling nearly as before.
    bool faint = false;
};

/// The ejection time that is usual at a cycle length. It only weighs candidates.
[[nodiscard]] double usualEjectionS(double beatLengthS);

/// Expects a mean beat at 1 kHz.
[[nodiscard]] NotchFinding findNotch(const Signal& beat, double footS, double beatLengthS, PulseKind kind,
                                     std::span<const EjectionEvidence> evidence = {});

} // namespace subendo
