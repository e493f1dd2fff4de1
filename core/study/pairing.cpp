#include "core/study/pairing.h"

#include "core/statistics/paired.h"
#include "core/text/numbers.h"

#include <algorithm>
#include <map>

namespace subendo {
namespace {

void add(Pairs& pairs, std::optional<double> first, std::optional<double> second)
{
    if (first && second) {
        pairs.first.push_back(*first);
        pairs.second.push_back(*second);
    } else {
        ++pairs.unpaired;
    }
}

} // namespace

Agreement Pairs::agreement() const
{
    if (first.size() < fewestPairs) {
        throw Error(Text::tr("Agreement needs at least three pairs, and there are %1 (%2 exams have a poor result, %3 "
                             "lack a value or a partner).")
                        .arg(first.size())
                        .arg(poor)
                        .arg(unpaired));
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
    const qsizetype a = cohort.column(first);
    const qsizetype b = cohort.column(second);
    Pairs pairs;
    for (const QStringList& row : eligibleRows(cohort, {first, second}, poor, pairs.poor))
        add(pairs, numberAt(cohort, row, a), numberAt(cohort, row, b));
    return pairs;
}

Pairs pairRepeats(const RecordTable& cohort, const QString& column, PoorExams poor)
{
    const qsizetype wanted = cohort.column(column);
    Pairs pairs;
    std::vector<QStringList> rows = eligibleRows(cohort, {column}, poor, pairs.poor);
    sortByDate(cohort, rows);
    const RowKey patientKey(cohort, {"patient_id"});
    std::map<QString, std::vector<double>> byPatient;
    for (const QStringList& row : rows) {
        const QString patient = patientKey.of(row);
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
    const qsizetype given = reference.column(referenceColumn);
    const qsizetype wanted = cohort.column(column);
    const RowFinder finder(reference, cohort);
    Pairs pairs;
    std::set<const QStringList*> used;
    for (const QStringList& row : eligibleRows(cohort, {column}, poor, pairs.poor)) {
        const QStringList* match = finder.find(row);
        if (match != nullptr && !used.insert(match).second)
            throw finder.ambiguous(row);
        add(pairs, numberAt(cohort, row, wanted), match != nullptr ? numberAt(reference, *match, given) : std::nullopt);
    }
    return pairs;
}

} // namespace subendo
