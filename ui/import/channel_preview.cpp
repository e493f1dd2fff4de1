#include "ui/import/channel_preview.h"

#include "core/exam/names.h"
#include "ui/common/dialogs.h"

#include <QMouseEvent>

#include <cmath>

namespace subendo {

ChannelPreview::ChannelPreview() : FigureView(Text::tr("The file's channels"))
{
    setObjectName("preview");
    setCursor(Qt::CrossCursor);
    resting_.setSingleShot(true);
    resting_.setInterval(150);
    connect(&resting_, &QTimer::timeout, this, &ChannelPreview::fetchDetail);
}

void ChannelPreview::display(const Block& block, const std::vector<SignalPtr>& overview, const Recording& recording)
{
    const bool same = overview == overview_ && recording.source.rateHz == recording_.source.rateHz;
    recording_ = recording;
    if (!same) {
        block_ = block;
        overview_ = overview;
        zoom_ = {};
        whole_ = drawingOf(overview);
        detail_ = {};
        lengthS_ = 0;
        for (const SignalPtr& trace : whole_.traces)
            lengthS_ = std::max(lengthS_, trace->endS());
        setMinimumHeight(52 * static_cast<int>(std::min<std::size_t>(block_.size(), 128)) + 40);
    }
    redraw();
}

double ChannelPreview::standInHz() const
{
    return block_.front().rateHz == 0 && recording_.source.rateHz > 0.0 ? *recording_.source.rateHz : 1;
}

ChannelPreview::Drawing ChannelPreview::drawingOf(std::vector<SignalPtr> traces) const
{
    Drawing drawing{std::move(traces), {}};
    for (SignalPtr& trace : drawing.traces) {
        if (const double hz = standInHz(); hz != 1)
            trace = SignalPtr(Signal{trace->samples, trace->rateHz * hz, trace->startS / hz});
        drawing.envelopes.emplace_back(*trace);
    }
    return drawing;
}

Span ChannelPreview::view() const
{
    return {zoom_.low * lengthS_, std::max(1e-3, zoom_.high * lengthS_)};
}

bool ChannelPreview::detailCoversView() const
{
    return !detail_.traces.empty() && detailSpan_.contains(view().fromS) && detailSpan_.contains(view().toS);
}

void ChannelPreview::fetchDetail()
{
    const auto exact = [](const SignalPtr& trace, const Channel& own) { return trace->size() == own.samples.size(); };
    if (detailCoversView() || std::ranges::equal(overview_, block_, exact))
        return;
    const Span span = view();
    std::vector<SignalPtr> traces;
    attemptInBackground(this, Text::tr("Reading the recording…"),
                        [&, block = block_, hz = standInHz()](Progress& progress) {
                            traces = readDetail(block, {span.fromS * hz, span.toS * hz}, &progress);
                        });
    detail_ = drawingOf(std::move(traces));
    detailSpan_ = span;
    redraw();
}

void ChannelPreview::redraw()
{
    const Source& source = recording_.source;
    const Span view = this->view();
    const std::vector<Envelope>& envelopes = (detailCoversView() ? detail_ : whole_).envelopes;
    Figure figure;
    for (std::size_t c = 0; c < block_.size(); ++c) {
        const ChannelRef own{{}, static_cast<int>(c) + 1};
        const bool isPulse = source.pulse == own || std::ranges::count(source.lines, own) > 0;
        const bool isEcg =
            (source.ecg == own || std::ranges::count(source.otherLeads, own) > 0) && source.ecgFile.isEmpty();
        const Ink ink = isPulse ? Ink::Pulse : (isEcg ? Ink::Ecg : Ink::Faint);
        Panel& panel = figure.emplace_back();
        panel.row = own.number;
        panel.x = {view.fromS, view.toS};
        panel.y = rangeOf(envelopes[c], view).padded(0.05, 0.45);
        panel.showsY = false;
        panel.showsX = c + 1 == block_.size();
        panel.weight = panel.showsX ? 1 + 40.0 * static_cast<double>(block_.size()) / std::max(100, height()) : 1;
        panel.xLabel = block_[c].rateHz > 0 || source.rateHz > 0.0 ? Text::plain("s") : Text::tr("Samples");
        panel.addTrace(envelopes[c], width() - 20, {ink, 0});
        if (source.fromS || source.toS)
            panel.bands.push_back({{source.fromS.value_or(0), source.toS.value_or(lengthS_)}, Ink::Focus, 0.15});
        QString name = QString("%1  %2").arg(QString::number(own.number), block_[c].name) +
                       (block_[c].unit.isEmpty() ? QString() : " (" + block_[c].unit + ')');
        if (isPulse || isEcg)
            name += "  →  " + (isPulse ? labelOf(recording_.site).str() : "ECG");
        panel.labels.push_back({{view.fromS, panel.y.high},
                                name,
                                ink == Ink::Faint ? Ink::Muted : ink,
                                Qt::AlignRight | Qt::AlignBottom,
                                isPulse || isEcg ? Weight::Bold : Weight::Normal,
                                1});
    }
    setFigure(std::move(figure));
}

void ChannelPreview::mousePressEvent(QMouseEvent* event)
{
    pressedS_ = xAt(event->position().x());
}

void ChannelPreview::mouseMoveEvent(QMouseEvent* event)
{
    const auto tidy = [this](double timeS) { return std::round(10 * std::clamp(timeS, 0.0, lengthS_)) / 10; };
    const double nowS = xAt(event->position().x());
    if (event->buttons().testFlag(Qt::LeftButton) && std::abs(nowS - pressedS_) > 0.5)
        emit stretchChosen(tidy(std::min(pressedS_, nowS)), tidy(std::max(pressedS_, nowS)));
}

void ChannelPreview::wheelEvent(QWheelEvent* event)
{
    if (block_.empty() || !event->modifiers().testFlag(Qt::ControlModifier)) {
        event->ignore();
        return;
    }
    const double about = std::clamp(xAt(event->position().x()) / lengthS_, zoom_.low, zoom_.high);
    const double factor = std::max(std::pow(0.7, event->angleDelta().y() / 120.0), 0.5 / (zoom_.size() * lengthS_));
    zoom_ = {std::max(0.0, about - (about - zoom_.low) * factor), std::min(1.0, about + (zoom_.high - about) * factor)};
    redraw();
    resting_.start();
}

void ChannelPreview::resizeEvent(QResizeEvent* /*event*/)
{
    redraw();
}

} // namespace subendo

#include "moc_channel_preview.cpp"
