#pragma once

#include "core/study/cohort_table.h"
#include "core/text/progress.h"

#include <functional>

namespace subendo {

/// The paths of every exam.json below a folder, relative to it and sorted. Throws if there is none.
[[nodiscard]] QStringList findExamFiles(const QString& folder);

/// A bad exam gives a row with its error.
[[nodiscard]] CohortRow analyseExamFile(const QString& folder, const QString& relativePath);

/// Analyses the exams on several threads (0 for every core) and hands the rows over in order, on the calling thread.
/// Workers never run far ahead of it, so memory does not grow with the cohort.
void runBatch(const QString& folder, const QStringList& relativePaths, unsigned threads, Progress& progress,
              const std::function<void(const CohortRow&)>& take);

} // namespace subendo
