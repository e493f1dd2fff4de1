#include "core/study/outcomes_text.h"

#include "core/signal/distributions.h"
#include "core/text/numbers.h"

#include <QJsonArray>

#include <cmath>

namespace subendo {
namespace {

/// Enough for the interval's width to show with two digits.
int decimalsFor(double width)
{
    return width > 0 ? std::clamp(1 - static_cast<int>(std::floor(std::log10(width))), 2, 8) : 2;
}

void describeModel(const CoxModel& model, std::vector<QStringList>& rows)
{
    // The adjusting columns are listed once.
    for (std::size_t i = 0; i < (model.form == MarkerForm::Plain ? model.terms.size() : 1); ++i) {
        const Text name =
            i > 0 ? Text::plain("  %1") : (model.adjusted ? Text::tr("%1, adjusted") : Text::tr("%1, crude"));
        rows.push_back({name.arg(model.terms[i])});
        if (!model.fit) {
            rows.back() << "–";
            return;
        }
        rows.back() << ratioText(model.fit->logRatios[i]) << pText(model.fit->logRatios[i].p);
        if (model.fit->schoenfeldP)
            rows.back() << Text::plain("Schoenfeld %1").arg(pText(model.fit->schoenfeldPs[i]));
    }
    if (model.form == MarkerForm::Plain && model.adjusted && model.fit->schoenfeldP)
        rows.push_back({"  " + Text::tr("all terms together").str(), "", "",
                        Text::plain("Schoenfeld %1").arg(pText(*model.fit->schoenfeldP))});
}

QJsonObject modelToJson(const CoxModel& model)
{
    constexpr std::array forms{"plain", "logarithm", "split"};
    QJsonObject json{{"marker", forms.at(static_cast<std::size_t>(model.form))}, {"adjusted", model.adjusted}};
    if (!model.fit) {
        json["missing"] = model.problem.neutral();
        return json;
    }
    QJsonArray terms;
    for (std::size_t i = 0; i < model.terms.size(); ++i) {
        const Coefficient& own = model.fit->logRatios[i];
        terms.append(QJsonObject{
            {"term", model.terms[i].neutral()},
            {"hazard_ratio", std::exp(own.value)},
            {"low", std::exp(own.low)},
            {"high", std::exp(own.high)},
            {"p", own.p},
            {"schoenfeld_p", model.fit->schoenfeldP ? QJsonValue(model.fit->schoenfeldPs[i]) : QJsonValue()}});
    }
    json["terms"] = terms;
    json["schoenfeld_p"] = model.fit->schoenfeldP ? QJsonValue(*model.fit->schoenfeldP) : QJsonValue();
    return json;
}

QJsonObject linearToJson(const LinearFit& fit, const std::vector<Predictor>& predictors)
{
    QJsonArray terms;
    for (std::size_t i = 0; i < predictors.size(); ++i) {
        const Coefficient& slope = fit.slopes[i];
        terms.append(QJsonObject{{"term", predictors[i].name.neutral()},
                                 {"slope", slope.value},
                                 {"low", slope.low},
                                 {"high", slope.high},
                                 {"p", slope.p},
                                 {"variance_inflation", fit.inflations[i]}});
    }
    return {{"intercept", fit.intercept}, {"r_squared", fit.rSquared}, {"terms", terms}};
}

/// At ten evenly spaced times, since a curve can have as many steps as people.
QJsonArray survivalToJson(const Outcomes& outcomes, const std::vector<SurvivalStep>& steps)
{
    QJsonArray points;
    for (int tenth = 1; tenth <= 10 && !steps.empty(); ++tenth) {
        const double time = outcomes.cohort.people.back().time * tenth / 10;
        if (time > steps.back().time)
            break;
        const auto next = std::ranges::upper_bound(steps, time, {}, &SurvivalStep::time);
        const SurvivalStep step = next == steps.begin() ? SurvivalStep() : *std::prev(next);
        points.append(QJsonObject{{"time", time},
                                  {"at_risk", static_cast<qint64>(atRiskAt(steps, time))},
                                  {"share", step.share},
                                  {"low", step.low},
                                  {"high", step.high}});
    }
    return points;
}

} // namespace

Text leftOutText(const FollowedCohort& cohort)
{
    return Text::tr("left out: %1 poor, %2 later exams, %3 without follow-up, %4 with a value missing")
        .arg(cohort.poor)
        .arg(cohort.laterExams)
        .arg(cohort.unmatched)
        .arg(cohort.incomplete);
}

Text cutText(double cut)
{
    return Text::number(QString::number(cut, 'g', 5).toDouble());
}

Text ratioText(const Coefficient& logRatio, double units)
{
    const double low = std::exp(units * logRatio.low);
    const double high = std::exp(units * logRatio.high);
    const int decimals = decimalsFor(std::min(high - low, 10 * low));
    return Text::plain("%1 (%2–%3)")
        .arg(std::exp(units * logRatio.value), decimals)
        .arg(low, decimals)
        .arg(high, decimals);
}

std::vector<QStringList> describeOutcomes(const Outcomes& outcomes)
{
    std::vector<QStringList> rows{{Text::tr("People: %1, with the event: %2 (%3)")
                                       .arg(outcomes.cohort.people.size())
                                       .arg(outcomes.events)
                                       .arg(leftOutText(outcomes.cohort))}};
    if (outcomes.cohort.simulated)
        rows.insert(rows.begin(), {Text::tr("Simulated data")});
    if (const auto& roc = outcomes.roc) {
        rows.push_back(
            {Text::tr("ROC area"),
             Text::plain("%1 (%2–%3)").arg(roc->area, 3).arg(roc->areaLow, 3).arg(roc->areaHigh, 3), "",
             roc->lowIsRisk ? Text::tr("low values predict the event") : Text::tr("high values predict the event")});
        rows.push_back({Text::tr("Best cut-off"), cutText(roc->best.cut), "",
                        Text::tr("sensitivity %1 %, specificity %2 %")
                            .arg(100 * roc->best.sensitivity, 0)
                            .arg(100 * roc->best.specificity, 0)});
    }
    if (outcomes.logRankChi2)
        rows.push_back({Text::tr("Log-rank test at %1").arg(cutText(*outcomes.cut)),
                        Text::plain("χ² = %1").arg(*outcomes.logRankChi2, 2),
                        pText(chiSquaredP(*outcomes.logRankChi2, 1))});
    rows.push_back({Text::tr("Cox regression: hazard ratio for one unit (95 % CI)")});
    for (const CoxModel& model : outcomes.models)
        describeModel(model, rows);
    if (const auto& fit = outcomes.linear) {
        rows.push_back({Text::tr("Linear regression of %1: slope (95 % CI), R² = %2")
                            .arg(columnLabel(outcomes.question.marker))
                            .arg(fit->rSquared, 3)});
        for (std::size_t i = 0; i < fit->slopes.size(); ++i) {
            const Coefficient& slope = fit->slopes[i];
            const int decimals = decimalsFor(slope.high - slope.low);
            rows.push_back({outcomes.cohort.adjusters[i].name,
                            Text::plain("%1 (%2)")
                                .arg(slope.value, decimals)
                                .arg(Text::tr("%1 to %2").arg(slope.low, decimals).arg(slope.high, decimals)),
                            pText(slope.p), Text::tr("variance inflation %1").arg(fit->inflations[i], 2)});
        }
    }
    return rows;
}

QJsonObject outcomesToJson(const Outcomes& outcomes)
{
    QJsonObject results;
    QJsonObject missing;
    const auto give = [&](const char* key, double value) { results[key] = QJsonObject{{"value", value}}; };
    const FollowedCohort& cohort = outcomes.cohort;
    for (const auto& [key, count] : {std::pair{"people", cohort.people.size()},
                                     {"events", outcomes.events},
                                     {"left_out_poor", cohort.poor},
                                     {"left_out_later_exams", cohort.laterExams},
                                     {"left_out_unmatched", cohort.unmatched},
                                     {"left_out_incomplete", cohort.incomplete}})
        give(key, static_cast<double>(count));
    if (const auto& roc = outcomes.roc) {
        for (const auto& [key, value] : {std::pair{"roc_area", roc->area},
                                         {"roc_area_low", roc->areaLow},
                                         {"roc_area_high", roc->areaHigh},
                                         {"roc_cut", roc->best.cut},
                                         {"roc_sensitivity", roc->best.sensitivity},
                                         {"roc_specificity", roc->best.specificity}})
            give(key, value);
    } else {
        missing["roc_area"] = outcomes.rocProblem.neutral();
    }
    if (outcomes.logRankChi2) {
        give("cut", *outcomes.cut);
        give("logrank_chi2", *outcomes.logRankChi2);
        give("logrank_p", chiSquaredP(*outcomes.logRankChi2, 1));
    } else {
        missing["logrank_chi2"] = outcomes.logRankProblem.neutral();
    }
    if (const CoxModel& model = outcomes.mainModel(MarkerForm::Plain); model.fit) {
        const Coefficient& own = model.fit->logRatios.front();
        give("hazard_ratio", std::exp(own.value));
        give("hazard_ratio_low", std::exp(own.low));
        give("hazard_ratio_high", std::exp(own.high));
        give("hazard_ratio_p", own.p);
    } else {
        missing["hazard_ratio"] = model.problem.neutral();
    }

    QJsonArray models;
    for (const CoxModel& model : outcomes.models)
        models.append(modelToJson(model));
    return {{"results", results},
            {"missing", missing},
            {"simulated", cohort.simulated},
            {"cox", models},
            {"survival", QJsonObject{{"below", survivalToJson(outcomes, outcomes.curves[0])},
                                     {"rest", survivalToJson(outcomes, outcomes.curves[1])}}},
            {"linear", outcomes.linear ? QJsonValue(linearToJson(*outcomes.linear, cohort.adjusters)) : QJsonValue()}};
}

} // namespace subendo
