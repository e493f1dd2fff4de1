#include "core/beats/notch.h"

#include "core/signal/filters.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

struct NotchCandidate {
    double timeS;
    bool trough;
    /// From the wave and the heart rate alone.
    double score;
    /// From everything else.
    double support = 1;

    [[nodiscard]] double weight() const { return score * support; }
};

double gaussian(double deviation)
{
    return std::exp(-deviation * deviation / 2);
}

double supportFor(double ejectionS, double beatLengthS, std::span<const EjectionEvidence> evidence)
{
    double support = 1;
    for (const EjectionEvidence& witness : evidence) {
        const double expectedS = witness.ejectionS * usualEjectionS(beatLengthS) / usualEjectionS(witness.cycleS);
        support *= witness.doubt + gaussian((ejectionS - expectedS) / witness.sdS);
    }
    return support;
}

/// The trough that belongs to a bend. Where the trace levels off well before its lowest point, noise decides where
/// that lies, and the end of the fall is taken.
std::pair<double, bool> placeAt(const Signal& beat, double bendS, double fallPerS)
{
    const Span near{bendS - 0.015, bendS + 0.03};
    const double lowestS = timeOfMinimumS(beat, near);
    if (lowestS <= near.fromS + 0.002 || lowestS >= near.toS - 0.002)
        return {bendS, false};
    double levelS = bendS;
    while (levelS < lowestS && beat.at(levelS - 0.001) - beat.at(levelS + 0.001) > 0.002 * 0.15 * fallPerS)
        levelS += 0.001;
    return lowestS - levelS > 0.012 ? std::pair(levelS, false) : std::pair(lowestS, true);
}

/// The valve closes at the end of a fall, near the usual time. A late-systolic dip comes early, high and broad,
/// and the trough of the diastolic wave late and gently.
std::vector<NotchCandidate> notchCandidates(const Signal& beat, double footS, double beatLengthS, double height)
{
    const double usualS = usualEjectionS(beatLengthS);
    // A short systole has everything closer together.
    const Signal slope = derivative(lowPass(beat, 22 * std::max(1.0, 0.26 / usualS)));
    const Signal curvature = derivative(slope);
    const Span window{footS + 0.55 * usualS, footS + std::min(1.5 * usualS, 0.8 * beatLengthS)};

    std::vector<NotchCandidate> candidates;
    for (const double bendS : localMaximaS(curvature, window)) {
        const double fallPerS = -slope.at(timeOfMinimumS(slope, {bendS - 0.06, bendS}));
        const double bend = curvature.at(bendS);
        const double drop = beat.at(timeOfMaximumS(beat, {footS, bendS})) - beat.at(bendS);
        // A smooth exponential decay bends too, by about one pulse height per second squared.
        constexpr double leastBendPerS2 = 12;
        if (fallPerS <= 0 || drop <= 0 || bend < leastBendPerS2 * height)
            continue;
        const auto [timeS, trough] = placeAt(beat, bendS, fallPerS);
        const bool incisura = trough && timeOfMaximumS(beat, {timeS, timeS + 0.045}) < timeS + 0.035;
        const double clearOfPeak = incisura ? 1 : std::min(1.0, drop / (0.15 * height));
        const double usual = gaussian(std::log((bendS - footS) / usualS) / 0.22);
        candidates.push_back({timeS, trough, bend * std::sqrt(fallPerS) * clearOfPeak * usual});
    }
    return candidates;
}

/// Closure is the trough where there is one and else the bend, so a trough some way after a bend leaves it open.
std::optional<double> troughAfterS(const Signal& beat, double bendS, double latestS, double height)
{
    for (const double timeS : localMaximaS(negated(beat), {bendS + 0.02, std::min(bendS + 0.11, latestS)})) {
        const double rebound = beat.at(timeOfMaximumS(beat, {timeS, timeS + 0.1})) - beat.at(timeS);
        if (rebound > 0.003 * height && beat.at(bendS) - beat.at(timeS) > 0.02 * height)
            return timeS;
    }
    return std::nullopt;
}

} // namespace

double usualEjectionS(double beatLengthS)
{
    // Above 100 bpm, Weissler's line is the shorter.
    const double weisslerS = std::max(0.415 - 0.00165 * 60 / beatLengthS, 0.4 * beatLengthS);
    return beatLengthS < 0.6 ? std::min(0.315 * std::pow(beatLengthS, 0.45), weisslerS)
                             : 0.315 * std::pow(beatLengthS, 0.45);
}

NotchFinding findNotch(const Signal& beat, double footS, double beatLengthS, PulseKind kind,
                       std::span<const EjectionEvidence> evidence)
{
    if (kind == PulseKind::Ventricular)
        return {timeOfMinimumS(derivative(beat), {footS + 0.1, footS + 0.85 * beatLengthS}), NotchForm::Bend, {}, {}};

    const double usualS = usualEjectionS(beatLengthS);
    const double height = beat.at(timeOfMaximumS(beat, {footS, footS + usualS})) - beat.at(footS);
    std::vector<NotchCandidate> candidates = notchCandidates(beat, footS, beatLengthS, height);
    if (candidates.empty())
        return {footS + std::min(usualS, 0.7 * beatLengthS), NotchForm::Absent, {}, {}};
    for (NotchCandidate& candidate : candidates)
        candidate.support = supportFor(candidate.timeS - footS, beatLengthS, evidence);
    std::ranges::sort(candidates, std::greater(), &NotchCandidate::weight);

    const NotchCandidate best = candidates.front();
    NotchFinding finding{best.timeS, best.trough ? NotchForm::Trough : NotchForm::Bend, {}, {}};
    for (const NotchCandidate& other : candidates) {
        finding.candidatesS.push_back(other.timeS);
        // The wave's own clear favourite stays in play unless the evidence is overwhelming.
        const double share = other.score > 3 * best.score ? 0.2 : 0.6;
        if (!finding.rivalS && std::abs(other.timeS - best.timeS) > 0.02 && other.weight() > share * best.weight())
            finding.rivalS = other.timeS;
    }
    if (!finding.rivalS && !best.trough) {
        const auto troughS = troughAfterS(beat, best.timeS, footS + 1.45 * usualS, height);
        if (troughS && supportFor(*troughS - footS, beatLengthS, evidence) > 0.25 * best.support)
            finding.rivalS = troughS;
    }
    if (finding.rivalS) {
        finding.form = NotchForm::Ambiguous;
        finding.candidatesS.push_back(*finding.rivalS);
    }
    return finding;
}

} // namespace subendo
