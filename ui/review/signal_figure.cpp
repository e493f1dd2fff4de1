#include "ui/review/signal_figure.h"

#include "core/signal/filters.h"
#include "ui/figures/beat_figures.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

using enum Landmark;

Panel tracePanel(const Envelope& trace, Span view, int widthPx, Ink ink, int row)
{
    Panel panel;
    panel.row = row;
    panel.leftPx = 52;
    panel.x = {view.fromS, view.toS};
    // At least a beat's worth, so that zooming in does not blow noise up to the full height.
    const double marginS = std::max(0.0, 1.5 - view.lengthS()) / 2;
    panel.y = rangeOf(trace, {view.fromS - marginS, view.toS + marginS}).padded(0.24, 0.12);
    panel.addTrace(trace, widthPx, {ink, 1.4});
    return panel;
}

QString milliseconds(const Text& name, double seconds)
{
    return Text::plain("%1 %2").arg(name).arg(seconds * msPerS, 0);
}

void addIntervals(Panel* ecg, Panel& pulse, const Beat& beat, bool notchKnown)
{
    const Marks& marks = beat.marks;
    if (ecg != nullptr && marks.has(R)) {
        ecg->addInterval({marks[QrsOnset], marks[R]}, ecg->yAt(0.08),
                         milliseconds(quantity(Id::Qr).symbol, marks[R] - marks[QrsOnset]), Ink::Text, Qt::AlignLeft);
        pulse.addInterval({marks[R], marks[Foot]}, pulse.yAt(0.05),
                          milliseconds(quantity(Id::RToFoot).symbol, marks[Foot] - marks[R]), Ink::Text, Qt::AlignLeft);
    }
    if (notchKnown)
        pulse.addInterval({marks[Foot], marks[Notch]}, pulse.yAt(0.05),
                          milliseconds(quantity(Id::Lvet).symbol, marks[Notch] - marks[Foot]), Ink::Text);
}

void addBeatMarks(Figure& figure, std::size_t pulsePanel, const SiteAnalysis& site, const Beat& beat,
                  std::vector<LandmarkView::Handle>& handles)
{
    const Track& track = *site.track;
    for (const Landmark landmark : allLandmarks) {
        if (!beat.marks.has(landmark) || (track.mean && !track.mean->knows(landmark)))
            continue;
        const Signal& trace = isOnEcg(landmark) ? site.detection().ecg->trace : site.detection().pulse;
        const auto point = [&](const Marks& marks) { return QPointF(marks[landmark], trace.at(marks[landmark])); };
        const std::size_t panel = isOnEcg(landmark) ? 0 : pulsePanel;
        const bool corrected = isCorrected(beat.automatic, beat.marks, landmark);
        addMark(figure[panel], landmark, point(beat.marks),
                corrected ? std::optional(point(beat.automatic)) : std::nullopt,
                beat.accepted() ? Ink::Text : Ink::Faint, 3);
        if (track.mean)
            handles.push_back({{landmark, beat.idS()}, panel, point(beat.marks)});
    }
}

void addBands(Figure& figure, const ReviewState& state, std::span<const Beat> beats, double pixelS)
{
    std::vector<Panel::Band> bands;
    if (const Beat* selected = state.beat())
        bands.push_back({{selected->span().fromS, selected->span().toS}, Ink::Focus, 0.07});
    for (const Span span : rejectedSpans(beats, pixelS))
        bands.push_back({{span.fromS, span.toS}, Ink::Text, 0.09});
    if (const Beat* selected = state.beat(); selected != nullptr && !selected->accepted())
        bands.push_back({{selected->span().fromS, selected->span().toS}, Ink::Text, 0.15});
    for (const Span gap : state.analysis()->detection().gaps) {
        if (gap.overlaps(state.view()))
            bands.push_back({{gap.fromS, gap.toS}, Ink::Poor, 0.2});
    }
    if (state.stretch())
        bands.push_back({{state.stretch()->fromS, state.stretch()->toS}, Ink::Demand, 0.25});
    for (Panel& panel : figure)
        panel.bands = bands;
}

void addCaliper(Figure& figure, Panel& pulse, Span caliper, const Signal& trace)
{
    for (Panel& panel : figure) {
        for (const double endS : {caliper.fromS, caliper.toS})
            panel.addVertical(endS, {Ink::Correction, 1});
    }
    const double rise = trace.at(caliper.toS) - trace.at(caliper.fromS);
    pulse.addInterval(
        Range{caliper.fromS, caliper.fromS}.with(caliper.toS), pulse.yAt(0.95),
        Text::plain("%1 ms, Δ %2").arg(std::abs(caliper.lengthS()) * msPerS, 0).arg(rise, std::abs(rise) < 10 ? 2 : 0),
        Ink::Correction, Qt::AlignRight);
}

} // namespace

std::vector<Span> rejectedSpans(std::span<const Beat> beats, double joinWithinS)
{
    std::vector<Span> spans;
    for (const Beat& beat : beats) {
        if (beat.accepted())
            continue;
        if (!spans.empty() && beat.span().fromS - spans.back().toS < joinWithinS)
            spans.back().toS = beat.span().toS;
        else
            spans.push_back(beat.span());
    }
    return spans;
}

Panel derivativePanel(const Signal& trace, Range x, double xPerS)
{
    Panel panel;
    panel.x = x;
    panel.y = {-1.1, 1.9};
    panel.showsY = false;
    const Span span{x.low / xPerS, x.high / xPerS};
    if (span.lengthS() > 12) {
        panel.labels.push_back({{panel.xAt(0.5), 0}, Text::tr("Zoom in to see the derivatives."), Ink::Muted});
        return panel;
    }
    const Signal slope = derivative(lowPass(slice(trace, {span.fromS - 0.2, span.toS + 0.2}), 22));
    panel.addHorizontal(0, {Ink::Faint, 0});
    for (const auto& [curve, ink] : {std::pair{slope, Ink::Supply}, {derivative(slope), Ink::Demand}}) {
        const Range own = Range::of(curve.samples);
        QPolygonF points = pointsMs(curve, span, 0, span.lengthS() / 600);
        for (QPointF& point : points)
            point = {point.x() / msPerS * xPerS, point.y() / std::max({own.high, -own.low, 1e-300})};
        panel.curves.push_back({points, {ink, ink == Ink::Supply ? 1.4 : 1}});
    }
    panel.labels.push_back(
        {{panel.x.low, panel.y.high}, Text::tr("1st derivative"), Ink::Supply, Qt::AlignRight | Qt::AlignBottom});
    panel.labels.push_back(
        {{panel.x.high, panel.y.high}, Text::tr("2nd derivative"), Ink::Fair, Qt::AlignLeft | Qt::AlignBottom});
    return panel;
}

void addTangent(Panel& panel, const Upstroke& upstroke, const Scale& scale, double xPerS)
{
    const double footS = upstroke.tangentFootS();
    const double riseS = upstroke.steepestS - footS;
    const auto onTangent = [&](double timeS) {
        return QPointF(timeS * xPerS,
                       scale.mmhg(upstroke.steepestLevel + upstroke.slopePerS * (timeS - upstroke.steepestS)));
    };
    const Stroke stroke{Ink::Demand, 1.2};
    panel.addLine(onTangent(footS - 0.5 * riseS), onTangent(footS + 2.6 * riseS), stroke);
    panel.addLine({(footS - 0.06) * xPerS, scale.mmhg(upstroke.baseLevel)},
                  {(footS + 0.06) * xPerS, scale.mmhg(upstroke.baseLevel)}, stroke);
}

Figure signalFigure(const ReviewState& state, const DrawableTraces& traces, int widthPx,
                    std::vector<LandmarkView::Handle>& handles)
{
    const SiteAnalysis& site = *state.analysis();
    const Span view = state.view();
    Figure figure;
    if (traces.ecg) {
        figure.push_back(tracePanel(*traces.ecg, view, widthPx, Ink::Ecg, 0));
        figure.back().showsY = false;
        figure.back().labels.push_back(
            {{view.fromS, figure.back().y.high}, "ECG", Ink::Ecg, Qt::AlignRight | Qt::AlignBottom, Weight::Bold});
    }
    const std::size_t pulse = figure.size();
    figure.push_back(tracePanel(traces.pulse, view, widthPx, Ink::Pulse, 1));
    figure[pulse].weight = 2.4;
    figure[pulse].yLabel = labelOf(state.recording()->traces.unit);
    if (state.showsDerivatives()) {
        figure.push_back(derivativePanel(site.detection().pulse, figure[pulse].x, 1));
        figure.back().row = 2;
        figure.back().weight = 1.2;
        figure.back().leftPx = figure[pulse].leftPx;
    }
    for (Panel& panel : figure)
        panel.showsX = &panel == &figure.back();
    figure.back().xLabel = "s";

    const std::vector<Beat>& all = site.track->beats;
    const auto first = std::ranges::partition_point(all, [&](const Beat& b) { return b.span().toS < view.fromS; });
    const std::span beats(
        first, std::partition_point(first, all.end(), [&](const Beat& b) { return b.idS() - 0.4 < view.toS; }));
    const double pixelS = view.lengthS() / std::max(1, widthPx);
    addBands(figure, state, beats, pixelS);
    for (const Beat& beat : beats) {
        const double beatPx = beat.lengthS / pixelS;
        if (beats.size() <= 40)
            addBeatMarks(figure, pulse, site, beat, handles);
        if (!beat.accepted() && beatPx > 150 && beat.rejection != Rejection::Incomplete)
            figure[pulse].labels.push_back({{beat.span().fromS + beat.lengthS / 2, figure[pulse].y.high},
                                            labelOf(beat.rejection),
                                            Ink::Muted,
                                            Qt::AlignBottom});
        if (state.showsDerivatives() && beatPx > 60 && site.track->options.kind == PulseKind::Arterial)
            addTangent(figure[pulse], beat.upstroke, {}, 1);
        if (&beat == state.beat() && beatPx > 80 && site.track->mean)
            addIntervals(traces.ecg ? figure.data() : nullptr, figure[pulse], beat, site.track->mean->notchKnown);
    }
    if (state.caliper() && *state.caliper() != Span{})
        addCaliper(figure, figure[pulse], *state.caliper(), site.detection().pulse);
    return figure;
}

} // namespace subendo
