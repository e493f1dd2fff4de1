#include "core/beats/conditioning.h"

#include "core/signal/filters.h"

#include <algorithm>

namespace subendo {

std::vector<Span> flatRuns(const Signal& signal, double shortestS, std::optional<std::pair<double, double>> levels)
{
    std::vector<Span> runs;
    const auto& x = signal.samples;
    const std::size_t shortest = std::max<std::size_t>(4, signal.countFor(shortestS));
    // Every such run holds two samples that are half its least length apart.
    const std::size_t stride = shortest / 2;
    for (std::size_t probe = 0, end = 0; probe + stride < x.size(); probe = std::max(end, probe + stride)) {
        if ((levels && x[probe] != levels->first && x[probe] != levels->second) || x[probe] != x[probe + stride])
            continue;
        std::size_t first = probe;
        while (first > 0 && x[first - 1] == x[probe])
            --first;
        for (end = probe; end < x.size() && x[end] == x[probe];)
            ++end;
        if (end - first >= shortest)
            runs.push_back({signal.timeS(first), signal.timeS(end - 1)});
    }
    return runs;
}

std::vector<Span> shifted(std::vector<Span> spans, double byS)
{
    for (Span& span : spans)
        span = {span.fromS + byS, span.toS + byS};
    return spans;
}

Conditioned condition(Signal raw, double cutoffHz, const SensorResponse& sensor)
{
    constexpr double harmlessGapS = 0.0105;
    constexpr double frozenS = 2.0;
    constexpr double workingRateHz = 1000;

    const std::vector<Span> frozen = flatRuns(raw, frozenS);
    Conditioned out{std::move(raw), {}};
    out.gaps = bridgeGaps(out.trace);
    std::erase_if(out.gaps, [](Span gap) { return gap.lengthS() < harmlessGapS; });
    out.gaps.insert(out.gaps.end(), frozen.begin(), frozen.end());
    std::sort(out.gaps.begin(), out.gaps.end(), [](Span a, Span b) { return a.fromS < b.fromS; });
    out.gaps = shifted(std::move(out.gaps), -sensor.delayMs / msPerS);

    if (out.trace.rateHz >= 2 * workingRateHz)
        out.trace = decimated(out.trace, workingRateHz);
    out.trace = lowPass(withoutSensor(withoutHum(std::move(out.trace)), sensor), cutoffHz);
    return out;
}

bool anyOverlaps(const std::vector<Span>& spans, Span span)
{
    const auto it = std::partition_point(spans.begin(), spans.end(), [&](Span s) { return s.toS <= span.fromS; });
    return it != spans.end() && it->overlaps(span);
}

} // namespace subendo
