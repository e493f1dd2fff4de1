#include "core/measurement/site_analysis.h"

#include "core/beats/conditioning.h"
#include "core/beats/single_beat.h"

namespace subendo {
namespace {

using DetectedPtr = std::shared_ptr<const DetectedRecording>;

PulseKind kindAt(Site site)
{
    return site == Site::LeftVentricle ? PulseKind::Ventricular : PulseKind::Arterial;
}

Traces withBeatRepeated(Traces traces)
{
    const double cycleS = cycleLengthS(*traces.pulse);
    const auto repeat = [&](SignalPtr& signal) {
        if (signal)
            signal = SignalPtr(repeatedBeat(*signal, cycleS));
    };
    repeat(traces.pulse);
    repeat(traces.ecg);
    std::ranges::for_each(traces.lines, repeat);
    std::ranges::for_each(traces.otherLeads, repeat);
    return traces;
}

/// Repeating a beat makes lines in its spectrum, which are no hum. The outer copies may be cut through a landmark.
void ignoreRepetition(Detection& detection, double cycleS)
{
    detection.faults.strayHumHz.reset();
    const Span inner{1.5 * cycleS, detection.pulse.endS() - cycleS};
    std::erase_if(detection.upstrokes, [&](const Upstroke& up) { return !inner.contains(up.steepestS); });
}

/// Recordings on one clock still have to compare their ECGs afterwards.
DetectedPtr detectRecording(Recording& recording, bool sharesClock, const DetectedPtr& reference,
                            const SiteAnalysis* earlier)
{
    Traces& traces = recording.traces;
    const SensorResponse sensor = recording.response();
    const bool flip = recording.corrections.flipEcg;
    if (const DetectedRecording* old = earlier != nullptr ? earlier->detected.get() : nullptr;
        old != nullptr && old->traces == traces && old->sensor == sensor && old->flipEcg == flip &&
        old->reference == reference)
        return earlier->detected;

    Traces repeated = traces.meanBeat ? withBeatRepeated(traces) : Traces();
    Traces& train = traces.meanBeat ? repeated : traces;
    const EcgOptions options{flip, train.otherLeads, reference ? &*reference->detection.ecg : nullptr};
    Signal ecg = !train.ecg ? Signal() : (sharesClock ? *train.ecg : train.ecg.takeSamples());
    Detection detection = detect(train.pulse.takeSamples(), std::move(ecg), options, sensor, kindAt(recording.site));
    auto detected = std::make_shared<DetectedRecording>(
        DetectedRecording{traces, sensor, flip, reference, std::move(detection), {}});
    if (traces.meanBeat)
        ignoreRepetition(detected->detection, cycleLengthS(*traces.pulse));
    for (const SignalPtr& line : train.lines)
        detected->lineCurvatures.push_back(lineCurvature(*line, sensor));
    return detected;
}

} // namespace

TrackOptions trackOptions(Site site, Unit unit, FootMethod footMethod)
{
    return {kindAt(site), footMethod, unit == Unit::Arbitrary ? Drift::Remove : Drift::Keep,
            site == Site::Carotid || site == Site::Aorta};
}

std::map<Site, SiteAnalysis> analyseSites(Exam& exam, const Analysis* earlier, const Analysis* lender)
{
    const auto earlierAt = [&](Site site) { return earlier != nullptr ? earlier->site(site) : nullptr; };
    const auto optionsAt = [&](Site site) {
        return trackOptions(site, exam.recording(site)->traces.unit, exam.settings.footMethod);
    };

    // ICT is timed at the central site, so its ECG comes first in choosing R.
    std::vector<std::reference_wrapper<Recording>> recordings(exam.recordings.begin(), exam.recordings.end());
    std::ranges::sort(recordings, {},
                      [&](const Recording& r) { return std::pair(r.site != exam.centralSite(), r.site); });
    std::map<Site, SiteAnalysis> sites;
    DetectedPtr reference;
    for (Recording& recording : recordings) {
        SiteAnalysis& own = sites[recording.site];
        const SiteAnalysis* old = earlierAt(recording.site);
        const bool sharesClock = std::ranges::any_of(exam.recordings, [&](const Recording& other) {
            return &other != &recording && other.traces.clock == recording.traces.clock;
        });
        own.detected = detectRecording(recording, sharesClock, recording.traces.ecg ? reference : nullptr, old);
        own.corrections = recording.corrections;
        if (old != nullptr && old->detected == own.detected && old->unaided &&
            old->unaided->options == optionsAt(recording.site))
            own.unaided = old->unaided;
        if (!reference && own.detection().upstrokeDelayS)
            reference = own.detected;
    }

    const auto unaided = [&](Site site) {
        SiteAnalysis& own = sites[site];
        if (!own.unaided)
            own.unaided = std::make_shared<Track>(buildTrack(own.detection(), {}, optionsAt(site)));
        return own.unaided;
    };
    for (auto& [site, own] : sites) {
        TrackOptions options = optionsAt(site);
        for (const Recording& other : recordings) {
            if (other.site == site || !notchMatters(site))
                continue;
            if (const auto evidence = ejectionEvidence(*unaided(other.site)))
                options.evidence.push_back(*evidence);
        }
        // A borrowed recording keeps the notch that the reviewer saw in its own run.
        if (lender != nullptr && exam.recording(site)->run == lender->run)
            options.evidence = lender->site(site)->track->options.evidence;
        const SiteAnalysis* old = earlierAt(site);
        if (old != nullptr && old->detected == own.detected && old->corrections == own.corrections &&
            old->track->options == options)
            own.track = old->track;
        else if (options.evidence.empty() && own.corrections.empty())
            own.track = unaided(site);
        else
            own.track = std::make_shared<Track>(buildTrack(own.detection(), own.corrections, options));
    }
    return sites;
}

} // namespace subendo
