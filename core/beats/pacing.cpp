// Finds pacing spikes in the raw ECG, before any beat is looked for. A spike stands out from the samples just beside
// it, by far more than noise does, and is back on the line sooner than any wave of the heart. Spikes mean pacing only
// if they keep time, which those of a loose electrode do not.
#include "core/beats/pacing.h"

#include "core/signal/filters.h"
#include "core/signal/parallel.h"
#include "core/signal/summaries.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

struct Stretch {
    std::size_t first;
    std::size_t end;
    /// The size of its largest deflection.
    double swing;
};

/// Stretches of two seconds that hold an ECG. A flat line, before the electrodes are on, says nothing about its size.
std::vector<Stretch> liveStretches(const Signal& raw)
{
    // A beat even at 30 bpm. So many stretches describe a recording of any length.
    constexpr double stretchS = 2.0;
    constexpr std::size_t mostStretches = 64;
    constexpr double leastLiveShare = 0.2;
    const std::size_t window = raw.countFor(stretchS);
    std::vector<Stretch> stretches;
    for (std::size_t first = 0; first + window <= raw.size(); first += std::max(window, raw.size() / mostStretches)) {
        const auto [low, high] = std::minmax_element(raw.samples.data() + first, raw.samples.data() + first + window);
        if (std::isfinite(*high - *low))
            stretches.push_back({first, first + window, *high - *low});
    }
    std::ranges::sort(stretches, std::greater(), &Stretch::swing);
    // The largest two may be artefacts.
    const double least = stretches.size() > 2 ? leastLiveShare * stretches[2].swing : 0;
    std::erase_if(stretches, [&](const Stretch& stretch) { return stretch.swing < least; });
    return stretches;
}

struct SpikeRules {
    double halfS;
    double noiseCentile;
    double timesNoise;
};

/// A stimulus lasts under 2 ms, and so is one sample at 250 Hz.
constexpr SpikeRules sharpRules{.halfS = 0.004, .noiseCentile = 0.95, .timesNoise = 5};
/// Monitors sample at 125 Hz. Their ringing can fill a fifth of the time, so noise is read from a lower centile.
constexpr SpikeRules ringingRules{.halfS = 0.008, .noiseCentile = 0.75, .timesNoise = 12};
/// Of the ECG's swing. The notches of a broad QRS are as brief, but smaller.
constexpr double leastSpikeShare = 0.25;
/// How many half-widths to each side the tests of a spike look.
constexpr std::size_t mostReaches = 5;
constexpr std::size_t mostAveragedBeats = 16;

/// Of the raw trace, because conditioning would widen a spike further.
Signal averageBeforeR(const std::vector<Signal>& excerpts, const std::vector<double>& rTimesS)
{
    constexpr double gridHz = 500;
    constexpr Span window{-0.32, 0.08};
    std::vector<std::vector<double>> rows;
    const auto add = [&](const Signal& raw, double rS) {
        std::vector<double> row = resample(raw, gridHz, {rS + window.fromS, rS + window.toS}).samples;
        const double level = mean(row);
        for (double& value : row)
            value -= level;
        if (std::isfinite(level))
            rows.push_back(std::move(row));
    };
    if (excerpts.size() == 1) {
        for (std::size_t i = 0; i < rTimesS.size(); i += 1 + rTimesS.size() / mostAveragedBeats)
            add(excerpts.front(), rTimesS[i]);
    } else {
        for (const Signal& raw : excerpts) {
            const auto next = std::ranges::upper_bound(rTimesS, raw.startS - window.fromS);
            if (next != rTimesS.end() && *next + window.toS < raw.endS())
                add(raw, *next);
        }
    }
    return {rows.size() < 3 ? std::vector<double>() : columnMedians(rows), gridHz, window.fromS};
}

/// How far a sample stands out from both of those `reach` away.
double protrusion(const Signal& raw, std::size_t i, std::size_t reach)
{
    const double rise = raw.samples[i] - raw.samples[i - reach];
    const double fall = raw.samples[i] - raw.samples[i + reach];
    return rise * fall > 0 ? std::min(std::abs(rise), std::abs(fall)) : 0.0;
}

/// The protrusion that a spike must exceed.
double thresholdOf(const Signal& raw, const std::vector<Stretch>& stretches, const SpikeRules& rules)
{
    constexpr std::size_t sampled = 2000;
    const std::size_t reach = raw.countFor(rules.halfS);
    std::vector<double> noise;
    std::vector<double> swings;
    for (const Stretch& stretch : stretches) {
        swings.push_back(stretch.swing);
        const std::size_t stride = 1 + stretches.size() * (stretch.end - stretch.first) / sampled;
        // Even steps could meet a hum at the same phase each time.
        for (std::size_t i = stretch.first + reach; i + reach < stretch.end; i += stride + noise.size() % 2)
            noise.push_back(protrusion(raw, i, reach));
    }
    return std::max(leastSpikeShare * median(swings), rules.timesNoise * quantile(noise, rules.noiseCentile));
}

/// The tip of a sharp R protrudes too, but from a flank that is already rising.
bool risesFromRest(const Signal& raw, std::size_t i, std::size_t reach)
{
    constexpr double steepestFlankShare = 0.4;
    return std::abs(raw.samples[i - reach] - raw.samples[i - 3 * reach]) <
           steepestFlankShare * protrusion(raw, i, reach);
}

/// Whether this is the main lobe, and is back on the line at both sides, where the narrowest QRS is only half-way.
bool isWholeLobe(const Signal& raw, std::size_t i, std::size_t reach)
{
    constexpr double leastReturnShare = 0.8;
    const std::span around = std::span(raw.samples).subspan(i - mostReaches * reach, 2 * mostReaches * reach + 1);
    if (!std::ranges::all_of(around, [](double value) { return std::isfinite(value); }))
        return false;
    const double line = median({around.begin(), around.end()});
    const double height = std::abs(raw.samples[i] - line);
    return protrusion(raw, i, reach) > leastReturnShare * height &&
           std::ranges::all_of(around.subspan(2 * reach, 6 * reach + 1),
                               [&](double value) { return std::abs(value - line) <= height; });
}

std::vector<double> spikesBy(const Signal& raw, const std::vector<Stretch>& stretches, const SpikeRules& rules,
                             bool (*isSpike)(const Signal&, std::size_t, std::size_t))
{
    const std::span<const double> x = raw.samples;
    const std::size_t reach = raw.countFor(rules.halfS);
    const double threshold = thresholdOf(raw, stretches, rules);
    std::vector<double> spikesS;
    const std::size_t end = threshold > 0 ? x.size() - std::min(x.size(), mostReaches * reach) : 0;
    for (std::size_t i = mostReaches * reach; i < end; ++i) {
        if (std::abs(x[i] - x[i - reach]) > threshold && protrusion(raw, i, reach) > threshold &&
            isSpike(raw, i, reach)) {
            spikesS.push_back(raw.timeS(i));
            i += 3 * reach;
        }
    }
    return spikesS;
}

/// How many values lie within a tolerance of one of them, at most.
std::size_t largestCluster(std::vector<double> values, double tolerance)
{
    std::ranges::sort(values);
    std::size_t most = 0;
    for (std::size_t first = 0, end = 0; end < values.size(); ++end) {
        while (values[end] - values[first] > 2 * tolerance)
            ++first;
        most = std::max(most, end - first + 1);
    }
    return most;
}

} // namespace

std::vector<double> Spikes::allS() const
{
    std::vector<double> timesS;
    std::ranges::merge(sharpS, ringingS, std::back_inserter(timesS));
    return timesS;
}

Spikes findSpikes(const Signal& raw)
{
    constexpr double lowestRateHz = 240;
    if (raw.rateHz < lowestRateHz)
        return {};
    const std::vector<Stretch> stretches = liveStretches(raw);
    Spikes spikes;
    // The two searches run side by side only on a long trace.
    forEachIndex(2, raw.size() < samplesWorthAThread ? 3 : 2, [&](std::size_t kind) {
        if (kind == 0)
            spikes.sharpS = spikesBy(raw, stretches, sharpRules, risesFromRest);
        else
            spikes.ringingS = spikesBy(raw, stretches, ringingRules, isWholeLobe);
    });
    // A sharp spike passes both tests. It needs only the narrow cut, unless the trace rings beside it.
    const auto rings = [&](double spikeS) {
        constexpr double leastLobeShare = 0.1;
        const std::size_t reach = raw.countFor(ringingRules.halfS);
        const Signal before = slice(raw, {spikeS - 4 * ringingRules.halfS, spikeS - ringingRules.halfS});
        const auto [low, high] = extremes(before.samples);
        return high - low > leastLobeShare * protrusion(raw, raw.indexAt(spikeS), reach);
    };
    const auto hasNear = [](const std::vector<double>& timesS, double spikeS) {
        const auto next = std::ranges::lower_bound(timesS, spikeS - ringingRules.halfS);
        return next != timesS.end() && *next <= spikeS + ringingRules.halfS;
    };
    std::erase_if(spikes.ringingS, [&](double spikeS) { return hasNear(spikes.sharpS, spikeS) && !rings(spikeS); });
    std::erase_if(spikes.sharpS, [&](double spikeS) { return hasNear(spikes.ringingS, spikeS); });
    return spikes;
}

Signal blanked(Signal raw, const Spikes& spikes)
{
    for (const double spikeS : spikes.sharpS) {
        const std::size_t first = raw.indexAt(spikeS - sharpRules.halfS);
        const std::size_t last = raw.indexAt(spikeS + 2 * sharpRules.halfS);
        for (std::size_t i = first + 1; i < last; ++i)
            raw.samples[i] = std::lerp(raw.samples[first], raw.samples[last], asReal(i - first) / asReal(last - first));
    }
    // A median over two periods of the ringing removes it, and keeps the broad complex that the spike sets off.
    constexpr double ringsForS = 0.08;
    for (const double spikeS : spikes.ringingS) {
        const std::size_t first = raw.indexAt(spikeS - ringsForS);
        const std::span part = std::span(raw.samples).subspan(first, raw.indexAt(spikeS + ringsForS) - first);
        if (std::ranges::all_of(part, [](double value) { return std::isfinite(value); }))
            std::ranges::copy(runningMedian(part, raw.countFor(2 * ringingRules.halfS)), part.begin());
    }
    return raw;
}

bool drivesRhythm(const std::vector<double>& spikesS, const std::vector<double>& rTimesS)
{
    // From an atrial spike with a long AV delay, to one that falls into the patient's own complex.
    constexpr Span nearR{-0.4, 0.06};
    // The AV node varies by this much, and a pacemaker's clock by no more than a sample.
    constexpr double conductionS = 0.02;
    constexpr double clockS = 0.004;
    // Pacemakers run at 30 to 180 bpm.
    constexpr Span pacedCycles{0.33, 2};
    // A pacemaker that works on demand takes only some of the beats.
    constexpr double leastPacedShare = 0.25;
    constexpr std::size_t fewestSpikes = 3;
    std::vector<double> offsetsS;
    for (const double rS : rTimesS) {
        for (auto it = std::ranges::lower_bound(spikesS, rS + nearR.fromS); it != spikesS.end() && *it < rS + nearR.toS;
             ++it)
            offsetsS.push_back(*it - rS);
    }
    std::vector<double> cyclesS = differences(spikesS);
    std::erase_if(cyclesS, [&](double cycleS) { return !pacedCycles.contains(cycleS); });
    const std::size_t locked = std::max(largestCluster(offsetsS, conductionS), largestCluster(cyclesS, clockS));
    // Among the many spikes of a loose electrode, some are in step by chance. A pacemaker gives three a beat at most.
    return locked >= fewestSpikes &&
           asReal(locked) >= leastPacedShare * asReal(std::max(rTimesS.size(), spikesS.size()));
}

std::vector<Signal> rawExcerpts(const Signal& raw)
{
    constexpr double excerptS = 4;
    // Excerpts pay only if they leave most of the trace out.
    if (raw.span().lengthS() <= 4 * excerptS * mostAveragedBeats)
        return std::vector<Signal>(1, raw);
    std::vector<Signal> excerpts;
    for (std::size_t first = 0; first < raw.size(); first += raw.size() / mostAveragedBeats + 1)
        excerpts.push_back(slice(raw, {raw.timeS(first), raw.timeS(first) + excerptS}));
    return excerpts;
}

bool showsFilteredSpike(const std::vector<Signal>& excerpts, const std::vector<double>& rTimesS)
{
    constexpr double lowestRateHz = 200;
    // From an atrial spike to one just clear of the QRS.
    constexpr Span beforeR{-0.28, -0.03};
    // A 40 Hz filter leaves a spike 16 ms wide at half its height, and on the line 16 ms from its tip.
    constexpr double halfWidthS = 0.008;
    constexpr double risenS = 0.016;
    constexpr double quietFromS = 0.04;
    constexpr double fallenS = 0.014;
    constexpr double nextWaveS = 0.02;
    // In shares of its height: what counts as on the line, and as the QRS not having begun.
    constexpr double onLineShare = 0.35;
    constexpr double nextWaveShare = 0.6;
    // Of the ECG's swing. A sharp P wave is lower.
    constexpr double leastHeightShare = 0.15;
    const Signal beat = excerpts.front().rateHz < lowestRateHz ? Signal() : averageBeforeR(excerpts, rTimesS);
    if (beat.empty())
        return false;
    const double swing = std::ranges::max(beat.samples) - std::ranges::min(beat.samples);
    for (const Signal& upright : {beat, negated(beat)}) {
        for (const double tipS : localMaximaS(upright, beforeR)) {
            const Signal before = slice(upright, {tipS - quietFromS, tipS - risenS});
            const double height = upright.at(tipS) - mean(before.samples);
            const double unrest = std::ranges::max(before.samples) - std::ranges::min(before.samples);
            const auto shareAt = [&](double byS) { return 1 - (upright.at(tipS) - upright.at(tipS + byS)) / height; };
            // A first wave of the QRS can be as narrow, but it runs straight on into the next.
            const bool alone = std::abs(shareAt(fallenS)) < onLineShare && std::abs(shareAt(nextWaveS)) < nextWaveShare;
            if (height > leastHeightShare * swing && unrest < onLineShare * height && shareAt(-halfWidthS) < 0.5 &&
                shareAt(halfWidthS) < 0.5 && alone)
                return true;
        }
    }
    return false;
}

} // namespace subendo
