#include "core/exam/runs.h"

#include "core/exam/names.h"

#include <algorithm>

namespace subendo {
namespace {

/// A later run of that number must not start out dropped.
void forgetEmptyRuns(Exam& exam)
{
    std::erase_if(exam.droppedRuns,
                  [&](int run) { return std::ranges::count(exam.recordings, run, &Recording::run) == 0; });
}

} // namespace

std::vector<int> runsOf(const Exam& exam)
{
    std::set<int> runs;
    for (const Recording& recording : exam.recordings)
        runs.insert(recording.run);
    return runs.empty() ? std::vector{1} : std::vector(runs.begin(), runs.end());
}

Exam examOfRun(Exam exam, int run)
{
    const int first = runsOf(exam).front();
    std::set<Site> own;
    for (const Recording& recording : exam.recordings) {
        if (recording.run == run)
            own.insert(recording.site);
    }
    std::erase_if(exam.recordings, [&](const Recording& r) { return r.run != (own.contains(r.site) ? run : first); });
    exam.droppedRuns.clear();
    return exam;
}

std::vector<const Recording*> inRunOrder(const Exam& exam)
{
    std::vector<const Recording*> ordered;
    for (const int run : runsOf(exam)) {
        for (const Recording& recording : exam.recordings) {
            if (recording.run == run)
                ordered.push_back(&recording);
        }
    }
    return ordered;
}

Text labelOf(RecordingId id, const Exam& exam)
{
    return hasRepeats(exam) ? labelWithRun(id.site, id.run) : labelOf(id.site);
}

Text labelWithRun(Site site, int run)
{
    return Text::tr("%1, run %2").arg(labelOf(site)).arg(run);
}

QString keyOf(RecordingId id)
{
    return id.run == 1 ? keyOf(id.site) : keyOf(id.site) + "-run" + QString::number(id.run);
}

QString pathOf(RecordingId id)
{
    return QString("recordings[%1]").arg(keyOf(id));
}

void moveRecording(Exam& exam, RecordingId from, RecordingId to)
{
    for (Recording& recording : exam.recordings) {
        const RecordingId id = recording.id() == from ? to : (recording.id() == to ? from : recording.id());
        if (id != recording.id())
            recording.unknown.remove("run");
        recording.site = id.site;
        recording.run = id.run;
    }
    forgetEmptyRuns(exam);
}

void removeRecording(Exam& exam, RecordingId id)
{
    std::erase_if(exam.recordings, [id](const Recording& recording) { return recording.id() == id; });
    forgetEmptyRuns(exam);
}

void withdrawStaleConfirmations(const Exam& before, Exam& after)
{
    // The recordings of a run lend each other the point that counts as R, and evidence about the notch.
    const auto sameSignals = [](const Recording& a, const Recording& b) {
        return a.id() == b.id() && a.traces == b.traces && a.response() == b.response() &&
               a.corrections.flipEcg == b.corrections.flipEcg;
    };
    for (const int run : runsOf(after)) {
        const bool allStand =
            std::ranges::equal(examOfRun(before, run).recordings, examOfRun(after, run).recordings, sameSignals) &&
            before.settings.footMethod == after.settings.footMethod;
        for (Recording& own : after.recordings) {
            if (own.run == run && (!allStand || before.recording(own.id())->corrections != own.corrections))
                own.confirmedBy.clear();
        }
    }
}

} // namespace subendo
