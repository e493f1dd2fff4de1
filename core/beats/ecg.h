#pragma once

#include "core/signal/signal.h"

#include <span>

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
    /// The typical complex, with R at 0, and its onset.
    Signal usual;
    double usualOnsetS = 0;
    /// Shaped so unlike the reference's complex that R could only be placed by its distance from the onset.
    bool unlikeReference = false;

    /// Its beats come at random while the pulse keeps time, so some of them are noise.
    bool contradicted = false;

    /// Whether the complexes resemble each other, as those of a heart do and peaks of noise do not.
    [[nodiscard]] bool readable() const;
    [[nodiscard]] std::vector<double> rTimesS() const;
};

struct EcgOptions {
    /// R is then the upward deflection of the turned trace.
    bool flip = false;
    /// They help to find the QRS onset.
    std::span<const SignalPtr> otherLeads{};
    /// Another recording of the same heart. R is put on the same point of the complex as there.
    const EcgDetection* reference = nullptr;
};

/// R is the R wave where there is a real one, and otherwise the dominant deflection.
[[nodiscard]] EcgDetection detectEcg(Signal raw, const EcgOptions& options = {});

} // namespace subendo
