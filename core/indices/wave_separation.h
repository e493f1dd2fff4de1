#pragma once

#include "core/beats/landmarks.h"

namespace subendo {

/// Both waves start from zero at the foot; with the pressure at the foot they add up to the beat.
struct SeparatedWaves {
    Signal forward;
    Signal backward;
    double forwardAmplitudeMmhg = 0;
    double backwardAmplitudeMmhg = 0;
};

/// Takes the flow to be a triangle from the foot, through the inflection, to the notch.
[[nodiscard]] SeparatedWaves separateWaves(const Signal& pressure, const Marks& marks, double lengthS);

} // namespace subendo
