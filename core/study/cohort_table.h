#pragma once

#include "core/findings/findings.h"

namespace subendo {

/// One exam of a study. It holds no samples, so thousands fit in memory.
struct CohortRow {
    /// The exam file's path below the folder, or the exam's number in the database.
    QString exam;
    Patient patient;
    QString notes;
    QString comment;
    QDate date;
    std::optional<double> daysFromFirst;
    Inputs inputs;
    CuffReading cuff;
    /// "signed" or "draft" in the database; "confirmed" for a file whose every site is.
    QString status;
    Grade grade = Grade::Poor;
    QStringList warningCodes;
    Text firstWarning;
    std::map<Id, double> values;
    Text error;
    std::map<Id, Interval> ranges;
    bool simulated = false;
    /// Of the Subendo that computed the results.
    QString version;
    /// 0 for an exam file.
    int revision = 0;
    std::vector<RunFindings> runs;
    std::map<Id, Grade> grades;

    /// Whether the columns of poor results stay empty.
    bool withholdsPoor = false;

    [[nodiscard]] static CohortRow of(const QString& name, const Exam& exam, const Findings& findings);
    [[nodiscard]] bool gives(Id id) const
    {
        return values.contains(id) && !(withholdsPoor && grades.at(id) == Grade::Poor);
    }
    [[nodiscard]] bool failed() const { return !error.isEmpty(); }
};

/// The column that lists a row's poor results as "key=value", separated by spaces.
inline constexpr const char* poorResultsColumn = "poor_results";
[[nodiscard]] QString poorResultsCell(const std::map<Id, double>& values, const std::map<Id, Grade>& grades);

[[nodiscard]] QStringList cohortColumns();
/// Ready for CSV: exact numbers, and text that no spreadsheet will run.
[[nodiscard]] QStringList cohortCells(const CohortRow& row);

struct DictionaryEntry {
    QString column;
    QString type;
    QString unit;
    QString description;
    QString source;
};

/// One entry for each of cohortColumns, in English.
[[nodiscard]] std::vector<DictionaryEntry> cohortDictionary();

} // namespace subendo
