#include "core/analysis/analyse.h"

#include "core/exam/runs.h"
#include "core/measurement/measure_exam.h"
#include "core/quality/combining.h"
#include "core/quality/grading.h"
#include "core/quality/interpretation.h"
#include "core/quality/ranges.h"
#include "core/quality/uncertainty.h"
#include "core/text/error.h"

namespace subendo {
namespace {

Analysis analyseRun(Exam exam, const Analysis* earlier, const Analysis* lender)
{
    auto [sound, seen, analysis] = measureExam(std::move(exam), earlier, lender);
    addIntervals(sound, seen, analysis);
    addRanges(sound, seen, analysis);
    // One averaged beat hides its spread, so an interval from the other recordings alone would be too narrow.
    if (std::ranges::any_of(sound.recordings, [](const Recording& r) { return r.traces.meanBeat; })) {
        for (auto& [id, result] : analysis.findings.results)
            result.interval.reset();
    }

    gradeExam(sound, analysis);
    placeWarnings(sound, analysis);
    interpret(sound, analysis.findings);
    return std::move(analysis);
}

std::shared_ptr<const RunAnalysis> analyseRepeat(const Exam& exam, int run, const Analysis* earlier,
                                                 const Analysis* lender)
{
    const Exam own = examOfRun(exam, run);
    // A borrowed notch rests on the first run's other recordings too.
    const bool borrowsNotch =
        std::ranges::any_of(own.recordings, [run](const Recording& r) { return r.run != run && notchMatters(r.site); });
    if (earlier != nullptr && !borrowsNotch && earlier->runs.contains(run) && earlier->runs.at(run)->exam == own)
        return earlier->runs.at(run);
    return std::make_shared<RunAnalysis>(
        RunAnalysis{own, analyseRun(own, earlier != nullptr ? &earlier->ofRun(run) : lender, lender)});
}

} // namespace

Analysis analyse(Exam exam, const Analysis* earlier)
{
    const std::vector<int> numbers = runsOf(exam);
    if (numbers.size() == 1)
        return analyseRun(std::move(exam), earlier != nullptr ? &earlier->ofRun(numbers.front()) : nullptr, nullptr);

    RunAnalyses runs;
    for (const int run : numbers) {
        const Analysis* lender = runs.empty() ? nullptr : &runs.begin()->second->analysis;
        runs.emplace(run, analyseRepeat(exam, run, earlier, lender));
    }
    Analysis analysis = combineRuns(runs, exam.droppedRuns);
    Exam typical = runs.at(analysis.run)->exam;
    removeImpossibleInputs(typical);
    interpret(typical, analysis.findings);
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

Analysis analyseStrictly(Exam exam)
{
    Analysis analysis = analyse(std::move(exam));
    requirePossibleInputs(analysis);
    return analysis;
}

} // namespace subendo
