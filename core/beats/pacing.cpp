#include "core/beats/pacing.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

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
    const std::size_t window = raw.countFor(2.0);
    std::vector<Stretch> stretches;
    for (std::size_t first = 0; first + window <= raw.size(); first += std::max(window, raw.size() / 64)) {
        const auto [low, high] = std::minmax_element(raw.samples.data() + first, raw.samples.data() + first + window);
        if (std::isfinite(*high - *low))
            stretches.push_back({first, first + window, *high - *low});
    }
    std::ranges::sort(stretches, std::greater(), &Stretch::swing);
    // The largest two may be artefacts.
    const double least = stretches.size() > 2 ? 0.2 * stretches[2].swing : 0;
    std::erase_if(stretches, [&](const Stretch& stretch) { return stretch.swing < least; });
    return stretches;
}

constexpr double spikeHalfS = 0.004;
constexpr std::size_t mostAveragedBeats = 16;

/// Of the raw trace, because conditioning would widen a spike further.
Signal averageBeforeR(const std::vector<Signal>& excerpts, const std::vector<double>& rTimesS)
{
    constexpr Span window{-0.32, 0.08};
    std::vector<std::vector<double>> rows;
    const auto add = [&](const Signal& raw, double rS) {
        std::vector<double> row = resample(raw, 500, {rS + window.fromS, rS + window.toS}).samples;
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
    return {rows.size() < 3 ? std::vector<double>() : columnMedians(rows), 500, window.fromS};
}

} // namespace

std::vector<double> pacingSpikesS(const Signal& raw)
{
    if (raw.rateHz < 240)
        return {};
    const auto& x = raw.samples;
    const std::size_t half = raw.countFor(spikeHalfS);
    const auto protrusion = [&](std::size_t i) {
        const double rise = x[i] - x[i - half];
        const double fall = x[i] - x[i + half];
        return rise * fall > 0 ? std::min(std::abs(rise), std::abs(fall)) : 0.0;
    };
    std::vector<double> noise;
    std::vector<double> swings;
    const std::vector<Stretch> stretches = liveStretches(raw);
    for (const Stretch& stretch : stretches) {
        swings.push_back(stretch.swing);
        const std::size_t stride = 1 + stretches.size() * (stretch.end - stretch.first) / 2000;
        for (std::size_t i = stretch.first + half; i + half < stretch.end; i += stride)
            noise.push_back(protrusion(i));
    }
    const double threshold = std::max(0.25 * median(swings), 5 * quantile(noise, 0.95));
    std::vector<double> spikesS;
    for (std::size_t i = 3 * half; threshold > 0 && i + 3 * half < x.size(); ++i) {
        if (!(std::abs(x[i] - x[i - half]) > threshold) || protrusion(i) <= threshold)
            continue;
        // The tip of a sharp R protrudes too, but from a flank that is already rising.
        if (std::abs(x[i - half] - x[i - 3 * half]) < 0.4 * protrusion(i)) {
            spikesS.push_back(raw.timeS(i));
            i += 3 * half;
        }
    }
    return spikesS;
}

Signal blanked(Signal raw, const std::vector<double>& spikesS)
{
    for (const double spikeS : spikesS) {
        const std::size_t first = raw.indexAt(spikeS - spikeHalfS);
        const std::size_t last = raw.indexAt(spikeS + 2 * spikeHalfS);
        for (std::size_t i = first + 1; i < last; ++i) {
            raw.samples[i] = std::lerp(raw.samples[first], raw.samples[last],
                                       static_cast<double>(i - first) / static_cast<double>(last - first));
        }
    }
    return raw;
}

bool drivesRhythm(const std::vector<double>& spikesS, const std::vector<double>& rTimesS)
{
    constexpr double longestLeadS = 0.35;
    std::vector<double> leadsS;
    for (const double rS : rTimesS) {
        const auto after = std::upper_bound(spikesS.begin(), spikesS.end(), rS + 0.02);
        if (after != spikesS.begin() && rS - *(after - 1) < longestLeadS)
            leadsS.push_back(rS - *(after - 1));
    }
    const double usualS = median(leadsS);
    const auto locked =
        std::count_if(leadsS.begin(), leadsS.end(), [&](double s) { return std::abs(s - usualS) < 0.02; });
    return locked >= 3 && static_cast<double>(locked) >= 0.25 * static_cast<double>(rTimesS.size());
}

std::vector<Signal> rawExcerpts(const Signal& raw)
{
    constexpr std::size_t mostSamples = 4'000'000;
    constexpr double excerptS = 4;
    std::vector<Signal> excerpts;
    if (raw.size() <= mostSamples)
        excerpts.push_back(raw);
    for (std::size_t first = 0; raw.size() > mostSamples && first < raw.size();
         first += raw.size() / mostAveragedBeats + 1)
        excerpts.push_back(slice(raw, {raw.timeS(first), raw.timeS(first) + excerptS}));
    return excerpts;
}

bool showsFilteredSpike(const std::vector<Signal>& excerpts, const std::vector<double>& rTimesS)
{
    const Signal beat = excerpts.front().rateHz < 200 ? Signal() : averageBeforeR(excerpts, rTimesS);
    if (beat.empty())
        return false;
    const double swing = std::ranges::max(beat.samples) - std::ranges::min(beat.samples);
    for (const Signal& upright : {beat, negated(beat)}) {
        for (const double tipS : localMaximaS(upright, {-0.28, -0.03})) {
            const Signal before = slice(upright, {tipS - 0.04, tipS - 0.016});
            const double height = upright.at(tipS) - mean(before.samples);
            const double unrest = std::ranges::max(before.samples) - std::ranges::min(before.samples);
            const auto shareAt = [&](double byS) { return 1 - (upright.at(tipS) - upright.at(tipS + byS)) / height; };
            // A first wave of the QRS can be as narrow, but it runs straight on into the next.
            const bool alone = std::abs(shareAt(0.014)) < 0.35 && std::abs(shareAt(0.02)) < 0.6;
            if (height > 0.15 * swing && unrest < 0.35 * height && shareAt(-0.008) < 0.5 && shareAt(0.008) < 0.5 &&
                alone)
                return true;
        }
    }
    return false;
}

} // namespace subendo
