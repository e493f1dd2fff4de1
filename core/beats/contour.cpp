#include "core/beats/contour.h"

#include "core/signal/filters.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

constexpr double curvatureCutoffHz = 22;

struct Scored {
    double timeS;
    double score;
};

/// The valve closes at the end of a fall, near the usual time. A late-systolic dip comes early and high,
/// and the trough of the diastolic wave late and gently.
std::vector<Scored> notchCandidates(const Signal& beat, double footS, double beatLengthS)
{
    const Signal slope = derivative(lowPass(beat, curvatureCutoffHz));
    const Signal curvature = derivative(slope);
    const double usualS = usualEjectionS(beatLengthS);
    const Span window{footS + 0.55 * usualS, footS + std::min(1.5 * usualS, 0.8 * beatLengthS)};
    const double peakS = timeOfMaximumS(beat, {footS, footS + usualS});
    const double height = beat.at(peakS) - beat.at(footS);
    std::vector<Scored> candidates;
    for (const double timeS : localMaximaS(curvature, window)) {
        const double fallPerS = -slope.at(timeOfMinimumS(slope, {timeS - 0.06, timeS}));
        const double bend = curvature.at(timeS);
        const double drop = beat.at(timeOfMaximumS(beat, {footS, timeS})) - beat.at(timeS);
        // A smooth exponential decay bends too, by about one pulse height per second squared.
        constexpr double leastBendPerS2 = 12;
        if (fallPerS <= 0 || drop <= 0 || bend < leastBendPerS2 * height)
            continue;
        const double deviation = std::log((timeS - footS) / usualS) / 0.22;
        const double clearOfPeak = std::min(1.0, drop / (0.15 * height));
        candidates.push_back({timeS, bend * std::sqrt(fallPerS) * clearOfPeak * std::exp(-deviation * deviation / 2)});
    }
    std::sort(candidates.begin(), candidates.end(), [](Scored a, Scored b) { return a.score > b.score; });
    return candidates;
}

/// The first time from `fromS` on at which the signal is no longer positive.
double endOfPositiveS(const Signal& signal, double fromS, double limitS)
{
    const double stepS = (limitS > fromS ? 1 : -1) / signal.rateHz;
    double timeS = fromS;
    while ((limitS - timeS) / stepS > 1 && signal.at(timeS) > 0)
        timeS += stepS;
    return timeS;
}

} // namespace

double usualEjectionS(double beatLengthS)
{
    return 0.315 * std::pow(beatLengthS, 0.45);
}

NotchFinding findNotch(const Signal& beat, double footS, double beatLengthS, PulseKind kind)
{
    if (kind == PulseKind::Ventricular)
        return {timeOfMinimumS(derivative(beat), {footS + 0.1, footS + 0.85 * beatLengthS}), NotchForm::Bend};
    const std::vector<Scored> candidates = notchCandidates(beat, footS, beatLengthS);
    if (candidates.empty())
        return {footS + std::min(usualEjectionS(beatLengthS), 0.7 * beatLengthS), NotchForm::Absent};

    const Scored best = candidates.front();
    const Span near{best.timeS - 0.015, best.timeS + 0.03};
    const double lowestS = timeOfMinimumS(beat, near);
    const bool trough = lowestS > near.fromS + 0.002 && lowestS < near.toS - 0.002;
    const bool rivalled = std::any_of(candidates.begin(), candidates.end(), [&](Scored other) {
        return std::abs(other.timeS - best.timeS) > 0.02 && other.score > 0.6 * best.score;
    });
    const NotchForm clearForm = trough ? NotchForm::Trough : NotchForm::Bend;
    return {trough ? lowestS : best.timeS, rivalled ? NotchForm::Ambiguous : clearForm};
}

std::optional<double> findInflectionS(const Signal& beat, double steepestS, double peakS, double notchS)
{
    const Signal curvature = derivative(derivative(lowPass(beat, curvatureCutoffHz)));
    const Span window{steepestS + 0.015, notchS - 0.05};
    if (window.lengthS() <= 0)
        return std::nullopt;
    // Where the reflected wave arrives, the contour stops curving downwards for a moment.
    const auto dip = [&](Span span) { return curvature.at(timeOfMinimumS(curvature, span)); };
    const double scale = -dip({steepestS, notchS});
    std::optional<Scored> best;
    for (const double timeS : localMaximaS(curvature, window)) {
        const double flank = std::max(dip({timeS - 0.06, timeS}), dip({timeS, std::min(timeS + 0.08, notchS)}));
        const double prominence = curvature.at(timeS) - flank;
        const double score = prominence * (timeS < peakS ? 2 : 1);
        if (prominence > 0.06 * scale && std::abs(timeS - peakS) > 0.015 && (!best || score > best->score))
            best = Scored{timeS, score};
    }
    if (!best)
        return std::nullopt;
    // The shoulder is the flattest point: just before that moment on the way up, just after it on the way down.
    return endOfPositiveS(curvature, best->timeS, best->timeS < peakS ? window.fromS : window.toS);
}

} // namespace subendo
