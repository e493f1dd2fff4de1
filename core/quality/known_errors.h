#pragma once

#include "core/measurement/analysis.h"

#include <functional>

namespace subendo {

/// One error that no number of beats averages away. docs/methods.md gives the source of each size.
struct KnownError {
    ErrorSource source;
    double sd;
    /// What is left of the SD after the measurement that narrowingAdvice names.
    double leastSd;
    /// Makes the observations what they would be if the truth were that much higher.
    std::function<void(Observations&, double error)> apply;
    /// The truth cannot be lower.
    bool oneSided = false;
    /// For the errors whose effect on the new SEVR is shown one by one: its key in JSON, and its name with %1 for its
    /// size.
    const char* key = nullptr;
    Text label{};
};

/// They are taken to be independent.
[[nodiscard]] std::vector<KnownError> knownErrors(const Exam& exam, const Observations& seen, const Analysis& analysis);

void moveNotch(Observations& seen, Site site, const MeanBeat& beat, double byMs);

/// Good unless an undeclared high-pass shows in a site's mean beat.
[[nodiscard]] Grade gradeDroop(Site site, const Track& track);

} // namespace subendo
