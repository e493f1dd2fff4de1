#include "core/study/pairing.h"

#include "core/formats/table/text_rows.h"
#include "core/text/dates.h"
#include "core/text/numbers.h"

#include <algorithm>
#include <map>

namespace subendo {
namespace {

bool hasColumn(const RecordTable& table, const char* name)
{
    return table.columns.contains(QLatin1String(name), Qt::CaseInsensitive);
}

std::optional<double> numberAt(const RecordTable& table, const QStringList& row, qsizetype column)
{
    const QString cell = row.value(column);
    const Cell parsed = parseCell(cell.toStdString(), 0);
    if (parsed.kind == Cell::Kind::Missing)
        return std::nullopt;
    if (parsed.kind != Cell::Kind::Number)
        throw Error(Text::tr("“%1” is not a number.").arg(cell)).about(table.columns[column]);
    return parsed.value;
}

std::vector<QStringList> eligibleRows(const RecordTable& cohort, PoorExams poor, Pairs& pairs)
{
    std::vector<QStringList> rows = cohort.rows;
    if (poor == PoorExams::LeaveOut && hasColumn(cohort, "grade")) {
        const qsizetype grade = cohort.column("grade");
        pairs.poor = std::erase_if(rows, [&](const QStringList& row) { return row.value(grade).toLower() == "poor"; });
    }
    return rows;
}

void add(Pairs& pairs, std::optional<double> first, std::optional<double> second)
{
    if (first && second) {
        pairs.first.push_back(*first);
        pairs.second.push_back(*second);
    } else {
        ++pairs.unpaired;
    }
}

/// The ISO form, which sorts and compares; empty for an empty cell.
QString dateIn(const QString& cell)
{
    const QDate date = unambiguousDate(cell);
    if (!date.isValid() && !cell.trimmed().isEmpty())
        throw Error(dateProblem(cell)).about("date");
    return date.toString(Qt::ISODate);
}

QString keyOf(const RecordTable& table, const QStringList& row, const QStringList& names)
{
    QStringList parts;
    for (const QString& name : names) {
        const QString cell = name == "date" ? dateIn(row.value(table.column(name))) : row.value(table.column(name));
        parts << (cell.startsWith('\'') ? cell.mid(1) : cell).toCaseFolded();
    }
    return parts.first().isEmpty() ? QString() : parts.join(' ');
}

} // namespace

Agreement Pairs::agreement() const
{
    if (first.size() < fewestPairs) {
        throw Error(Text::tr("Agreement needs at least three pairs, and there are %1 (%2 exams are graded poor, %3 "
                             "lack a value or a partner).")
                        .arg(first.size())
                        .arg(poor)
                        .arg(unpaired));
    }
    return measureAgreement(first, second);
}

std::vector<std::pair<Text, Text>> describeAgreement(const Pairs& pairs)
{
    const Agreement agreement = pairs.agreement();
    const auto estimate = [](const Estimate& e) {
        return Text::tr("%1 (95 % CI %2 to %3)").arg(e.value, 2).arg(e.low, 2).arg(e.high, 2);
    };
    const auto ifKnown = [](std::optional<double> value, int decimals) {
        return value ? Text::number(*value, decimals) : Text::plain("–");
    };
    return {
        {Text::tr("Pairs"), Text::tr("%1 (left out: %2 poor, %3 without a value or partner)")
                                .arg(agreement.pairs)
                                .arg(pairs.poor)
                                .arg(pairs.unpaired)},
        {Text::tr("Bias, first minus second"), estimate(agreement.bias)},
        {Text::tr("Lower limit of agreement"), estimate(agreement.lowerLimit)},
        {Text::tr("Upper limit of agreement"), estimate(agreement.upperLimit)},
        {Text::tr("Correlation (r)"), ifKnown(agreement.correlation, 3)},
        {Text::tr("Repeatability coefficient"), Text::number(agreement.repeatabilityCoefficient, 2)},
        {Text::tr("Coefficient of variation, %"), ifKnown(agreement.cvPct, 1)},
    };
}

Pairs pairColumns(const RecordTable& cohort, const QString& first, const QString& second, PoorExams poor)
{
    const qsizetype a = cohort.column(first);
    const qsizetype b = cohort.column(second);
    Pairs pairs;
    for (const QStringList& row : eligibleRows(cohort, poor, pairs))
        add(pairs, numberAt(cohort, row, a), numberAt(cohort, row, b));
    return pairs;
}

Pairs pairRepeats(const RecordTable& cohort, const QString& column, PoorExams poor)
{
    const qsizetype wanted = cohort.column(column);
    Pairs pairs;
    std::vector<QStringList> rows = eligibleRows(cohort, poor, pairs);
    if (hasColumn(cohort, "date"))
        std::ranges::stable_sort(
            rows, {}, [date = cohort.column("date")](const QStringList& row) { return dateIn(row.value(date)); });
    std::map<QString, std::vector<double>> byPatient;
    for (const QStringList& row : rows) {
        const QString patient = keyOf(cohort, row, {"patient_id"});
        if (const auto value = numberAt(cohort, row, wanted); value && !patient.isEmpty())
            byPatient[patient].push_back(*value);
    }
    for (const auto& [patient, values] : byPatient) {
        if (values.size() >= 2)
            add(pairs, values[0], values[1]);
    }
    pairs.unpaired = rows.size() - 2 * pairs.first.size();
    return pairs;
}

Pairs pairWithReference(const RecordTable& cohort, const QString& column, const RecordTable& reference,
                        const QString& referenceColumn, PoorExams poor)
{
    QStringList names{hasColumn(reference, "exam") ? "exam" : "patient_id"};
    if (names.first() != "exam" && hasColumn(reference, "date"))
        names << "date";
    const auto ambiguous = [](const QString& key) {
        return Error(Text::tr("“%1” stands in more than one row, so the tables cannot be matched. Give the reference "
                              "table a date or exam column.")
                         .arg(key));
    };
    const qsizetype given = reference.column(referenceColumn);
    std::map<QString, std::optional<double>> values;
    for (const QStringList& row : reference.rows) {
        const QString key = keyOf(reference, row, names);
        if (!key.isEmpty() && !values.emplace(key, numberAt(reference, row, given)).second)
            throw ambiguous(key);
    }
    const qsizetype wanted = cohort.column(column);
    Pairs pairs;
    std::set<QString> used;
    for (const QStringList& row : eligibleRows(cohort, poor, pairs)) {
        const auto match = values.find(keyOf(cohort, row, names));
        if (match != values.end() && !used.insert(match->first).second)
            throw ambiguous(match->first);
        add(pairs, numberAt(cohort, row, wanted), match == values.end() ? std::nullopt : match->second);
    }
    return pairs;
}

} // namespace subendo
