#pragma once

#include "ui/figures/panel_painter.h"

#include <memory>

class QPaintDevice;
class QWidget;

namespace subendo {

class PlotWidget;

/// A Figure with its axes, laid out in a child widget that the parent owns.
class ScreenPlot {
public:
    explicit ScreenPlot(QWidget* parent);

    void show(Figure figure, const Theme& theme, const QFont& font);
    [[nodiscard]] QWidget& widget() const;
    [[nodiscard]] const Figure& figure() const;
    /// In the parent's pixels.
    [[nodiscard]] QRectF panelRect(std::size_t panel) const;

private:
    PlotWidget* plot_;
};

/// A painter on paper that can draw figures too, as vectors.
class PaperCanvas {
public:
    explicit PaperCanvas(QPaintDevice& device);
    ~PaperCanvas();
    Q_DISABLE_COPY_MOVE(PaperCanvas)

    [[nodiscard]] QPainter& painter();
    void draw(const Figure& figure, const QRectF& rect, const QFont& font);

private:
    std::unique_ptr<QPainter, void (*)(QPainter*)> painter_;
};

} // namespace subendo
