#pragma once

#include "ui/figures/figure.h"

class QPainter;

namespace subendo {

enum class Medium { Screen, Paper };

/// Draws a panel's content and title into the rectangle between its axes.
void paintPanel(QPainter& painter, const Panel& panel, const QRectF& rect, const Theme& theme, const QFont& font,
                Medium medium);

[[nodiscard]] QFont scaledFont(QFont font, double share);
[[nodiscard]] QPointF toPixel(const Panel& panel, const QRectF& rect, QPointF point);

} // namespace subendo
