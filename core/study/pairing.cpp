#include "core/study/pairing.h"

#include "core/statistics/paired.h"
#include "core/study/odd_values.h"
#include "core/text/numbers.h"

#include <algorithm>
#include <map>

namespace subendo {
namespace {

struct PairedColumn {
    const RecordTable& table;
    qsizetype column;
    /// Those that gave a pair.
    std::vector<const Record*> rows{};
};

/// `partner` may be null.
void add(Pairs& pairs, PairedColumn& first, const Record& row, PairedColumn& second, const Record* partner)
{
    const auto own = first.table.number(row, first.column);
    const auto other = partner != nullptr ? second.table.number(*partner, second.column) : std::nullopt;
    if (!own || !other) {
        ++pairs.unpaired;
        return;
    }
    pairs.first.push_back(*own);
    pairs.second.push_back(*other);
    first.rows.push_back(&row);
    second.rows.push_back(partner);
}

void check(Pairs& pairs, const PairedColumn& own)
{
    warnOfOddValues(own.table, own.column, own.rows, pairs.warnings);
}

} // namespace

Agreement Pairs::agreement() const
{
    if (first.size() < fewestPairs) {
        throw withCauses(
            Text::tr("Agreement needs at least three pairs, and there are %1 (%2 exams have a poor result, %3 "
                     "lack a value or a partner).")
                .arg(first.size())
                .arg(poor)
                .arg(unpaired),
            warnings);
    }
    return measureAgreement(first, second);
}

std::optional<Line> Pairs::regressionLine() const
{
    return standardDeviation(second) > 0 ? std::optional(fitLine(second, first)) : std::nullopt;
}

std::vector<std::pair<Text, Text>> describeAgreement(const Pairs& pairs)
{
    const auto line = pairs.regressionLine();
    const auto signedRanksP = wilcoxonP(pairs.first, pairs.second);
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
        {Text::tr("Intraclass correlation (absolute agreement)"),
         ifKnown(intraclassCorrelation(pairs.first, pairs.second), 3)},
        {Text::tr("Regression line"),
         line ? Text::tr("first = %1 × second + (%2)").arg(line->slope, 3).arg(line->intercept, 2) : Text::plain("–")},
        {Text::tr("Wilcoxon signed-rank test"), signedRanksP ? pText(*signedRanksP) : Text::plain("–")},
        {Text::tr("Repeatability coefficient"), Text::number(agreement.repeatabilityCoefficient, 2)},
        {Text::tr("Coefficient of variation, %"), ifKnown(agreement.cvPct, 1)},
    };
}

Pairs pairColumns(const RecordTable& cohort, const QString& first, const QString& second, PoorExams poor)
{
    PairedColumn a{cohort, cohort.column(first)};
    PairedColumn b{cohort, cohort.column(second)};
    Pairs pairs;
    const std::vector<Record> rows = eligibleRows(cohort, {first, second}, poor, pairs.poor);
    for (const Record& row : rows)
        add(pairs, a, row, b, &row);
    check(pairs, a);
    check(pairs, b);
    return pairs;
}

Pairs pairRepeats(const RecordTable& cohort, const QString& column, PoorExams poor)
{
    PairedColumn wanted{cohort, cohort.column(column)};
    Pairs pairs;
    std::vector<Record> rows = eligibleRows(cohort, {column}, poor, pairs.poor);
    sortByDate(cohort, rows);
    const RowKey patientKey(cohort, {"patient_id"});
    std::map<QString, std::vector<const Record*>> byPatient;
    for (const Record& row : rows) {
        if (const QString patient = patientKey.of(row); cohort.number(row, wanted.column) && !patient.isEmpty())
            byPatient[patient].push_back(&row);
    }
    for (const auto& [patient, own] : byPatient) {
        if (own.size() >= 2)
            add(pairs, wanted, *own[0], wanted, own[1]);
    }
    check(pairs, wanted);
    pairs.unpaired = rows.size() - 2 * pairs.first.size();
    return pairs;
}

Pairs pairWithReference(const RecordTable& cohort, const QString& column, const RecordTable& reference,
                        const QString& referenceColumn, PoorExams poor)
{
    PairedColumn given{reference, reference.column(referenceColumn)};
    PairedColumn wanted{cohort, cohort.column(column)};
    RowFinder finder(reference, cohort);
    Pairs pairs;
    std::set<const Record*> used;
    const std::vector<Record> rows = eligibleRows(cohort, {column}, poor, pairs.poor);
    for (const Record& row : rows) {
        const Record* match = finder.find(row);
        if (match != nullptr && !used.insert(match).second)
            throw finder.ambiguous(row);
        add(pairs, wanted, row, given, match);
    }
    finder.warnOfLostZeros(pairs.warnings);
    check(pairs, wanted);
    check(pairs, given);
    return pairs;
}

} // namespace subendo
