// Prepares a raw trace for the detectors: bridges its gaps, lowers a needlessly high rate, removes hum and the declared
// sensor, and filters it without moving any landmark.
#include "core/beats/conditioning.h"

#include "core/signal/filters.h"
#include "core/signal/parallel.h"
#include "core/signal/summaries.h"

#include <algorithm>
#include <cmath>

namespace subendo {

namespace {

/// Adds the runs that have a sample within the part, and that are not listed yet.
void addFlatRuns(const Signal& signal, double shortestS, Part part, std::vector<Span>& runs)
{
    const auto& x = signal.samples;
    const std::size_t shortest = std::max<std::size_t>(4, signal.countFor(shortestS));
    // Every such run holds two samples that are half its least length apart.
    const std::size_t stride = shortest / 2;
    std::size_t end = runs.empty() ? 0 : signal.indexAt(runs.back().toS) + 1;
    for (std::size_t probe = std::max(end, part.first); probe < part.end && probe + stride < x.size();
         probe = std::max(end, probe + stride)) {
        if (x[probe] != x[probe + stride])
            continue;
        std::size_t first = probe;
        while (first > 0 && x[first - 1] == x[probe])
            --first;
        for (end = probe; end < x.size() && x[end] == x[probe];)
            ++end;
        if (end - first >= shortest)
            runs.push_back({signal.timeS(first), signal.timeS(end - 1)});
    }
}

} // namespace

std::vector<Span> flatRuns(const Signal& signal, double shortestS)
{
    std::vector<Span> runs;
    addFlatRuns(signal, shortestS, {0, 0, signal.size()}, runs);
    return runs;
}

std::vector<Span> flatRunsAtExtremes(const Signal& signal, double shortestS)
{
    constexpr std::size_t blockSize = 1024;
    const auto blockOf = [&](std::size_t b) {
        return Part{0, b * blockSize, std::min(signal.size(), (b + 1) * blockSize)};
    };
    std::vector<double> limits(2 * ((signal.size() + blockSize - 1) / blockSize));
    forEachIndex(limits.size() / 2, samplesWorthAThread / blockSize, [&](std::size_t b) {
        const Part block = blockOf(b);
        const auto [low, high] = extremes(std::span(signal.samples).subspan(block.first, block.end - block.first));
        limits[2 * b] = low <= high ? low : NAN;
        limits[2 * b + 1] = low <= high ? high : NAN;
    });
    const auto isExtreme = [all = extremes(limits)](double value) { return value == all.first || value == all.second; };
    std::vector<Span> runs;
    for (std::size_t b = 0; 2 * b < limits.size(); ++b) {
        if (isExtreme(limits[2 * b]) || isExtreme(limits[2 * b + 1]))
            addFlatRuns(signal, shortestS, blockOf(b), runs);
    }
    std::erase_if(runs, [&](Span run) { return !isExtreme(signal.samples[signal.indexAt(run.fromS)]); });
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
