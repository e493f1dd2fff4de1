#include "core/signal/summaries.h"

#include "core/signal/parallel.h"

#include <Eigen/Core>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include <numeric>

namespace subendo {
namespace {

using Place = std::vector<double>::iterator;

/// Without a branch for each value, which the processor would guess wrongly half of the time.
template <typename Test>
Place partitioned(Place first, Place end, Test comesFirst)
{
    for (auto it = first; it != end; ++it) {
        const double value = *it;
        *it = *first;
        *first = value;
        first += comesFirst(value) ? 1 : 0;
    }
    return first;
}

/// As std::nth_element, and sooner: see `benchmark own`.
void selectNth(Place first, Place nth, Place end)
{
    for (int round = 0; round < 32 && end - first > 3; ++round) {
        const double middle = first[(end - first) / 2];
        const double pivot = std::max(std::min(*first, middle), std::min(std::max(*first, middle), end[-1]));
        auto split = partitioned(first, end, [=](double value) { return value < pivot; });
        if (split == first) {
            split = partitioned(first, end, [=](double value) { return value <= pivot; });
            if (nth < split)
                return;
        }
        (nth < split ? end : first) = split;
    }
    std::nth_element(first, nth, end);
}

double quantileInPlace(std::vector<double>& values, double share)
{
    if (values.empty())
        return 0;
    const double position = share * static_cast<double>(values.size() - 1);
    const auto lower = values.begin() + static_cast<std::ptrdiff_t>(position);
    selectNth(values.begin(), lower, values.end());
    const double fraction = position - std::floor(position);
    return fraction == 0 ? *lower : std::lerp(*lower, extremes({lower + 1, values.end()}).first, fraction);
}

/// In one sweep, without a search.
void replaceInSorted(std::vector<double>& sorted, double leaving, double entering)
{
    double below = -std::numeric_limits<double>::infinity();
    for (double *own = sorted.data(), *last = &sorted.back(); own != last; ++own) {
        const double kept = own[*own >= leaving ? 1 : 0];
        *own = std::min(std::max(below, entering), kept);
        below = kept;
    }
    sorted.back() = std::max(below, entering);
}

struct Moments {
    double xx = 0;
    double yy = 0;
    double xy = 0;
};

Moments centredMoments(std::span<const double> x, std::span<const double> y)
{
    const double meanX = mean(x);
    const double meanY = mean(y);
    Moments sums;
    for (std::size_t i = 0; i < x.size(); ++i) {
        sums.xx += (x[i] - meanX) * (x[i] - meanX);
        sums.yy += (y[i] - meanY) * (y[i] - meanY);
        sums.xy += (x[i] - meanX) * (y[i] - meanY);
    }
    return sums;
}

} // namespace

double mean(std::span<const double> values)
{
    return values.empty() ? 0 : std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
}

double standardDeviation(std::span<const double> values)
{
    if (values.size() < 2)
        return 0;
    return std::sqrt(centredMoments(values, values).xx / static_cast<double>(values.size() - 1));
}

double quantile(std::vector<double> values, double share)
{
    return quantileInPlace(values, share);
}

double median(std::vector<double> values)
{
    return quantileInPlace(values, 0.5);
}

double correlation(std::span<const double> x, std::span<const double> y)
{
    const Moments sums = centredMoments(x, y);
    return sums.xx * sums.yy > 0 ? sums.xy / std::sqrt(sums.xx * sums.yy) : 0;
}

void slidingCorrelations(std::span<const double> x, std::span<const double> y, std::span<double> scores)
{
    const Eigen::VectorXd centred = Eigen::ArrayXd::Map(x.data(), std::ssize(x)) - mean(x);
    const double xx = centred.squaredNorm();
    double sum = std::reduce(y.data(), y.data() + x.size() - 1);
    double squares = Eigen::VectorXd::Map(y.data(), centred.size() - 1).squaredNorm();
    for (std::size_t lag = 0; lag < scores.size(); ++lag) {
        const double entering = y[lag + x.size() - 1];
        sum += entering;
        squares += entering * entering;
        const double yy = squares - sum * sum / static_cast<double>(x.size());
        scores[lag] =
            xx * yy > 0 ? centred.dot(Eigen::VectorXd::Map(y.data() + lag, centred.size())) / std::sqrt(xx * yy) : 0;
        sum -= y[lag];
        squares -= y[lag] * y[lag];
    }
}

std::pair<double, double> extremes(std::span<const double> values)
{
    // Four at a time, because each comparison has to wait for the one before it.
    constexpr double infinity = std::numeric_limits<double>::infinity();
    std::array lowest{infinity, infinity, infinity, infinity};
    std::array highest{-infinity, -infinity, -infinity, -infinity};
    const auto take = [&](std::size_t lane, double value) {
        lowest[lane] = value < lowest[lane] ? value : lowest[lane];
        highest[lane] = value > highest[lane] ? value : highest[lane];
    };
    const std::size_t whole = values.size() / lowest.size() * lowest.size();
    for (std::size_t i = 0; i < whole; i += lowest.size()) {
        for (std::size_t lane = 0; lane < lowest.size(); ++lane)
            take(lane, values[i + lane]);
    }
    for (const double value : values.subspan(whole))
        take(0, value);
    return {std::ranges::min(lowest), std::ranges::max(highest)};
}

std::vector<double> runningMedian(std::span<const double> values, std::size_t halfWidth)
{
    const std::size_t width = std::min(values.size(), 2 * halfWidth + 1);
    std::vector<double> medians(values.size());
    inParts(values.size(), 4 * beatsWorthAThread, [&](Part part) {
        const std::size_t first = part.first;
        const double* start = values.data() + std::min(first - std::min(first, halfWidth), values.size() - width);
        std::vector<double> window(start, start + width);
        std::sort(window.begin(), window.end());
        for (std::size_t i = first; i < part.end; ++i) {
            if (i > std::max(first, halfWidth) && i + halfWidth < values.size())
                replaceInSorted(window, values[i - halfWidth - 1], values[i + halfWidth]);
            medians[i] = (window[(width - 1) / 2] + window[width / 2]) / 2;
        }
    });
    return medians;
}

std::vector<double> columnMedians(std::span<const std::vector<double>> rows)
{
    std::vector<double> medians(rows.empty() ? 0 : rows.front().size());
    std::vector<double> column(rows.size());
    for (std::size_t c = 0; c < medians.size(); ++c) {
        std::transform(rows.begin(), rows.end(), column.begin(), [c](const auto& row) { return row[c]; });
        medians[c] = quantileInPlace(column, 0.5);
    }
    return medians;
}

std::vector<double> differences(std::span<const double> values)
{
    std::vector<double> steps;
    steps.reserve(values.size());
    for (std::size_t i = 1; i < values.size(); ++i)
        steps.push_back(values[i] - values[i - 1]);
    return steps;
}

Line fitLine(std::span<const double> x, std::span<const double> y)
{
    const Moments sums = centredMoments(x, y);
    const double slope = sums.xx > 0 ? sums.xy / sums.xx : 0;
    return {slope, mean(y) - slope * mean(x), sums.yy > 0 ? slope * sums.xy / sums.yy : 0};
}

} // namespace subendo
