#pragma once

#include "ui/common/figure_view.h"
#include "ui/review/review_state.h"

namespace subendo {

/// A plot whose landmarks can be dragged and nudged.
class LandmarkView : public FigureView {
    Q_OBJECT
public:
    struct Handle {
        MarkRef mark;
        std::size_t panel;
        QPointF at;
    };

    /// Where a mark is on the screen, if it is shown.
    [[nodiscard]] std::optional<QPointF> pixelOf(MarkRef mark) const;

protected:
    /// `xPerS` is the x axis's units in a second.
    LandmarkView(const QString& name, ReviewState& state, double xPerS);

    /// Shows the figure, with a ring around the selected one of its handles.
    void display(Figure figure, std::vector<Handle> handles);
    [[nodiscard]] ReviewState& state() const { return state_; }
    [[nodiscard]] double timeAtS(double pixelX) const { return xAt(pixelX) / xPerS_; }
    [[nodiscard]] const Handle* handleAt(QPointF pixel) const;
    /// The selected landmark as this view has it.
    [[nodiscard]] virtual MarkRef ownMark() const = 0;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void addMenuItems(QMenu& menu) override;

private:
    ReviewState& state_;
    double xPerS_;
    std::vector<Handle> handles_;
    double grabOffsetS_ = 0;
    std::optional<double> pressedX_;
};

} // namespace subendo
