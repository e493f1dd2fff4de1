#pragma once

#include "core/exam/input_fields.h"
#include "core/findings/findings.h"
#include "core/indices/invasive.h"
#include "core/indices/local_pwv.h"
#include "core/indices/pressure_area.h"
#include "core/indices/wave_separation.h"
#include "core/measurement/observations.h"

namespace subendo {

/// The slow first half of one recording's analysis, with what it was made from.
struct DetectedRecording {
    Traces traces;
    SensorResponse sensor;
    bool flipEcg = false;
    /// The recording that says which point of the QRS is R.
    std::shared_ptr<const DetectedRecording> reference;
    Detection detection;
    std::vector<Signal> lineCurvatures;
};

struct SiteAnalysis {
    std::shared_ptr<const DetectedRecording> detected;
    std::shared_ptr<const Track> track;
    /// What the track was made with.
    Corrections corrections;
    /// To mmHg, where the beat can be calibrated.
    std::optional<Scale> scale;
    /// Without corrections or outside evidence: what this recording tells the others. Null until one asks.
    std::shared_ptr<const Track> unaided;
    /// Where two notches are plausible, the first SEVR that depends on it, and its value with the other.
    std::optional<std::pair<Id, double>> withOtherNotch;

    [[nodiscard]] const Detection& detection() const { return detected->detection; }
};

struct LocalStiffness {
    LocalPwv notch;
    LocalPwv foot;
    std::optional<PressureAreaFits> fits;
};

/// One cycle of central pressure in mmHg, from its foot, as an arm's pulse gives it.
struct CentralFromArm {
    Site site;
    Signal wave;
};

struct RunAnalysis;

/// The findings, and the curves that they rest on. With repeats, the findings and the problems are those of all runs
/// together, and the rest is the most typical run's.
struct Analysis {
    Findings findings;
    Sheet sheet;
    std::vector<InputProblem> problems;
    std::map<Site, SiteAnalysis> sites;
    std::optional<Site> centralSite;
    std::vector<double> pairedTransitsMs;
    std::optional<InvasiveCycle> invasive;
    std::optional<SeparatedWaves> waves;
    std::optional<LocalStiffness> local;
    std::optional<CentralFromArm> fromArm;
    /// The run that the curves and the sheet belong to.
    int run = 1;
    /// Empty without repeats.
    std::map<int, std::shared_ptr<const RunAnalysis>> runs;

    [[nodiscard]] const SiteAnalysis* site(Site site) const;
    /// The track, if it has enough accepted beats to give results.
    [[nodiscard]] const Track* usable(Site site) const;
    /// One run's own analysis; this one, if there is no such repeat.
    [[nodiscard]] const Analysis& ofRun(int number) const;
    [[nodiscard]] const SiteAnalysis* site(RecordingId id) const { return ofRun(id.run).site(id.site); }
};

struct RunAnalysis {
    Exam exam;
    Analysis analysis;
};

} // namespace subendo
