#include "core/beats/judging.h"

#include "core/beats/beat_picker.h"
#include "core/beats/conditioning.h"
#include "core/signal/parallel.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

constexpr std::size_t neighbours = 7;
constexpr double prematureShare = 0.8;
constexpr double longestShare = 1.3;

void reject(Beat& beat, Rejection reason)
{
    if (beat.accepted())
        beat.rejection = reason;
}

template <typename Measure>
std::vector<double> localMedians(const std::vector<Beat>& beats, Measure measure)
{
    std::vector<double> values(beats.size());
    std::transform(beats.begin(), beats.end(), values.begin(), measure);
    return runningMedian(values, neighbours);
}

void judgeCompleteness(std::vector<Beat>& beats, const Detection& detection)
{
    reject(beats.back(), Rejection::Incomplete);
    for (Beat& beat : beats) {
        if (anyOverlaps(detection.gaps, {beat.upstroke.baseS - 0.02, beat.span().toS + 0.02}))
            reject(beat, Rejection::Gap);
        if (detection.upstrokeDelayS && !beat.automatic.has(Landmark::R))
            reject(beat, Rejection::NoR);
    }
}

void judgeTiming(std::vector<Beat>& beats, const std::vector<double>& usualLengthsS)
{
    std::vector<bool> ectopic(beats.size());
    for (std::size_t i = 0; i < beats.size(); ++i) {
        const bool early = i > 0 && beats[i - 1].lengthS < prematureShare * usualLengthsS[i];
        // A complex spoilt by noise keeps time; a ventricular one does not.
        const bool strange = !beats[i].typicalQrs && i > 0 && beats[i - 1].lengthS < 0.92 * usualLengthsS[i];
        ectopic[i] = early || strange;
    }
    for (std::size_t i = 0; i < beats.size(); ++i) {
        if (ectopic[i])
            reject(beats[i], Rejection::Ectopic);
        if (i > 0 && ectopic[i - 1])
            reject(beats[i], Rejection::AfterEctopic);
        if (i + 1 < beats.size() && ectopic[i + 1])
            reject(beats[i], Rejection::BeforeEctopic);
        const bool afterPause = i > 0 && beats[i - 1].whole() && beats[i - 1].lengthS > longestShare * usualLengthsS[i];
        if (afterPause || beats[i].lengthS > longestShare * usualLengthsS[i])
            reject(beats[i], Rejection::Irregular);
    }
}

double heightOf(const Beat& beat, const Signal& pulse)
{
    return pulse.at(beat.automatic[Landmark::Peak]) - beat.upstroke.baseLevel;
}

/// The steepest change anywhere that the beat adds to the average. A spike is too brief for the outline to meet it.
double steepestChangeOf(const Beat& beat, const Signal& pulse)
{
    const std::size_t stride = pulse.countFor(0.004);
    const std::size_t last = pulse.indexAt(std::min(beat.span().toS + 0.02, beat.span().fromS + 3));
    double steepest = 0;
    for (std::size_t i = pulse.indexAt(beat.span().fromS - 0.12); i + stride <= last; i += stride)
        steepest = std::max(steepest, std::abs(pulse.samples[i + stride] - pulse.samples[i]));
    return steepest;
}

void judgeSpikes(std::vector<Beat>& beats, const Signal& pulse)
{
    std::vector<double> changes(beats.size());
    forEachIndex(beats.size(), beatsWorthAThread,
                 [&](std::size_t i) { changes[i] = steepestChangeOf(beats[i], pulse); });
    const std::vector<double> usual = runningMedian(changes, neighbours);
    for (std::size_t i = 0; i < beats.size(); ++i) {
        if (changes[i] > 2 * usual[i])
            reject(beats[i], Rejection::Artefact);
    }
}

void judgeSize(std::vector<Beat>& beats, const Detection& detection)
{
    const auto delayOf = [](const Beat& beat) { return beat.upstroke.tangentFootS() - beat.anchorS; };
    std::vector<double> ownHeights(beats.size());
    forEachIndex(beats.size(), beatsWorthAThread,
                 [&](std::size_t i) { ownHeights[i] = heightOf(beats[i], detection.pulse); });
    const std::vector<double> heights = runningMedian(ownHeights, neighbours);
    const std::vector<double> delaysS = localMedians(beats, delayOf);
    for (std::size_t i = 0; i < beats.size(); ++i) {
        Beat& beat = beats[i];
        if (anyOverlaps(detection.clipped, beat.span()))
            reject(beat, Rejection::Clipped);
        const double relativeHeight = ownHeights[i] / heights[i];
        const bool levelJumps = std::abs(beat.driftPerS * beat.lengthS) > 0.5 * heights[i];
        const bool mistimed = std::abs(delayOf(beat) - delaysS[i]) > 0.035;
        if (!(relativeHeight > 0.6 && relativeHeight < 1.5) || levelJumps || mistimed)
            reject(beat, Rejection::Artefact);
    }
}

/// The beat at a few points, freed of drift and scaled to unit height.
using Outline = std::array<double, 24>;

Outline outline(const Beat& beat, const Signal& pulse, double usualLengthS)
{
    Outline shape{};
    const double height = heightOf(beat, pulse);
    const double scale = height > 0 ? 1 / height : 0;
    const double stepS = 0.85 * std::min(usualLengthS, beat.lengthS) / shape.size();
    double timeS = beat.riseS;
    pulse.sample(timeS, stepS, shape);
    for (double& value : shape) {
        value = (value - beat.upstroke.baseLevel - beat.driftPerS * (timeS - beat.upstroke.baseS)) * scale;
        timeS += stepS;
    }
    return shape;
}

void judgeShape(std::span<Beat> beats, const Signal& pulse, double usualLengthS)
{
    std::vector<Outline> outlines;
    outlines.reserve(beats.size());
    std::vector<std::vector<double>> trusted;
    const bool enoughAccepted = std::ranges::count_if(beats, &Beat::accepted) >= 3;
    for (const Beat& beat : beats) {
        const Outline& own = outlines.emplace_back(outline(beat, pulse, usualLengthS));
        if (!enoughAccepted || (beat.accepted() && trusted.size() < 21))
            trusted.emplace_back(own.begin(), own.end());
    }
    const std::vector<double> usual = columnMedians(trusted);
    std::vector<double> deviations;
    for (std::size_t i = 0; i < beats.size(); ++i) {
        double squares = 0;
        for (std::size_t p = 0; p < usual.size(); ++p)
            squares += (outlines[i][p] - usual[p]) * (outlines[i][p] - usual[p]);
        beats[i].shapeDeviation = std::sqrt(squares / static_cast<double>(usual.size()));
        deviations.push_back(beats[i].shapeDeviation);
    }
    const double limit = std::clamp(3 * median(deviations), 0.07, 0.2);
    for (Beat& beat : beats) {
        if (beat.shapeDeviation > limit)
            reject(beat, Rejection::OddShape);
    }
}

} // namespace

void judgeBeats(std::vector<Beat>& beats, const Detection& detection)
{
    if (beats.empty())
        return;
    const auto usualLengthsS = localMedians(beats, [](const Beat& beat) { return beat.lengthS; });
    judgeCompleteness(beats, detection);
    judgeTiming(beats, usualLengthsS);
    judgeSize(beats, detection);
    judgeSpikes(beats, detection.pulse);
    const auto blocks = templateBlocks(beats.size());
    forEachIndex(blocks.size(), 16, [&](std::size_t b) {
        const auto [first, last] = blocks[b];
        judgeShape(std::span(beats).subspan(first, last - first), detection.pulse, usualLengthsS[(first + last) / 2]);
    });
}

Rhythm judgeRhythm(const std::vector<double>& beatTimesS)
{
    const std::vector<double> cyclesS = differences(beatTimesS);
    const std::vector<double> changesS = differences(cyclesS);
    if (changesS.size() < 3)
        return {};
    const double usualS = median(cyclesS);
    std::vector<double> sizes;
    std::size_t alternations = 0;
    for (std::size_t i = 0; i < changesS.size(); ++i) {
        sizes.push_back(std::abs(changesS[i]) / usualS);
        // In bigeminy every second cycle is the same; in fibrillation it is not.
        if (i > 0 && sizes[i] > 0.15 && std::abs(changesS[i] + changesS[i - 1]) < 0.4 * std::abs(changesS[i]))
            ++alternations;
    }
    return {median(sizes), static_cast<double>(alternations) >= 0.6 * static_cast<double>(changesS.size() - 1)};
}

} // namespace subendo
