#include "ui/review/landmark_view.h"

#include <QMenu>
#include <QMouseEvent>

namespace subendo {

LandmarkView::LandmarkView(const QString& name, ReviewState& state, double xPerS)
    : FigureView(name), state_(state), xPerS_(xPerS)
{
    setMouseTracking(true);
    setAccessibleDescription(Text::tr("Up and Down choose a landmark; Left and Right move it."));
}

std::optional<QPointF> LandmarkView::pixelOf(MarkRef mark) const
{
    const auto handle = std::ranges::find(handles_, mark, &Handle::mark);
    return handle == handles_.end() ? std::nullopt : std::optional(toPixel(handle->panel, handle->at));
}

void LandmarkView::display(Figure figure, std::vector<Handle> handles)
{
    handles_ = std::move(handles);
    if (const auto selected = std::ranges::find(handles_, state_.mark(), &Handle::mark); selected != handles_.end()) {
        figure[selected->panel].dots.push_back({selected->at, Ink::Focus, Shape::Circle, 9, Fill::Hollow});
        for (Panel& panel : figure)
            panel.addVertical(selected->at.x(), {Ink::Focus, 0, Qt::DashLine});
    }
    setFigure(std::move(figure));
}

const LandmarkView::Handle* LandmarkView::handleAt(QPointF pixel) const
{
    const Handle* nearest = nullptr;
    double nearestPx = 12;
    for (const Handle& handle : handles_) {
        if (const double distancePx = QLineF(toPixel(handle.panel, handle.at), pixel).length();
            distancePx < nearestPx) {
            nearestPx = distancePx;
            nearest = &handle;
        }
    }
    return nearest;
}

void LandmarkView::mousePressEvent(QMouseEvent* event)
{
    const Handle* handle = event->button() == Qt::LeftButton ? handleAt(event->position()) : nullptr;
    if (handle == nullptr)
        return;
    grabOffsetS_ = handle->at.x() / xPerS_ - timeAtS(event->position().x());
    pressedX_ = event->position().x();
    state_.beginDrag(handle->mark);
}

void LandmarkView::mouseMoveEvent(QMouseEvent* event)
{
    const double x = event->position().x();
    if (!state_.isDragging()) {
        setCursor(handleAt(event->position()) != nullptr ? Qt::SizeHorCursor : Qt::ArrowCursor);
        return;
    }
    // A click that wobbles only selects.
    if (pressedX_ && std::abs(x - *pressedX_) < 2)
        return;
    pressedX_.reset();
    constexpr double snapPx = 5;
    const double reachS = event->modifiers() == Qt::NoModifier ? std::min(0.01, timeAtS(x + snapPx) - timeAtS(x)) : 0;
    state_.dragTo(timeAtS(x) + grabOffsetS_, reachS);
}

void LandmarkView::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    state_.endDrag();
}

void LandmarkView::keyPressEvent(QKeyEvent* event)
{
    const double stepMs = event->modifiers().testFlag(Qt::ShiftModifier) ? 5 : 1;
    if (event->key() == Qt::Key_Escape) {
        state_.cancelDrag();
        state_.setStretch(std::nullopt);
    } else if (state_.isDragging()) {
        event->ignore();
    } else if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) {
        state_.nudge(event->key() == Qt::Key_Left ? -stepMs : stepMs);
    } else if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        state_.stepLandmark(event->key() == Qt::Key_Up ? -1 : 1);
    } else {
        FigureView::keyPressEvent(event);
    }
}

void LandmarkView::focusInEvent(QFocusEvent* event)
{
    if (event->reason() != Qt::ActiveWindowFocusReason && event->reason() != Qt::PopupFocusReason)
        state_.select(ownMark());
    FigureView::focusInEvent(event);
}

void LandmarkView::focusOutEvent(QFocusEvent* event)
{
    state_.cancelDrag();
    FigureView::focusOutEvent(event);
}

void LandmarkView::addMenuItems(QMenu& menu)
{
    menu.addActions(actions());
}

} // namespace subendo

#include "moc_landmark_view.cpp"
