#include "core/quality/combining.h"

#include "core/exam/runs.h"
#include "core/quality/grading.h"
#include "core/quality/ranges.h"
#include "core/signal/statistics.h"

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
        for (const auto& [id, result] : own.results)
            entry.values[id] = result.value;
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
    return result.interval ? (result.interval->high - result.interval->low) / 2 : 0;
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
        combined.narrowedBy = ErrorSource::Runs;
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

void combineValues(Findings& findings, const UsedRuns& used)
{
    for (const Id id : resultIds()) {
        std::vector<const Result*> results;
        for (const RunAnalysis* run : used) {
            if (const Result* result = run->analysis.findings.find(id))
                results.push_back(result);
        }
        if (!results.empty())
            findings.results[id] = combineResults(id, results);
        for (const RunAnalysis* run : used) {
            if (const auto& missing = run->analysis.findings.missing; results.empty() && missing.contains(id))
                findings.missing.try_emplace(id, missing.at(id));
        }
    }
}

/// The run with the most results, and of those the one nearest to the combined values.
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
        return std::pair(-std::ssize(own.results), std::round(1e6 * distance));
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
        if (run.use == RunUse::Dropped) {
            findings.warnings.push_back(
                {"run_dropped",
                 Grade::Good,
                 {},
                 Text::tr("The reviewer has dropped run %1. Tick it to use it again.").arg(run.run),
                 0,
                 {"runs"}});
        } else if (run.use == RunUse::Poor) {
            const Warning& cause = runs.at(run.run)->analysis.findings.warnings.front();
            findings.warnings.push_back({"run_left_out",
                                         Grade::Good,
                                         {},
                                         Text::tr("Run %1 is graded poor, and is left out of the results. %2")
                                             .arg(run.run)
                                             .arg(cause.withSite()),
                                         0,
                                         cause.place});
        }
    }
    if (!dropped.empty() && findings.runsThatAre(RunUse::Dropped).empty())
        findings.warnings.push_back({"all_runs_dropped",
                                     Grade::Poor,
                                     {},
                                     Text::tr("Every run is dropped. Take one back, or record again."),
                                     0,
                                     {"runs"}});
}

/// A run that repeats only the arm has run 1's central pulse and travel time, so it cannot settle a disagreement.
UsedRuns withOwnCentralRecordings(const UsedRuns& used)
{
    std::set<std::set<RecordingId>> seen;
    UsedRuns distinct;
    for (const RunAnalysis* run : used) {
        std::set<RecordingId> central;
        for (const Recording& recording : run->exam.recordings) {
            if (!isOnArm(recording.site))
                central.insert(recording.id());
        }
        if (seen.insert(central).second)
            distinct.push_back(run);
    }
    return distinct;
}

void checkRunsAgree(Findings& findings, const UsedRuns& used)
{
    for (const Id id : {Id::Pwv, Id::SevrNew, Id::SevrOld}) {
        std::vector<double> values;
        for (const RunAnalysis* run : used) {
            if (const auto value = run->analysis.findings.value(id))
                values.push_back(*value);
        }
        const double limit = id == Id::Pwv ? mostPwvGapMS : *repeatabilityOf(id);
        if (values.size() != 2 || std::abs(values[0] - values[1]) <= limit)
            continue;
        findings.warnings.push_back(
            {"runs_disagree",
             Grade::Fair,
             {},
             Text::tr("%1 differs by %2 between the two runs, and by no more than %3 when they agree. Record a third "
                      "run; the median is then used.")
                 .arg(quantity(id).symbol)
                 .arg(withUnitOf(id, Text::number(std::abs(values[0] - values[1]), quantity(id).decimals + 1)))
                 .arg(limit),
             0,
             {"recordings"}});
        return;
    }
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
            if (twin != std::span(used).first(later).end())
                findings.warnings.push_back(
                    {"same_recording",
                     Grade::Good,
                     own.site,
                     Text::tr("These are the same samples as in run %1, so they are no repeat. Check the files.")
                         .arg((*twin)->analysis.run),
                     own.run,
                     {pathOf(own.id())}});
        }
    }
}

} // namespace

Analysis combineRuns(const RunAnalyses& runs, const std::set<int>& dropped)
{
    Findings findings;
    findings.runs = listRuns(runs, dropped);
    UsedRuns used;
    for (const int number : findings.runsThatAre(RunUse::Used))
        used.push_back(runs.at(number).get());
    combineValues(findings, used);

    gatherWarnings(findings, used);
    checkRunsAgree(findings, withOwnCentralRecordings(used));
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
