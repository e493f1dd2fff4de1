#include "core/beats/landmark_editing.h"
#include "core/exam/runs.h"
#include "core/quality/grading.h"

#include <functional>

namespace subendo {
namespace {

/// The beat that shows a warning's fault best.
std::optional<double> tellingBeatS(Where::Kind kind, const Track& track)
{
    std::function<double(const Beat&)> blame;
    if (kind == Where::RejectedBeat)
        blame = [](const Beat& beat) { return !beat.accepted() && beat.rejection != Rejection::Incomplete ? 1 : 0; };
    else if (kind == Where::ClippedBeat)
        blame = [](const Beat& beat) { return beat.rejection == Rejection::Clipped ? 1 : 0; };
    else if (kind == Where::OddestBeat)
        blame = [](const Beat& beat) {
            return beat.accepted() ? beat.shapeDeviation + std::abs(beat.driftPerS) * 1e-9 : 0;
        };
    else if (kind == Where::ShortestBeat)
        blame = [](const Beat& beat) { return 1 / beat.lengthS; };
    if (!blame || track.beats.empty())
        return std::nullopt;
    const Beat& worst = *std::ranges::max_element(track.beats, {}, blame);
    return blame(worst) > 0 ? std::optional(worst.idS()) : std::nullopt;
}

Place placeOfWarning(const Warning& warning, const Exam& exam, const Analysis& analysis)
{
    if (exam.recordings.empty())
        return {"recordings"};
    const Recording* named = exam.recording(warning.suspects.empty() ? exam.centralSite().value_or(Site::Carotid)
                                                                     : warning.suspects.front());
    const Recording& suspect = named != nullptr ? *named : exam.recordings.front();
    const Where& where = kindOf(warning.code).where;
    const Inputs& in = exam.inputs;
    switch (where.kind) {
    case Where::FieldOfRecording:
        return {pathOf(suspect.id()) + where.field};
    case Where::TapeDistance:
        return {in.carotidToFemoralMm ? "distances_mm.carotid_to_femoral" : "distances_mm.notch_to_femoral"};
    case Where::TravelInput:
        if (!in.carotidToNotchMm || !in.ageYears)
            return {in.ageYears ? "distances_mm.carotid_to_notch" : "patient.age_years"};
        return {exam.recording(Site::Femoral) != nullptr ? "distances_mm.carotid_to_femoral" : "recordings"};
    case Where::MeanPressure:
        if (const Recording* arm = exam.recording(Site::Brachial); arm != nullptr && !exam.cuff().meanMmhg)
            return {{}, arm->id()};
        return {"cuff.mean_mmhg"};
    default:
        return {{}, suspect.id(), where.landmark, tellingBeatS(where.kind, *analysis.site(suspect.site)->track)};
    }
}

} // namespace

void placeWarnings(const Exam& exam, Analysis& analysis)
{
    for (Warning& warning : analysis.findings.warnings) {
        Place& place = warning.place;
        if (place.field == "pitch_mm")
            place.field = examFileField;
        if (place.field == "corrections") {
            for (const Recording& recording : exam.recordings) {
                if (const auto misplaced =
                        misplacedLandmark(*analysis.site(recording.site)->track, recording.corrections))
                    place = {{}, recording.id(), misplaced};
            }
        }
        if (place.empty())
            place = placeOfWarning(warning, exam, analysis);
    }
}

} // namespace subendo
