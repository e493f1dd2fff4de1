#pragma once

#include "core/ultrasound/echoes.h"
#include "ui/common/figure_view.h"

namespace subendo {

/// One line's M-mode picture, on which either wall can be dragged, or chosen and moved by the arrow keys.
class WallView : public FigureView {
public:
    /// `moved` gets both walls' new depths in the first frame.
    explicit WallView(std::function<void(double nearMm, double farMm)> moved);
    void display(const MMode& picture);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] double depthAtMm(QPointF pixel) const;
    void shiftBy(double mm);
    void commit();

    std::function<void(double, double)> moved_;
    MMode picture_;
    bool farChosen_ = true;
    double shiftMm_ = 0;
    std::optional<double> pressedMm_;
};

} // namespace subendo
