#include "core/indices/local_pwv.h"

#include "core/beats/conditioning.h"

namespace subendo {

Signal lineCurvature(const Signal& diameter, const SensorResponse& sensor)
{
    constexpr double cutoffHz = 40;
    return derivative(derivative(condition(diameter, cutoffHz, sensor).trace));
}

LocalPwv measureLocalPwv(const std::vector<Signal>& curvatures, double pitchMm, const Track& track, Landmark landmark)
{
    constexpr double reachS = 0.02;
    constexpr double leastRSquared = 0.5;
    LocalPwv pwv;
    if (curvatures.size() < 3)
        return pwv;
    for (std::size_t line = 0; line < curvatures.size(); ++line)
        pwv.positionsMm.push_back(static_cast<double>(line) * pitchMm);
    std::vector<double> allPositionsMm;
    std::vector<double> allTimesMs;
    for (const Beat& beat : track.beats) {
        if (!beat.accepted())
            continue;
        const Span near{beat.marks[landmark] - reachS, beat.marks[landmark] + reachS};
        std::vector<double> timesMs;
        timesMs.reserve(curvatures.size());
        for (const Signal& curvature : curvatures)
            timesMs.push_back(timeOfMaximumS(curvature, near) * msPerS);
        const Line line = fitLine(pwv.positionsMm, timesMs);
        if (line.rSquared <= leastRSquared || line.slope <= 0)
            continue;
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

} // namespace subendo
