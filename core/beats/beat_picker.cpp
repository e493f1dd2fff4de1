// Chooses heartbeats among the peaks of an envelope. Peaks are measured against the height that beats have around that
// time. The clear ones set the rhythm, which then throws out intruders and finds faint beats in its pauses.
#include "core/beats/beat_picker.h"

#include "core/signal/filters.h"
#include "core/signal/parallel.h"
#include "core/signal/summaries.h"

#include <algorithm>

namespace subendo {
namespace {

/// Holds a beat even at 30 bpm.
constexpr double levelWindowS = 2.0;
constexpr std::size_t rhythmNeighbours = 6;

/// The height of a beat in each window. Looking back and ahead apart follows a sudden change of amplitude.
std::vector<double> beatLevels(const std::vector<double>& maxima)
{
    // The windows at this centile hold beats unless most of the recording is silent.
    constexpr double usualCentile = 0.6;
    constexpr double highestCentile = 0.95;
    const std::size_t windows = maxima.size();
    constexpr double silenceShare = 0.1;
    // Most of a recording may be silence, and its two largest windows artefacts.
    const double liveShare = std::clamp(1 - 3.0 / static_cast<double>(windows), usualCentile, highestCentile);
    const double floor = silenceShare * std::max(quantile(maxima, usualCentile), 0.5 * quantile(maxima, liveShare));
    const std::vector<double> centred = runningMedian(maxima, 2);
    std::vector<double> levels(windows);
    for (std::size_t w = 0; w < windows; ++w) {
        const double lowest = std::min({centred[w > 2 ? w - 2 : 0], centred[w], centred[std::min(w + 2, windows - 1)]});
        const double neighbour = std::min(maxima[w > 0 ? w - 1 : 0], maxima[std::min(w + 1, windows - 1)]);
        levels[w] = std::max({floor, lowest, std::min({centred[w], maxima[w], neighbour})});
    }
    return levels;
}

struct EnvelopePeak {
    double timeS;
    double height;
    std::size_t window;
};

/// What is kept of an envelope.
struct EnvelopeSummary {
    /// Of each window.
    std::vector<double> maxima;
    /// Piece by piece.
    std::vector<std::vector<EnvelopePeak>> peaks;
};

EnvelopeSummary summarised(const Signal& trace, EnvelopeMaker envelopeOf)
{
    constexpr double envelopeRateHz = 125;
    constexpr std::size_t windowsPerPiece = 60;
    const std::size_t factor = decimationFactor(trace.rateHz, envelopeRateHz);
    const std::size_t size = trace.size() / factor;
    if (size < 3)
        return {};
    const std::size_t margin = Signal{{}, trace.rateHz / asReal(factor), 0}.countFor(levelWindowS);
    const std::size_t windows = std::max<std::size_t>(1, size / margin);
    const auto startOf = [&](std::size_t window) { return std::min(window, windows) * size / windows; };
    EnvelopeSummary summary{std::vector<double>(windows), {}};
    summary.peaks.resize((windows + windowsPerPiece - 1) / windowsPerPiece);
    forEachIndex(summary.peaks.size(), 4, [&](std::size_t piece) {
        const std::size_t firstWindow = piece * windowsPerPiece;
        const std::size_t first = startOf(firstWindow);
        const std::size_t end = startOf(firstWindow + windowsPerPiece);
        const std::size_t from = first - std::min(first, margin);
        const double* x = trace.samples.data();
        Signal part{
            {x + from * factor, x + std::min(size, end + margin) * factor}, trace.rateHz, trace.timeS(from * factor)};
        const Signal envelope = envelopeOf(factor > 1 ? decimated(part, envelopeRateHz) : std::move(part));
        for (std::size_t w = firstWindow; startOf(w) < end; ++w)
            summary.maxima[w] =
                extremes(std::span(envelope.samples).subspan(startOf(w) - from, startOf(w + 1) - startOf(w))).second;
        for (const double timeS :
             localMaximaS(envelope, {envelope.timeS(first - from), envelope.timeS(end - from - 1)})) {
            const std::size_t index = envelope.indexAt(timeS);
            summary.peaks[piece].push_back({timeS, envelope.samples[index], (from + index) * windows / size});
        }
    });
    return summary;
}

bool isEcho(const Candidate& candidate, const Candidate& beat, const PickerRules& rules)
{
    constexpr double tallestBeatShare = 1.25;
    // An artefact must not hide the true beat that follows it.
    const double height = std::min(beat.height, tallestBeatShare * beat.level);
    return candidate.timeS - beat.timeS < rules.echoWithinS && candidate.height < rules.echoShare * height;
}

std::vector<double> localPeriodsS(const std::vector<Candidate>& beats)
{
    return runningMedian(differences(timesOf(beats)), rhythmNeighbours);
}

/// Drops a peak that cuts one ordinary cycle in two and is unlike the beats around it.
std::vector<Candidate> withoutIntruders(const std::vector<Candidate>& beats)
{
    // Of the cycle. A premature beat has a pause after it, so its neighbours lie further apart.
    constexpr double oneCycleShare = 1.25;
    // Of its neighbours' height, and of the cycle: beats vary less, and never come so close.
    constexpr double weakShare = 0.7;
    constexpr double crowdingShare = 0.45;
    if (beats.size() < 4)
        return beats;
    const std::vector<double> periodsS = localPeriodsS(beats);
    std::vector<Candidate> kept{beats.front()};
    for (std::size_t i = 1; i + 1 < beats.size(); ++i) {
        const bool splitsCycle = beats[i + 1].timeS - kept.back().timeS < oneCycleShare * periodsS[i];
        const bool weak = beats[i].height < weakShare * std::min(kept.back().height, beats[i + 1].height);
        const Candidate& nearer =
            beats[i].timeS - kept.back().timeS < beats[i + 1].timeS - beats[i].timeS ? kept.back() : beats[i + 1];
        const bool crowds =
            std::abs(nearer.timeS - beats[i].timeS) < crowdingShare * periodsS[i] && beats[i].height < nearer.height;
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
    // In cycles. The margins keep clear of the last beat's T or diastolic wave, and of the next beat.
    constexpr double shortestPause = 1.5;
    constexpr double clearAfter = 0.65;
    constexpr double clearBefore = 0.55;
    constexpr double searched = 0.8;
    while (pause.lengthS() > shortestPause * periodS) {
        const double earliestS = pause.fromS + std::max(rules.refractoryS, clearAfter * periodS);
        const double latestS = std::min(pause.toS - clearBefore * periodS, earliestS + searched * periodS);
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

std::vector<Candidate> findCandidates(const Signal& trace, EnvelopeMaker envelopeOf, const PickerRules& rules)
{
    const EnvelopeSummary envelope = summarised(trace, envelopeOf);
    const std::vector<double> levels = beatLevels(envelope.maxima);
    std::vector<Candidate> peaks;
    for (const std::vector<EnvelopePeak>& piece : envelope.peaks) {
        for (const auto& [timeS, height, window] : piece) {
            const Candidate peak{timeS, height, levels[window]};
            if (peak.level <= 0 || peak.height < rules.faintShare * peak.level)
                continue;
            if (peaks.empty() || peak.timeS - peaks.back().timeS >= rules.refractoryS)
                peaks.push_back(peak);
            else if (peak.height > peaks.back().height)
                peaks.back() = peak;
        }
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
