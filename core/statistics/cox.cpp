#include "core/statistics/cox.h"

#include "core/signal/distributions.h"
#include "core/signal/signal.h"
#include "core/statistics/standardised.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace subendo {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// Sums of the risk, of the risk times each predictor, and of the risk times each product of two.
struct RiskSums {
    explicit RiskSums(Eigen::Index width) : first(VectorXd::Zero(width)), second(MatrixXd::Zero(width, width)) {}

    void add(const VectorXd& x, double risk)
    {
        total += risk;
        first += risk * x;
        second += risk * x.lazyProduct(x.transpose());
    }

    double total = 0;
    VectorXd first;
    MatrixXd second;
};

/// What the events at one time add to the likelihood and its derivatives.
struct CoxTerms {
    explicit CoxTerms(Eigen::Index width) : score(VectorXd::Zero(width)), information(MatrixXd::Zero(width, width)) {}

    void add(const CoxTerms& other, double scoreWeight, double informationWeight)
    {
        logLikelihood += other.logLikelihood;
        score += scoreWeight * other.score;
        information += informationWeight * other.information;
    }

    double logLikelihood = 0;
    VectorXd score;
    MatrixXd information;
};

/// Visits each time that has events, from the last to the first.
void walkEvents(std::span<const FollowUp> people, const Standardised& x, const VectorXd& beta,
                const std::function<void(double time, const CoxTerms&)>& visit)
{
    const RiskSums noSums(beta.size());
    const CoxTerms noTerms(beta.size());
    RiskSums atRisk = noSums;
    RiskSums tied = noSums;
    CoxTerms terms = noTerms;
    VectorXd own;
    VectorXd means;
    for (std::size_t end = people.size(), first = end; end > 0; end = first) {
        std::size_t events = 0;
        for (; first > 0 && people[first - 1].time == people[end - 1].time; --first) {
            own = x.values.col(static_cast<Eigen::Index>(first - 1));
            const double logRisk = own.dot(beta);
            const double risk = std::exp(logRisk);
            atRisk.add(own, risk);
            if (!people[first - 1].event)
                continue;
            ++events;
            tied.add(own, risk);
            terms.logLikelihood += logRisk;
            terms.score += own;
        }
        if (events == 0)
            continue;
        for (std::size_t passed = 0; passed < events; ++passed) {
            const double gone = asReal(passed) / asReal(events);
            const double total = atRisk.total - gone * tied.total;
            terms.logLikelihood -= std::log(total);
            means = (atRisk.first - gone * tied.first) / total;
            terms.score -= means;
            terms.information += (atRisk.second - gone * tied.second) / total - means.lazyProduct(means.transpose());
        }
        visit(people[first].time, terms);
        tied = noSums;
        terms = noTerms;
    }
}

/// Scores the addition of each predictor times g(time), where g is the share with an event by then, centred.
void testProportionality(std::span<const FollowUp> people, const Standardised& x, const VectorXd& beta,
                         const MatrixXd& covariance, CoxFit& fit)
{
    const std::vector<SurvivalStep> steps = kaplanMeier(people);
    const auto before = [&](double time) {
        const auto step = std::ranges::lower_bound(steps, time, {}, &SurvivalStep::time);
        return step == steps.begin() ? 0 : 1 - std::prev(step)->share;
    };
    double sum = 0;
    for (const FollowUp& person : people)
        sum += person.event ? before(person.time) : 0;
    const double centre = sum / static_cast<double>(std::ranges::count(people, true, &FollowUp::event));

    CoxTerms once(beta.size());
    CoxTerms twice(beta.size());
    walkEvents(people, x, beta, [&](double time, const CoxTerms& terms) {
        const double g = before(time) - centre;
        once.add(terms, g, g);
        twice.add(terms, 0, g * g);
    });
    const MatrixXd weights = covariance.lazyProduct(once.information);
    const MatrixXd variance = twice.information - once.information.lazyProduct(weights);
    const auto inverse = symmetricInverse(variance);
    if (!inverse)
        return;
    for (Eigen::Index j = 0; j < beta.size(); ++j)
        fit.schoenfeldPs.push_back(chiSquaredP(once.score[j] * once.score[j] / variance(j, j), 1));
    fit.schoenfeldP = chiSquaredP(once.score.dot(*inverse * once.score), static_cast<double>(beta.size()));
}

} // namespace

std::variant<CoxFit, CoxFailure> fitCox(std::span<const FollowUp> people, const PredictorColumns& predictors)
{
    const Standardised x(predictors);
    const auto inflations = x.inverseCorrelations();
    if (!inflations)
        return CoxFailure::Collinear;

    // Newton's method, which halves a step that overshoots. Under separation its steps never shrink.
    constexpr int mostSteps = 40;
    VectorXd beta = VectorXd::Zero(x.values.rows());
    VectorXd step = beta;
    double reached = -HUGE_VAL;
    for (int steps = 0; steps < mostSteps; ++steps) {
        CoxTerms total(beta.size());
        walkEvents(people, x, beta, [&](double, const CoxTerms& terms) { total.add(terms, 1, 1); });
        if (!std::isfinite(total.logLikelihood) || total.logLikelihood < reached - 1e-9 * std::abs(reached)) {
            step /= 2;
            beta -= step;
            continue;
        }
        reached = total.logLikelihood;
        const auto covariance = symmetricInverse(total.information);
        if (!covariance)
            return steps == 0 ? CoxFailure::Collinear : CoxFailure::Separation;
        step = *covariance * total.score;
        beta += step;
        if ((step.array().abs() > 1e-7).any())
            continue;

        CoxFit fit;
        for (Eigen::Index j = 0; j < beta.size(); ++j) {
            const double error = std::sqrt((*covariance)(j, j));
            fit.inflations.push_back((*inflations)(j, j));
            // An interval that spans eight orders of magnitude for one SD is a flat likelihood, not an estimate.
            if (error > 5)
                return fit.inflations.back() > 100 ? CoxFailure::Collinear : CoxFailure::Separation;
            fit.logRatios.push_back({beta[j] / x.sds[j], (beta[j] - normal975 * error) / x.sds[j],
                                     (beta[j] + normal975 * error) / x.sds[j], normalP(beta[j] / error)});
        }
        testProportionality(people, x, beta, *covariance, fit);
        return fit;
    }
    return CoxFailure::Separation;
}

} // namespace subendo
