#include "core/quality/grading.h"

#include "core/indices/pwv_reference.h"
#include "core/quality/known_errors.h"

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

    const auto femoralMs = arrivalAfterMs(exam, analysis, Site::Carotid, Site::Femoral);
    const auto brachialMs = arrivalAfterMs(exam, analysis, Site::Carotid, Site::Brachial);
    const bool femoralEarly = femoralMs && limitOf(Code::FemoralTooEarly).isPassedBy(*femoralMs);
    if (femoralEarly)
        warnings.push_back(Warning(Code::FemoralTooEarly).suspecting({Site::Carotid, Site::Femoral}));
    if (brachialMs && limitOf(Code::BrachialTooEarly).isPassedBy(*brachialMs))
        warnings.push_back(Warning(Code::BrachialTooEarly).suspecting({Site::Carotid, Site::Brachial}));
    // A very stiff aorta does the same, so this cannot be more than a doubt.
    if (femoralMs && brachialMs && !femoralEarly &&
        limitOf(Code::FemoralBeforeBrachial).isPassedBy(*brachialMs - *femoralMs) &&
        pwvIsUnusuallyHigh(exam, analysis.sheet))
        warnings.push_back(Warning(Code::FemoralBeforeBrachial, {Text::number(*brachialMs - *femoralMs, 0)})
                               .suspecting({Site::Femoral, Site::Brachial}));
}

/// An arm's pulse arrives late, and falls far before its notch.
void checkCarotidShape(const Exam& exam, const Analysis& analysis, std::vector<Warning>& warnings)
{
    const Track* track = analysis.usable(Site::Carotid);
    if (track == nullptr || !track->mean->notchKnown)
        return;
    const BeatMeasures& beat = track->mean->measures;
    const double notchPct = 100 * (beat.notchLevel - beat.baseLevel) / beat.height();
    constexpr Code code = Code::PeripheralShape;
    const bool late = analysis.sheet.has(Id::Ict) && limitOf(code, 2).isPassedBy(analysis.sheet[Id::Ict]);
    if (gradeDroop(Site::Carotid, *track) != Grade::Good)
        return;
    const double latePct = 100 * lateSystolicShare(*track->mean);
    if (limitOf(code, late ? 1 : 0).isPassedBy(notchPct))
        warnings.push_back(Warning(code, {Text::number(notchPct, 0)}).at(Site::Carotid));
    else if (late && limitOf(Code::EarlyPeak).isPassedBy(latePct) &&
             limitOf(Code::EarlyPeak, 1).isPassedBy(exam.inputs.ageYears.value_or(0)))
        warnings.push_back(Warning(Code::EarlyPeak, {Text::number(latePct, 0)}).at(Site::Carotid));
}

/// Two people's complexes are often alike, and their T waves less often.
void checkSameHeart(const Analysis& analysis, std::vector<Warning>& warnings)
{
    const Track* carotid = analysis.usable(Site::Carotid);
    if (carotid == nullptr || !carotid->timedByEcg)
        return;
    const double carotidPct = 100 * tWaveShare(*carotid->mean);
    for (const Site site : {Site::Femoral, Site::Brachial}) {
        const Track* other = analysis.usable(site);
        if (other == nullptr || !other->timedByEcg || analysis.site(site)->detection().ecg->unlikeReference)
            continue;
        if (const double pct = 100 * tWaveShare(*other->mean);
            limitOf(Code::TWaveDiffers).isPassedBy(std::abs(pct - carotidPct)))
            warnings.push_back(
                Warning(Code::TWaveDiffers, {Text::number(pct, 0), Text::number(carotidPct, 0)}).at(site));
    }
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
        if (limitOf(Code::RDiffers).isPassedBy(apartMs)) {
            warnings.push_back(Warning(Code::RDiffers, {labelOf(first)}).at(second));
        } else if (!exam.recordedTogether(first, second) && (analysis.site(first)->detection().ecg->unlikeReference ||
                                                             analysis.site(second)->detection().ecg->unlikeReference)) {
            warnings.push_back(Warning(Code::EcgDiffers).at(second));
        }
    }
}

} // namespace

void checkSites(const Exam& exam, const Analysis& analysis, std::vector<Warning>& warnings)
{
    for (const Recording& recording : exam.recordings) {
        // A file can be misnamed too, so the reviewer has the last word.
        if (const auto named = recording.traces.namedSite; named && named != recording.site)
            warnings.push_back(Warning(Code::SiteName, {labelOf(*named)})
                                   .graded(recording.confirmedBy.isEmpty() ? Grade::Fair : Grade::Good)
                                   .at(recording.site));
    }
    checkOrderOfArrival(exam, analysis, warnings);
    checkCarotidShape(exam, analysis, warnings);
    checkSameHeart(analysis, warnings);
    checkSameR(exam, analysis, warnings);
}

} // namespace subendo
