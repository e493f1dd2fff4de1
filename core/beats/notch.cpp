// Finds the end of ejection on a mean beat. Every upward bend after a fall is a candidate, scored by its sharpness and
// by how usual its time is, and weighed with what the T wave and the other sites say. A close second is kept as a
// rival.
#include "core/beats/notch.h"

#include "core/signal/filters.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

/// Two points nearer than this are one notch.
constexpr double sameNotchS = 0.02;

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

double sdsFrom(const EjectionEvidence& witness, double ejectionS, double beatLengthS)
{
    return (ejectionS - witness.ejectionS * usualEjectionS(beatLengthS) / usualEjectionS(witness.cycleS)) / witness.sdS;
}

double supportFor(double ejectionS, double beatLengthS, std::span<const EjectionEvidence> evidence)
{
    double support = 1;
    for (const EjectionEvidence& witness : evidence)
        support *= witness.doubt + gaussian(sdsFrom(witness, ejectionS, beatLengthS));
    return support;
}

/// The first trough in a stretch from which the trace rises by more than a mean beat's noise.
std::optional<double> plainTroughS(const Signal& beat, Span stretch, double height)
{
    constexpr double leastReboundShare = 0.003;
    constexpr double reboundWithinS = 0.1;
    for (const double timeS : localMaximaS(negated(beat), stretch)) {
        if (beat.at(timeOfMaximumS(beat, {timeS, timeS + reboundWithinS})) - beat.at(timeS) >
            leastReboundShare * height)
            return timeS;
    }
    return std::nullopt;
}

/// The trough that belongs to a bend. Where it is so broad that noise decides where its lowest point lies, the end
/// of the fall into it is taken.
std::pair<double, bool> placeAt(const Signal& beat, double bendS, double fallPerS, double height)
{
    constexpr double stepS = 0.001;
    // A catheter line rounds a trough, so that its sharpest bend comes earlier and higher. Within one period of the
    // filter that finds the bends, the two are one feature.
    constexpr double shoulderS = 0.045;
    constexpr double shoulderShare = 0.1;
    constexpr Span nearBend{-0.015, 0.03};
    // The fall has ended when it is down to this share of its speed, and is level if it stays so for this long.
    constexpr double endedShare = 0.15;
    constexpr double levelForS = 0.012;

    const Span near{bendS + nearBend.fromS, bendS + nearBend.toS};
    const auto plainS = plainTroughS(beat, {near.fromS, bendS + shoulderS}, height);
    const bool ownShoulder = plainS && beat.at(bendS) - beat.at(*plainS) < shoulderShare * height;
    const double lowestS = ownShoulder ? *plainS : timeOfMinimumS(beat, near);
    const bool isNear = lowestS > near.fromS + 2 * stepS && lowestS < near.toS - 2 * stepS;
    if (!isNear && !ownShoulder)
        return {bendS, false};
    double levelS = bendS;
    while (levelS < lowestS && beat.at(levelS - stepS) - beat.at(levelS + stepS) > 2 * stepS * endedShare * fallPerS)
        levelS += stepS;
    return isNear && lowestS - levelS <= levelForS ? std::pair(lowestS, true)
                                                   : std::pair(std::min(levelS, lowestS), ownShoulder);
}

/// At a real notch the fall all but stops. On a damped wave it only eases, at no time in particular.
bool goesOnFalling(const Signal& beat, double bendS)
{
    constexpr double armS = 0.04;
    constexpr double mostKeptShare = 0.5;
    return beat.at(bendS) - beat.at(bendS + armS) > mostKeptShare * (beat.at(bendS - armS) - beat.at(bendS));
}

/// The valve closes at the end of a fall, near the usual time. A late-systolic dip comes early, high and broad,
/// and the trough of the diastolic wave late and gently.
std::vector<NotchCandidate> notchCandidates(const Signal& beat, double footS, double beatLengthS, double height)
{
    // The curvature keeps a notch of 45 ms, and less noise than the beat has.
    constexpr double cutoffHz = 22;
    constexpr double shortSystoleS = 0.26;
    // Ejection times scatter by this share about the usual. The search goes a little over two such steps each way.
    constexpr double ejectionSdShare = 0.22;
    constexpr double shortestShare = 0.55;
    constexpr double longestShare = 1.5;
    constexpr double mostOfCycle = 0.8;
    // The fall into a notch is steepest within this time.
    constexpr double fallS = 0.06;
    // An incisura's rebound crests this soon, and so may lie near the peak. Any other notch lies well below it.
    constexpr double crestWithinS = 0.035;
    constexpr double crestSearchS = 0.045;
    constexpr double clearDropShare = 0.15;
    const double usualS = usualEjectionS(beatLengthS);
    // A short systole has everything closer together.
    const Signal slope = derivative(lowPass(beat, cutoffHz * std::max(1.0, shortSystoleS / usualS)));
    const Signal curvature = derivative(slope);
    const Span window{footS + shortestShare * usualS,
                      footS + std::min(longestShare * usualS, mostOfCycle * beatLengthS)};

    std::vector<NotchCandidate> candidates;
    for (const double bendS : localMaximaS(curvature, window)) {
        const double fallPerS = -slope.at(timeOfMinimumS(slope, {bendS - fallS, bendS}));
        const double bend = curvature.at(bendS);
        const double drop = beat.at(timeOfMaximumS(beat, {footS, bendS})) - beat.at(bendS);
        // A smooth exponential decay bends too, by about one pulse height per second squared.
        constexpr double leastBendPerS2 = 12;
        if (fallPerS <= 0 || drop <= 0 || bend < leastBendPerS2 * height)
            continue;
        const auto [timeS, trough] = placeAt(beat, bendS, fallPerS, height);
        const bool incisura = trough && timeOfMaximumS(beat, {timeS, timeS + crestSearchS}) < timeS + crestWithinS;
        const double clearOfPeak = incisura ? 1 : std::min(1.0, drop / (clearDropShare * height));
        const double usual = gaussian(std::log((bendS - footS) / usualS) / ejectionSdShare);
        candidates.push_back({timeS, trough, bend * std::sqrt(fallPerS) * clearOfPeak * usual});
    }
    return candidates;
}

/// Closure is the trough where there is one and else the bend, so a trough some way after a bend leaves it open.
std::optional<double> troughAfterS(const Signal& beat, double bendS, double latestS, double height)
{
    // A later trough is the diastolic wave's, and one at the bend's own level is a ripple.
    constexpr double furthestS = 0.11;
    constexpr double leastDropShare = 0.02;
    const auto troughS = plainTroughS(beat, {bendS + sameNotchS, std::min(bendS + furthestS, latestS)}, height);
    return troughS && beat.at(bendS) - beat.at(*troughS) > leastDropShare * height ? troughS : std::nullopt;
}

} // namespace

double usualEjectionS(double beatLengthS)
{
    // Weissler's regression, between that of men and that of women, and a curve that follows it at rest.
    constexpr double interceptS = 0.415;
    constexpr double sPerBpm = 0.00165;
    constexpr double atOneSecondS = 0.315;
    constexpr double exponent = 0.45;
    constexpr double leastOfCycle = 0.4;
    constexpr double cycleAt100BpmS = 0.6;
    // Above 100 bpm, Weissler's line is the shorter.
    const double weisslerS = std::max(interceptS - sPerBpm * 60 / beatLengthS, leastOfCycle * beatLengthS);
    const double curveS = atOneSecondS * std::pow(beatLengthS, exponent);
    return beatLengthS < cycleAt100BpmS ? std::min(curveS, weisslerS) : curveS;
}

NotchFinding findNotch(const Signal& beat, double footS, double beatLengthS, PulseKind kind,
                       std::span<const EjectionEvidence> evidence)
{
    // A ventricle relaxes after its shortest ejection, and before it fills.
    constexpr double shortestEjectionS = 0.1;
    constexpr double latestOfCycle = 0.85;
    constexpr double placeholderOfCycle = 0.7;
    // Shares of the best weight at which a second candidate, the wave's clear favourite, or a later trough stays in
    // play.
    constexpr double rivalShare = 0.6;
    constexpr double favouriteShare = 0.2;
    constexpr double laterTroughShare = 0.25;
    constexpr double timesFavoured = 3;
    constexpr double latestTroughShare = 1.45;
    if (kind == PulseKind::Ventricular)
        return {timeOfMinimumS(derivative(beat), {footS + shortestEjectionS, footS + latestOfCycle * beatLengthS}),
                NotchForm::Bend,
                {},
                {}};

    const double usualS = usualEjectionS(beatLengthS);
    const double height = beat.at(timeOfMaximumS(beat, {footS, footS + usualS})) - beat.at(footS);
    std::vector<NotchCandidate> candidates = notchCandidates(beat, footS, beatLengthS, height);
    if (candidates.empty())
        return {footS + std::min(usualS, placeholderOfCycle * beatLengthS), NotchForm::Absent, {}, {}};
    for (NotchCandidate& candidate : candidates)
        candidate.support = supportFor(candidate.timeS - footS, beatLengthS, evidence);
    std::ranges::sort(candidates, std::greater(), &NotchCandidate::weight);

    const NotchCandidate best = candidates.front();
    NotchFinding finding{best.timeS, best.trough ? NotchForm::Trough : NotchForm::Bend, {}, {}};
    finding.faint =
        !best.trough && goesOnFalling(beat, best.timeS) &&
        std::ranges::none_of(evidence, [&](const EjectionEvidence& witness) {
            // Another site can vouch for the time. The T wave is too rough for that.
            constexpr double roughSdS = 0.03;
            return witness.sdS < roughSdS && std::abs(sdsFrom(witness, best.timeS - footS, beatLengthS)) < 1;
        });
    for (const NotchCandidate& other : candidates) {
        finding.candidatesS.push_back(other.timeS);
        // The wave's own clear favourite stays in play unless the evidence is overwhelming.
        const double share = other.score > timesFavoured * best.score ? favouriteShare : rivalShare;
        if (!finding.rivalS && std::abs(other.timeS - best.timeS) > sameNotchS &&
            other.weight() > share * best.weight())
            finding.rivalS = other.timeS;
    }
    if (!finding.rivalS && !best.trough) {
        const auto troughS = troughAfterS(beat, best.timeS, footS + latestTroughShare * usualS, height);
        if (troughS && supportFor(*troughS - footS, beatLengthS, evidence) > laterTroughShare * best.support)
            finding.rivalS = troughS;
    }
    if (finding.rivalS) {
        finding.form = NotchForm::Ambiguous;
        finding.candidatesS.push_back(*finding.rivalS);
    }
    return finding;
}

} // namespace subendo
