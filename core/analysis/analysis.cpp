#include "core/analysis/analysis.h"

#include "core/analysis/curve_methods.h"
#include "core/analysis/site_analysis.h"
#include "core/beats/landmark_editing.h"
#include "core/quality/grading.h"
#include "core/quality/interpretation.h"
#include "core/quality/ranges.h"
#include "core/quality/uncertainty.h"
#include "core/signal/statistics.h"
#include "core/text/error.h"

namespace subendo {
namespace {

Observations observe(const Exam& exam, Analysis& analysis)
{
    Observations seen;
    for (const Recording& recording : exam.recordings) {
        const Track* track = analysis.usable(recording.site);
        if (track == nullptr)
            continue;
        const MeanBeat& beat = *track->mean;
        seen.at(recording.site) = SiteObservation{
            .measures = beat.measures,
            .timedByEcg = track->timedByEcg,
            .notchKnown = beat.notchKnown,
            .inflectionKnown = beat.inflectionKnown,
            .inflectionBeforePeak =
                beat.inflectionKnown && beat.marks[Landmark::Inflection] < beat.marks[Landmark::Peak],
            .inMmhg = recording.traces.unit == Unit::Mmhg,
            .cuff = exam.cuffAt(recording.site),
        };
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
        else if (site == Site::Brachial || site == Site::Radial)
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
            analysis.findings.results[id] = {*cell.value, cell.origin, {}, {}, cell.note};
        else if (!cell.note.isEmpty())
            analysis.findings.missing[id] = cell.note;
    }
}

} // namespace

const SiteAnalysis* Analysis::site(Site site) const
{
    const auto it = sites.find(site);
    return it == sites.end() ? nullptr : &it->second;
}

const Track* Analysis::usable(Site site) const
{
    const SiteAnalysis* own = this->site(site);
    return own != nullptr && own->track->usable() && !misplacedLandmark(*own->track, own->corrections)
               ? own->track.get()
               : nullptr;
}

Analysis analyse(const Exam& exam, const Analysis* earlier)
{
    Analysis analysis;
    Exam sound = exam;
    analysis.problems = removeImpossibleInputs(sound);
    analysis.centralSite = sound.centralSite();
    analysis.sites = analyseSites(sound, earlier);
    for (const Recording& recording : sound.recordings) {
        if (const auto landmark = misplacedLandmark(*analysis.site(recording.site)->track, recording.corrections)) {
            analysis.problems.push_back(
                {"corrections",
                 Text::tr("%1: a correction moves a landmark (%2) past its neighbour. Reset that landmark.")
                     .arg(labelOf(recording.site))
                     .arg(labelOf(*landmark))});
        }
    }
    const Observations seen = observe(sound, analysis);
    analysis.sheet = computeSheet(sound, seen);
    calibrateSites(analysis, seen);
    computeCurveMethods(sound, seen, analysis);
    collectResults(analysis);
    addIntervals(sound, seen, analysis);
    addRanges(sound, seen, analysis);
    // One averaged beat hides its spread, so an interval from the other recordings alone would be too narrow.
    if (std::ranges::any_of(sound.recordings, [](const Recording& r) { return r.traces.meanBeat; })) {
        for (auto& [id, result] : analysis.findings.results)
            result.interval.reset();
    }
    analysis.findings.sensitivities = measureSensitivities(sound, seen, analysis.sheet);
    gradeExam(sound, analysis);
    interpret(sound, analysis.findings);
    return analysis;
}

void requirePossibleInputs(const Analysis& analysis)
{
    std::vector<Text> lines;
    for (const InputProblem& problem : analysis.problems)
        lines.push_back(Error(problem.message).about(problem.path).text());
    if (!lines.empty())
        throw Error(joined(lines, "\n"));
}

Analysis analyseStrictly(const Exam& exam)
{
    Analysis analysis = analyse(exam);
    requirePossibleInputs(analysis);
    return analysis;
}

} // namespace subendo
