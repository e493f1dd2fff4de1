#include "core/quality/combining.h"

#include "core/exam/runs.h"
#include "core/quality/grading.h"
#include "core/quality/ranges.h"
#include "core/signal/summaries.h"

#include <cmath>

namespace subendo {
namespace {

using UsedRuns = std::vector<const RunAnalysis*>;

std::vector<RunFindings> listRuns(const RunAnalyses& runs, const std::set<int>& dropped)
{
    const auto anyKept = [&](auto condition) {
        return std::ranges::any_of(runs, [&](const auto& entry) {
            return !dropped.contains(entry.first) && condition(entry.second->analysis.findings.grade);
        });
    };
    // With nothing better to go by, every run counts, and the exam is poor.
    const bool honoursDrops = anyKept([](Grade) { return true; });
    const bool anyUsable = anyKept([](Grade grade) { return grade != Grade::Poor; });

    std::vector<RunFindings> listed;
    for (const auto& [number, run] : runs) {
        const Findings& own = run->analysis.findings;
        RunFindings& entry = listed.emplace_back(RunFindings{number, RunUse::Used, own.grade, {}, {}});
        if (honoursDrops && dropped.contains(number))
            entry.use = RunUse::Dropped;
        else if (anyUsable && own.grade == Grade::Poor)
            entry.use = RunUse::Poor;
        for (const auto& [id, result] : own.results) {
            entry.values[id] = result.value;
            entry.grades[id] = result.grade;
        }
        for (const Recording& recording : run->exam.recordings) {
            if (recording.run != number)
                entry.borrowed.push_back(recording.site);
        }
    }
    return listed;
}

double rootMeanSquare(const std::vector<const Result*>& results, const std::function<double(const Result&)>& size)
{
    double sum = 0;
    for (const Result* result : results)
        sum += std::pow(size(*result), 2);
    return std::sqrt(sum / static_cast<double>(results.size()));
}

double beatsHalfWidth(const Result& result)
{
    return result.interval ? result.interval->halfWidth() : 0;
}

void combineRangeParts(Result& combined, const std::vector<const Result*>& results, double runsHalfWidth)
{
    std::map<ErrorSource, double> squares{{ErrorSource::Runs, runsHalfWidth * runsHalfWidth}};
    for (const Result* result : results) {
        for (const RangePart& part : result->rangeParts)
            squares[part.source] += part.halfWidth * part.halfWidth / static_cast<double>(results.size());
    }
    combined.rangeParts.clear();
    for (const auto& [source, square] : squares) {
        if (std::sqrt(square) > 0.015 * (combined.range->high - combined.range->low))
            combined.rangeParts.push_back({source, std::sqrt(square)});
    }
    std::ranges::stable_sort(combined.rangeParts, std::greater(), &RangePart::halfWidth);
    if (!combined.rangeParts.empty() && combined.rangeParts.front().source == ErrorSource::Runs)
        combined.narrowedBy = combined.narrowedWithoutCatheterBy = ErrorSource::Runs;
}

/// The runs share the cuff, the tape, the sensor and the formulas, so repeating narrows nothing. Whatever they differ
/// by beyond their beats' spread is added.
Result combineResults(Id id, const std::vector<const Result*>& results)
{
    Result combined = *results.front();
    combined.reference.reset();
    if (results.size() == 1)
        return combined;

    std::vector<double> values;
    for (const Result* result : results) {
        values.push_back(result->value);
        if (result->origin == Origin::Estimated)
            combined.origin = Origin::Estimated;
        if (result->note != combined.note)
            combined.note = {};
        if (result->flag != combined.flag)
            combined.flag = Flag::None;
        if (result->grade > combined.grade)
            std::tie(combined.grade, combined.doubt) = std::tie(result->grade, result->doubt);
    }
    combined.value = median(values);
    const double beats = rootMeanSquare(results, beatsHalfWidth);
    combined.interval.reset();
    if (std::ranges::all_of(results, [](const Result* r) { return r->interval.has_value(); }))
        combined.interval = {combined.value - beats, combined.value + beats};
    if (std::ranges::any_of(results, [](const Result* r) { return !r->range; })) {
        combined.range.reset();
        combined.rangeParts.clear();
        return combined;
    }

    // The standard error of a median is about 1.25 times that of a mean.
    const double between = z95 * (values.size() > 2 ? 1.2533 : 1) * standardDeviation(values) /
                           std::sqrt(static_cast<double>(values.size()));
    const double runs = std::sqrt(std::max(0.0, between * between - beats * beats));
    const double below = rootMeanSquare(results, [](const Result& r) { return r.value - r.range->low; });
    const double above = rootMeanSquare(results, [](const Result& r) { return r.range->high - r.value; });
    combined.range = withinPossible(
        id, combined.value, {combined.value - std::hypot(below, runs), combined.value + std::hypot(above, runs)});
    if (!combined.rangeParts.empty())
        combineRangeParts(combined, results, runs);
    return combined;
}

/// The recordings that make a run's result a measurement of its own. The arm only calibrates the central pulse, and
/// outside the transit time the femoral pulse only trims ICT, so a new recording of those alone is no repeat.
std::set<RecordingId> leadingRecordings(const RunAnalysis& run, Id id)
{
    std::set<RecordingId> all;
    for (const Recording& recording : run.exam.recordings) {
        if (run.analysis.sheet.cell(id).basis.includes(recording.site))
            all.insert(recording.id());
    }
    std::set<RecordingId> leading = all;
    std::erase_if(leading, [id](RecordingId own) {
        return isOnArm(own.site) || (own.site == Site::Femoral && quantity(id).group != Group::Stiffness);
    });
    return leading.empty() ? all : leading;
}

/// The runs that have the result: those in which it is not poor, if there are any.
UsedRuns runsFor(Id id, const UsedRuns& kept, const UsedRuns& used)
{
    UsedRuns sound = kept;
    std::erase_if(sound, [id](const RunAnalysis* run) { return run->analysis.findings.findSound(id) == nullptr; });
    UsedRuns any = used;
    std::erase_if(any, [id](const RunAnalysis* run) { return run->analysis.findings.find(id) == nullptr; });
    return sound.empty() ? any : sound;
}

/// One result for each measurement of its own. Runs that share theirs are averaged first, and so count once.
std::vector<Result> repeatsOf(Id id, const UsedRuns& runs)
{
    std::map<std::set<RecordingId>, std::vector<const Result*>> groups;
    for (const RunAnalysis* run : runs)
        groups[leadingRecordings(*run, id)].push_back(run->analysis.findings.find(id));
    std::vector<Result> repeats;
    repeats.reserve(groups.size());
    for (const auto& [recordings, results] : groups)
        repeats.push_back(combineResults(id, results));
    return repeats;
}

std::optional<Warning> disagreementOf(Id id, const std::vector<Result>& repeats)
{
    const auto limit = id == Id::Pwv ? limitOf(Code::RunsDisagree).good.high : repeatabilityOf(id);
    if (!limit || repeats.size() != 2 || std::abs(repeats[0].value - repeats[1].value) <= *limit)
        return std::nullopt;
    const Text gap = Text::number(std::abs(repeats[0].value - repeats[1].value), quantity(id).decimals + 1);
    return Warning(Code::RunsDisagree, {quantity(id).symbol, differenceText(id, gap), Text::number(*limit)});
}

void noteCountedSites(Findings& findings, const RunAnalysis& run, Id id)
{
    RunFindings& listed = *std::ranges::find(findings.runs, run.analysis.run, &RunFindings::run);
    for (const Recording& recording : run.exam.recordings) {
        if (listed.use == RunUse::Poor && run.analysis.sheet.cell(id).basis.includes(recording.site) &&
            std::ranges::count(listed.counted, recording.site) == 0)
            listed.counted.push_back(recording.site);
    }
}

/// Returns the first disagreement between two runs, PWV's before any other.
std::optional<Warning> combineValues(Findings& findings, const UsedRuns& kept, const UsedRuns& used)
{
    std::optional<Warning> first;
    for (const Id id : resultIds()) {
        const UsedRuns runs = runsFor(id, kept, used);
        for (const RunAnalysis* run : used) {
            if (const auto& missing = run->analysis.findings.missing; runs.empty() && missing.contains(id))
                findings.missing.try_emplace(id, missing.at(id));
        }
        if (runs.empty())
            continue;
        const std::vector<Result> repeats = repeatsOf(id, runs);
        std::vector<const Result*> pointers;
        pointers.reserve(repeats.size());
        for (const Result& repeat : repeats)
            pointers.push_back(&repeat);
        Result& result = findings.results[id] = combineResults(id, pointers);
        for (const RunAnalysis* run : runs) {
            result.runs.push_back(run->analysis.run);
            noteCountedSites(findings, *run, id);
        }
        if (const auto disagreement = disagreementOf(id, repeats)) {
            if (result.grade == Grade::Good)
                std::tie(result.grade, result.doubt) = std::tie(disagreement->cap, disagreement->title);
            if (!first || id == Id::Pwv)
                first = disagreement;
        }
    }
    return first;
}

/// The run with the most results that are not poor, and of those the one nearest to the combined values.
const RunAnalysis& typicalRun(const Findings& findings, const UsedRuns& used)
{
    return **std::ranges::min_element(used, {}, [&](const RunAnalysis* run) {
        const Findings& own = run->analysis.findings;
        double distance = 0;
        for (const Id id : findings.headlines(1)) {
            if (own.results.contains(id))
                distance = std::abs(*own.value(id) - *findings.value(id));
        }
        // Two runs are equally far from their mean, and rounding must not choose between them.
        const auto sound =
            std::ranges::count_if(own.results, [](const auto& entry) { return entry.second.grade != Grade::Poor; });
        return std::tuple(-sound, -std::ssize(own.results), std::round(1e6 * distance));
    });
}

void gatherWarnings(Findings& findings, const UsedRuns& used)
{
    const auto same = [](const Warning& a, const Warning& b) {
        return a.code == b.code && a.site == b.site && a.run == b.run && a.message == b.message;
    };
    const auto gives = [&](const std::vector<Warning>& warnings, const Warning& warning) {
        return std::ranges::any_of(warnings, [&](const Warning& other) { return same(other, warning); });
    };
    for (const RunAnalysis* run : used) {
        for (Warning warning : run->analysis.findings.warnings) {
            const bool inAll = std::ranges::all_of(
                used, [&](const RunAnalysis* other) { return gives(other->analysis.findings.warnings, warning); });
            if (warning.site)
                warning.run = run->exam.recording(*warning.site)->run;
            else if (!inAll)
                warning.run = run->analysis.run;
            if (!gives(findings.warnings, warning))
                findings.warnings.push_back(warning);
        }
    }
}

void nameRunsLeftOut(Findings& findings, const RunAnalyses& runs, const std::set<int>& dropped)
{
    for (const RunFindings& run : findings.runs) {
        const Text number = Text::number(run.run, 0);
        if (run.use == RunUse::Dropped) {
            findings.warnings.emplace_back(Code::RunDropped, std::vector{number});
        } else if (run.use == RunUse::Poor) {
            const Warning& cause = runs.at(run.run)->analysis.findings.warnings.front();
            findings.warnings.push_back(Warning(Code::RunLeftOut, {number, cause.withSite()}).leadingTo(cause.place));
        }
    }
    if (dropped.empty() || !findings.runsThatAre(RunUse::Dropped).empty())
        return;
    const Warning& warning = findings.warnings.emplace_back(Code::AllRunsDropped);
    for (auto& [id, result] : findings.results)
        std::tie(result.grade, result.doubt) = std::tie(warning.cap, warning.title);
}

void checkRunsDiffer(Findings& findings, const UsedRuns& used)
{
    for (std::size_t later = 1; later < used.size(); ++later) {
        for (const Recording& own : used[later]->exam.recordings) {
            const auto twin = std::ranges::find_if(std::span(used).first(later), [&](const RunAnalysis* run) {
                const Recording* other = run->exam.recording(own.site);
                return own.run == used[later]->analysis.run && other != nullptr &&
                       sameSamples(*other->traces.pulse, *own.traces.pulse);
            });
            if (twin == std::span(used).first(later).end())
                continue;
            findings.warnings.push_back(Warning(Code::SameRecording, {Text::number((*twin)->analysis.run, 0)})
                                            .at(own.site)
                                            .leadingTo({pathOf(own.id())}));
            findings.warnings.back().run = own.run;
        }
    }
}

} // namespace

Analysis combineRuns(const RunAnalyses& runs, const std::set<int>& dropped)
{
    Findings findings;
    findings.runs = listRuns(runs, dropped);
    UsedRuns used;
    UsedRuns kept;
    for (const RunFindings& run : findings.runs) {
        if (run.use != RunUse::Dropped)
            kept.push_back(runs.at(run.run).get());
        if (run.use == RunUse::Used)
            used.push_back(kept.back());
    }
    const std::optional<Warning> disagreement = combineValues(findings, kept, used);

    gatherWarnings(findings, used);
    if (disagreement)
        findings.warnings.push_back(*disagreement);
    checkRunsDiffer(findings, used);
    nameRunsLeftOut(findings, runs, dropped);
    gradeByWarnings(findings);

    Analysis combined = typicalRun(findings, used).analysis;
    findings.sensitivities = combined.findings.sensitivities;
    combined.problems.clear();
    for (const auto& [number, run] : runs) {
        for (const RecordingQuality& quality : run->analysis.findings.recordings) {
            if (quality.run == number)
                findings.recordings.push_back(quality);
        }
        for (const InputProblem& problem : run->analysis.problems) {
            if (std::ranges::count(combined.problems, problem) == 0)
                combined.problems.push_back(problem);
        }
    }
    combined.findings = std::move(findings);
    combined.runs = runs;
    return combined;
}

} // namespace subendo
