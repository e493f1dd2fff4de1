#include "core/quality/grading.h"

#include "core/indices/pwv_reference.h"

#include <cmath>

namespace subendo {
namespace {

/// The second site's foot after the first's, where the two share a clock or both have an ECG.
std::optional<double> arrivalAfterMs(const Exam& exam, const Analysis& analysis, Site first, Site second)
{
    const Track* a = analysis.usable(first);
    const Track* b = analysis.usable(second);
    if (a == nullptr || b == nullptr)
        return std::nullopt;
    if (exam.recordedTogether(first, second)) {
        if (const auto delaysMs = pairedDelaysMs(*a, *b, Landmark::Foot); delaysMs.size() >= fewestBeats)
            return mean(delaysMs);
    }
    if (!a->timedByEcg || !b->timedByEcg)
        return std::nullopt;
    return b->mean->measures.rToFootMs - a->mean->measures.rToFootMs;
}

bool pwvIsUnusuallyHigh(const Exam& exam, const Sheet& sheet)
{
    const CuffReading cuff = exam.cuffAt(Site::Carotid);
    if (!sheet.has(Id::Pwv) || !exam.inputs.ageYears || !cuff.complete())
        return !sheet.has(Id::Pwv) || sheet[Id::Pwv] > pwvThresholdMS;
    const int category = pressureCategory(*cuff.systolicMmhg, *cuff.diastolicMmhg);
    return sheet[Id::Pwv] > pwvCentiles(pwvAgeBand(*exam.inputs.ageYears), category).ninetiethMS;
}

void checkOrderOfArrival(const Exam& exam, const Analysis& analysis, std::vector<Warning>& warnings)
{
    const auto warn = [&](Grade cap, const Text& message) { warnings.push_back({"sites_swapped", cap, {}, message}); };
    const auto femoralMs = arrivalAfterMs(exam, analysis, Site::Carotid, Site::Femoral);
    const auto brachialMs = arrivalAfterMs(exam, analysis, Site::Carotid, Site::Brachial);
    if (femoralMs && *femoralMs < 1)
        warn(Grade::Poor,
             Text::tr("The femoral pulse does not come after the carotid one. Check whether the sites are swapped."));
    if (brachialMs && *brachialMs < 8)
        warn(Grade::Poor,
             Text::tr("The brachial pulse does not come after the carotid one. Check the site of each recording."));
    // A very stiff aorta does the same, so this cannot be more than a doubt.
    if (femoralMs && brachialMs && *femoralMs >= 1 && *brachialMs - *femoralMs > 6 &&
        pwvIsUnusuallyHigh(exam, analysis.sheet)) {
        warn(Grade::Fair, Text::tr("The femoral pulse comes %1 ms before the brachial one, and PWV is unusually high. "
                                   "Check whether those two recordings are swapped.")
                              .arg(*brachialMs - *femoralMs, 0));
    }
}

/// An arm's pulse arrives late, and falls far before its notch.
void checkCarotidShape(const Analysis& analysis, std::vector<Warning>& warnings)
{
    const Track* track = analysis.usable(Site::Carotid);
    if (track == nullptr || !track->mean->notchKnown)
        return;
    const BeatMeasures& beat = track->mean->measures;
    const double notchShare = (beat.notchLevel - beat.baseLevel) / beat.height();
    // Two SD above the ICT of healthy adults.
    const bool late = analysis.sheet.has(Id::Ict) && analysis.sheet[Id::Ict] > 93;
    const bool droops = std::ranges::any_of(warnings, [](const Warning& warning) {
        return warning.code == "sensor_droop" && warning.site == Site::Carotid;
    });
    if (!droops && notchShare < (late ? 0.48 : 0.33))
        warnings.push_back({"peripheral_shape", Grade::Fair, Site::Carotid,
                            Text::tr("The pulse is shaped like an arm's, with its notch at %1 % of its height. Check "
                                     "that it was recorded at the carotid.")
                                .arg(100 * notchShare, 0)});
}

void checkSameR(const Exam& exam, const Analysis& analysis, std::vector<Warning>& warnings)
{
    for (const auto& [first, second] : {std::pair{Site::Carotid, Site::Femoral}, {Site::Aorta, Site::LeftVentricle}}) {
        const Track* a = analysis.usable(first);
        const Track* b = analysis.usable(second);
        if (a == nullptr || b == nullptr || !a->timedByEcg || !b->timedByEcg ||
            (first == Site::Carotid && analysis.pairedTransitsMs.size() >= fewestBeats))
            continue;
        const double apartMs = std::abs(a->mean->marks[Landmark::R] - b->mean->marks[Landmark::R]) * msPerS;
        if (apartMs > 8) {
            warnings.push_back({"r_differs", Grade::Fair, second,
                                Text::tr("A correction puts R on another point of the QRS than at this site: %1. Move "
                                         "it at both sites, or at neither.")
                                    .arg(labelOf(first))});
        } else if (!exam.recordedTogether(first, second) && (analysis.site(first)->detection().ecg->unlikeReference ||
                                                             analysis.site(second)->detection().ecg->unlikeReference)) {
            warnings.push_back(
                {"ecg_differs", Grade::Fair, second,
                 Text::tr("The QRS has another shape than at the other sites, so they are timed from its "
                          "onset, which is less exact. Use one lead for the whole exam.")});
        }
    }
}

} // namespace

void checkSites(const Exam& exam, const Analysis& analysis, std::vector<Warning>& warnings)
{
    for (const Recording& recording : exam.recordings) {
        // A file can be misnamed too, so the reviewer has the last word.
        if (const auto named = recording.traces.namedSite; named && named != recording.site)
            warnings.push_back({"site_name", recording.confirmedBy.isEmpty() ? Grade::Fair : Grade::Good,
                                recording.site,
                                Text::tr("The channel or its file is named after another site: %1. Correct the site, "
                                         "or confirm the landmarks if it is right.")
                                    .arg(labelOf(*named))});
    }
    checkOrderOfArrival(exam, analysis, warnings);
    checkCarotidShape(analysis, warnings);
    checkSameR(exam, analysis, warnings);
}

} // namespace subendo
