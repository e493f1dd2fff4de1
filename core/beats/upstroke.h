#pragma once

#include "core/beats/landmarks.h"

namespace subendo {

/// The rise of one pulse.
struct Upstroke {
    double steepestS = 0;
    double steepestLevel = 0;
    double slopePerS = 0;
    /// The minimum next to the upstroke, which need not be the lowest point of the beat.
    double baseS = 0;
    double baseLevel = 0;

    [[nodiscard]] double tangentFootS() const;
};

[[nodiscard]] Upstroke findUpstroke(const Signal& pulse, double nearS);
[[nodiscard]] double findFootS(const Signal& pulse, const Upstroke& upstroke, double peakLevel, FootMethod method);

/// Where a ventricle's pressure reaches a tenth of its steepest rise. A tangent would skip the slow start.
[[nodiscard]] double contractionOnsetS(const Signal& pulse, const Upstroke& upstroke);

/// The time in a span at which the trace bends upwards most, measured over the given distance to either side.
[[nodiscard]] double sharpestBendS(const Signal& pulse, Span span, double armS);

} // namespace subendo
