#include "core/quality/grading.h"

#include "core/beats/landmark_editing.h"
#include "core/beats/single_beat.h"
#include "core/exam/sensor_description.h"

#include <algorithm>

namespace subendo {
namespace {

class RecordingGrader {
public:
    RecordingGrader(const Recording& recording, const SiteAnalysis& site, std::vector<Warning>& warnings)
        : recording_(recording), site_(site), track_(*site.track), detection_(site.detection()),
          measured_(measureQuality(track_)), warnings_(warnings)
    {
        quality_.site = recording.site;
        quality_.run = recording.run;
    }

    RecordingQuality grade()
    {
        for (const Text& note : recording_.traces.notes)
            warn("file_note", Grade::Good, note);
        const bool averaged = recording_.traces.meanBeat;
        if (averaged)
            gradeAveragedBeat();
        else
            gradeBeatCount();
        gradeEcg();
        if (track_.usable() && !averaged)
            gradeSteadiness();
        if (track_.usable())
            gradeShape();
        if ((track_.usable() || track_.timedByEcg) && !averaged)
            gradeRhythm();
        checkEquipment(recording_, site_, warnings_);
        // Without its name, which is the user's text.
        const auto sensor = recording_.sensor ? std::optional(Sensor{{}, recording_.response()}) : std::nullopt;
        quality_.figures.push_back(
            {"sensor_declared", Text::tr("Sensor"), describeSensor(sensor), sensor ? 1.0 : 0.0, Grade::Good});
        checkWalls();
        checkCorrections();
        return quality_;
    }

private:
    void warn(const char* code, Grade cap, const Text& message)
    {
        warnings_.push_back({code, cap, recording_.site, message});
    }

    /// Lists a percentage, and returns its grade.
    Grade list(const char* key, const Text& label, const Graded& figure, Grade worst = Grade::Poor)
    {
        const Grade grade = std::min(figure.grade(), worst);
        quality_.figures.push_back(
            {key, label, Text::plain("%1 %").arg(figure.value, figure.value < 20 ? 1 : 0), figure.value, grade});
        return grade;
    }

    void gradeAveragedBeat()
    {
        const Signal& beat = *recording_.traces.pulse;
        quality_.figures.push_back(
            {"mean_beat", Text::tr("Accepted beats"), Text::tr("One averaged beat"), 1, Grade::Fair});
        warn("mean_beat", Grade::Fair,
             Text::tr("This is one averaged beat, so no beat-to-beat check was possible: rhythm, steadiness and the "
                      "number of beats are unknown, and their spread is not in the ranges."));
        if (!track_.usable() || std::abs(track_.mean->cycle.lengthS / cycleLengthS(beat) - 1) > 0.05 ||
            seamShare(beat) > 0.1) {
            warn(
                "not_one_cycle", Grade::Poor,
                Text::tr(
                    "The averaged beat is not one whole cycle of a pulse that ends where it began. Export exactly one, "
                    "or cut it to one."));
        }
    }

    void gradeBeatCount()
    {
        const std::size_t accepted = track_.beatMeasures.size();
        const Grade byShare = track_.usable() ? measured_.acceptedPct.grade() : Grade::Poor;
        const Grade grade = std::max(measured_.acceptedBeats.grade(), byShare);
        quality_.figures.push_back({"accepted_beats", Text::tr("Accepted beats"),
                                    Text::tr("%1 of %2").arg(accepted).arg(track_.beats.size()),
                                    static_cast<double>(accepted), grade});
        if (track_.beats.empty()) {
            warn("no_beats", Grade::Poor,
                 Text::tr("No pulse was found. Check that the right channel is chosen, or record again."));
        } else if (grade != Grade::Good) {
            warn("few_beats", grade,
                 Text::tr(
                     "Only %1 of %2 beats are accepted. Review the rejected ones, or record at least ten steady beats.")
                     .arg(accepted)
                     .arg(track_.beats.size()));
        }
        const auto clipped = static_cast<std::size_t>(
            std::ranges::count_if(track_.beats, [](const Beat& beat) { return beat.rejection == Rejection::Clipped; }));
        if (clipped > 0) {
            warn("clipped", 2 * clipped > track_.beats.size() ? Grade::Poor : Grade::Fair,
                 Text::tr("The signal is cut off at its limit in %1 beats. Lower the gain and record again.")
                     .arg(clipped));
        }
    }

    void gradeEcg()
    {
        if (!detection_.ecg)
            return;
        if (recording_.traces.ecgStartRounded)
            warn("ecg_start_rounded", Grade::Fair,
                 Text::tr(
                     "If the ECG's start was rounded to the second, ICT, PEP, PWV and the new SEVR are wrong. Export "
                     "the pulse and the ECG into one file."));
        const EcgDetection& ecg = *detection_.ecg;
        if (!ecg.readable()) {
            warn("ecg_unreadable", Grade::Fair,
                 Text::tr("The ECG is not readable and is not used. Check the electrodes and the channel."));
            return;
        }
        if (!track_.timedByEcg && !track_.beats.empty())
            warn("ecg_unrelated", Grade::Poor,
                 Text::tr("The pulse does not follow the ECG. Check that both channels belong to this recording."));
        if (ecg.paced)
            warn("pacing", Grade::Poor,
                 Text::tr("The ECG shows pacing spikes. The method is not valid in paced rhythm: check the ECG."));
        if (ecg.qrsWidthMs > 125) {
            warn("wide_qrs", Grade::Fair,
                 Text::tr("The QRS is wide (%1 ms), so ICT and PEP are doubtful. Look for a bundle branch block or "
                          "pacing on a 12-lead ECG.")
                     .arg(ecg.qrsWidthMs, 0));
        }
    }

    void gradeSteadiness()
    {
        // Only the foot of the femoral pulse is used, and a catheter's level really moves with breathing.
        const Grade worst = recording_.site == Site::Femoral ? Grade::Fair : Grade::Poor;
        const Grade worstLevel = track_.options.drift == Drift::Keep ? Grade::Fair : worst;
        const Grade grade = std::max({
            list("height_variation_pct", Text::tr("Pulse height variation"), measured_.heightVariationPct, worst),
            list("baseline_variation_pct", Text::tr("Baseline variation"), measured_.baselineVariationPct, worstLevel),
            list("shape_variation_pct", Text::tr("Shape variation"), measured_.shapeVariationPct, worst),
        });
        if (grade != Grade::Good) {
            warn("unsteady", grade,
                 Text::tr("The beats vary in height (%1 %), baseline (%2 %) and shape (%3 %); under 5 % is wanted. "
                          "Exclude the unsteady stretch, or record again during quiet breathing.")
                     .arg(measured_.heightVariationPct.value, 1)
                     .arg(measured_.baselineVariationPct.value, 1)
                     .arg(measured_.shapeVariationPct.value, 1));
        }
    }

    void gradeShape()
    {
        const MeanBeat& mean = *track_.mean;
        const Site site = recording_.site;
        const double rateBpm = 60 / mean.cycle.lengthS;
        if (rateBpm < 30 || rateBpm > 200)
            warn("heart_rate", Grade::Poor,
                 Text::tr("A heart rate of %1 bpm is implausible. Check the sample rate and the beats.")
                     .arg(rateBpm, 0));
        if (site == Site::LeftVentricle)
            return;
        if (!looksArterial(mean)) {
            warn("not_arterial", Grade::Poor,
                 Text::tr("The mean beat does not look like an arterial pulse. Check the channel, its polarity and the "
                          "sensor's position."));
        }
        if (!notchMatters(site))
            return;
        // The reviewer's own notch stands, however faint the feature is.
        const bool placed = recording_.corrections.shiftMs(Landmark::Notch, std::nullopt) != 0;
        Grade byForm = mean.notch.rivalS ? Grade::Fair : Grade::Good;
        if (mean.notch.form == NotchForm::Absent)
            byForm = Grade::Poor;
        const Grade grade =
            std::min(std::max(byForm, measured_.notchSeenPct.grade()), placed ? Grade::Fair : Grade::Poor);
        quality_.figures.push_back(
            {"notch_seen_pct", Text::tr("Notch"),
             recording_.traces.meanBeat
                 ? labelOf(mean.notch.form)
                 : Text::tr("%1, in %2 % of beats").arg(labelOf(mean.notch.form)).arg(measured_.notchSeenPct.value, 0),
             measured_.notchSeenPct.value, grade});
        if (const auto otherS = mean.otherNotchS())
            warn("unclear_notch", grade,
                 Text::tr("Two points could be the notch, with an ejection time of %1 or %2 ms, and the ranges cover "
                          "both. Choose one on the mean beat.")
                     .arg(mean.measures.lvetMs, 0)
                     .arg((*otherS - mean.marks[Landmark::Foot]) * msPerS, 0));
        else if (grade != Grade::Good)
            warn("unclear_notch", grade,
                 Text::tr(
                     "The notch is unclear, and 10 ms move the SEVR by about five points. Check it on the mean beat."));
        const double relativeEjection = mean.measures.lvetMs / msPerS / usualEjectionS(mean.cycle.lengthS);
        if (mean.notchKnown && (relativeEjection < 0.72 || relativeEjection > 1.32)) {
            warn("ejection_time", relativeEjection < 0.6 || relativeEjection > 1.45 ? Grade::Poor : Grade::Fair,
                 Text::tr("An ejection time of %1 ms is unusual at this heart rate. Check the foot, the notch and the "
                          "sample rate.")
                     .arg(mean.measures.lvetMs, 0));
        }
    }

    void gradeRhythm()
    {
        const Grade grade = list("rhythm_variation_pct", Text::tr("Beat-to-beat RR change"), measured_.irregularityPct);
        if (track_.rhythm.bigeminy) {
            warn("bigeminy", Grade::Poor,
                 Text::tr("Short and long cycles alternate, as in bigeminy, where the method is not valid. Repeat the "
                          "exam in regular rhythm."));
        } else if (grade != Grade::Good) {
            warn("irregular_rhythm", grade,
                 Text::tr("The rhythm is irregular (%1 % from beat to beat). The method is not valid in atrial "
                          "fibrillation: check the ECG.")
                     .arg(measured_.irregularityPct.value, 0));
        }
    }

    void checkWalls()
    {
        std::vector<Text> lost;
        const std::vector<LineWalls>& walls = recording_.walls;
        for (std::size_t line = 0; line < walls.size(); ++line) {
            if (walls[line].loss != WallLoss::None)
                lost.push_back(Text::plain("%1 (%2)").arg(line + 1).arg(labelOf(walls[line].loss)));
        }
        if (walls.empty())
            return;
        const Grade grade =
            2 * lost.size() > walls.size() ? Grade::Poor : (4 * lost.size() > walls.size() ? Grade::Fair : Grade::Good);
        quality_.figures.push_back({"lines_followed", Text::tr("Lines followed"),
                                    Text::tr("%1 of %2").arg(walls.size() - lost.size()).arg(walls.size()),
                                    asReal(walls.size() - lost.size()), grade});
        if (!lost.empty())
            warn("wall_lost", grade,
                 Text::tr("These lines are left out: %1. Place their walls by hand, or record again.")
                     .arg(joined(lost, ", ")));
    }

    void checkCorrections()
    {
        const Corrections& corrections = recording_.corrections;
        if (const auto landmark = track_.usable() ? landmarkOffItsFeature(track_, corrections) : std::nullopt;
            landmark && (landmark == Landmark::R || notchMatters(recording_.site))) {
            warn("correction_off_feature", Grade::Fair,
                 Text::tr("A correction moves a landmark (%1) from a clear feature to a place without one. Check it on "
                          "the mean beat, or reset it.")
                     .arg(labelOf(*landmark)));
        }
        std::vector<double> namedS = corrections.excludedS;
        namedS.insert(namedS.end(), corrections.restoredS.begin(), corrections.restoredS.end());
        for (const Shift& shift : corrections.shifts) {
            if (shift.beatS)
                namedS.push_back(*shift.beatS);
        }
        for (const double beatS : namedS) {
            if (track_.find(beatS) == nullptr)
                warn("stray_correction", Grade::Fair,
                     Text::tr("A correction names a beat at %1 s, where there is none. Review the recording.")
                         .arg(beatS, 2));
        }
    }

    const Recording& recording_;
    const SiteAnalysis& site_;
    const Track& track_;
    const Detection& detection_;
    TrackQuality measured_;
    std::vector<Warning>& warnings_;
    RecordingQuality quality_;
};

} // namespace

RecordingQuality gradeRecording(const Recording& recording, const SiteAnalysis& site, std::vector<Warning>& warnings)
{
    return RecordingGrader(recording, site, warnings).grade();
}

} // namespace subendo
