// Rejects the beats that should not be averaged: those that are cut off, out of rhythm, of another size or of another
// shape than their neighbours. Every limit is relative to a running median, so that slow changes pass.
#include "core/beats/judging.h"

#include "core/beats/beat_picker.h"
#include "core/beats/conditioning.h"
#include "core/signal/parallel.h"
#include "core/signal/summaries.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

constexpr std::size_t neighbours = 7;
/// Shares of the usual cycle. Holter analysis takes a fifth as premature, and sinus arrhythmia stays within both.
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
    // The filter spreads a gap's edge this far.
    constexpr double marginS = 0.02;
    reject(beats.back(), Rejection::Incomplete);
    for (Beat& beat : beats) {
        if (anyOverlaps(detection.gaps, {beat.upstroke.baseS - marginS, beat.span().toS + marginS}))
            reject(beat, Rejection::Gap);
        if (detection.upstrokeDelayS && !beat.automatic.has(Landmark::R))
            reject(beat, Rejection::NoR);
    }
}

void judgeTiming(std::vector<Beat>& beats, const std::vector<double>& usualLengthsS)
{
    constexpr double strangeAndEarlyShare = 0.92;
    std::vector<bool> ectopic(beats.size());
    for (std::size_t i = 0; i < beats.size(); ++i) {
        const bool early = i > 0 && beats[i - 1].lengthS < prematureShare * usualLengthsS[i];
        // A complex spoilt by noise keeps time; a ventricular one does not.
        const bool strange =
            !beats[i].typicalQrs && i > 0 && beats[i - 1].lengthS < strangeAndEarlyShare * usualLengthsS[i];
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
    constexpr double strideS = 0.004;
    // What the mean beat shows before the foot and after the cycle. No longer beat is averaged.
    constexpr double beforeS = 0.12;
    constexpr double afterS = 0.02;
    constexpr double longestS = 3;
    const std::size_t stride = pulse.countFor(strideS);
    const std::size_t last = pulse.indexAt(std::min(beat.span().toS + afterS, beat.span().fromS + longestS));
    double steepest = 0;
    for (std::size_t i = pulse.indexAt(beat.span().fromS - beforeS); i + stride <= last; i += stride)
        steepest = std::max(steepest, std::abs(pulse.samples[i + stride] - pulse.samples[i]));
    return steepest;
}

void judgeSpikes(std::vector<Beat>& beats, const Signal& pulse)
{
    // No beat rises twice as steeply as its neighbours.
    constexpr double timesUsual = 2;
    std::vector<double> changes(beats.size());
    forEachIndex(beats.size(), beatsWorthAThread,
                 [&](std::size_t i) { changes[i] = steepestChangeOf(beats[i], pulse); });
    const std::vector<double> usual = runningMedian(changes, neighbours);
    for (std::size_t i = 0; i < beats.size(); ++i) {
        if (changes[i] > timesUsual * usual[i])
            reject(beats[i], Rejection::Artefact);
    }
}

void judgeSize(std::vector<Beat>& beats, const Detection& detection)
{
    // Breathing, even on a ventilator, changes the height, the level and the delay by less.
    constexpr double lowestShare = 0.6;
    constexpr double highestShare = 1.5;
    constexpr double levelJumpShare = 0.5;
    constexpr double mistimedS = 0.035;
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
        const bool levelJumps = std::abs(beat.driftPerS * beat.lengthS) > levelJumpShare * heights[i];
        const bool mistimed = std::abs(delayOf(beat) - delaysS[i]) > mistimedS;
        if (!(relativeHeight > lowestShare && relativeHeight < highestShare) || levelJumps || mistimed)
            reject(beat, Rejection::Artefact);
    }
}

/// The beat at a few points, freed of drift and scaled to unit height.
using Outline = std::array<double, 24>;

Outline outline(const Beat& beat, const Signal& pulse, double usualLengthS)
{
    // The rest may hold the next upstroke.
    constexpr double ofCycle = 0.85;
    Outline shape{};
    const double height = heightOf(beat, pulse);
    const double scale = height > 0 ? 1 / height : 0;
    const double stepS = ofCycle * std::min(usualLengthS, beat.lengthS) / shape.size();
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
    constexpr std::size_t mostTrusted = 21;
    // In shares of the height. A very steady recording keeps its slightly odd beats, and a noisy one no grossly odd
    // ones.
    constexpr double timesUsual = 3;
    constexpr double lowestLimit = 0.07;
    constexpr double highestLimit = 0.2;
    std::vector<Outline> outlines;
    outlines.reserve(beats.size());
    std::vector<std::vector<double>> trusted;
    const bool enoughAccepted = std::ranges::count_if(beats, &Beat::accepted) >= 3;
    for (const Beat& beat : beats) {
        const Outline& own = outlines.emplace_back(outline(beat, pulse, usualLengthS));
        if (!enoughAccepted || (beat.accepted() && trusted.size() < mostTrusted))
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
    const double limit = std::clamp(timesUsual * median(deviations), lowestLimit, highestLimit);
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
    // A coupled beat changes the cycle by more than this, and the next change undoes it to within that share.
    constexpr double leastChangeShare = 0.15;
    constexpr double undoneWithinShare = 0.4;
    constexpr double leastAlternatingShare = 0.6;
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
        if (i > 0 && sizes[i] > leastChangeShare &&
            std::abs(changesS[i] + changesS[i - 1]) < undoneWithinShare * std::abs(changesS[i]))
            ++alternations;
    }
    return {median(sizes),
            static_cast<double>(alternations) >= leastAlternatingShare * static_cast<double>(changesS.size() - 1)};
}

} // namespace subendo
