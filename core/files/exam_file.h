#pragma once

#include "core/exam/exam.h"
#include "core/text/progress.h"

namespace subendo {

/// The path itself, or the exam.json of a folder.
[[nodiscard]] QString examFileAt(const QString& path);

/// Whether a JSON file is meant as an exam file, and not as a result or a table of something else.
[[nodiscard]] bool isExamFile(const QString& path);

/// Reads that file with its recordings. Sources get absolute paths.
[[nodiscard]] Exam loadExamFile(const QString& path, Progress* progress = nullptr);

/// Writes the exam file alone, with paths relative to it. A recording whose source file is unknown or gone has its
/// samples written beside the exam file; the exam that is returned points to them.
Exam saveExamFile(Exam exam, const QString& path);

/// Writes exam.json and every sample, exactly, into a folder that is new or empty.
void exportExamFolder(Exam exam, const QString& folder);

/// Cuts the tie to the source files, for an exam whose samples are all that can be trusted.
[[nodiscard]] Exam withoutSources(Exam exam);

} // namespace subendo
