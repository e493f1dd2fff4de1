#pragma once

#include "core/store/exams.h"
#include "core/study/cohort_table.h"
#include "core/text/progress.h"

namespace subendo {

/// How a row names its patient.
enum class PatientKey { Ids, Pseudonyms };

struct StudyOptions {
    /// Pseudonyms in place of IDs; no names, dates, notes or comments.
    bool pseudonyms = false;
    bool beats = false;
    bool meanBeats = false;
    /// Otherwise a poor result's own column stays empty.
    bool withPoorResults = false;
};

/// A stored exam's revision.
struct ExamRef {
    qint64 examId = 0;
    int number = 0;
};

/// The exams of every patient whose name or ID has these words, by patient and date. Each is its latest revision or,
/// with `signedOnly`, its latest signed one.
[[nodiscard]] std::vector<ExamRef> selectExams(Database& database, const QString& words, Signature least);

/// The row has the stored results, so a signed exam gives what was signed.
[[nodiscard]] CohortRow storedRow(Database& database, ExamRef exam, PatientKey naming);

/// The rows of many exams, read on several connections at once.
[[nodiscard]] std::vector<CohortRow> storedRows(Database& database, const std::vector<ExamRef>& exams,
                                                PatientKey naming, Progress& progress);

/// Writes exams.csv and dictionary.csv and, on request, beats.csv and mean_beats.csv.
void exportStudy(Database& database, std::vector<ExamRef> chosen, const StudyOptions& options, const QString& folder,
                 Progress& progress);

} // namespace subendo
