#include "core/measurement/measure_exam.h"

#include "core/beats/landmark_editing.h"
#include "core/exam/runs.h"
#include "core/indices/transfer_function.h"
#include "core/measurement/curve_methods.h"
#include "core/measurement/site_analysis.h"
#include "core/signal/summaries.h"

namespace subendo {
namespace {

Observations observe(const Exam& exam, Analysis& analysis)
{
    Observations seen;
    const auto rejects = [&](const QString& path) {
        return std::ranges::any_of(analysis.problems, [&](const InputProblem& p) { return p.path.startsWith(path); });
    };
    for (const auto& field : inputFields()) {
        if (rejects(field.path()) || (field.member == &Inputs::ageYears && rejects("patient.birth_date")))
            seen.rejected.push_back(field.member);
    }
    for (const Recording& recording : exam.recordings) {
        const Track* track = analysis.usable(recording.site);
        if (track == nullptr)
            continue;
        const MeanBeat& beat = *track->mean;
        const bool cuffRejected = rejects(cuffPath(recording.id())) || (!recording.cuff.complete() && rejects("cuff"));
        seen.at(recording.site) = SiteObservation{
            .measures = beat.measures,
            .timedByEcg = track->timedByEcg,
            .notchKnown = beat.notchKnown,
            .inflectionKnown = beat.inflectionKnown,
            .inflectionBeforePeak =
                beat.inflectionKnown && beat.marks[Landmark::Inflection] < beat.marks[Landmark::Peak],
            .inMmhg = recording.traces.unit == Unit::Mmhg,
            .cuff = cuffRejected ? CuffReading() : exam.cuffAt(recording.site),
            .cuffRejected = cuffRejected,
            .notchClear = beat.notchKnown && ((beat.notch.form == NotchForm::Trough && !beat.notch.rivalS) ||
                                              recording.corrections.moves(Landmark::Notch)),
        };
        if (isOnArm(recording.site)) {
            const Scale toShares = Scale::through(beat.measures.baseLevel, 0, beat.measures.peakLevel, 1);
            seen.at(recording.site)->centralWave = SignalPtr(toShares.applied(centralWave(
                beat.pulse, beat.span(), recording.site == Site::Brachial ? Periphery::Brachial : Periphery::Radial)));
        }
    }
    if (seen.at(Site::Carotid) && seen.at(Site::Femoral) && exam.recordedTogether(Site::Carotid, Site::Femoral)) {
        analysis.pairedTransitsMs =
            pairedDelaysMs(*analysis.usable(Site::Carotid), *analysis.usable(Site::Femoral), Landmark::Foot);
        if (analysis.pairedTransitsMs.size() >= fewestBeats)
            seen.pairedTransitMs = mean(analysis.pairedTransitsMs);
    }
    return seen;
}

void calibrateSites(Analysis& analysis, const Observations& seen)
{
    for (auto& [site, own] : analysis.sites) {
        const auto& observed = seen.at(site);
        if (!observed)
            continue;
        if (site == analysis.centralSite)
            own.scale = centralScale(analysis.sheet, *observed);
        else if (isOnArm(site))
            own.scale = peripheralScale(*observed);
        else if (observed->inMmhg)
            own.scale = Scale{};
    }
}

void collectResults(Analysis& analysis)
{
    for (const Id id : resultIds()) {
        const Sheet::Cell& cell = analysis.sheet.cell(id);
        if (cell.value)
            analysis.findings.results[id] = {
                .value = *cell.value, .origin = cell.origin, .note = cell.note, .flag = cell.flag};
        else if (!cell.note.isEmpty())
            analysis.findings.missing[id] = cell.note;
    }
}

} // namespace

Measurement measureExam(Exam exam, const Analysis* earlier, const Analysis* lender)
{
    Analysis analysis;
    analysis.problems = removeImpossibleInputs(exam);
    analysis.centralSite = exam.centralSite();
    analysis.run = runsOf(exam).back();
    analysis.sites = analyseSites(exam, earlier, lender);
    for (const Recording& recording : exam.recordings) {
        if (const auto landmark = misplacedLandmark(*analysis.site(recording.site)->track, recording.corrections)) {
            analysis.problems.push_back(
                {"corrections",
                 Text::tr("%1: a correction moves a landmark (%2) past its neighbour. Reset that landmark.")
                     .arg(recording.run > 1 ? labelWithRun(recording.site, recording.run) : labelOf(recording.site))
                     .arg(labelOf(*landmark))});
        }
    }
    const Observations seen = observe(exam, analysis);
    analysis.sheet = computeSheet(exam, seen);
    calibrateSites(analysis, seen);
    if (const auto arm = peripheralSite(exam, seen); arm && analysis.sheet.has(Id::PeripheralSbp)) {
        const Scale scale = *analysis.site(*arm)->scale;
        const BeatMeasures& beat = seen.at(*arm)->measures;
        analysis.fromArm = {*arm, Scale::through(0, scale.mmhg(beat.baseLevel), 1, scale.mmhg(beat.peakLevel))
                                      .applied(*seen.at(*arm)->centralWave)};
    }
    computeCurveMethods(exam, seen, analysis);
    collectResults(analysis);
    return {std::move(exam), seen, std::move(analysis)};
}

} // namespace subendo
