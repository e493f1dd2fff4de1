#include "core/statistics/cox.h"

#include "core/signal/least_squares.h"
#include "core/signal/signal.h"
#include "core/statistics/distributions.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

namespace subendo {
namespace {

using Vector = std::vector<double>;

/// Sums of the risk, of the risk times each predictor, and of the risk times each product of two.
struct RiskSums {
    explicit RiskSums(std::size_t width) : first(width), second(width * width) {}

    void add(std::span<const double> x, double risk)
    {
        total += risk;
        for (std::size_t j = 0; j < x.size(); ++j) {
            first[j] += risk * x[j];
            for (std::size_t k = 0; k < x.size(); ++k)
                second[j * x.size() + k] += risk * x[j] * x[k];
        }
    }

    void clear()
    {
        total = 0;
        std::ranges::fill(first, 0.0);
        std::ranges::fill(second, 0.0);
    }

    double total = 0;
    Vector first;
    Vector second;
};

/// What the events at one time add to the likelihood and its derivatives.
struct CoxTerms {
    explicit CoxTerms(std::size_t width) : score(width), information(width * width) {}

    void add(const CoxTerms& other, double scoreWeight, double informationWeight)
    {
        logLikelihood += other.logLikelihood;
        for (std::size_t j = 0; j < score.size(); ++j)
            score[j] += scoreWeight * other.score[j];
        for (std::size_t j = 0; j < information.size(); ++j)
            information[j] += informationWeight * other.information[j];
    }

    double logLikelihood = 0;
    Vector score;
    Vector information;
};

/// Visits each time that has events, from the last to the first.
void walkEvents(std::span<const FollowUp> people, const Standardised& x, const Vector& beta,
                const std::function<void(double time, const CoxTerms&)>& visit)
{
    const std::size_t width = x.width;
    RiskSums atRisk(width);
    RiskSums tied(width);
    CoxTerms terms(width);
    Vector means(width);
    for (std::size_t end = people.size(), first = end; end > 0; end = first) {
        std::size_t events = 0;
        for (; first > 0 && people[first - 1].time == people[end - 1].time; --first) {
            const auto own = x.of(first - 1);
            const double logRisk = std::inner_product(own.begin(), own.end(), beta.begin(), 0.0);
            const double risk = std::exp(logRisk);
            atRisk.add(own, risk);
            if (!people[first - 1].event)
                continue;
            ++events;
            tied.add(own, risk);
            terms.logLikelihood += logRisk;
            std::ranges::transform(terms.score, own, terms.score.begin(), std::plus());
        }
        if (events == 0)
            continue;
        for (std::size_t passed = 0; passed < events; ++passed) {
            const double gone = asReal(passed) / asReal(events);
            const double total = atRisk.total - gone * tied.total;
            terms.logLikelihood -= std::log(total);
            for (std::size_t j = 0; j < width; ++j) {
                means[j] = (atRisk.first[j] - gone * tied.first[j]) / total;
                terms.score[j] -= means[j];
            }
            for (std::size_t j = 0, at = 0; j < width; ++j) {
                for (std::size_t k = 0; k < width; ++k, ++at)
                    terms.information[at] += (atRisk.second[at] - gone * tied.second[at]) / total - means[j] * means[k];
            }
        }
        visit(people[first].time, terms);
        tied.clear();
        terms.logLikelihood = 0;
        std::ranges::fill(terms.score, 0.0);
        std::ranges::fill(terms.information, 0.0);
    }
}

Vector product(const Vector& matrix, std::span<const double> vector)
{
    Vector result(vector.size());
    for (std::size_t j = 0; j < result.size(); ++j)
        result[j] = std::inner_product(vector.begin(), vector.end(), matrix.data() + j * vector.size(), 0.0);
    return result;
}

/// Scores the addition of each predictor times g(time), where g is the share with an event by then, centred.
void testProportionality(std::span<const FollowUp> people, const Standardised& x, const Vector& beta,
                         const Vector& covariance, CoxFit& fit)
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

    const std::size_t width = x.width;
    CoxTerms once(width);
    CoxTerms twice(width);
    walkEvents(people, x, beta, [&](double time, const CoxTerms& terms) {
        const double g = before(time) - centre;
        once.add(terms, g, g);
        twice.add(terms, 0, g * g);
    });
    Vector variance = twice.information;
    for (std::size_t j = 0; j < width; ++j) {
        const Vector explained =
            product(once.information, product(covariance, std::span(once.information).subspan(j * width, width)));
        for (std::size_t k = 0; k < width; ++k)
            variance[j * width + k] -= explained[k];
    }
    const auto inverse = symmetricInverse(variance, width);
    if (!inverse)
        return;
    for (std::size_t j = 0; j < width; ++j)
        fit.schoenfeldPs.push_back(chiSquaredP(once.score[j] * once.score[j] / variance[j * width + j], 1));
    const Vector weighted = product(*inverse, once.score);
    fit.schoenfeldP =
        chiSquaredP(std::inner_product(weighted.begin(), weighted.end(), once.score.begin(), 0.0), asReal(width));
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
    Vector beta(x.width);
    Vector step(x.width);
    double reached = -HUGE_VAL;
    for (int steps = 0; steps < mostSteps; ++steps) {
        CoxTerms total(x.width);
        walkEvents(people, x, beta, [&](double, const CoxTerms& terms) { total.add(terms, 1, 1); });
        if (!std::isfinite(total.logLikelihood) || total.logLikelihood < reached - 1e-9 * std::abs(reached)) {
            for (std::size_t j = 0; j < x.width; ++j)
                beta[j] -= step[j] /= 2;
            continue;
        }
        reached = total.logLikelihood;
        const auto covariance = symmetricInverse(total.information, x.width);
        if (!covariance)
            return steps == 0 ? CoxFailure::Collinear : CoxFailure::Separation;
        step = product(*covariance, total.score);
        std::ranges::transform(beta, step, beta.begin(), std::plus());
        if (std::ranges::any_of(step, [](double size) { return std::abs(size) > 1e-7; }))
            continue;

        CoxFit fit;
        for (std::size_t j = 0; j < x.width; ++j) {
            const double error = std::sqrt((*covariance)[j * x.width + j]);
            fit.inflations.push_back((*inflations)[j * x.width + j]);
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
