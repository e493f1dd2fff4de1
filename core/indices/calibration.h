#pragma once

#include "core/beats/beat.h"

namespace subendo {

/// From a recording's own units to mmHg.
struct Scale {
    double gain = 1;
    double offsetMmhg = 0;

    /// The straight line through two known points.
    [[nodiscard]] static Scale through(double lowLevel, double lowMmhg, double highLevel, double highMmhg)
    {
        const double gain = (highMmhg - lowMmhg) / (highLevel - lowLevel);
        return {gain, lowMmhg - gain * lowLevel};
    }

    [[nodiscard]] double mmhg(double level) const { return offsetMmhg + gain * level; }

    [[nodiscard]] Signal applied(Signal signal) const
    {
        for (double& value : signal.samples)
            value = mmhg(value);
        return signal;
    }
};

} // namespace subendo
