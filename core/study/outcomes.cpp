#include "core/study/outcomes.h"

#include "core/signal/parallel.h"
#include "core/signal/summaries.h"
#include "core/study/outcomes_text.h"

#include <cmath>

namespace subendo {
namespace {

constexpr std::size_t fewestEvents = 10;
constexpr std::size_t fewestEventsPerTerm = 5;

void caution(Outcomes& outcomes, Code code, const std::vector<Text>& values = {})
{
    if (Warning warning(code, values); std::ranges::count(outcomes.warnings, warning.message, &Warning::message) == 0)
        outcomes.warnings.push_back(std::move(warning));
}

void studyRoc(Outcomes& outcomes)
{
    constexpr std::size_t fewestEach = 5;
    const FollowedCohort& cohort = outcomes.cohort;
    std::vector<bool> events;
    for (const FollowUp& person : cohort.people)
        events.push_back(person.event);
    if (std::min(outcomes.events, events.size() - outcomes.events) < fewestEach)
        outcomes.rocProblem = Text::tr("The ROC curve needs five people with the event and five without.");
    else if (const auto [lowest, highest] = extremes(cohort.marker); lowest == highest)
        outcomes.rocProblem = Text::tr("The marker is the same for everybody.");
    else
        outcomes.roc = measureRoc(cohort.marker, events);
}

void studyGroups(Outcomes& outcomes)
{
    const FollowedCohort& cohort = outcomes.cohort;
    outcomes.cut = outcomes.question.cut;
    if (!outcomes.cut && outcomes.roc) {
        outcomes.cut = outcomes.roc->best.cut;
        caution(outcomes, Code::CutFromData);
    }
    if (!outcomes.cut) {
        outcomes.logRankProblem = Text::tr("There is no cut-off. Name one.");
        return;
    }
    std::vector<bool> below;
    std::array<std::vector<FollowUp>, 2> groups;
    for (std::size_t i = 0; i < cohort.people.size(); ++i) {
        below.push_back(cohort.marker[i] < *outcomes.cut);
        groups.at(below.back() ? 0 : 1).push_back(cohort.people[i]);
    }
    outcomes.curves = {kaplanMeier(groups[0]), kaplanMeier(groups[1])};
    if (groups[0].empty() || groups[1].empty()) {
        outcomes.logRankProblem = Text::tr("Everybody is on one side of the cut-off. Choose another.");
        return;
    }
    if (outcomes.events >= fewestEventsPerTerm)
        outcomes.logRankChi2 = logRank(cohort.people, below);
    if (!outcomes.logRankChi2)
        outcomes.logRankProblem = Text::tr("Too few events happened while both groups were followed.");
}

void fitModelOf(const Outcomes& outcomes, CoxModel& model)
{
    const FollowedCohort& cohort = outcomes.cohort;
    const Text name = columnLabel(outcomes.question.marker, outcomes.question.naming);
    std::vector<double> marker = cohort.marker;
    model.terms = {name};
    if (model.form == MarkerForm::Logarithm) {
        model.terms = {Text::plain("ln(%1)").arg(name)};
        if (std::ranges::min(marker) <= 0)
            model.problem = Text::tr("The marker is not always positive, so it has no logarithm.");
        std::ranges::for_each(marker, [](double& value) { value = std::log(value); });
    } else if (model.form == MarkerForm::Split) {
        const double cut = outcomes.cut.value_or(0);
        model.terms = {Text::plain("%1 ≥ %2").arg(name).arg(cutText(cut))};
        model.problem = outcomes.logRankProblem;
        std::ranges::for_each(marker, [cut](double& value) { value = value >= cut ? 1 : 0; });
    }
    PredictorColumns columns{marker};
    model.sds = {model.form == MarkerForm::Split ? 0 : standardDeviation(marker)};
    for (const Predictor& adjuster : std::span(cohort.adjusters).first(model.adjusted ? cohort.adjusters.size() : 0)) {
        columns.emplace_back(adjuster.values);
        model.terms.push_back(adjuster.name);
        model.sds.push_back(adjuster.isCategory ? 0 : standardDeviation(adjuster.values));
    }
    if (const std::size_t needed = std::max(fewestEvents, fewestEventsPerTerm * columns.size());
        outcomes.events < needed)
        model.problem =
            Text::tr("Too few events for this Cox model: there are %1, and it needs %2. Follow more people, or "
                     "adjust for less.")
                .arg(outcomes.events)
                .arg(needed);
    if (!model.problem.isEmpty())
        return;

    const auto result = fitCox(cohort.people, columns);
    if (const auto* fit = std::get_if<CoxFit>(&result))
        model.fit = *fit;
    else if (std::get<CoxFailure>(result) == CoxFailure::Collinear)
        model.problem = Text::tr("A column is constant, or follows from the others (collinearity). Leave it out.");
    else
        model.problem =
            Text::tr("A column or category separates those with the event from those without, so its hazard "
                     "ratio has no finite estimate (separation). Leave it out, or merge categories.");
    // A marker in tiny units has a ratio for one whole unit that no number can hold.
    if (model.fit &&
        std::ranges::any_of(model.fit->logRatios, [](const Coefficient& c) { return std::max(c.high, -c.low) > 40; })) {
        model.fit.reset();
        model.problem = Text::tr("One unit of a column is far more than its values span. Give it in a smaller unit.");
    }
}

void checkModels(Outcomes& outcomes)
{
    for (const Text& problem : {outcomes.rocProblem, outcomes.logRankProblem}) {
        if (!problem.isEmpty())
            caution(outcomes, Code::NotComputed, {problem});
    }
    for (const CoxModel& model : outcomes.models) {
        if (!model.fit)
            caution(outcomes, Code::NotComputed, {model.problem});
    }
    const CoxModel& model = outcomes.mainModel(MarkerForm::Plain);
    if (!model.fit)
        return;
    if (limitOf(Code::FewEvents).isPassedBy(asReal(outcomes.events) / asReal(model.terms.size())))
        caution(outcomes, Code::FewEvents);
    for (std::size_t i = 0; i < model.terms.size(); ++i) {
        if (limitOf(Code::Collinear).isPassedBy(model.fit->inflations[i]))
            caution(outcomes, Code::Collinear, {model.terms[i], Text::number(model.fit->inflations[i], 0)});
    }
    if (limitOf(Code::NotProportional).isPassedBy(model.fit->schoenfeldP.value_or(1)))
        caution(outcomes, Code::NotProportional);
}

} // namespace

const CoxModel& Outcomes::mainModel(MarkerForm form) const
{
    return *std::find_if(models.rbegin(), models.rend(), [form](const CoxModel& model) { return model.form == form; });
}

Outcomes studyOutcomes(const RecordTable& cohort, const RecordTable& followUp, const OutcomeQuestion& question)
{
    Outcomes outcomes;
    outcomes.question = question;
    outcomes.cohort = followCohort(cohort, followUp, question);
    outcomes.warnings = outcomes.cohort.warnings;
    if (outcomes.cohort.people.empty())
        throw withCauses(Text::tr("Nobody has all the values that are needed (%1).").arg(leftOutText(outcomes.cohort)),
                         outcomes.warnings);
    outcomes.events = static_cast<std::size_t>(std::ranges::count(outcomes.cohort.people, true, &FollowUp::event));
    studyRoc(outcomes);
    studyGroups(outcomes);

    for (const MarkerForm form : {MarkerForm::Plain, MarkerForm::Logarithm, MarkerForm::Split}) {
        outcomes.models.push_back({form, false});
        if (!question.adjust.isEmpty())
            outcomes.models.push_back({form, true});
    }
    forEachIndex(outcomes.models.size(), 0, [&](std::size_t i) { fitModelOf(outcomes, outcomes.models[i]); });
    checkModels(outcomes);

    PredictorColumns predictors;
    for (const Predictor& adjuster : outcomes.cohort.adjusters)
        predictors.emplace_back(adjuster.values);
    if (!predictors.empty())
        outcomes.linear = fitLinear(outcomes.cohort.marker, predictors);
    if (!predictors.empty() && !outcomes.linear)
        caution(outcomes, Code::NotComputed,
                {Text::tr("The linear regression needs more people than terms, and no column that is constant or "
                          "follows from the others.")});
    return outcomes;
}

} // namespace subendo
