#include "ui/echoes/wall_view.h"

#include "ui/figures/result_figures.h"

#include <QMouseEvent>

namespace subendo {

WallView::WallView(std::function<void(double, double)> moved) : FigureView(Text::tr("Walls")), moved_(std::move(moved))
{
    setObjectName("wallView");
    setCursor(Qt::SizeVerCursor);
}

void WallView::display(const MMode& picture)
{
    picture_ = picture;
    shiftBy(0);
}

void WallView::shiftBy(double mm)
{
    if (picture_.nearMm.empty()) {
        setFigure({});
        return;
    }
    // The walls stay in the picture, and a millimetre apart.
    const double nearMm = picture_.nearMm.front();
    const double farMm = picture_.farMm.front();
    shiftMm_ = farChosen_ ? std::min(std::max(mm, nearMm + 1.01 - farMm), picture_.depthMm - farMm)
                          : std::max(std::min(mm, farMm - 1.01 - nearMm), -nearMm);
    Figure figure = wallsFigure(picture_);
    Panel::Curve& chosen = figure.front().curves.at(farChosen_ ? 1 : 0);
    chosen.points.translate(0, shiftMm_);
    chosen.stroke = {shiftMm_ != 0 ? Ink::Correction : Ink::Demand, 2.6};
    setFigure(std::move(figure));
}

double WallView::depthAtMm(QPointF pixel) const
{
    return picture_.depthMm * (pixel.y() - panelRect(0).top()) / panelRect(0).height();
}

void WallView::commit()
{
    if (const double mm = std::exchange(shiftMm_, 0); mm != 0)
        moved_(picture_.nearMm.front() + (farChosen_ ? 0 : mm), picture_.farMm.front() + (farChosen_ ? mm : 0));
}

void WallView::mousePressEvent(QMouseEvent* event)
{
    if (picture_.nearMm.empty() || event->button() != Qt::LeftButton)
        return;
    pressedMm_ = depthAtMm(event->position());
    farChosen_ = *pressedMm_ > (picture_.nearMm.front() + picture_.farMm.front()) / 2;
    shiftBy(0);
}

void WallView::mouseMoveEvent(QMouseEvent* event)
{
    if (pressedMm_)
        shiftBy(depthAtMm(event->position()) - *pressedMm_);
}

void WallView::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    if (std::exchange(pressedMm_, std::nullopt))
        commit();
}

void WallView::keyPressEvent(QKeyEvent* event)
{
    const double stepMm = event->modifiers().testFlag(Qt::ShiftModifier) ? 0.5 : 0.05;
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        shiftBy(shiftMm_ + (event->key() == Qt::Key_Up ? -stepMm : stepMm));
    } else if (event->key() == Qt::Key_Space) {
        commit();
        farChosen_ = !farChosen_;
        shiftBy(0);
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && shiftMm_ != 0) {
        commit();
    } else {
        FigureView::keyPressEvent(event);
    }
}

} // namespace subendo
