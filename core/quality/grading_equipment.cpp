#include "core/quality/grading.h"

#include "core/quality/known_errors.h"

#include <cmath>

namespace subendo {

void checkEquipment(const Recording& recording, const SiteAnalysis& site, std::vector<Warning>& warnings)
{
    const auto warn = [&](const char* code, Grade cap, const Text& message) {
        warnings.push_back({code, cap, recording.site, message});
    };
    const SignalFaults& faults = site.detection().faults;
    const Track& track = *site.track;
    const double rateHz = recording.traces.pulse->rateHz;

    if (faults.heldRateHz && *faults.heldRateHz < 120) {
        warn(
            "held_samples", *faults.heldRateHz < 99 ? Grade::Poor : Grade::Fair,
            Text::tr("The signal changes only %1 times a second, and each value is repeated. That blurs and delays the "
                     "landmarks: record at a higher rate.")
                .arg(*faults.heldRateHz, 0));
    } else if (rateHz < 120) {
        warn("low_rate", Grade::Fair,
             Text::tr("The sample rate is below 120 Hz, which blurs the foot and the notch. Export at a higher rate."));
    }
    if (faults.strayHumHz) {
        warn("wrong_rate", Grade::Poor,
             Text::tr("There is a hum at %1 Hz and none at 50 or 60, so the sample rate is probably wrong. Check "
                      "whether it is near %2 or %3 Hz.")
                 .arg(*faults.strayHumHz, 1)
                 .arg(rateHz * 50 / *faults.strayHumHz, 0)
                 .arg(rateHz * 60 / *faults.strayHumHz, 0));
    }
    if (!track.usable())
        return;

    if (const double driftMs = std::abs(clockDriftMs(track)); driftMs > 10) {
        warn("clock_drift", driftMs > 20 ? Grade::Poor : Grade::Fair,
             Text::tr("The time from R to the pulse drifts steadily, by %1 ms in all. Check that the ECG and the pulse "
                      "share one clock and sample rate.")
                 .arg(driftMs, 0));
    }
    if (showsDroop(recording.site, track)) {
        warn("sensor_droop", midDiastolicShare(*track.mean) < -0.02 ? Grade::Poor : Grade::Fair,
             Text::tr("The pulse sinks to its foot's level by mid-diastole, as through a high-pass, which makes the "
                      "SEVR too low. Measure and declare the sensor, or check how it is held."));
    }
    if (!recording.response().lowPass && notchMatters(recording.site) && faults.bandwidth != Bandwidth::Full) {
        // Mild smoothing leaves the areas alone. It is its delay that harms, and only what is timed from the ECG.
        const bool harms = faults.bandwidth == Bandwidth::Missing || (track.timedByEcg && track.options.central);
        warn("sensor_bandwidth", harms ? Grade::Fair : Grade::Good,
             Text::tr("The pulse lacks its higher frequencies, as through a low-pass, which delays the foot and blurs "
                      "the notch. Measure and declare the sensor, or export without smoothing."));
    }
}

} // namespace subendo
