#include "ui/figures/beat_figures.h"

#include "core/exam/runs.h"
#include "core/findings/result_text.h"

#include <cmath>

namespace subendo {
namespace {

Qt::Alignment labelSide(Landmark landmark, const MeanBeat& mean)
{
    const bool lateInflection =
        mean.marks.has(Landmark::Inflection) && mean.marks[Landmark::Inflection] >= mean.marks[Landmark::Peak];
    switch (landmark) {
    case Landmark::Foot:
        return Qt::AlignBottom | Qt::AlignRight;
    case Landmark::Notch:
        return Qt::AlignBottom;
    case Landmark::Inflection:
        return lateInflection ? Qt::AlignTop | Qt::AlignRight : Qt::AlignLeft;
    case Landmark::QrsOnset:
        return Qt::AlignBottom;
    case Landmark::R:
        return Qt::AlignRight;
    default:
        return lateInflection ? Qt::AlignTop | Qt::AlignLeft : Qt::AlignTop;
    }
}

void addMeanMarks(Panel& panel, const MeanBeat& mean, const Signal& trace, Site site, bool ecg)
{
    const auto point = [&](double timeS) { return QPointF(timeS * msPerS, trace.at(timeS)); };
    for (const Landmark landmark : allLandmarks) {
        if (!mean.marks.has(landmark) || isOnEcg(landmark) != ecg)
            continue;
        const bool known = mean.knows(landmark);
        const bool corrected = known && isCorrected(mean.automatic, mean.marks, landmark);
        const QPointF at = point(mean.marks[landmark]);
        addMark(panel, landmark, at, corrected ? std::optional(point(mean.automatic[landmark])) : std::nullopt,
                known ? Ink::Text : Ink::Faint, 4);
        const Ink ink = corrected ? Ink::Correction : (known ? Ink::Text : Ink::Muted);
        panel.labels.push_back({at, labelOf(landmark, site).str() + (known ? "" : "?"), ink, labelSide(landmark, mean),
                                Weight::Normal, 8});
    }
}

/// Each beat is moved to the mean beat's base level, so that drift does not fan them out.
void addSingleBeats(Panel& panel, const SiteAnalysis& own, const Scale& scale, bool withRejected)
{
    constexpr std::size_t mostShown = 40;
    const Track& track = *own.track;
    const std::size_t stride = 1 + track.beats.size() / mostShown;
    for (std::size_t i = 0; i < track.beats.size(); i += stride) {
        const Beat& beat = track.beats[i];
        if (!beat.accepted() && !(withRejected && beat.whole() && beat.lengthS < 2 * track.mean->cycle.lengthS))
            continue;
        const Signal laid = layOnCycle(own.detection().pulse, beat, track.mean->cycle, track.options.drift, 125);
        const double offset =
            track.options.drift == Drift::Remove ? track.mean->measures.baseLevel - beat.upstroke.baseLevel : 0;
        Panel::Curve& curve =
            panel.curves.emplace_back(Panel::Curve{{}, {Ink::Faint, 0, beat.accepted() ? Qt::SolidLine : Qt::DotLine}});
        for (std::size_t s = 0; s < laid.size(); ++s)
            curve.points << QPointF(laid.timeS(s) * msPerS, scale.mmhg(laid.samples[s] + offset));
    }
}

} // namespace

void addMark(Panel& panel, Landmark landmark, QPointF at, std::optional<QPointF> detectedAt, Ink ink, double radius)
{
    constexpr std::array shapes{Shape::Square, Shape::Circle, Shape::TriangleUp,
                                Shape::Square, Shape::Circle, Shape::Diamond};
    const Shape shape = shapes.at(static_cast<std::size_t>(landmark));
    if (detectedAt)
        panel.dots.push_back({*detectedAt, Ink::Muted, shape, radius, Fill::Hollow});
    panel.dots.push_back({at, detectedAt ? Ink::Correction : ink, shape, detectedAt ? radius + 1 : radius});
}

bool isCorrected(const Marks& automatic, const Marks& marks, Landmark landmark)
{
    return marks.has(landmark) && std::abs(marks[landmark] - automatic[landmark]) > 1e-6;
}

ShownBeat shownBeat(const SiteAnalysis& site, Unit unit)
{
    const Scale scale = site.scale.value_or(Scale{});
    const Unit shown = site.scale ? Unit::Mmhg : unit;
    return {scale.applied(site.track->mean->pulse), scale, shown == Unit::Arbitrary ? QString() : labelOf(shown).str()};
}

Panel meanBeatPanel(Site site, const SiteAnalysis& own, Unit unit, bool withRejected)
{
    const MeanBeat& mean = *own.track->mean;
    const ShownBeat shown = shownBeat(own, unit);
    Panel panel;
    panel.x = {mean.pulse.startS * msPerS, (mean.span().toS + 0.02) * msPerS};
    panel.y = Range::of(shown.pulse.samples).padded(0.2, 0.2);
    panel.xLabel = mean.marks.has(Landmark::R) ? Text::tr("ms from R") : Text::tr("ms from the upstroke");
    panel.yLabel = shown.unit;
    panel.showsY = !shown.unit.isEmpty();
    addSingleBeats(panel, own, shown.scale, withRejected);
    panel.curves.push_back({pointsMs(shown.pulse, shown.pulse.span()), {Ink::Pulse, 2}});
    addMeanMarks(panel, mean, shown.pulse, site, false);
    return panel;
}

Panel meanEcgPanel(const MeanBeat& mean, Range xMs)
{
    Panel panel;
    panel.x = xMs;
    panel.y = Range::of(mean.ecg.samples).padded(0.55, 0.15);
    panel.showsX = panel.showsY = false;
    panel.curves.push_back({pointsMs(mean.ecg, mean.ecg.span(), 0, 0.002), {Ink::Ecg, 1.5}});
    addMeanMarks(panel, mean, mean.ecg, Site::Carotid, true);
    return panel;
}

Figure beatsFigure(const Exam& exam, const Analysis& analysis, const Findings& findings,
                   const std::vector<RecordingId>& ids)
{
    Figure ecgs;
    Figure pulses;
    for (const RecordingId id : ids) {
        const SiteAnalysis& site = *analysis.site(id);
        const auto& mean = site.track->mean;
        Panel& pulse = pulses.emplace_back(mean ? meanBeatPanel(id.site, site, exam.recording(id)->traces.unit, false)
                                                : blankPanel(1));
        if (!mean)
            pulse.labels.push_back({{0.5, 0.5}, Text::tr("There is no whole beat to average."), Ink::Muted});
        pulse.row = 1;
        pulse.weight = 2.2;
        Panel& ecg = ecgs.emplace_back(mean && !mean->ecg.empty() ? meanEcgPanel(*mean, pulse.x) : blankPanel(0));
        ecg.leftPx = pulse.leftPx = pulse.showsY ? 44 : 4;
        const RecordingQuality* quality = findings.quality(id);
        ecg.title = labelOf(id, exam).str() + (quality != nullptr ? " · " + labelOf(quality->grade).str() : QString());
    }
    if (std::ranges::any_of(ecgs, [](const Panel& ecg) { return !ecg.curves.empty(); })) {
        pulses.insert(pulses.begin(), ecgs.begin(), ecgs.end());
    } else {
        for (std::size_t i = 0; i < pulses.size(); ++i)
            pulses[i].title = ecgs[i].title;
    }
    return pulses;
}

Figure shapeFigure(const Exam& exam, const Analysis& analysis, const Findings& findings)
{
    const Exam shown = examOfRun(exam, analysis.run);
    if (shown.recordings.empty() || analysis.sheet.has(Id::SevrOld) || analysis.sheet.has(Id::SevrRadial) ||
        analysis.invasive || (analysis.fromArm && !analysis.centralSite) ||
        (analysis.local && analysis.local->notch.valueMS))
        return {};
    const Recording& recording = *shown.recording(analysis.centralSite.value_or(shown.recordings.front().site));
    Figure figure = beatsFigure(exam, analysis, findings, {recording.id()});
    const Track* track = analysis.usable(recording.site);
    if (track == nullptr)
        return figure;

    Panel& pulse = figure.back();
    pulse.y = pulse.y.padded(0.2, 0);
    const double footMs = track->mean->marks[Landmark::Foot] * msPerS;
    const auto mark = [&](Id id, double direction, double share, Qt::Alignment side) {
        if (const Result* result = findings.find(id); result != nullptr && analysis.sheet.has(id))
            pulse.addInterval(Range{footMs, footMs}.with(footMs + direction * analysis.sheet[id]), pulse.yAt(share),
                              quantity(id).symbol.str() + ' ' + markedValue(id, *result).str(), Ink::Supply, side);
    };
    mark(Id::Lvet, 1, 0.04, Qt::AlignTop);

    mark(Id::Ict, -1, 0.04, Qt::AlignLeft);
    return figure;
}

} // namespace subendo
