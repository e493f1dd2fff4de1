// Finds a recording's beats. Pulses are picked from the rising slope, and complexes from the ECG, each on its own. If
// the pulses follow the complexes at a steady delay, each R then chooses its upstroke, which recovers weak beats and
// drops large diastolic waves.
#include "core/beats/detection.h"

#include "core/beats/beat_picker.h"
#include "core/beats/clipping.h"
#include "core/beats/judging.h"
#include "core/signal/filters.h"
#include "core/signal/parallel.h"
#include "core/signal/summaries.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

/// The twentieth harmonic at 120 bpm, which is more than a notch needs.
constexpr double pulseCutoffHz = 40;
/// The diastolic wave comes within 480 ms of an upstroke, and an ectopic beat's pulse can be very faint.
constexpr PickerRules pulseRules{
    .refractoryS = 0.2, .sureShare = 0.4, .faintShare = 0.06, .echoWithinS = 0.48, .echoShare = 0.62};
/// How far a pulse may come before or after its usual delay; the pulse of an ectopic beat is late.
constexpr Span pairingWindow{-0.09, 0.14};

/// The rising slope, smoothed over the length of an upstroke.
Signal riseEnvelope(Signal pulse)
{
    constexpr double upstrokeHz = 6;
    pulse = derivative(pulse);
    for (double& value : pulse.samples)
        value = std::max(0.0, value);
    return lowPass(std::move(pulse), upstrokeHz);
}

/// A flush, a calibration step or a drifting line rises too, but does not come down again as a pulse does.
bool fallsAgain(const Signal& pulse, double riseS)
{
    // A pulse has lost this share of its rise by the end of the longest systole.
    constexpr double leastFallShare = 0.15;
    constexpr double halfUpstrokeS = 0.06;
    constexpr double strideS = 0.016;
    constexpr double waitS = 0.7;
    if (riseS + waitS > pulse.endS())
        return true;
    const auto& x = pulse.samples;
    const std::size_t stride = pulse.countFor(strideS);
    const double base = pulse.at(riseS - halfUpstrokeS);
    const std::size_t last = pulse.indexAt(riseS + waitS);
    double top = base;
    for (std::size_t i = pulse.indexAt(riseS); i < last; i += stride) {
        top = std::max(top, x[i]);
        if (top - x[i] > leastFallShare * (top - base))
            return true;
    }
    return false;
}

/// From each R to the steepest rise before the next; a large diastolic wave may have passed for a beat too.
std::optional<double> delayAfterR(const std::vector<double>& rTimesS, const std::vector<Candidate>& rises)
{
    // A cycle at 30 bpm.
    constexpr double longestDelayS = 2.0;
    // Breathing moves the delay by less than this, and most beats must keep to it.
    constexpr double steadyWithinS = 0.05;
    constexpr double leastSteadyShare = 0.55;
    std::vector<double> delaysS;
    const Candidate* steepest = nullptr;
    for (const Candidate& rise : rises) {
        const auto next = std::upper_bound(rTimesS.begin(), rTimesS.end(), rise.timeS);
        if (next == rTimesS.begin() || rise.timeS - *(next - 1) >= longestDelayS)
            continue;
        const bool sameCycle = steepest != nullptr && steepest->timeS >= *(next - 1);
        if (sameCycle && steepest->height >= rise.height)
            continue;
        (sameCycle ? delaysS.back() : delaysS.emplace_back()) = rise.timeS - *(next - 1);
        steepest = &rise;
    }
    const double usualS = median(delaysS);
    const auto locked =
        std::count_if(delaysS.begin(), delaysS.end(), [&](double s) { return std::abs(s - usualS) < steadyWithinS; });
    if (locked < 2 || static_cast<double>(locked) < leastSteadyShare * static_cast<double>(delaysS.size()))
        return std::nullopt;
    return usualS;
}

/// One upstroke for each R. An upstroke without an R stays only where no paired beat is near.
std::vector<double> guidedByEcg(const std::vector<Candidate>& candidates, const std::vector<double>& unguidedS,
                                const std::vector<double>& rTimesS, double delayS)
{
    // Of the cycle. A diastolic wave lies nearer than this to its beat.
    constexpr double clearanceShare = 0.65;
    std::vector<double> pairedS;
    for (const double rS : rTimesS) {
        const Span window{rS + delayS + pairingWindow.fromS, rS + delayS + pairingWindow.toS};
        const Candidate* best = nullptr;
        auto it = std::partition_point(candidates.begin(), candidates.end(),
                                       [&](const Candidate& c) { return c.timeS < window.fromS; });
        for (; it != candidates.end() && it->timeS <= window.toS; ++it) {
            if (best == nullptr || it->height > best->height)
                best = &*it;
        }
        if (best != nullptr && (pairedS.empty() || best->timeS > pairedS.back()))
            pairedS.push_back(best->timeS);
    }
    const double clearanceS = clearanceShare * median(differences(rTimesS));
    std::vector<double> timesS = pairedS;
    for (const double timeS : unguidedS) {
        const auto near = std::lower_bound(pairedS.begin(), pairedS.end(), timeS - clearanceS);
        if (near == pairedS.end() || *near > timeS + clearanceS)
            timesS.push_back(timeS);
    }
    std::sort(timesS.begin(), timesS.end());
    return timesS;
}

/// No heart beats at random under a steady pulse. In bigeminy it can alternate, with every other pulse too weak to
/// show.
bool pulseContradicts(const std::vector<double>& pulsesS, const std::vector<double>& rTimesS)
{
    // A rhythm is called irregular from this change between beats. In fibrillation, the pulse varies more than the ECG.
    constexpr double timesSteadier = 2;
    constexpr double irregularShare = 0.08;
    constexpr std::size_t fewestPulses = 8;
    const Rhythm byEcg = judgeRhythm(rTimesS);
    return pulsesS.size() >= fewestPulses && !byEcg.bigeminy && byEcg.irregularity > irregularShare &&
           judgeRhythm(pulsesS).irregularity < std::min(irregularShare, byEcg.irregularity / timesSteadier);
}

} // namespace

const Qrs* Detection::complexBefore(double steepestS) const
{
    if (!upstrokeDelayS)
        return nullptr;
    const double expectedS = steepestS - *upstrokeDelayS;
    const auto it = std::partition_point(ecg->complexes.begin(), ecg->complexes.end(),
                                         [&](const Qrs& c) { return c.rS < expectedS - pairingWindow.toS; });
    return it != ecg->complexes.end() && it->rS <= expectedS - pairingWindow.fromS ? &*it : nullptr;
}

Detection detect(Signal pulse, Signal ecg, const EcgOptions& ecgOptions, const SensorResponse& sensor, PulseKind kind)
{
    constexpr double steepPartS = 0.03;
    Detection found;
    found.faults = findFaults(pulse, ecg.empty() ? nullptr : &ecg);
    const ClippingClues clues = clippingClues(pulse);
    // A filling ventricle is flat by nature, and a high-pass levels an artery's diastole.
    const bool flatFloor = kind == PulseKind::Ventricular || sensor.highPass;
    const bool ideal = sensor == SensorResponse{};
    if (!ideal)
        found.clipped =
            shifted(clippedSpans(clues, condition(pulse, pulseCutoffHz), flatFloor), -sensor.delayMs / msPerS);
    Conditioned clean = condition(std::move(pulse), pulseCutoffHz, sensor);
    if (ideal)
        found.clipped = clippedSpans(clues, clean, flatFloor);
    found.pulse = std::move(clean.trace);
    found.gaps = std::move(clean.gaps);

    std::vector<Candidate> candidates = findCandidates(found.pulse, riseEnvelope, pulseRules);
    forEachIndex(candidates.size(), beatsWorthAThread, [&](std::size_t i) {
        Candidate& c = candidates[i];
        if (anyOverlaps(found.gaps, {c.timeS - steepPartS, c.timeS + steepPartS}) || !fallsAgain(found.pulse, c.timeS))
            c.level = 0;
    });
    std::erase_if(candidates, [](const Candidate& c) { return c.level == 0; });
    const std::vector<Candidate> rises = pickBeats(candidates, pulseRules);
    std::vector<double> timesS = timesOf(rises);
    if (!ecg.empty()) {
        found.ecg = detectEcg(std::move(ecg), ecgOptions);
        const std::vector<double> rTimesS = found.ecg->rTimesS();
        found.ecg->contradicted = pulseContradicts(timesS, rTimesS);
        const auto delayS = found.ecg->readable() ? delayAfterR(rTimesS, rises) : std::nullopt;
        if (delayS)
            timesS = guidedByEcg(candidates, timesS, rTimesS, *delayS);
        found.upstrokeDelayS = delayS;
    }
    found.upstrokes.resize(timesS.size());
    forEachIndex(timesS.size(), beatsWorthAThread,
                 [&](std::size_t i) { found.upstrokes[i] = findUpstroke(found.pulse, timesS[i]); });
    std::erase_if(found.upstrokes, [&](const Upstroke& upstroke) {
        return !(upstroke.slopePerS > 0 && upstroke.tangentFootS() > found.pulse.startS);
    });
    return found;
}

} // namespace subendo
