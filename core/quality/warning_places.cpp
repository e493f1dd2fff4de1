#include "core/exam/runs.h"
#include "core/quality/grading.h"

namespace subendo {
namespace {

bool isAnyOf(const Warning& warning, std::initializer_list<const char*> codes)
{
    return std::ranges::any_of(codes, [&](const char* code) { return warning.code == QLatin1String(code); });
}

/// The beat that shows a warning's fault best.
std::optional<double> tellingBeatS(const Warning& warning, const Track& track)
{
    std::function<double(const Beat&)> blame;
    if (isAnyOf(warning, {"few_beats"}))
        blame = [](const Beat& beat) { return !beat.accepted() && beat.rejection != Rejection::Incomplete ? 1 : 0; };
    else if (isAnyOf(warning, {"clipped"}))
        blame = [](const Beat& beat) { return beat.rejection == Rejection::Clipped ? 1 : 0; };
    else if (isAnyOf(warning, {"unsteady"}))
        blame = [](const Beat& beat) {
            return beat.accepted() ? beat.shapeDeviation + std::abs(beat.driftPerS) * 1e-9 : 0;
        };
    else if (isAnyOf(warning, {"bigeminy", "irregular_rhythm"}))
        blame = [](const Beat& beat) { return 1 / beat.lengthS; };
    if (!blame || track.beats.empty())
        return std::nullopt;
    const Beat& worst = *std::ranges::max_element(track.beats, {}, blame);
    return blame(worst) > 0 ? std::optional(worst.idS()) : std::nullopt;
}

std::optional<Landmark> landmarkOf(const Warning& warning)
{
    if (isAnyOf(warning, {"unclear_notch", "ejection_time", "peripheral_shape", "aorta_lags"}))
        return Landmark::Notch;
    if (isAnyOf(warning, {"transit_spread", "implausible_ict", "clock_drift"}))
        return Landmark::Foot;
    if (isAnyOf(warning, {"r_differs", "ecg_differs", "pacing"}))
        return Landmark::R;
    if (isAnyOf(warning, {"wide_qrs"}))
        return Landmark::QrsOnset;
    return isAnyOf(warning, {"systolic_mismatch"}) ? std::optional(Landmark::Peak) : std::nullopt;
}

/// For a warning about the exam as a whole, the recording to look at first.
const Recording& suspectOf(const Warning& warning, const Exam& exam)
{
    std::optional<Site> site = warning.site;
    if (isAnyOf(warning, {"aorta_lags"}))
        site = Site::Aorta;
    else if (isAnyOf(warning, {"systolic_mismatch"}))
        site = Site::LeftVentricle;
    else if (isAnyOf(warning, {"form_factor", "amplification"}) && exam.recording(Site::Brachial) != nullptr)
        site = Site::Brachial;
    const Recording* named = exam.recording(site.value_or(exam.centralSite().value_or(Site::Carotid)));
    return named != nullptr ? *named : exam.recordings.front();
}

QString fieldOf(const Warning& warning, const Exam& exam, RecordingId suspect)
{
    const Inputs& in = exam.inputs;
    if (isAnyOf(warning, {"unknown_key"}))
        return examFileField;
    if (isAnyOf(warning, {"sensor_droop", "sensor_bandwidth"}))
        return pathOf(suspect) + ".sensor";
    if (isAnyOf(warning, {"sites_swapped", "site_name"}))
        return pathOf(suspect);
    if (isAnyOf(warning, {"implausible_pwv"}))
        return in.carotidToFemoralMm ? "distances_mm.carotid_to_femoral" : "distances_mm.notch_to_femoral";
    if (isAnyOf(warning, {"fixed_delay"})) {
        if (!in.carotidToNotchMm || !in.ageYears)
            return in.ageYears ? "distances_mm.carotid_to_notch" : "patient.age_years";
        return exam.recording(Site::Femoral) != nullptr ? "distances_mm.carotid_to_femoral" : "recordings";
    }
    if (isAnyOf(warning, {"wall_lost"}))
        return pathOf(suspect) + ".walls";
    if (isAnyOf(warning, {"lvdp_limited"}))
        return "measured.lvdp_mmhg";
    if (isAnyOf(warning, {"sex_unknown"}))
        return "patient.sex";
    if (isAnyOf(warning, {"form_factor", "amplification"}) && (exam.cuff().meanMmhg || suspect.site != Site::Brachial))
        return "cuff.mean_mmhg";
    return isAnyOf(warning, {"pressure_differs"}) ? "cuff.systolic_mmhg" : "";
}

} // namespace

void placeWarnings(const Exam& exam, Analysis& analysis)
{
    for (Warning& warning : analysis.findings.warnings) {
        Place& place = warning.place;
        if (place.field == "pitch_mm")
            place.field = examFileField;
        if (!place.field.isEmpty() && place.field != "corrections")
            continue;
        if (exam.recordings.empty()) {
            place = {"recordings"};
            continue;
        }
        const Recording* suspect = &suspectOf(warning, exam);
        std::optional<Landmark> landmark = landmarkOf(warning);
        for (const Recording& recording : exam.recordings) {
            const auto misplaced = misplacedLandmark(*analysis.site(recording.site)->track, recording.corrections);
            if (misplaced && place.field == "corrections")
                std::tie(suspect, landmark) = std::pair(&recording, misplaced);
        }
        place = {fieldOf(warning, exam, suspect->id())};
        if (place.field.isEmpty())
            place = {{}, suspect->id(), landmark, tellingBeatS(warning, *analysis.site(suspect->site)->track)};
    }
}

} // namespace subendo
