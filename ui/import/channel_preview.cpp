#include "ui/import/channel_preview.h"

#include "core/exam/names.h"

#include <QMouseEvent>

#include <cmath>

namespace subendo {

ChannelPreview::ChannelPreview() : FigureView(Text::tr("The file's channels"))
{
    setObjectName("preview");
    setCursor(Qt::CrossCursor);
}

void ChannelPreview::display(const Block& block, const Recording& recording)
{
    const double standInHz = recording.source.rateHz > 0.0 ? *recording.source.rateHz : 1;
    const bool sameBlock = !block_.empty() && !block.empty() && block_.front().signal == block.front().signal;
    if (!sameBlock || recording.source.rateHz != recording_.source.rateHz) {
        block_ = block;
        zoom_ = {};
        envelopes_.clear();
        unrated_.clear();
        lengthS_ = 0;
        for (const Channel& channel : block_) {
            if (channel.signal->rateHz == 0)
                unrated_.push_back(std::make_unique<Signal>(Signal{channel.signal->samples, standInHz, 0}));
            envelopes_.emplace_back(channel.signal->rateHz == 0 ? *unrated_.back() : *channel.signal);
            lengthS_ = std::max(lengthS_, envelopes_.back().signal().endS());
        }
        setMinimumHeight(52 * static_cast<int>(std::min<std::size_t>(block_.size(), 128)) + 40);
    }
    recording_ = recording;
    redraw();
}

void ChannelPreview::redraw()
{
    const Source& source = recording_.source;
    const Span view{zoom_.low * lengthS_, std::max(1e-3, zoom_.high * lengthS_)};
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
        panel.y = rangeOf(envelopes_[c], view).padded(0.05, 0.45);
        panel.showsY = false;
        panel.showsX = c + 1 == block_.size();
        panel.weight = panel.showsX ? 1 + 40.0 * static_cast<double>(block_.size()) / std::max(100, height()) : 1;
        panel.xLabel = block_[c].signal->rateHz > 0 || source.rateHz > 0.0 ? Text::plain("s") : Text::tr("Samples");
        panel.addTrace(envelopes_[c], width() - 20, {ink, 0});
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
                                isPulse || isEcg,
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
}

void ChannelPreview::resizeEvent(QResizeEvent* /*event*/)
{
    redraw();
}

} // namespace subendo
