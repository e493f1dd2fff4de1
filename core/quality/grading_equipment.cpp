#include "core/quality/grading.h"

#include "core/quality/known_errors.h"

#include <cmath>

namespace subendo {
namespace {

/// Whether the ejection time would be more usual if the tone were mains hum.
bool ejectionBearsOut(const Track& track, double humHz)
{
    if (!track.usable() || !track.mean->notchKnown)
        return true;
    const auto oddness = [&](double stretch) {
        return std::abs(std::log(stretch * track.mean->measures.lvetMs / msPerS /
                                 usualEjectionS(stretch * track.mean->cycle.lengthS)));
    };
    return std::min(oddness(humHz / 50), oddness(humHz / 60)) < oddness(1);
}

} // namespace

void checkEquipment(const Recording& recording, const SiteAnalysis& site, std::vector<Warning>& warnings)
{
    const auto warn = [&](Warning warning) { warnings.push_back(std::move(warning).at(recording.site)); };
    const SignalFaults& faults = site.detection().faults;
    const Track& track = *site.track;
    const double rateHz = recording.traces.pulse->rateHz;

    if (const Grade grade = limitOf(Code::HeldSamples).grade(faults.heldRateHz.value_or(Limit::none));
        grade != Grade::Good)
        warn(Warning(Code::HeldSamples, {Text::number(*faults.heldRateHz, 0)}).graded(grade));
    else if (limitOf(Code::LowRate).isPassedBy(rateHz))
        warn(Warning(Code::LowRate));
    if (const auto humHz = faults.strayHumHz)
        warn(Warning(Code::WrongRate, {Text::number(*humHz, 1), Text::number(rateHz * 50 / *humHz, 0),
                                       Text::number(rateHz * 60 / *humHz, 0)})
                 .graded(ejectionBearsOut(track, *humHz) ? Grade::Poor : Grade::Fair));
    if (!track.usable())
        return;

    const double driftMs = std::abs(clockDriftMs(track));
    if (const Grade grade = limitOf(Code::ClockDrift).grade(driftMs); grade != Grade::Good)
        warn(Warning(Code::ClockDrift, {Text::number(driftMs, 0)}).graded(grade));
    if (const Grade grade = gradeDroop(recording.site, track); grade != Grade::Good)
        warn(Warning(Code::SensorDroop).graded(grade));
    if (recording.response().lowPass || !notchMatters(recording.site) || faults.bandwidth == Bandwidth::Full)
        return;
    // Mild smoothing leaves the areas alone. It is its delay that harms, and only what is timed from the ECG.
    if (faults.bandwidth == Bandwidth::Missing)
        warn(Warning(Code::SensorBlurs));
    else
        warn(
            Warning(Code::SensorSmooths).graded(track.timedByEcg && track.options.central ? Grade::Fair : Grade::Good));
}

} // namespace subendo
