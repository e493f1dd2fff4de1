#include "core/beats/ecg.h"

#include "core/beats/beat_picker.h"
#include "core/beats/conditioning.h"
#include "core/beats/qrs_shape.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace subendo {
namespace {

constexpr double ecgCutoffHz = 45;
constexpr PickerRules qrsRules{
    .refractoryS = 0.2, .sureShare = 0.35, .faintShare = 0.17, .echoWithinS = 0.38, .echoShare = 0.6};
constexpr double templateRateHz = 250;
constexpr Span templateWindow{-0.24, 0.2};
constexpr double coreHalfS = 0.06;

/// Root-mean-square slope in the QRS band, where even a tall T wave has little.
Signal qrsEnvelope(const Signal& trace)
{
    Signal band = derivative(highPass(lowPass(decimated(trace, 125), 22), 7));
    for (double& value : band.samples)
        value *= value;
    Signal envelope = movingMean(band, 0.1);
    for (double& value : envelope.samples)
        value = std::sqrt(std::max(0.0, value));
    return envelope;
}

struct Deflections {
    double upS;
    double downS;
    double up;
    double down;
};

Deflections deflectionsAround(const Signal& trace, double centreS)
{
    const Span window{centreS - 0.07, centreS + 0.07};
    const double baseline = meanOver(trace, {centreS - 0.12, centreS - 0.08});
    const double upS = timeOfMaximumS(trace, window);
    const double downS = timeOfMinimumS(trace, window);
    return {upS, downS, trace.at(upS) - baseline, baseline - trace.at(downS)};
}

Signal around(const Signal& trace, double centreS, Span window)
{
    Signal cut = resample(trace, templateRateHz, {centreS + window.fromS, centreS + window.toS});
    cut.startS = window.fromS;
    const double level = mean(cut.samples);
    for (double& value : cut.samples)
        value -= level;
    return cut;
}

Signal medianComplex(const Signal& trace, std::span<const double> timesS)
{
    std::vector<std::vector<double>> rows;
    for (const double timeS : timesS)
        rows.push_back(around(trace, timeS, templateWindow).samples);
    return {columnMedians(rows), templateRateHz, templateWindow.fromS};
}

struct Match {
    double timeS;
    double correlation;
};

/// Slides the template over the beat. A notched R has two summits; the whole complex has one position.
Match align(const Signal& trace, const Signal& core, double guessS)
{
    constexpr std::size_t reach = 8;
    const double reachS = reach / templateRateHz;
    const Signal beat = around(trace, guessS, {core.startS - reachS, core.endS() + reachS});
    std::array<double, 2 * reach + 1> scores{};
    for (std::size_t lag = 0; lag < scores.size(); ++lag)
        scores[lag] = correlation(core.samples, std::span(beat.samples).subspan(lag, core.size()));
    const auto best = static_cast<std::size_t>(std::max_element(scores.begin(), scores.end()) - scores.begin());
    const bool inner = best > 0 && best + 1 < scores.size();
    const double lag = static_cast<double>(best) - reach +
                       (inner ? vertexOffset(scores[best - 1], scores[best], scores[best + 1]) : 0.0);
    return {guessS + lag / templateRateHz, scores[best]};
}

/// Times the complexes of one stretch against their own template, and returns the template's width.
double timeBlock(const Signal& trace, std::span<const double> centresS, bool upward, std::vector<Qrs>& complexes)
{
    constexpr double typicalCorrelation = 0.85;
    std::vector<double> timesS;
    for (const double centreS : centresS) {
        const Deflections found = deflectionsAround(trace, centreS);
        timesS.push_back(upward ? found.upS : found.downS);
    }
    const Signal core = slice(medianComplex(trace, timesS), {-coreHalfS, coreHalfS});
    std::vector<Match> matches;
    std::vector<double> typicalS;
    for (const double timeS : timesS) {
        matches.push_back(align(trace, core, timeS));
        if (matches.back().correlation >= typicalCorrelation)
            typicalS.push_back(matches.back().timeS);
    }
    const Signal usual = medianComplex(trace, typicalS.empty() ? timesS : typicalS);
    const Span summit{-0.02, 0.02};
    const double rOffsetS = upward ? timeOfMaximumS(usual, summit) : timeOfMinimumS(usual, summit);
    const Span limits = qrsLimits(usual, rOffsetS);
    const double usualSize = std::ranges::max(core.samples) - std::ranges::min(core.samples);
    for (std::size_t i = 0; i < matches.size(); ++i) {
        if (matches[i].correlation >= typicalCorrelation) {
            complexes.push_back({matches[i].timeS + rOffsetS, matches[i].timeS + limits.fromS, true});
        } else {
            const Deflections own = deflectionsAround(trace, centresS[i]);
            // Neither like the others nor of their size: noise, or a fibrillation wave in a long pause.
            if (own.up + own.down < 0.55 * usualSize)
                continue;
            const double rS = own.up >= own.down ? own.upS : own.downS;
            complexes.push_back({rS, rS + qrsLimits(around(trace, rS, templateWindow), 0).fromS, false});
        }
    }
    return limits.lengthS() * msPerS;
}

bool pointsUpward(const Signal& trace, const std::vector<double>& centresS)
{
    std::vector<double> balance;
    for (const double centreS : centresS) {
        const Deflections found = deflectionsAround(trace, centreS);
        balance.push_back(found.up - found.down);
    }
    return median(balance) >= 0;
}

} // namespace

bool EcgDetection::readable() const
{
    // Bigeminy leaves half of the complexes typical.
    const auto typical = std::count_if(complexes.begin(), complexes.end(), [](const Qrs& c) { return c.typical; });
    return typical >= 2 && static_cast<double>(typical) >= 0.4 * static_cast<double>(complexes.size());
}

std::vector<double> EcgDetection::rTimesS() const
{
    std::vector<double> timesS(complexes.size());
    std::transform(complexes.begin(), complexes.end(), timesS.begin(), [](const Qrs& c) { return c.rS; });
    return timesS;
}

EcgDetection detectEcg(const Signal& raw, bool flip)
{
    const std::vector<double> spikesS = pacingSpikesS(raw);
    Conditioned clean = spikesS.empty() ? condition(raw, ecgCutoffHz) : condition(blanked(raw, spikesS), ecgCutoffHz);
    EcgDetection ecg;
    ecg.trace = flip ? negated(std::move(clean.trace)) : std::move(clean.trace);
    ecg.gaps = std::move(clean.gaps);
    std::vector<double> centresS = timesOf(pickBeats(findCandidates(qrsEnvelope(ecg.trace), qrsRules), qrsRules));
    std::erase_if(centresS, [&](double timeS) { return anyOverlaps(ecg.gaps, {timeS - 0.04, timeS + 0.04}); });

    const bool upward = flip || pointsUpward(ecg.trace, centresS);
    std::vector<double> widthsMs;
    for (const auto& [first, last] : templateBlocks(centresS.size()))
        widthsMs.push_back(
            timeBlock(ecg.trace, std::span(centresS).subspan(first, last - first), upward, ecg.complexes));
    ecg.qrsWidthMs = median(widthsMs);

    // Two peaks of the envelope can lead to the same wide complex.
    std::sort(ecg.complexes.begin(), ecg.complexes.end(), [](const Qrs& a, const Qrs& b) { return a.rS < b.rS; });
    const auto same = [](const Qrs& a, const Qrs& b) { return b.rS - a.rS < qrsRules.refractoryS; };
    ecg.complexes.erase(std::unique(ecg.complexes.begin(), ecg.complexes.end(), same), ecg.complexes.end());
    std::erase_if(ecg.complexes, [&](const Qrs& c) { return c.rS <= ecg.trace.startS || c.rS >= ecg.trace.endS(); });
    ecg.paced = drivesRhythm(spikesS, ecg.rTimesS());
    return ecg;
}

} // namespace subendo
