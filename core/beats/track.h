#pragma once

#include "core/beats/averaging.h"
#include "core/beats/corrections.h"
#include "core/beats/judging.h"
#include "core/beats/notch.h"

namespace subendo {

/// Fewer accepted beats than this give no result.
inline constexpr std::size_t fewestBeats = 3;

/// The average of the accepted beats. Times count from the anchor.
struct MeanBeat {
    Signal pulse;
    /// Empty without ECG.
    Signal ecg;
    Cycle cycle;
    Upstroke upstroke;
    double riseS = 0;
    Marks automatic;
    Marks marks;
    NotchFinding notch;
    /// False where the mark is a placeholder that the reviewer has not moved.
    bool notchKnown = false;
    bool inflectionKnown = false;
    BeatMeasures measures;

    [[nodiscard]] Span span() const { return {marks[Landmark::Foot], marks[Landmark::Foot] + cycle.lengthS}; }
    [[nodiscard]] bool knows(Landmark landmark) const;
    /// Of two plausible notches, the one that the mark is farther from.
    [[nodiscard]] std::optional<double> otherNotchS() const;
    /// The measures as they would be with the notch elsewhere.
    [[nodiscard]] BeatMeasures measuresWithNotchAt(double timeS) const;
};

struct TrackOptions {
    PulseKind kind = PulseKind::Arterial;
    FootMethod footMethod = FootMethod::Tangent;
    Drift drift = Drift::Remove;
    /// The pulse is near enough to the heart for the T wave to tell when its ejection ends.
    bool central = false;
    /// From the exam's other recordings.
    std::vector<EjectionEvidence> evidence{};
    /// Listing the landmarks needs no beat's areas and heights.
    bool measuresBeats = true;
    bool operator==(const TrackOptions&) const = default;
};

/// A recording's beats after judging and correction.
struct Track {
    TrackOptions options;
    std::vector<Beat> beats;
    /// With too few accepted beats this is made of rejected ones: good for showing landmarks, not for results.
    std::optional<MeanBeat> mean;
    /// Of the accepted beats.
    std::vector<BeatMeasures> beatMeasures;
    std::size_t acceptedCount = 0;
    Rhythm rhythm;
    bool timedByEcg = false;

    [[nodiscard]] bool usable() const { return mean && acceptedCount >= fewestBeats && mean->measures.height() > 0; }
    [[nodiscard]] const Beat* find(double beatS) const;
};

[[nodiscard]] Track buildTrack(const Detection& detection, const Corrections& corrections, const TrackOptions& options);

/// What a track tells other recordings about the ejection time, if its own is clear.
[[nodiscard]] std::optional<EjectionEvidence> ejectionEvidence(const Track& track);

/// For beats that two recordings on one clock both accept: the second's time of a landmark minus the first's.
[[nodiscard]] std::vector<double> pairedDelaysMs(const Track& first, const Track& second, Landmark landmark);

} // namespace subendo
