#include "core/indices/local_pwv.h"

#include "core/beats/conditioning.h"

#include <algorithm>

namespace subendo {
namespace {

/// Wider than a wave needs to cross any probe, and narrower than the way to the next peak.
constexpr double lineReachS = 0.011;

/// Some lines' acceleration, averaged over them and over the accepted beats, with times from the anchor.
Signal meanAcceleration(std::span<const Signal> curvatures, const Track& track, Span span)
{
    constexpr std::size_t mostBeats = 200;
    Signal sum{std::vector<double>(static_cast<std::size_t>(span.lengthS() * 1000) + 2), 1000, span.fromS};
    std::vector<double> part(sum.size());
    std::size_t taken = 0;
    for (const Beat& beat : track.beats) {
        if (!beat.accepted() || ++taken > mostBeats)
            continue;
        for (const Signal& curvature : curvatures) {
            curvature.sample(beat.anchorS + span.fromS, 1 / sum.rateHz, part);
            std::ranges::transform(sum.samples, part, sum.samples.begin(), std::plus());
        }
    }
    return sum;
}

double accelerationPeakS(const DiameterLines& lines, const Track& track, Landmark landmark)
{
    const MeanBeat& mean = *track.mean;
    const double markS = mean.marks[landmark];
    // An early reflection moves the notch's trough well away from the forward wave's bend.
    const bool moved = std::abs(markS - mean.automatic[landmark]) > 1e-6;
    const double reachS = moved ? 0.02 : (landmark == Landmark::Notch ? 0.06 : 0.03);
    const Span around{landmark == Landmark::Notch
                          ? std::max(markS - reachS, std::min(markS - 0.02, mean.marks[Landmark::Peak]))
                          : markS - reachS,
                      markS + reachS};
    return timeOfMaximumS(meanAcceleration(lines.curvatures, track, around), around);
}

/// The same peak in one beat, whose ejection may be a little longer or shorter.
double peakInBeatS(const DiameterLines& lines, double expectedS)
{
    Signal sum{std::vector<double>(41), 1000, expectedS - 0.02};
    for (const Signal& curvature : lines.curvatures) {
        for (std::size_t i = 0; i < sum.size(); ++i)
            sum.samples[i] += curvature.at(sum.timeS(i));
    }
    return timeOfMaximumS(sum, sum.span());
}

} // namespace

Signal lineCurvature(const Signal& diameter, const SensorResponse& sensor)
{
    constexpr double cutoffHz = 60;
    return derivative(derivative(condition(diameter, cutoffHz, sensor).trace));
}

LocalPwv measureLocalPwv(const DiameterLines& lines, const Track& track, Landmark landmark)
{
    constexpr double leastRSquared = 0.5;
    LocalPwv pwv;
    if (lines.curvatures.size() < 3)
        return pwv;
    pwv.positionsMm = lines.positionsMm;
    pwv.landmarkS = accelerationPeakS(lines, track, landmark);

    std::vector<double> allPositionsMm;
    std::vector<double> allTimesMs;
    for (const Beat& beat : track.beats) {
        if (!beat.accepted())
            continue;
        const double peakS = peakInBeatS(lines, beat.marks[landmark] + pwv.landmarkS - track.mean->marks[landmark]);
        const double reachS = std::max(lineReachS, (pwv.positionsMm.back() - pwv.positionsMm.front()) / 4 / msPerS);
        std::vector<double> timesMs;
        timesMs.reserve(lines.curvatures.size());
        for (const Signal& curvature : lines.curvatures)
            timesMs.push_back(timeOfMaximumS(curvature, {peakS - reachS, peakS + reachS}) * msPerS);
        const Line line = fitLine(pwv.positionsMm, timesMs);
        if (line.rSquared <= leastRSquared)
            continue;
        if (line.slope <= 0) {
            ++pwv.backwardBeats;
            continue;
        }
        const double centreMs = mean(timesMs);
        for (double& timeMs : timesMs)
            timeMs -= centreMs;
        pwv.beatValuesMS.push_back(1 / line.slope);
        allPositionsMm.insert(allPositionsMm.end(), pwv.positionsMm.begin(), pwv.positionsMm.end());
        allTimesMs.insert(allTimesMs.end(), timesMs.begin(), timesMs.end());
        pwv.timesMs.push_back(std::move(timesMs));
    }
    pwv.pooled = fitLine(allPositionsMm, allTimesMs);
    if (pwv.beatValuesMS.size() >= 2)
        pwv.valueMS = median(pwv.beatValuesMS);
    return pwv;
}

std::optional<double> reflectionDelayMs(const DiameterLines& lines, const Track& track, double footS)
{
    const Span upstroke{footS - 0.02, std::max(footS, track.mean->marks[Landmark::Peak]) + 0.02};
    const Signal all = meanAcceleration(lines.curvatures, track, upstroke);
    std::vector<Signal> byLine;
    for (std::size_t i = 0; i < lines.curvatures.size(); ++i)
        byLine.push_back(meanAcceleration(lines.curvatures.subspan(i, 1), track, upstroke));
    const auto travel = [&](double aroundS, double reachS) {
        std::vector<double> positionsMm;
        std::vector<double> timesMs;
        for (std::size_t i = 0; i < byLine.size(); ++i) {
            // Towards the head, the peak may have merged with the foot's.
            const std::vector<double> peaksS = localMaximaS(byLine[i], {aroundS - reachS, aroundS + reachS});
            if (!peaksS.empty()) {
                positionsMm.push_back(lines.positionsMm[i]);
                timesMs.push_back(std::ranges::max(peaksS, {}, [&](double s) { return byLine[i].at(s); }) * msPerS);
            }
        }
        return positionsMm.size() >= 3 ? fitLine(positionsMm, timesMs) : Line();
    };

    const Line foot = travel(footS, lineReachS);
    for (const double peakS : localMaximaS(all, {footS + 0.015, upstroke.toS - 0.02})) {
        const double rise = all.at(peakS) - all.at(timeOfMinimumS(all, {footS, peakS}));
        const Line reflection = travel(peakS, 0.008);
        if (rise > 0.01 * all.at(footS) && reflection.slope < 0 && reflection.rSquared > 0.5 && foot.slope > 0)
            return reflection.at(lines.positionsMm.front()) - foot.at(lines.positionsMm.front());
    }
    return std::nullopt;
}

} // namespace subendo
