#include "ui/review/signal_view.h"

#include "ui/common/widgets.h"
#include "ui/review/signal_figure.h"

#include <QMouseEvent>
#include <QToolTip>

#include <cmath>

namespace subendo {

DrawableTraces::DrawableTraces(std::shared_ptr<const DetectedRecording> recording)
    : source(std::move(recording)), pulse(source->detection.pulse)
{
    if (source->detection.ecg)
        ecg.emplace(source->detection.ecg->trace);
}

SignalView::SignalView(ReviewState& state) : LandmarkView(Text::tr("Recording with landmarks"), state, 1)
{
    setObjectName("signalView");
}

void SignalView::refresh(const DrawableTraces* traces)
{
    std::vector<Handle> handles;
    Figure figure = traces != nullptr ? signalFigure(state(), *traces, width() - 70, handles) : Figure();
    display(std::move(figure), std::move(handles));
}

std::optional<double> SignalView::clickedS() const
{
    return state().view().contains(clickedS_) ? std::optional(clickedS_) : std::nullopt;
}

MarkRef SignalView::ownMark() const
{
    const Beat* beat = state().beat();
    return {state().mark().landmark, beat != nullptr ? std::optional(beat->idS()) : std::nullopt};
}

bool SignalView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip || state().analysis() == nullptr)
        return LandmarkView::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const std::vector<Beat>& beats = state().analysis()->track->beats;
    const auto beat =
        std::ranges::find_if(beats, [&](const Beat& b) { return b.span().contains(timeAtS(help->pos().x())); });
    QString text;
    if (const Handle* handle = handleAt(help->pos()))
        text = labelOf(handle->mark.landmark, state().site());
    else if (beat != beats.end())
        text = Text::tr("Beat %1: %2").arg(beat - beats.begin() + 1).arg(labelOf(beat->rejection));
    QToolTip::showText(help->globalPos(), plainToolTip(text), this);
    return true;
}

void SignalView::mousePressEvent(QMouseEvent* event)
{
    clickedS_ = timeAtS(event->position().x());
    const bool left = event->button() == Qt::LeftButton;
    if (left && state().caliper()) {
        gesture_ = Gesture::Caliper;
        state().setCaliper(Span{clickedS_, clickedS_});
    } else if (left && handleAt(event->position()) != nullptr) {
        LandmarkView::mousePressEvent(event);
    } else if (left && event->modifiers().testFlag(Qt::ShiftModifier)) {
        gesture_ = Gesture::Stretch;
    } else {
        gesture_ = event->button() == Qt::RightButton ? Gesture::None : Gesture::Pan;
        if (left)
            state().setStretch(std::nullopt);
        state().selectBeatAt(clickedS_);
    }
}

void SignalView::mouseMoveEvent(QMouseEvent* event)
{
    const double timeS = timeAtS(event->position().x());
    const Span view = state().view();
    switch (gesture_) {
    case Gesture::Pan:
        setCursor(Qt::ClosedHandCursor);
        state().setView({view.fromS + clickedS_ - timeS, view.toS + clickedS_ - timeS});
        break;
    case Gesture::Stretch:
        state().setStretch(Span{std::min(clickedS_, timeS), std::max(clickedS_, timeS)});
        break;
    case Gesture::Caliper:
        state().setCaliper(Span{clickedS_, timeS});
        break;
    case Gesture::None:
        LandmarkView::mouseMoveEvent(event);
        if (state().caliper())
            setCursor(Qt::CrossCursor);
    }
}

void SignalView::mouseReleaseEvent(QMouseEvent* event)
{
    gesture_ = Gesture::None;
    unsetCursor();
    LandmarkView::mouseReleaseEvent(event);
}

void SignalView::wheelEvent(QWheelEvent* event)
{
    const QPointF notches = QPointF(event->angleDelta()) / 120;
    const Span view = state().view();
    if (std::abs(notches.x()) > std::abs(notches.y()) || event->modifiers().testFlag(Qt::ShiftModifier)) {
        const double byS = -0.1 * view.lengthS() * (notches.x() + notches.y());
        state().setView({view.fromS + byS, view.toS + byS});
    } else {
        state().zoom(std::pow(0.8, notches.y()), timeAtS(event->position().x()));
    }
}

void SignalView::keyPressEvent(QKeyEvent* event)
{
    const int direction = (event->key() == Qt::Key_Right ? 1 : 0) - (event->key() == Qt::Key_Left ? 1 : 0);
    const Span view = state().view();
    if (direction != 0 && event->modifiers().testFlag(Qt::ControlModifier)) {
        const double byS = direction * view.lengthS() / 4;
        state().setView({view.fromS + byS, view.toS + byS});
    } else if (direction != 0 && state().caliper()) {
        const double stepS = event->modifiers().testFlag(Qt::ShiftModifier) ? 0.02 : 0.001;
        state().setCaliper(Span{state().caliper()->fromS, state().caliper()->toS + direction * stepS});
    } else {
        if (event->key() == Qt::Key_Escape) {
            gesture_ = Gesture::None;
            state().setCaliper(std::nullopt);
        }
        LandmarkView::keyPressEvent(event);
    }
}

OverviewStrip::OverviewStrip(ReviewState& state) : FigureView(Text::tr("Overview of the recording")), state_(state)
{
    setObjectName("overview");
    setFixedHeight(50);
    setFocusPolicy(Qt::NoFocus);
    setCursor(Qt::PointingHandCursor);
}

void OverviewStrip::refresh(const DrawableTraces* traces)
{
    if (traces == nullptr) {
        setFigure({});
        return;
    }
    if (shownTrack_ != state_.analysis()->track || shownWidth_ != width()) {
        shownTrack_ = state_.analysis()->track;
        shownWidth_ = width();
        // The last beat is always cut off, which is nothing to draw the eye to.
        const std::vector<Beat>& beats = shownTrack_->beats;
        background_ = {};
        background_.showsX = background_.showsY = false;
        background_.x = {0, state_.whole().toS};
        background_.y = rangeOf(traces->pulse, state_.whole()).padded(0.2, 0.05);
        background_.addTrace(traces->pulse, width(), {Ink::Muted, 0});
        for (const Span span :
             rejectedSpans(std::span(beats).first(beats.empty() ? 0 : beats.size() - 1), state_.whole().toS / width()))
            background_.areas.push_back(
                {box({span.fromS, span.toS}, {background_.y.low, background_.yAt(0.1)}), Ink::Poor, 1});
    }
    Panel panel = background_;
    const Span view = state_.view();
    panel.bands.push_back({{view.fromS, view.toS}, Ink::Focus, 0.22});
    for (const double edgeS : {view.fromS, view.toS})
        panel.addVertical(edgeS, {Ink::Focus, 1});
    setFigure({panel});
}

void OverviewStrip::mouseMoveEvent(QMouseEvent* event)
{
    const double halfS = state_.view().lengthS() / 2;
    if (event->buttons().testFlag(Qt::LeftButton))
        state_.setView({xAt(event->position().x()) - halfS, xAt(event->position().x()) + halfS});
}

} // namespace subendo

#include "moc_signal_view.cpp"
