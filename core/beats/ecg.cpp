// Finds the complexes of an ECG. Pacing spikes are taken out first, and the beats are picked from the energy of the
// slope. Each is then aligned with the median complex of its stretch, on which R and the onset are placed once for all.
#include "core/beats/ecg.h"

#include "core/beats/beat_picker.h"
#include "core/beats/conditioning.h"
#include "core/beats/pacing.h"
#include "core/beats/qrs_shape.h"
#include "core/signal/filters.h"
#include "core/signal/parallel.h"
#include "core/signal/summaries.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace subendo {
namespace {

/// Below mains hum, and above what a monitor keeps.
constexpr double ecgCutoffHz = 45;
/// No ventricle fires twice within 200 ms, and a T wave follows within 380 ms (Pan and Tompkins).
constexpr PickerRules qrsRules{
    .refractoryS = 0.2, .sureShare = 0.35, .faintShare = 0.17, .echoWithinS = 0.38, .echoShare = 0.6};
/// A template holds the P wave and the whole of a broad complex. Its core is a narrow QRS.
constexpr double templateRateHz = 250;
constexpr Span templateWindow{-0.24, 0.2};
constexpr double coreHalfS = 0.06;
/// Noise leaves a beat above this, and a ventricular beat falls below it.
constexpr double typicalCorrelation = 0.85;

/// Root-mean-square slope in the QRS band, where even a tall T wave has little.
Signal qrsEnvelope(Signal trace)
{
    // The band in which a QRS has most of its energy, and the length of one.
    constexpr double highestHz = 22;
    constexpr double lowestHz = 7;
    constexpr double qrsS = 0.1;
    Signal band = derivative(highPass(lowPass(std::move(trace), highestHz), lowestHz));
    for (double& value : band.samples)
        value *= value;
    Signal envelope = movingMean(band, qrsS);
    for (double& value : envelope.samples)
        value = std::sqrt(std::max(0.0, value));
    return envelope;
}

struct Deflections {
    double upS;
    double downS;
    double up;
    double down;

    /// Positive where the upward one is a real R wave. Before the downward one it may be much the smaller; after it,
    /// it may as well be the S of an upside-down lead.
    [[nodiscard]] double leadOfR() const
    {
        constexpr double shareIfFirst = 0.45;
        constexpr double shareIfSecond = 0.9;
        return up - (upS < downS ? shareIfFirst : shareIfSecond) * down;
    }
};

Deflections deflectionsAround(const Signal& trace, double centreS)
{
    // Half of a broad complex, and the PR segment before it.
    constexpr double halfWidthS = 0.07;
    constexpr double prFromS = 0.12;
    constexpr double prToS = 0.08;
    const Span window{centreS - halfWidthS, centreS + halfWidthS};
    const double baseline = meanOver(trace, {centreS - prFromS, centreS - prToS});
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

Signal medianComplex(const Signal& trace, std::span<const double> timesS, Span part = templateWindow)
{
    std::vector<std::vector<double>> rows;
    double startS = part.fromS;
    for (const double timeS : timesS) {
        Signal row = slice(around(trace, timeS, templateWindow), part);
        startS = row.startS;
        rows.push_back(std::move(row.samples));
    }
    return {columnMedians(rows), templateRateHz, startS};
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
    slidingCorrelations(core.samples, beat.samples, scores);
    const auto best = static_cast<std::size_t>(std::max_element(scores.begin(), scores.end()) - scores.begin());
    const bool inner = best > 0 && best + 1 < scores.size();
    const double lag = static_cast<double>(best) - reach +
                       (inner ? vertexOffset(scores[best - 1], scores[best], scores[best + 1]) : 0.0);
    return {guessS + lag / templateRateHz, scores[best]};
}

struct Leads {
    std::vector<Signal> others;
    bool upward = true;
    const EcgDetection* reference = nullptr;
};

/// Where the start of the complex takes two distinct forms, as when pre-excitation comes and goes, this tells which
/// beats have the rarer one. Otherwise it is empty.
std::vector<bool> secondKind(const Signal& trace, const std::vector<double>& timesS)
{
    // Before R: where an ordinary QRS starts, and where the earliest delta wave does.
    constexpr double ordinaryStartS = 0.035;
    constexpr double earliestStartS = 0.095;
    // Two forms must differ by a visible share of R, and by more than either scatters.
    constexpr double leastApartShare = 0.1;
    constexpr double leastApartSds = 3;
    constexpr std::size_t fewestOfAKind = 3;
    if (timesS.size() < 2 * fewestOfAKind)
        return {};
    // How far the trace has come by the time that an ordinary QRS starts.
    std::vector<double> rises;
    rises.reserve(timesS.size());
    for (const double timeS : timesS)
        rises.push_back(trace.at(timeS - ordinaryStartS) - trace.at(timeS - earliestStartS));
    std::vector<double> sorted = rises;
    std::ranges::sort(sorted);
    std::size_t split = fewestOfAKind;
    for (std::size_t i = split; i + fewestOfAKind <= sorted.size(); ++i)
        split = sorted[i] - sorted[i - 1] > sorted[split] - sorted[split - 1] ? i : split;
    const std::span<const double> low = std::span(sorted).first(split);
    const std::span<const double> high = std::span(sorted).subspan(split);
    const double apart = mean(high) - mean(low);
    const double size = std::abs(trace.at(timesS.front()) - trace.at(timesS.front() - earliestStartS));
    if (apart < leastApartShare * size || apart < leastApartSds * (standardDeviation(low) + standardDeviation(high)))
        return {};
    std::vector<bool> rarer;
    rarer.reserve(rises.size());
    for (const double rise : rises)
        rarer.push_back((rise >= sorted[split]) == (high.size() < low.size()));
    return rarer;
}

struct Template {
    Signal complex;
    double summitS;
    Span limits;
};

Template templateOf(const Signal& trace, const std::vector<double>& timesS, const Leads& leads)
{
    // As far as aligning can move a complex.
    constexpr double summitWithinS = 0.02;
    Signal complex = medianComplex(trace, timesS);
    std::vector<Signal> others;
    others.reserve(leads.others.size());
    for (const Signal& lead : leads.others)
        others.push_back(medianComplex(lead, timesS));
    const Span summit{-summitWithinS, summitWithinS};
    const double summitS = leads.upward ? timeOfMaximumS(complex, summit) : timeOfMinimumS(complex, summit);
    const Span limits = qrsLimits(complex, summitS, others);
    return {std::move(complex), summitS, limits};
}

/// Moves R from a template's own summit to the point that the reference, or else the first stretch, has taken.
double sharedPointS(const Signal& usual, double summitS, double onsetS, const Leads& leads, EcgDetection& ecg)
{
    // One sample of a template.
    constexpr double samePointWithinS = 0.004;
    const Signal& model = leads.reference != nullptr ? leads.reference->usual : ecg.usual;
    if (model.empty())
        return summitS;
    if (const auto pointS = samePointS(usual, model))
        return std::abs(*pointS - summitS) < samePointWithinS ? summitS : *pointS;
    if (leads.reference == nullptr)
        return summitS;
    ecg.unlikeReference = true;
    return onsetS - leads.reference->usualOnsetS;
}

/// The complexes of one stretch, timed against their own template.
struct TimedStretch {
    std::vector<double> typicalS{};
    Template usual{};
    std::vector<double> rarerS{};
    double rarerOnsetS = 0;
    /// Those that are unlike the template, each with marks of its own.
    std::vector<Qrs> odd{};
};

TimedStretch matched(const Signal& trace, std::span<const Deflections> deflections, const Leads& leads)
{
    // A ventricular beat is seldom much smaller than the usual complex. What is smaller, and unlike the others, is
    // noise or a fibrillation wave in a long pause.
    constexpr double leastOddShare = 0.55;
    std::vector<double> timesS;
    for (const Deflections& found : deflections)
        timesS.push_back(leads.upward ? found.upS : found.downS);
    const Signal core = medianComplex(trace, timesS, {-coreHalfS, coreHalfS});
    const double usualSize = std::ranges::max(core.samples) - std::ranges::min(core.samples);
    TimedStretch stretch;
    for (std::size_t i = 0; i < timesS.size(); ++i) {
        const Deflections& own = deflections[i];
        if (const Match match = align(trace, core, timesS[i]); match.correlation >= typicalCorrelation) {
            stretch.typicalS.push_back(match.timeS);
        } else if (own.up + own.down >= leastOddShare * usualSize) {
            const double rS = own.leadOfR() >= 0 ? own.upS : own.downS;
            stretch.odd.push_back(
                {.rS = rS, .onsetS = rS + qrsLimits(around(trace, rS, templateWindow), 0).fromS, .typical = false});
        }
    }
    const std::vector<double>& alikeS = stretch.typicalS.empty() ? timesS : stretch.typicalS;
    const std::vector<bool> rarer = secondKind(trace, alikeS);
    std::vector<double> commonS;
    for (std::size_t i = 0; i < alikeS.size(); ++i)
        (!rarer.empty() && rarer[i] ? stretch.rarerS : commonS).push_back(alikeS[i]);
    stretch.usual = templateOf(trace, commonS, leads);
    if (!stretch.rarerS.empty())
        stretch.rarerOnsetS = templateOf(trace, stretch.rarerS, leads).limits.fromS;
    return stretch;
}

/// Adds the stretch's complexes, and returns their width.
double addStretch(const TimedStretch& stretch, const Leads& leads, EcgDetection& ecg)
{
    // R stays a sample after the onset.
    constexpr double leastQrS = 0.004;
    const auto& [typicalS, own, rarerS, rarerOnsetS, odd] = stretch;
    const auto& [usual, summitS, limits] = own;
    const double rOffsetS = std::max(limits.fromS + leastQrS, sharedPointS(usual, summitS, limits.fromS, leads, ecg));
    if (ecg.usual.empty()) {
        ecg.usual = {usual.samples, usual.rateHz, usual.startS - rOffsetS};
        ecg.usualOnsetS = limits.fromS - rOffsetS;
    }

    for (const double timeS : typicalS) {
        const double onsetS = std::ranges::count(rarerS, timeS) > 0 ? rarerOnsetS : limits.fromS;
        ecg.complexes.push_back({timeS + rOffsetS, timeS + onsetS});
    }
    ecg.complexes.insert(ecg.complexes.end(), odd.begin(), odd.end());
    return limits.lengthS() * msPerS;
}

bool pointsUpward(const std::vector<Deflections>& deflections)
{
    std::vector<double> balance(deflections.size());
    std::ranges::transform(deflections, balance.begin(), &Deflections::leadOfR);
    return median(balance) >= 0;
}

} // namespace

bool EcgDetection::readable() const
{
    constexpr double leastTypicalShare = 0.4;
    // Bigeminy leaves half of the complexes typical.
    const auto typical = std::count_if(complexes.begin(), complexes.end(), [](const Qrs& c) { return c.typical; });
    return !contradicted && typical >= 2 &&
           static_cast<double>(typical) >= leastTypicalShare * static_cast<double>(complexes.size());
}

std::vector<double> EcgDetection::rTimesS() const
{
    std::vector<double> timesS(complexes.size());
    std::transform(complexes.begin(), complexes.end(), timesS.begin(), [](const Qrs& c) { return c.rS; });
    return timesS;
}

EcgDetection detectEcg(Signal raw, const EcgOptions& options)
{
    constexpr double halfQrsS = 0.04;
    const bool flip = options.flip;
    const Spikes spikes = findSpikes(raw);
    const std::vector<Signal> excerpts = rawExcerpts(raw);
    Conditioned clean = condition(blanked(std::move(raw), spikes), ecgCutoffHz);
    EcgDetection ecg;
    ecg.trace = flip ? negated(std::move(clean.trace)) : std::move(clean.trace);
    ecg.gaps = std::move(clean.gaps);
    std::vector<double> centresS = timesOf(pickBeats(findCandidates(ecg.trace, qrsEnvelope, qrsRules), qrsRules));
    std::erase_if(centresS, [&](double timeS) { return anyOverlaps(ecg.gaps, {timeS - halfQrsS, timeS + halfQrsS}); });

    std::vector<Deflections> deflections(centresS.size());
    forEachIndex(centresS.size(), beatsWorthAThread / 2,
                 [&](std::size_t i) { deflections[i] = deflectionsAround(ecg.trace, centresS[i]); });
    Leads leads{{}, flip || pointsUpward(deflections), options.reference};
    for (const SignalPtr& lead : options.otherLeads)
        leads.others.push_back(condition(blanked(*lead, spikes), ecgCutoffHz).trace);
    const auto blocks = templateBlocks(centresS.size());
    std::vector<TimedStretch> stretches(blocks.size());
    forEachIndex(blocks.size(), 4, [&](std::size_t b) {
        const auto [first, last] = blocks[b];
        stretches[b] = matched(ecg.trace, std::span(deflections).subspan(first, last - first), leads);
    });
    std::vector<double> widthsMs;
    widthsMs.reserve(stretches.size());
    for (const TimedStretch& stretch : stretches)
        widthsMs.push_back(addStretch(stretch, leads, ecg));
    ecg.qrsWidthMs = median(widthsMs);

    // Two peaks of the envelope can lead to the same wide complex.
    std::sort(ecg.complexes.begin(), ecg.complexes.end(), [](const Qrs& a, const Qrs& b) { return a.rS < b.rS; });
    const auto same = [](const Qrs& a, const Qrs& b) { return b.rS - a.rS < qrsRules.refractoryS; };
    ecg.complexes.erase(std::unique(ecg.complexes.begin(), ecg.complexes.end(), same), ecg.complexes.end());
    std::erase_if(ecg.complexes, [&](const Qrs& c) { return c.rS <= ecg.trace.startS || c.rS >= ecg.trace.endS(); });
    std::vector<double> typicalS;
    for (const Qrs& qrs : ecg.complexes) {
        if (qrs.typical)
            typicalS.push_back(qrs.rS);
    }
    ecg.paced =
        drivesRhythm(spikes.allS(), ecg.rTimesS()) || (ecg.readable() && showsFilteredSpike(excerpts, typicalS));
    return ecg;
}

} // namespace subendo
