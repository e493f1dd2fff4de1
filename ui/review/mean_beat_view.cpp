#include "ui/review/mean_beat_view.h"

#include "ui/figures/beat_figures.h"
#include "ui/review/signal_figure.h"

#include <QWheelEvent>

#include <cmath>

namespace subendo {
namespace {

void addAreas(Panel& panel, const ReviewState& state, const Signal& pressure)
{
    const Analysis& analysis = state.runAnalysis();
    const MeanBeat& mean = *state.analysis()->track->mean;
    const bool central = state.site() == analysis.centralSite;
    if (central && analysis.sheet.has(Id::SevrNew))
        addNewAreas(panel, pressure, mean, 0, analysis.findings);
    else if (central ? analysis.sheet.has(Id::SevrOld)
                     : state.site() == Site::Radial && analysis.sheet.has(Id::SevrRadial))
        addOldAreas(panel, pressure, mean, 0);
    // Paler than in the results, so that the trace stays the main thing.
    for (Panel::Area& area : panel.areas)
        area.strength *= 0.55;
}

/// Both plausible notches, each with the SEVR that it gives.
void addRivalNotches(Panel& panel, const ReviewState& state, const Signal& pressure)
{
    const SiteAnalysis& site = *state.analysis();
    const auto otherS = site.track->mean->otherNotchS();
    if (!otherS || !notchMatters(state.site()))
        return;
    const double ownS = site.track->mean->marks[Landmark::Notch];
    for (const bool other : {false, true}) {
        const double timeS = other ? *otherS : ownS;
        const QPointF at(timeS * msPerS, pressure.at(timeS));
        const QPointF top(at.x(), panel.yAt(timeS == std::min(ownS, *otherS) ? 0.95 : 0.85));
        Text text = other ? Text::tr("Other notch") : labelOf(Landmark::Notch);
        if (site.withOtherNotch) {
            const auto [id, otherValue] = *site.withOtherNotch;
            text = Text::plain("%1 %2")
                       .arg(quantity(id).symbol)
                       .arg(formattedWithUnit(id, other ? otherValue : state.runAnalysis().sheet[id]));
        }
        panel.addLine(at, top, {other ? Ink::Fair : Ink::Text, 1, Qt::DotLine});
        panel.labels.push_back({top, other ? Text::tr("%1 (key O)").arg(text) : text, other ? Ink::Fair : Ink::Text,
                                Qt::AlignRight, !other ? Weight::Bold : Weight::Normal, 3, Backing::Paper});
        if (other)
            panel.dots.push_back({at, Ink::Fair, Shape::Diamond, 5, Fill::Hollow});
    }
}

} // namespace

MeanBeatView::MeanBeatView(ReviewState& state) : LandmarkView(Text::tr("Mean beat with landmarks"), state, msPerS)
{
    setObjectName("meanBeatView");
}

void MeanBeatView::refresh()
{
    const Findings& findings = state().runAnalysis().findings;
    const Drawn now{state().analysis() != nullptr ? state().analysis()->track : nullptr,
                    state().mark().beatS ? std::nullopt : std::optional(state().mark()),
                    state().showsDerivatives(),
                    {findings.value(Id::SevrNew), findings.value(Id::Map), findings.value(Id::SevrRadial),
                     state().analysis() != nullptr && state().analysis()->scale
                         ? std::optional(state().analysis()->scale->mmhg(1))
                         : std::nullopt}};
    if (std::exchange(drawn_, now) != now)
        redraw();
}

void MeanBeatView::redraw()
{
    const SiteAnalysis* site = state().analysis();
    if (site == nullptr || !site->track->mean) {
        Panel empty;
        empty.showsX = empty.showsY = false;
        empty.labels.push_back({{0.5, 0.5}, Text::tr("There is no whole beat to average."), Ink::Muted});
        display({empty}, {});
        return;
    }
    const Track& track = *site->track;
    const MeanBeat& mean = *track.mean;
    const Traces& traces = state().recording()->traces;
    if (std::exchange(zoomedPulse_, traces.pulse) != traces.pulse)
        zoomMs_.reset();
    const ShownBeat shown = shownBeat(*site, traces.unit);
    Panel pulse = meanBeatPanel(state().site(), *site, traces.unit, true);
    pulse.x = zoomMs_.value_or(pulse.x);
    pulse.row = 1;
    pulse.weight = 2.7;
    addAreas(pulse, state(), shown.pulse);
    addRivalNotches(pulse, state(), shown.pulse);
    if (state().showsDerivatives() && track.options.kind == PulseKind::Arterial)
        addTangent(pulse, mean.upstroke, shown.scale, msPerS);

    Figure figure;
    if (!mean.ecg.empty())
        figure.push_back(meanEcgPanel(mean, pulse.x));
    figure.push_back(pulse);
    std::vector<Handle> handles;
    for (const Landmark landmark : allLandmarks) {
        if (!mean.marks.has(landmark))
            continue;
        const double timeS = mean.marks[landmark];
        handles.push_back({{landmark, std::nullopt},
                           isOnEcg(landmark) ? 0 : figure.size() - 1,
                           {timeS * msPerS, (isOnEcg(landmark) ? mean.ecg : shown.pulse).at(timeS)}});
    }
    if (state().showsDerivatives()) {
        figure.back().showsX = false;
        figure.push_back(derivativePanel(mean.pulse, pulse.x, msPerS));
        figure.back().row = 2;
        figure.back().weight = 1.4;
        figure.back().xLabel = pulse.xLabel;
    }
    for (Panel& panel : figure)
        panel.leftPx = pulse.showsY ? 48 : 10;
    figure.front().title = track.usable() ? Text::tr("Mean of %1 beats").arg(track.acceptedCount)
                                          : Text::tr("Too few accepted beats: shown for orientation only");
    if (track.usable() && state().recording()->traces.meanBeat)
        figure.front().title = Text::tr("One averaged beat");
    display(std::move(figure), std::move(handles));
}

void MeanBeatView::wheelEvent(QWheelEvent* event)
{
    if (state().analysis() == nullptr || !state().analysis()->track->mean)
        return;
    const Span whole = state().analysis()->track->mean->pulse.span();
    const Range now = figure().front().x;
    const double factor = std::max(std::pow(0.8, event->angleDelta().y() / 120.0), 80 / now.size());
    const double aboutMs = std::clamp(xAt(event->position().x()), now.low, now.high);
    zoomMs_ = Range{std::max(whole.fromS * msPerS, aboutMs - (aboutMs - now.low) * factor),
                    std::min(whole.toS * msPerS, aboutMs + (now.high - aboutMs) * factor)};
    redraw();
}

void MeanBeatView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (handleAt(event->position()) != nullptr) {
        mousePressEvent(event);
        return;
    }
    zoomMs_.reset();
    redraw();
}

} // namespace subendo

#include "moc_mean_beat_view.cpp"
