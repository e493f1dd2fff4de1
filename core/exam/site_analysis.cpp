#include "core/exam/site_analysis.h"

#include "core/beats/conditioning.h"

namespace subendo {
namespace {

using DetectedPtr = std::shared_ptr<const DetectedRecording>;

PulseKind kindAt(Site site)
{
    return site == Site::LeftVentricle ? PulseKind::Ventricular : PulseKind::Arterial;
}

DetectedPtr detectRecording(const Recording& recording, const DetectedPtr& reference, const SiteAnalysis* earlier)
{
    const Traces& traces = recording.traces;
    const SensorResponse sensor = recording.response();
    const bool flip = recording.corrections.flipEcg;
    if (const DetectedRecording* old = earlier != nullptr ? earlier->detected.get() : nullptr;
        old != nullptr && old->traces == traces && old->sensor == sensor && old->flipEcg == flip &&
        old->reference == reference)
        return earlier->detected;

    const EcgOptions options{flip, traces.otherLeads, reference ? &*reference->detection.ecg : nullptr};
    auto detected = std::make_shared<DetectedRecording>(
        DetectedRecording{traces,
                          sensor,
                          flip,
                          reference,
                          detect(*traces.pulse, traces.ecg.get(), options, sensor, kindAt(recording.site)),
                          {}});
    for (const SignalPtr& line : traces.lines)
        detected->lineCurvatures.push_back(lineCurvature(*line, sensor));
    return detected;
}

} // namespace

TrackOptions trackOptions(Site site, Unit unit, FootMethod footMethod)
{
    return {kindAt(site), footMethod, unit == Unit::Arbitrary ? Drift::Remove : Drift::Keep,
            site == Site::Carotid || site == Site::Aorta};
}

std::map<Site, SiteAnalysis> analyseSites(const Exam& exam, const Analysis* earlier)
{
    const auto earlierAt = [&](Site site) { return earlier != nullptr ? earlier->site(site) : nullptr; };
    const auto optionsAt = [&](Site site) {
        return trackOptions(site, exam.recording(site)->traces.unit, exam.settings.footMethod);
    };

    // ICT is timed at the central site, so its ECG comes first in choosing R.
    std::vector<Recording> recordings = exam.recordings;
    std::ranges::sort(recordings, {},
                      [&](const Recording& r) { return std::pair(r.site != exam.centralSite(), r.site); });
    std::map<Site, SiteAnalysis> sites;
    DetectedPtr reference;
    for (const Recording& recording : recordings) {
        SiteAnalysis& own = sites[recording.site];
        const SiteAnalysis* old = earlierAt(recording.site);
        own.detected = detectRecording(recording, recording.traces.ecg ? reference : nullptr, old);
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
