#pragma once

#include "core/beats/track.h"

namespace subendo {

/// Aortic and ventricular pressure on the aortic mean beat's clock, and what follows from the two.
struct InvasiveCycle {
    Signal aorta;
    Signal ventricle;
    double contractionS = 0;
    double openingS = 0;
    double closureS = 0;
    double fillingS = 0;
    double lengthS = 0;

    double sptiMmhgMs = 0;
    double dptiMmhgMs = 0;
    double lvdpMmhg = 0;
    double lvedpMmhg = 0;
    std::optional<double> tauMs;

    /// The valve closes when the two pressures are still about equal. A delayed aortic trace, or a notch on a later
    /// dip, finds the ventricle far below.
    [[nodiscard]] bool aortaLags() const { return ventricle.at(closureS) < 0.45 * aorta.at(closureS); }
};

/// `offsetS` is the aortic beat's time at the ventricular beat's zero. Contraction starts at R if both have one,
/// and otherwise at the ventricle's foot. Gives nothing if the ventricle never relaxes.
[[nodiscard]] std::optional<InvasiveCycle> combinePressures(const MeanBeat& aorta, const MeanBeat& ventricle,
                                                            double offsetS);

/// A mean beat's level at any time near it, the beat repeating.
[[nodiscard]] double periodicLevel(const MeanBeat& beat, double timeS);

} // namespace subendo
