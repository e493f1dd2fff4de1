#pragma once

#include "core/files/csv.h"
#include "core/formats/table/text_rows.h"
#include "core/text/error.h"

#include <QHash>

namespace subendo {

/// What the statistics share in reading a cohort's table.

enum class PoorExams { LeaveOut, Include };
/// Scripts get a column's key, and people its label.
enum class Naming { Keys, Labels };

/// A column that is not Subendo's own keeps its name.
[[nodiscard]] Text columnLabel(const QString& name, Naming naming = Naming::Labels);

[[nodiscard]] bool hasColumn(const RecordTable& table, const QString& name);
/// Throws for a number that may be a fraction or a thousand, if the table's others do not settle it.
[[nodiscard]] Cell cellAt(const RecordTable& table, const QStringList& row, qsizetype column);
/// None for an empty cell; throws for one that holds words.
[[nodiscard]] std::optional<double> numberAt(const RecordTable& table, const QStringList& row, qsizetype column);
/// The rows in which none of these columns holds a poor result. It counts the others. A table that does not list its
/// poor results goes by each exam's grade.
[[nodiscard]] std::vector<QStringList> eligibleRows(const RecordTable& cohort, const QStringList& columns,
                                                    PoorExams poor, std::size_t& leftOut);
void sortByDate(const RecordTable& table, std::vector<QStringList>& rows);

/// What identifies a row, made of some of its cells.
class RowKey {
public:
    RowKey(const RecordTable& table, const QStringList& names);
    /// Empty if the first of them is.
    [[nodiscard]] QString of(const QStringList& row) const;

private:
    std::vector<qsizetype> columns_;
    qsizetype dateColumn_ = -1;
};

/// The user's own table, to be matched to a cohort on its `exam` column, or else its `patient_id` and any `date`.
class RowFinder {
public:
    RowFinder(const RecordTable& reference, const RecordTable& cohort);
    /// Null if nothing matches.
    [[nodiscard]] const QStringList* find(const QStringList& cohortRow) const;
    [[nodiscard]] Error ambiguous(const QStringList& cohortRow) const;

private:
    RowKey cohortKey_;
    QHash<QString, const QStringList*> rows_;
};

} // namespace subendo
