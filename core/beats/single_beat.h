#pragma once

#include "core/signal/signal.h"

namespace subendo {

/// How long one cardiac cycle can be.
inline constexpr Span singleBeatLengths{0.25, 2.5};

/// The cycle that an averaged beat stands for. Missing samples at its end are padding, and do not count.
[[nodiscard]] double cycleLengthS(const Signal& beat);

/// The step from the end of an averaged beat back to its start, as a share of its height.
[[nodiscard]] double seamShare(const Signal& beat);

/// An averaged beat laid end to end, so that filters and landmarks work as on a recording, wherever in the cycle the
/// beat starts. The step at the seam is spread over the cycle.
[[nodiscard]] Signal repeatedBeat(const Signal& beat, double cycleS);

} // namespace subendo
