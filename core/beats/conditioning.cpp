#include "core/beats/conditioning.h"

#include "core/signal/filters.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace subendo {
namespace {

/// Runs of one repeated value that last at least the given time.
template <typename Accept>
std::vector<Span> flatRuns(const Signal& signal, double shortestS, Accept accept)
{
    std::vector<Span> runs;
    const auto& x = signal.samples;
    const std::size_t shortest = std::max<std::size_t>(4, signal.countFor(shortestS));
    for (std::size_t first = 0, end = 1; first < x.size(); first = end++) {
        while (end < x.size() && x[end] == x[first])
            ++end;
        if (end - first >= shortest && accept(first, end))
            runs.push_back({signal.timeS(first), signal.timeS(end - 1)});
    }
    return runs;
}

} // namespace

Conditioned condition(const Signal& raw, double cutoffHz)
{
    constexpr double harmlessGapS = 0.0105;
    constexpr double frozenS = 2.0;
    constexpr double workingRateHz = 1000;
    Conditioned out{raw, {}};
    out.gaps = bridgeGaps(out.trace);
    std::erase_if(out.gaps, [](Span gap) { return gap.lengthS() < harmlessGapS; });
    for (const Span frozen : flatRuns(raw, frozenS, [](std::size_t, std::size_t) { return true; }))
        out.gaps.push_back(frozen);
    std::sort(out.gaps.begin(), out.gaps.end(), [](Span a, Span b) { return a.fromS < b.fromS; });
    if (out.trace.rateHz >= 2 * workingRateHz)
        out.trace = decimated(out.trace, workingRateHz);
    out.trace = lowPass(withoutHum(std::move(out.trace)), cutoffHz);
    return out;
}

std::vector<Span> clippedSpans(const Signal& raw)
{
    const auto& x = raw.samples;
    double lowest = std::numeric_limits<double>::infinity();
    double highest = -lowest;
    for (const double value : x) {
        lowest = value < lowest ? value : lowest;
        highest = value > highest ? value : highest;
    }
    constexpr double shortestS = 0.03;
    std::vector<Span> runs = flatRuns(
        raw, shortestS, [&](std::size_t first, std::size_t) { return x[first] == lowest || x[first] == highest; });
    // A coarse converter flattens the tallest peak too; a limit is met again and again.
    constexpr std::size_t fewestHits = 3;
    return runs.size() >= fewestHits ? runs : std::vector<Span>{};
}

bool anyOverlaps(const std::vector<Span>& spans, Span span)
{
    const auto it = std::partition_point(spans.begin(), spans.end(), [&](Span s) { return s.toS <= span.fromS; });
    return it != spans.end() && it->overlaps(span);
}

} // namespace subendo
