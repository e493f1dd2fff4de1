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
          measured_(measureTrack(track_)), warnings_(warnings)
    {
        quality_.site = recording.site;
        quality_.run = recording.run;
    }

    RecordingQuality grade()
    {
        for (const Text& note : recording_.traces.notes)
            warn(Warning(Code::FileNote, {note}));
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
    void warn(Warning warning) { warnings_.push_back(std::move(warning).at(recording_.site)); }

    /// Lists a percentage, and returns its grade.
    Grade list(const char* key, const Text& label, double pct, const Limit& limit, Grade worst = Grade::Poor)
    {
        const Grade grade = std::min(limit.grade(pct), worst);
        quality_.figures.push_back({key, label, Text::plain("%1 %").arg(pct, pct < 20 ? 1 : 0), pct, grade});
        return grade;
    }

    void gradeAveragedBeat()
    {
        const Signal& beat = *recording_.traces.pulse;
        quality_.figures.push_back(
            {"mean_beat", Text::tr("Accepted beats"), Text::tr("One averaged beat"), 1, Grade::Fair});
        warn(Warning(Code::AveragedBeat));
        if (!track_.usable() ||
            limitOf(Code::NotOneCycle)
                .isPassedBy(100 * std::abs(track_.mean->cycle.lengthS / cycleLengthS(beat) - 1)) ||
            limitOf(Code::NotOneCycle, 1).isPassedBy(100 * seamShare(beat)))
            warn(Warning(Code::NotOneCycle));
    }

    void gradeBeatCount()
    {
        const double accepted = asReal(track_.acceptedCount);
        const double found = asReal(track_.beats.size());
        const Grade byShare = track_.usable() ? limitOf(Code::FewBeats, 1).grade(measured_.acceptedPct) : Grade::Poor;
        const Grade grade = std::max(limitOf(Code::FewBeats).grade(accepted), byShare);
        quality_.figures.push_back({"accepted_beats", Text::tr("Accepted beats"),
                                    Text::tr("%1 of %2").arg(accepted, 0).arg(found, 0), accepted, grade});
        if (track_.beats.empty())
            warn(Warning(Code::NoBeats));
        else if (grade != Grade::Good)
            warn(Warning(Code::FewBeats, {Text::number(accepted, 0), Text::number(found, 0)}).graded(grade));
        if (const auto clipped =
                static_cast<double>(std::ranges::count(track_.beats, Rejection::Clipped, &Beat::rejection));
            clipped > 0)
            warn(Warning(Code::Clipped, {Text::number(clipped, 0)})
                     .graded(limitOf(Code::Clipped).grade(100 * clipped / found)));
    }

    void gradeEcg()
    {
        if (!detection_.ecg)
            return;
        if (recording_.traces.ecgStartRounded)
            warn(Warning(Code::EcgStartRounded));
        const EcgDetection& ecg = *detection_.ecg;
        if (ecg.paced)
            warn(Warning(Code::Pacing));
        if (!ecg.readable()) {
            warn(Warning(Code::EcgUnreadable));
            return;
        }
        if (!track_.timedByEcg && !track_.beats.empty())
            warn(Warning(Code::EcgUnrelated));

        if (limitOf(Code::WideQrs).isPassedBy(ecg.qrsWidthMs))
            warn(Warning(Code::WideQrs, {Text::number(ecg.qrsWidthMs, 0)}));
    }

    void gradeSteadiness()
    {
        // Only the foot of the femoral pulse is used, and a catheter's level really moves with breathing.
        const Grade worst = recording_.site == Site::Femoral ? Grade::Fair : Grade::Poor;
        const Grade worstLevel = track_.options.drift == Drift::Keep ? Grade::Fair : worst;
        constexpr Code code = Code::Unsteady;
        const Grade grade = std::max({
            list("height_variation_pct", Text::tr("Pulse height variation"), measured_.heightVariationPct,
                 limitOf(code, 0), worst),
            list("baseline_variation_pct", Text::tr("Baseline variation"), measured_.baselineVariationPct,
                 limitOf(code, 1), worstLevel),
            list("shape_variation_pct", Text::tr("Shape variation"), measured_.shapeVariationPct, limitOf(code, 2),
                 worst),
        });
        if (grade != Grade::Good)
            warn(Warning(code, {Text::number(measured_.heightVariationPct, 1),
                                Text::number(measured_.baselineVariationPct, 1),
                                Text::number(measured_.shapeVariationPct, 1)})
                     .graded(grade));
    }

    void gradeShape()
    {
        const MeanBeat& mean = *track_.mean;
        if (const double rateBpm = 60 / mean.cycle.lengthS; limitOf(Code::ImplausibleRate).isPassedBy(rateBpm))
            warn(Warning(Code::ImplausibleRate, {Text::number(rateBpm, 0)}));
        if (recording_.site == Site::LeftVentricle)
            return;
        if (!looksArterial(mean))
            warn(Warning(Code::NotArterial));
        if (!notchMatters(recording_.site))
            return;
        gradeNotch(mean);
        const double peakPct = 100 * diastolicPeakShare(mean);
        if (const Grade grade = limitOf(Code::DiastolicPeak).grade(peakPct); grade != Grade::Good)
            warn(Warning(Code::DiastolicPeak, {Text::number(peakPct, 0)}).graded(grade));
    }

    void gradeNotch(const MeanBeat& mean)
    {
        // The reviewer's own notch stands, however faint the feature is.
        const bool placed = recording_.corrections.shiftMs(Landmark::Notch, std::nullopt) != 0;
        Grade byForm = mean.notch.rivalS || mean.notch.faint ? Grade::Fair : Grade::Good;
        if (mean.notch.form == NotchForm::Absent)
            byForm = Grade::Poor;
        const Grade grade = std::min(std::max(byForm, limitOf(Code::UnclearNotch).grade(measured_.notchSeenPct)),
                                     placed ? Grade::Fair : Grade::Poor);
        quality_.figures.push_back(
            {"notch_seen_pct", Text::tr("Notch"),
             recording_.traces.meanBeat
                 ? labelOf(mean.notch.form)
                 : Text::tr("%1, in %2 % of beats").arg(labelOf(mean.notch.form)).arg(measured_.notchSeenPct, 0),
             measured_.notchSeenPct, grade});
        const Text lvetMs = Text::number(mean.measures.lvetMs, 0);
        if (const auto otherS = mean.otherNotchS())
            warn(Warning(Code::TwoNotches, {lvetMs, Text::number((*otherS - mean.marks[Landmark::Foot]) * msPerS, 0)})
                     .graded(grade));
        else if (grade != Grade::Good)
            warn(Warning(Code::UnclearNotch).graded(grade));
        const Grade byLength =
            limitOf(Code::EjectionTime).grade(100 * mean.measures.lvetMs / msPerS / usualEjectionS(mean.cycle.lengthS));
        if (mean.notchKnown && byLength != Grade::Good)
            warn(Warning(Code::EjectionTime, {lvetMs}).graded(byLength));
    }

    void gradeRhythm()
    {
        const Grade grade = list("rhythm_variation_pct", Text::tr("Beat-to-beat RR change"), measured_.irregularityPct,
                                 limitOf(Code::IrregularRhythm));
        if (track_.rhythm.bigeminy)
            warn(Warning(Code::Bigeminy));
        else if (grade != Grade::Good)
            warn(Warning(Code::IrregularRhythm, {Text::number(measured_.irregularityPct, 0)}).graded(grade));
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
        const Grade grade = limitOf(Code::WallLost).grade(100 * asReal(lost.size()) / asReal(walls.size()));
        quality_.figures.push_back({"lines_followed", Text::tr("Lines followed"),
                                    Text::tr("%1 of %2").arg(walls.size() - lost.size()).arg(walls.size()),
                                    asReal(walls.size() - lost.size()), grade});
        if (!lost.empty())
            warn(Warning(Code::WallLost, {joined(lost, ", ")}).graded(grade));
        if (const double doubtMm = diameterDoubtMm(walls); limitOf(Code::WallDoubt).isPassedBy(doubtMm))
            warn(Warning(Code::WallDoubt, {Text::number(doubtMm, 1)}));
    }

    void checkCorrections()
    {
        const Corrections& corrections = recording_.corrections;
        if (const auto landmark = track_.usable() ? landmarkOffItsFeature(track_, corrections) : std::nullopt;
            landmark && (landmark == Landmark::R || notchMatters(recording_.site))) {
            warn(Warning(landmark == Landmark::R ? Code::ROffFeature : Code::NotchOffFeature, {labelOf(*landmark)}));
        }
        std::vector<double> namedS = corrections.excludedS;
        namedS.insert(namedS.end(), corrections.restoredS.begin(), corrections.restoredS.end());
        for (const Shift& shift : corrections.shifts) {
            if (shift.beatS)
                namedS.push_back(*shift.beatS);
        }
        for (const double beatS : namedS) {
            if (track_.find(beatS) == nullptr)
                warn(Warning(Code::StrayCorrection, {Text::number(beatS, 2)}));
        }
    }

    const Recording& recording_;
    const SiteAnalysis& site_;
    const Track& track_;
    const Detection& detection_;
    TrackMeasures measured_;
    std::vector<Warning>& warnings_;
    RecordingQuality quality_;
};

} // namespace

RecordingQuality gradeRecording(const Recording& recording, const SiteAnalysis& site, std::vector<Warning>& warnings)
{
    return RecordingGrader(recording, site, warnings).grade();
}

} // namespace subendo
