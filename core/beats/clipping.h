#pragma once

#include "core/beats/conditioning.h"
#include "core/beats/landmarks.h"

namespace subendo {

/// Where the trace sits at an upper or lower limit, in order: exactly, as at a converter's, or with noise on top, as
/// when an earlier stage saturates. `smooth` is the conditioned trace with the sensor still in it.
[[nodiscard]] std::vector<Span> clippedSpans(const Signal& raw, const Conditioned& smooth, PulseKind kind);

} // namespace subendo
