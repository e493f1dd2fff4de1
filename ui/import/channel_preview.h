#pragma once

#include "ui/common/figure_view.h"
#include "ui/import/import_model.h"

namespace subendo {

/// Every channel of a block. Dragging chooses a stretch; Ctrl and the wheel zoom.
class ChannelPreview : public FigureView {
    Q_OBJECT
public:
    ChannelPreview();
    void display(const Block& block, const Recording& recording);

signals:
    void stretchChosen(double fromS, double toS);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void redraw();

    Block block_;
    /// Copies of the channels whose rate is unknown, at the rate that the user gives.
    std::vector<std::unique_ptr<Signal>> unrated_;
    std::vector<Envelope> envelopes_;
    Recording recording_;
    double lengthS_ = 1;
    /// As shares of the whole.
    Range zoom_;
    double pressedS_ = 0;
};

} // namespace subendo
