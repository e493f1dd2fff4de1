#include "ui/figures/reference_bar.h"

#include "ui/figures/figure.h"
#include "ui/figures/verdict_row.h"

#include <QPainter>

namespace subendo {

void paintReferenceBar(QPainter& painter, const QRectF& rect, const Findings& findings, Id id, const Theme& theme)
{
    const Result& result = findings.results.at(id);
    if (!result.reference)
        return;
    const double low = result.reference->low;
    const auto high = result.reference->high;
    const Range scale =
        (high ? Range{low, *high}.padded(0.45, 0.45) : Range{0, 4 * low}).with(result.value).padded(0.04, 0.04);
    const auto x = [&](double value) {
        return rect.left() + rect.width() * std::clamp((value - scale.low) / scale.size(), 0.0, 1.0);
    };
    const double y = rect.center().y();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRectF(rect.left(), y - 3, rect.width(), 6), theme.tint(Ink::Text, 0.08));
    painter.fillRect(QRectF(QPointF(x(low), y - 3), QPointF(x(high.value_or(scale.high)), y + 3)),
                     theme.tint(Ink::Supply, 0.4));
    const bool inside = result.value >= low && result.value <= high.value_or(result.value);
    const QColor ink = theme[inkOf(verdictOn(findings, id))];
    painter.setPen(QPen(ink, 1.2));
    painter.setBrush(ink);
    if (result.range)
        painter.drawLine(QLineF(x(result.range->low), y, x(result.range->high), y));
    if (inside)
        painter.drawEllipse(QPointF(x(result.value), y), 2.4, 2.4);
    else
        painter.drawPolygon(QPolygonF{{-4, 0}, {0, -4}, {4, 0}, {0, 4}}.translated(x(result.value), y));
    painter.restore();
}

} // namespace subendo
