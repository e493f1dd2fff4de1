#pragma once

#include "core/beats/conditioning.h"
#include "core/beats/landmarks.h"

namespace subendo {

/// What only the raw samples show of clipping.
struct ClippingClues {
    std::vector<Span> exactPlateaus;
    /// Times, and the size of the second difference there.
    std::vector<std::pair<double, double>> bends;
    double rateHz = 0;
};

[[nodiscard]] ClippingClues clippingClues(const Signal& raw);

/// Where the trace sits at an upper or lower limit, in order: exactly, as at a converter's, or with noise on top, as
/// when an earlier stage saturates. `smooth` is the conditioned trace with the sensor still in it.
[[nodiscard]] std::vector<Span> clippedSpans(const ClippingClues& raw, const Conditioned& smooth, bool flatFloor);

} // namespace subendo
