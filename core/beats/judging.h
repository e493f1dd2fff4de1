#pragma once

#include "core/beats/beat.h"
#include "core/beats/detection.h"

namespace subendo {

/// Gives each beat its shape deviation, and the first reason there is to reject it.
void judgeBeats(std::vector<Beat>& beats, const Detection& detection);

struct Rhythm {
    /// The median change from one cycle to the next, as a share of the cycle.
    double irregularity = 0;
    bool bigeminy = false;
};

[[nodiscard]] Rhythm judgeRhythm(const std::vector<double>& beatTimesS);

} // namespace subendo
