#include "core/study/records.h"

#include "core/exam/input_fields.h"
#include "core/study/cohort_table.h"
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

Text columnLabel(const QString& name, Naming naming)
{
    const QString key = naming == Naming::Labels ? name.trimmed().toLower() : QString();
    if (const auto id = resultIdOf(key))
        return quantity(*id).symbol;
    if (const Field<Inputs>* field = inputFieldAt("patient." + key))
        return field->label;
    const std::map<QString, Text> own{{"sex", Text::tr("Sex")},
                                      {"days_from_first", Text::tr("Days since the first exam")}};
    return own.contains(key) ? own.at(key) : Text::plain(name);
}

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

std::vector<QStringList> eligibleRows(const RecordTable& cohort, const QStringList& columns, PoorExams poor,
                                      std::size_t& leftOut)
{
    const bool listed = hasColumn(cohort, poorResultsColumn);
    if (!listed && (poor == PoorExams::Include || !hasColumn(cohort, "grade")))
        return cohort.rows;
    const qsizetype judged = cohort.column(listed ? poorResultsColumn : "grade");
    std::vector<QStringList> rows;
    for (QStringList row : cohort.rows) {
        bool isPoor = !listed && row.value(judged).toLower() == "poor";
        for (const QString& entry : listed ? row.value(judged).split(' ', Qt::SkipEmptyParts) : QStringList()) {
            const QString key = entry.section('=', 0, 0);
            for (const QString& column : columns) {
                const QString name = column.trimmed().toLower();
                isPoor = isPoor || name == key || name.startsWith(key + "_range_");
                // An export leaves the result's own cell empty.
                if (name == key && hasColumn(cohort, key) && cohort.column(key) < row.size() &&
                    row[cohort.column(key)].isEmpty())
                    row[cohort.column(key)] = entry.section('=', 1);
            }
        }
        if (isPoor && poor == PoorExams::LeaveOut)
            ++leftOut;
        else
            rows.push_back(std::move(row));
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
