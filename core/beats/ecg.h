#pragma once

#include "core/signal/signal.h"

namespace subendo {

struct Qrs {
    double rS = 0;
    double onsetS = 0;
    /// Shaped like its neighbours.
    bool typical = true;
};

struct EcgDetection {
    /// Filtered, and turned over if that was asked for.
    Signal trace;
    std::vector<Span> gaps;
    std::vector<Qrs> complexes;
    double qrsWidthMs = 0;
    bool paced = false;

    /// Whether the complexes resemble each other, as those of a heart do and peaks of noise do not.
    [[nodiscard]] bool readable() const;
    [[nodiscard]] std::vector<double> rTimesS() const;
};

/// R is the dominant deflection of either polarity. With `flip`, it is the upward one of the turned trace.
[[nodiscard]] EcgDetection detectEcg(const Signal& raw, bool flip = false);

} // namespace subendo
