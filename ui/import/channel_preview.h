#pragma once

#include "ui/common/figure_view.h"
#include "ui/import/import_model.h"

#include <QTimer>

namespace subendo {

/// Every channel of a block. Dragging chooses a stretch; Ctrl and the wheel zoom.
class ChannelPreview : public FigureView {
    Q_OBJECT
public:
    ChannelPreview();
    void display(const Block& block, const std::vector<SignalPtr>& overview, const Recording& recording);

signals:
    void stretchChosen(double fromS, double toS);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// A signal for each channel, ready to be drawn.
    struct Drawing {
        std::vector<SignalPtr> traces;
        std::vector<Envelope> envelopes;
    };

    /// The rate that the user gives for a file without one; otherwise 1.
    [[nodiscard]] double standInHz() const;
    [[nodiscard]] Drawing drawingOf(std::vector<SignalPtr> traces) const;
    [[nodiscard]] Span view() const;
    [[nodiscard]] bool detailCoversView() const;
    void fetchDetail();
    void redraw();

    Block block_;
    std::vector<SignalPtr> overview_;
    Drawing whole_;
    /// Every sample around a close view, read from the file once the wheel has come to rest.
    Drawing detail_;
    Span detailSpan_;
    QTimer resting_;
    Recording recording_;
    double lengthS_ = 1;
    /// As shares of the whole.
    Range zoom_;
    double pressedS_ = 0;
};

} // namespace subendo
