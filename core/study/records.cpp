#include "core/study/records.h"

#include "core/text/dates.h"

namespace subendo {
namespace {

/// The ISO form, which sorts and compares; empty for an empty cell.
QString dateIn(const QString& cell)
{
    const QDate date = unambiguousDate(cell);
    if (!date.isValid() && !cell.trimmed().isEmpty())
        throw Error(dateProblem(cell)).about("date");
    return date.toString(Qt::ISODate);
}

QStringList matchedColumns(const RecordTable& reference)
{
    if (hasColumn(reference, "exam"))
        return {"exam"};
    return hasColumn(reference, "date") ? QStringList{"patient_id", "date"} : QStringList{"patient_id"};
}

Error ambiguousKey(const QString& key)
{
    return Error(Text::tr("“%1” stands in more than one row, so the tables cannot be matched. Give the reference "
                          "table a date or exam column.")
                     .arg(key));
}

} // namespace

bool hasColumn(const RecordTable& table, const QString& name)
{
    return table.columns.contains(name.trimmed(), Qt::CaseInsensitive);
}

Cell cellAt(const RecordTable& table, const QStringList& row, qsizetype column)
{
    QString cell = row.value(column);
    if (const QChar mark = doubtfulMark(cell); !mark.isNull() && !table.decimalMarks.contains(mark)) {

        if (!table.marksAreProven)
            throw Error(
                Text::tr("“%1” may be a fraction or a thousand. Save the table without separators of thousands, "
                         "or with another number of decimals.")
                    .arg(cell))
                .about(table.columns[column]);
        cell.remove(mark);
    }
    return parseCell(cell.toStdString(), 0);
}

std::optional<double> numberAt(const RecordTable& table, const QStringList& row, qsizetype column)
{
    const Cell parsed = cellAt(table, row, column);
    if (parsed.kind == Cell::Kind::Missing)
        return std::nullopt;
    if (parsed.kind != Cell::Kind::Number)
        throw Error(Text::tr("“%1” is not a number.").arg(row.value(column))).about(table.columns[column]);
    return parsed.value;
}

std::vector<QStringList> eligibleRows(const RecordTable& cohort, PoorExams poor, std::size_t& leftOut)
{
    std::vector<QStringList> rows = cohort.rows;
    if (poor == PoorExams::LeaveOut && hasColumn(cohort, "grade")) {
        const qsizetype grade = cohort.column("grade");
        leftOut = std::erase_if(rows, [&](const QStringList& row) { return row.value(grade).toLower() == "poor"; });
    }
    return rows;
}

void sortByDate(const RecordTable& table, std::vector<QStringList>& rows)
{
    if (!hasColumn(table, "date"))
        return;
    const qsizetype column = table.column("date");
    QHash<QString, QString> dates;
    std::multimap<QString, QStringList> sorted;
    for (const QStringList& row : rows) {
        const QString cell = row.value(column);
        if (!dates.contains(cell))
            dates[cell] = dateIn(cell);
        sorted.emplace(dates[cell], row);
    }
    std::ranges::transform(sorted, rows.begin(), [](const auto& entry) { return entry.second; });
}

RowKey::RowKey(const RecordTable& table, const QStringList& names)
{
    for (const QString& name : names) {
        columns_.push_back(table.column(name));
        if (name == "date")
            dateColumn_ = columns_.back();
    }
}

QString RowKey::of(const QStringList& row) const
{
    QString key;
    for (const qsizetype column : columns_) {
        const QString cell = column == dateColumn_ ? dateIn(row.value(column)) : row.value(column);
        if (column != columns_.front() && key.isEmpty())
            break;
        key += (key.isEmpty() ? "" : " ") + (cell.startsWith('\'') ? cell.mid(1) : cell).toCaseFolded();
    }
    return key;
}

RowFinder::RowFinder(const RecordTable& reference, const RecordTable& cohort)
    : cohortKey_(cohort, matchedColumns(reference))
{
    const RowKey own(reference, matchedColumns(reference));
    for (const QStringList& row : reference.rows) {
        if (const QString key = own.of(row); !key.isEmpty() && std::exchange(rows_[key], &row) != nullptr)
            throw ambiguousKey(key);
    }
}

const QStringList* RowFinder::find(const QStringList& cohortRow) const
{
    return rows_.value(cohortKey_.of(cohortRow));
}

Error RowFinder::ambiguous(const QStringList& cohortRow) const
{
    return ambiguousKey(cohortKey_.of(cohortRow));
}

} // namespace subendo
