#pragma once

#include "core/files/record_table.h"
#include "core/findings/warnings.h"

#include <QHash>

namespace subendo {

/// What the statistics share in reading a cohort's table.

enum class PoorExams { LeaveOut, Include };
/// Scripts get a column's key, and people its label.
enum class Naming { Keys, Labels };

/// A column that is not Subendo's own keeps its name.
[[nodiscard]] Text columnLabel(const QString& name, Naming naming = Naming::Labels);

[[nodiscard]] bool hasColumn(const RecordTable& table, const QString& name);
/// The rows in which none of these columns holds a poor result. It counts the others. A table that does not list its
/// poor results goes by each exam's grade.
[[nodiscard]] std::vector<Record> eligibleRows(const RecordTable& cohort, const QStringList& columns, PoorExams poor,
                                               std::size_t& leftOut);
void sortByDate(const RecordTable& table, std::vector<Record>& rows);

/// An error, and after it the warnings that may explain it.
[[nodiscard]] Error withCauses(const Text& failure, const std::vector<Warning>& warnings);

/// What identifies a row, made of some of its cells.
class RowKey {
public:
    RowKey(const RecordTable& table, const QStringList& names);
    /// Empty if the first of them is.
    [[nodiscard]] QString of(const Record& row) const;

private:
    const RecordTable& table_;
    std::vector<qsizetype> columns_;
    qsizetype dateColumn_ = -1;
};

/// The user's own table, to be matched to a cohort on its `exam` column, or else its `patient_id` and any `date`.
class RowFinder {
public:
    RowFinder(const RecordTable& reference, const RecordTable& cohort);
    /// Null if nothing matches.
    [[nodiscard]] const Record* find(const Record& cohortRow);
    /// If any row would have matched but for the zeros at the start of its ID.
    void warnOfLostZeros(std::vector<Warning>& warnings) const;
    [[nodiscard]] Error ambiguous(const Record& cohortRow) const;

private:
    const RecordTable& reference_;
    RowKey cohortKey_;
    QHash<QString, const Record*> rows_;
    QHash<QString, QString> keysWithoutZeros_;
    std::vector<std::pair<QString, QString>> nearMatches_;
};

} // namespace subendo
