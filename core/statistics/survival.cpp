#include "core/statistics/survival.h"

#include "core/signal/distributions.h"
#include "core/signal/signal.h"

#include <algorithm>
#include <cmath>

namespace subendo {

std::vector<SurvivalStep> kaplanMeier(std::span<const FollowUp> people)
{
    std::vector<SurvivalStep> steps;
    SurvivalStep step;
    double greenwood = 0;
    for (std::size_t first = 0, end = 0; first < people.size(); first = end) {
        double events = 0;
        for (; end < people.size() && people[end].time == people[first].time; ++end)
            events += people[end].event ? 1 : 0;
        step.time = people[first].time;
        step.atRisk = people.size() - first;
        const double atRisk = asReal(step.atRisk);
        step.share *= 1 - events / atRisk;
        if (step.share == 0) {
            step.low = step.high = 0;
        } else if (events > 0) {
            greenwood += events / (atRisk * (atRisk - events));
            const double factor = std::exp(normal975 * std::sqrt(greenwood) / -std::log(step.share));
            step.low = std::pow(step.share, factor);
            step.high = std::pow(step.share, 1 / factor);
        }
        steps.push_back(step);
    }
    return steps;
}

std::size_t atRiskAt(std::span<const SurvivalStep> steps, double time)
{
    const auto next = std::ranges::lower_bound(steps, time, {}, &SurvivalStep::time);
    return next == steps.end() ? 0 : next->atRisk;
}

std::optional<double> logRank(std::span<const FollowUp> people, const std::vector<bool>& inGroup)
{
    auto groupAtRisk = static_cast<double>(std::count(inGroup.begin(), inGroup.end(), true));
    double excess = 0;
    double variance = 0;
    for (std::size_t first = 0, end = 0; first < people.size(); first = end) {
        const double atRisk = asReal(people.size() - first);
        const double share = groupAtRisk / atRisk;
        double events = 0;
        for (; end < people.size() && people[end].time == people[first].time; ++end) {
            events += people[end].event ? 1 : 0;
            excess += people[end].event ? (inGroup[end] ? 1 : 0) - share : 0;
            groupAtRisk -= inGroup[end] ? 1 : 0;
        }
        if (atRisk > 1)
            variance += events * share * (1 - share) * (atRisk - events) / (atRisk - 1);
    }
    return variance > 0 ? std::optional(excess * excess / variance) : std::nullopt;
}

} // namespace subendo
