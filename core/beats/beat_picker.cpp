#include "core/beats/beat_picker.h"

#include "core/signal/statistics.h"

#include <algorithm>

namespace subendo {
namespace {

/// Holds a beat even at 30 bpm.
constexpr double levelWindowS = 2.0;
constexpr std::size_t rhythmNeighbours = 6;

/// The height of a beat in each window. Looking back and ahead apart follows a sudden change of amplitude.
std::vector<double> beatLevels(const Signal& envelope)
{
    const std::size_t windows = std::max<std::size_t>(1, envelope.size() / envelope.countFor(levelWindowS));
    std::vector<double> maxima(windows);
    const double* x = envelope.samples.data();
    for (std::size_t w = 0; w < windows; ++w)
        maxima[w] = *std::max_element(x + w * envelope.size() / windows, x + (w + 1) * envelope.size() / windows);
    constexpr double silenceShare = 0.1;
    // Most of a recording may be silence, and its two largest windows artefacts.
    const double liveShare = std::clamp(1 - 3.0 / static_cast<double>(windows), 0.6, 0.95);
    const double floor = silenceShare * std::max(quantile(maxima, 0.6), 0.5 * quantile(maxima, liveShare));
    const std::vector<double> centred = runningMedian(maxima, 2);
    std::vector<double> levels(windows);
    for (std::size_t w = 0; w < windows; ++w) {
        const double lowest = std::min({centred[w > 2 ? w - 2 : 0], centred[w], centred[std::min(w + 2, windows - 1)]});
        const double neighbour = std::min(maxima[w > 0 ? w - 1 : 0], maxima[std::min(w + 1, windows - 1)]);
        levels[w] = std::max({floor, lowest, std::min({centred[w], maxima[w], neighbour})});
    }
    return levels;
}

bool isEcho(const Candidate& candidate, const Candidate& beat, const PickerRules& rules)
{
    // An artefact must not hide the true beat that follows it.
    const double height = std::min(beat.height, 1.25 * beat.level);
    return candidate.timeS - beat.timeS < rules.echoWithinS && candidate.height < rules.echoShare * height;
}

std::vector<double> localPeriodsS(const std::vector<Candidate>& beats)
{
    return runningMedian(differences(timesOf(beats)), rhythmNeighbours);
}

/// Drops a peak that cuts one ordinary cycle in two and is unlike the beats around it.
std::vector<Candidate> withoutIntruders(const std::vector<Candidate>& beats)
{
    if (beats.size() < 4)
        return beats;
    const std::vector<double> periodsS = localPeriodsS(beats);
    std::vector<Candidate> kept{beats.front()};
    for (std::size_t i = 1; i + 1 < beats.size(); ++i) {
        const bool splitsCycle = beats[i + 1].timeS - kept.back().timeS < 1.25 * periodsS[i];
        const bool weak = beats[i].height < 0.7 * std::min(kept.back().height, beats[i + 1].height);
        const Candidate& nearer =
            beats[i].timeS - kept.back().timeS < beats[i + 1].timeS - beats[i].timeS ? kept.back() : beats[i + 1];
        const bool crowds =
            std::abs(nearer.timeS - beats[i].timeS) < 0.45 * periodsS[i] && beats[i].height < nearer.height;
        if (!(splitsCycle && (weak || crowds)))
            kept.push_back(beats[i]);
    }
    kept.push_back(beats.back());
    return kept;
}

/// Looks again, with the lower threshold, wherever a pause is long enough to hold a beat.
void fillPause(const std::vector<Candidate>& candidates, const PickerRules& rules, Span pause, double periodS,
               std::vector<Candidate>& beats)
{
    while (pause.lengthS() > 1.5 * periodS) {
        const double earliestS = pause.fromS + std::max(rules.refractoryS, 0.65 * periodS);
        const double latestS = std::min(pause.toS - 0.55 * periodS, earliestS + 0.8 * periodS);
        const Candidate* best = nullptr;
        auto it = std::partition_point(candidates.begin(), candidates.end(),
                                       [&](const Candidate& c) { return c.timeS < earliestS; });
        for (; it != candidates.end() && it->timeS <= latestS; ++it) {
            if (best == nullptr || it->height > best->height)
                best = &*it;
        }
        if (best == nullptr)
            return;
        beats.push_back(*best);
        pause.fromS = best->timeS;
    }
}

} // namespace

std::vector<Candidate> findCandidates(const Signal& envelope, const PickerRules& rules)
{
    if (envelope.size() < 3)
        return {};
    const std::vector<double> levels = beatLevels(envelope);
    std::vector<Candidate> peaks;
    for (const double timeS : localMaximaS(envelope, envelope.span())) {
        const std::size_t index = envelope.indexAt(timeS);
        const Candidate peak{timeS, envelope.samples[index], levels[index * levels.size() / envelope.size()]};
        if (peak.level <= 0 || peak.height < rules.faintShare * peak.level)
            continue;
        if (peaks.empty() || peak.timeS - peaks.back().timeS >= rules.refractoryS)
            peaks.push_back(peak);
        else if (peak.height > peaks.back().height)
            peaks.back() = peak;
    }
    return peaks;
}

std::vector<Candidate> pickBeats(const std::vector<Candidate>& candidates, const PickerRules& rules)
{
    std::vector<Candidate> sure;
    for (const Candidate& candidate : candidates) {
        if (candidate.height < rules.sureShare * candidate.level)
            continue;
        // The first peak may be the echo of a beat from before the recording began.
        const Candidate previous = sure.empty() ? Candidate{0, candidate.level, candidate.level} : sure.back();
        if (!isEcho(candidate, previous, rules))
            sure.push_back(candidate);
    }
    sure = withoutIntruders(sure);
    if (sure.size() < 3)
        return sure;
    const std::vector<double> periodsS = localPeriodsS(sure);
    std::vector<Candidate> beats{sure.front()};
    for (std::size_t i = 1; i < sure.size(); ++i) {
        fillPause(candidates, rules, {sure[i - 1].timeS, sure[i].timeS}, periodsS[i - 1], beats);
        beats.push_back(sure[i]);
    }
    return beats;
}

std::vector<double> timesOf(const std::vector<Candidate>& candidates)
{
    std::vector<double> timesS(candidates.size());
    std::transform(candidates.begin(), candidates.end(), timesS.begin(), [](const Candidate& c) { return c.timeS; });
    return timesS;
}

std::vector<std::pair<std::size_t, std::size_t>> templateBlocks(std::size_t beatCount)
{
    constexpr std::size_t mostBeats = 64;
    const std::size_t count = (beatCount + mostBeats - 1) / mostBeats;
    std::vector<std::pair<std::size_t, std::size_t>> blocks;
    for (std::size_t b = 0; b < count; ++b)
        blocks.emplace_back(b * beatCount / count, (b + 1) * beatCount / count);
    return blocks;
}

} // namespace subendo
