#include "core/pipeline/analyse.h"

#include "core/analysis/measurement.h"
#include "core/quality/grading.h"
#include "core/quality/interpretation.h"
#include "core/quality/ranges.h"
#include "core/quality/uncertainty.h"
#include "core/text/error.h"

namespace subendo {

Analysis analyse(Exam exam, const Analysis* earlier)
{
    auto [sound, seen, analysis] = measureExam(std::move(exam), earlier);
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
    return std::move(analysis);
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
