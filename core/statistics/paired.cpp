#include "core/statistics/paired.h"

#include "core/signal/distributions.h"
#include "core/signal/signal.h"
#include "core/signal/summaries.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace subendo {
namespace {

/// The chance of a rank sum up to this one, when each of the ranks counts or not by the toss of a coin.
double chanceUpTo(std::size_t sum, std::size_t ranks)
{
    std::vector<double> ways(sum + 1);
    ways[0] = 1;
    for (std::size_t rank = 1; rank <= ranks; ++rank) {
        for (std::size_t reached = sum; reached >= rank; --reached)
            ways[reached] += ways[reached - rank];
    }
    return std::ldexp(std::accumulate(ways.begin(), ways.end(), 0.0), -static_cast<int>(ranks));
}

} // namespace

std::optional<double> intraclassCorrelation(std::span<const double> first, std::span<const double> second)
{
    std::vector<double> sums;
    std::vector<double> gaps;
    for (std::size_t i = 0; i < first.size(); ++i) {
        sums.push_back(first[i] + second[i]);
        gaps.push_back(first[i] - second[i]);
    }
    // The mean squares of the people, of the two measurements, and of what is left.
    const double n = asReal(first.size());
    const double people = std::pow(standardDeviation(sums), 2) / 2;
    const double methods = n * std::pow(mean(gaps), 2) / 2;
    const double error = std::pow(standardDeviation(gaps), 2) / 2;
    const double total = people + error + 2 * (methods - error) / n;
    return total > 0 ? std::optional((people - error) / total) : std::nullopt;
}

std::optional<double> wilcoxonP(std::span<const double> first, std::span<const double> second)
{
    std::vector<double> gaps;
    for (std::size_t i = 0; i < first.size(); ++i) {
        if (first[i] != second[i])
            gaps.push_back(first[i] - second[i]);
    }
    if (gaps.empty())
        return std::nullopt;
    std::ranges::sort(gaps, {}, [](double gap) { return std::abs(gap); });

    double positive = 0;
    double ties = 0;
    for (std::size_t begin = 0, end = 0; begin < gaps.size(); begin = end) {
        // 0.3 − 0.2 and 0.2 − 0.1 differ in their last bits, and are a tie all the same.
        double count = 0;
        for (; end < gaps.size() && std::abs(gaps[end]) <= std::abs(gaps[begin]) * (1 + 1e-9); ++end)
            count += gaps[end] > 0 ? 1 : 0;
        positive += count * asReal(begin + end + 1) / 2;
        ties += std::pow(asReal(end - begin), 3) - asReal(end - begin);
    }
    const double n = asReal(gaps.size());
    const double expected = n * (n + 1) / 4;
    if (gaps.size() < 50 && ties == 0 && gaps.size() == first.size())
        return std::min(
            1.0, 2 * chanceUpTo(static_cast<std::size_t>(std::min(positive, 2 * expected - positive)), gaps.size()));
    return normalP(std::max(0.0, std::abs(positive - expected) - 0.5) /
                   std::sqrt(n * (n + 1) * (2 * n + 1) / 24 - ties / 48));
}

} // namespace subendo
