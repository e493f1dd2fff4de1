#pragma once

#include "core/beats/track.h"
#include "core/signal/summaries.h"

namespace subendo {

/// A landmark's travel along the ultrasound lines.
struct LocalPwv {
    /// Of the beats whose regression has r² above 0.5.
    std::vector<double> beatValuesMS;
    /// Their median; needs two.
    std::optional<double> valueMS;
    std::vector<double> positionsMm;
    /// For each kept beat, the landmark's time on each line, from the beat's own mean.
    std::vector<std::vector<double>> timesMs;
    /// Time against position over all kept beats.
    Line pooled;
    /// The acceleration's maximum on the mean beat, from its anchor.
    double landmarkS = 0;
    /// The beats that travel evenly, but from the last line to the first.
    std::size_t backwardBeats = 0;
};

/// The second derivative of one diameter line, on which its landmarks are timed.
[[nodiscard]] Signal lineCurvature(const Signal& diameter, const SensorResponse& sensor = {});

/// The lines of an artery, from the one nearest the heart on.
struct DiameterLines {
    std::span<const Signal> curvatures;
    std::vector<double> positionsMm;
};

/// The landmark is the highest peak of the acceleration around the mean beat's mark, or the nearest one to a mark that
/// the reviewer has moved. It is then timed on every line of every beat.
[[nodiscard]] LocalPwv measureLocalPwv(const DiameterLines& lines, const Track& track, Landmark landmark);

/// On the first line, from the foot's acceleration peak to the first later one before the systolic peak that travels
/// towards the heart.
[[nodiscard]] std::optional<double> reflectionDelayMs(const DiameterLines& lines, const Track& track, double footS);

} // namespace subendo
