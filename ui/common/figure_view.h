#pragma once

#include "ui/figures/plot.h"

#include <QWidget>

class QMenu;

namespace subendo {

/// Shows a Figure. Its context menu saves it as a picture.
class FigureView : public QWidget {
    Q_OBJECT
public:
    /// The name is what a screen reader says.
    explicit FigureView(const QString& name, QWidget* parent = nullptr);

    void setFigure(Figure figure);
    [[nodiscard]] const Figure& figure() const;
    [[nodiscard]] QRectF panelRect(std::size_t panel) const;
    [[nodiscard]] QPointF toPixel(std::size_t panel, QPointF point) const;
    /// The x value at a pixel's column in the first panel.
    [[nodiscard]] double xAt(double pixelX) const;
    /// PDF, SVG or PNG, by the name's ending.
    void save(const QString& path) const;

protected:
    virtual void addMenuItems(QMenu& /*menu*/) {}
    void contextMenuEvent(QContextMenuEvent* event) override;
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    ScreenPlot plot_;
};

} // namespace subendo
