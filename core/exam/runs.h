#pragma once

#include "core/exam/exam.h"

namespace subendo {

/// In rising order. An exam without recordings has run 1.
[[nodiscard]] std::vector<int> runsOf(const Exam& exam);
[[nodiscard]] inline bool hasRepeats(const Exam& exam)
{
    return runsOf(exam).size() > 1;
}

/// The exam with one run's recordings, and the first run's for every site that it lacks. Each keeps its run's number.
[[nodiscard]] Exam examOfRun(Exam exam, int run);

/// By run, and within a run in the exam's order.
[[nodiscard]] std::vector<const Recording*> inRunOrder(const Exam& exam);

/// "Femoral", or where the exam has repeats "Femoral, run 2".
[[nodiscard]] Text labelOf(RecordingId id, const Exam& exam);
[[nodiscard]] Text labelWithRun(Site site, int run);
/// "femoral" or "femoral-run2", for file names and the paths of problems.
[[nodiscard]] QString keyOf(RecordingId id);
/// "recordings[femoral-run2]"
[[nodiscard]] QString pathOf(RecordingId id);

/// Gives a recording another site or run. One that is already there takes its old place.
void moveRecording(Exam& exam, RecordingId from, RecordingId to);
void removeRecording(Exam& exam, RecordingId id);

/// A confirmation speaks of the landmarks that were seen. Withdraws those whose landmarks an edit changed.
void withdrawStaleConfirmations(const Exam& before, Exam& after);

} // namespace subendo
