#include "core/study/records.h"

#include "core/exam/input_fields.h"
#include "core/study/cohort_table.h"
#include "core/text/dates.h"

#include <QRegularExpression>

namespace subendo {
namespace {

/// The ISO form, which sorts and compares; empty for an empty cell.
QString dateIn(const RecordTable& table, const Record& row, qsizetype column)
{
    const QString cell = row.value(column);
    // A spreadsheet keeps a date as a count of days, which has had five digits since 1927.
    static const QRegularExpression serial(R"(^(\d{5})([.,]\d+)?$)");
    const auto days = serial.match(cell);
    const QDate date = days.hasMatch() ? QDate(1899, 12, 30).addDays(days.captured(1).toInt()) : unambiguousDate(cell);
    if (!date.isValid() && table.cell(row, column).kind != Cell::Kind::Missing)
        throw table.errorAt(row, column, dateProblem(cell));
    return date.toString(Qt::ISODate);
}

QString withoutZeros(QString key)
{
    static const QRegularExpression zeros(R"((?<![\d-])0+(?=\d)|(?<=\D-)0+(?=\d))");
    return key.remove(zeros);
}

QStringList matchedColumns(const RecordTable& reference)
{
    if (hasColumn(reference, "exam"))
        return {"exam"};
    return hasColumn(reference, "date") ? QStringList{"patient_id", "date"} : QStringList{"patient_id"};
}

Text ambiguousKey(const QString& key)
{
    return Text::tr("“%1” stands in more than one row, so the tables cannot be matched. Give the reference "
                    "table a date or exam column.")
        .arg(key);
}

} // namespace

Text columnLabel(const QString& name, Naming naming)
{
    const QString key = naming == Naming::Labels ? columnKey(name) : QString();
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
    return table.find(name) >= 0;
}

std::vector<Record> eligibleRows(const RecordTable& cohort, const QStringList& columns, PoorExams poor,
                                 std::size_t& leftOut)
{
    const bool listed = hasColumn(cohort, poorResultsColumn);
    if (!listed && (poor == PoorExams::Include || !hasColumn(cohort, "grade")))
        return cohort.rows;
    const qsizetype judged = cohort.column(listed ? poorResultsColumn : "grade");
    std::vector<Record> rows;
    for (Record row : cohort.rows) {
        bool isPoor = !listed && row.value(judged).toLower() == "poor";
        for (const QString& entry : listed ? row.value(judged).split(' ', Qt::SkipEmptyParts) : QStringList()) {
            const QString key = entry.section('=', 0, 0);
            for (const QString& column : columns) {
                const QString name = columnKey(column);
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

void sortByDate(const RecordTable& table, std::vector<Record>& rows)
{
    if (!hasColumn(table, "date"))
        return;
    const qsizetype column = table.column("date");
    QHash<QString, QString> dates;
    std::multimap<QString, Record> sorted;
    for (const Record& row : rows) {
        const QString cell = row.value(column);
        if (!dates.contains(cell))
            dates[cell] = dateIn(table, row, column);
        sorted.emplace(dates[cell], row);
    }
    std::ranges::transform(sorted, rows.begin(), [](const auto& entry) { return entry.second; });
}

Error withCauses(const Text& failure, const std::vector<Warning>& warnings)
{
    std::vector<Text> parts{failure};
    for (const Warning& warning : warnings)
        parts.push_back(warning.message);
    return Error(joined(parts, " "));
}

RowKey::RowKey(const RecordTable& table, const QStringList& names) : table_(table)
{
    for (const QString& name : names) {
        columns_.push_back(table.column(name));
        if (name == "date")
            dateColumn_ = columns_.back();
    }
}

QString RowKey::of(const Record& row) const
{
    QString key;
    for (const qsizetype column : columns_) {
        const QString cell = column == dateColumn_ ? dateIn(table_, row, column) : row.value(column);
        if (column != columns_.front() && key.isEmpty())
            break;
        key += (key.isEmpty() ? "" : " ") + (cell.startsWith('\'') ? cell.mid(1) : cell).toCaseFolded();
    }
    return key;
}

RowFinder::RowFinder(const RecordTable& reference, const RecordTable& cohort)
    : reference_(reference), cohortKey_(cohort, matchedColumns(reference))
{
    const QStringList matched = matchedColumns(reference);
    const RowKey own(reference, matched);
    for (const Record& row : reference.rows) {
        const QString key = own.of(row);
        if (!key.isEmpty() && std::exchange(rows_[key], &row) != nullptr)
            throw reference.errorAt(row, reference.column(matched.first()), ambiguousKey(key));
        keysWithoutZeros_[withoutZeros(key)] = key;
    }
}

const Record* RowFinder::find(const Record& cohortRow)
{
    const QString key = cohortKey_.of(cohortRow);
    const Record* found = rows_.value(key);
    if (const QString alike = found == nullptr ? keysWithoutZeros_.value(withoutZeros(key)) : QString();
        !alike.isEmpty())
        nearMatches_.emplace_back(key, alike);
    return found;
}

void RowFinder::warnOfLostZeros(std::vector<Warning>& warnings) const
{
    if (!nearMatches_.empty())
        warnings.push_back(Warning(Code::LeadingZeros, {Text::number(asReal(nearMatches_.size()), 0),
                                                        Text::plain(nearMatches_.front().first),
                                                        Text::plain(nearMatches_.front().second)}));
}

Error RowFinder::ambiguous(const Record& cohortRow) const
{
    const Error error(ambiguousKey(cohortKey_.of(cohortRow)));
    return reference_.file.isEmpty() ? error : error.about(reference_.file);
}

} // namespace subendo
