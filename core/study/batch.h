#pragma once

#include "core/study/cohort_table.h"
#include "core/text/progress.h"

#include <functional>

namespace subendo {

/// The JSON files in and below a folder, relative to it and sorted.
struct ExamFiles {
    QStringList paths;
    /// The JSON files that are not exam files.
    QStringList passedOver;

    /// Names them; empty if there are none.
    [[nodiscard]] Text notice() const;
};

/// Throws if there is no exam file.
[[nodiscard]] ExamFiles findExamFiles(const QString& folder);

/// A bad exam gives a row with its error.
[[nodiscard]] CohortRow analyseExamFile(const QString& folder, const QString& relativePath);

/// Analyses the exams on several threads (0 for every core) and hands the rows over in order, on the calling thread.
/// Workers never run far ahead of it, so memory does not grow with the cohort.
void runBatch(const QString& folder, const QStringList& relativePaths, unsigned threads, Progress& progress,
              const std::function<void(const CohortRow&)>& take);

} // namespace subendo
