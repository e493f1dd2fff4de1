#include "ui/inputs/distance_sketch.h"

#include "core/text/text.h"
#include "ui/common/layout.h"
#include "ui/figures/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace subendo {

DistanceSketch::DistanceSketch()
{
    setAccessibleName(Text::tr("Sketch of the distances"));
    setMinimumSize(forText(*this, 280), forText(*this, 186));
}

void DistanceSketch::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(width() / 2.0, 3);
    const double scale = forText(*this, 1000) / 1000.0;
    painter.scale(scale, scale);
    QFont unscaled = font();
    unscaled.setPointSizeF(unscaled.pointSizeF() / scale);
    painter.setFont(unscaled);

    QPainterPath half({0, 30});
    half.lineTo(10, 30);
    half.cubicTo(9, 52, 14, 54, 40, 60);
    half.cubicTo(52, 64, 52, 80, 53, 98);
    half.lineTo(38, 100);
    half.cubicTo(34, 84, 33, 100, 30, 122);
    half.cubicTo(33, 142, 39, 152, 37, 180);
    half.lineTo(5, 180);
    half.lineTo(0, 168);
    QPainterPath head;
    head.addEllipse(QPointF(0, 19), 15, 18);
    painter.setPen(QPen(theme[Ink::Faint], 1.2));
    painter.setBrush(theme.tint(Ink::Text, 0.04));
    painter.drawPath((half + QTransform::fromScale(-1, 1).map(half) + head).simplified());

    const QPointF carotid(-7, 40);
    const QPointF notch(2, 62);
    const QPointF femoral(-18, 160);
    const auto write = [&](QPointF at, const QString& text, Ink ink, Qt::Alignment side) {
        painter.setPen(theme[ink]);
        painter.drawText(QRectF(at, at), static_cast<int>(side | Qt::AlignVCenter) | Qt::TextDontClip, text);
    };
    const auto tape = [&](QPointF from, QPointF to, Ink ink, Qt::PenStyle style) {
        painter.setPen(QPen(theme[ink], 2, style));
        painter.drawLine(from, to);
    };
    tape(carotid, notch, Ink::Supply, Qt::SolidLine);
    tape(notch, femoral, Ink::Supply, Qt::SolidLine);
    tape(carotid, femoral, Ink::Demand, Qt::DashLine);
    write({5, 49}, "A", Ink::Supply, Qt::AlignLeft);
    write({-2, 115}, "B", Ink::Supply, Qt::AlignLeft);
    write({-18, 100}, "C", Ink::Fair, Qt::AlignRight);
    for (const auto& [point, x, name] : {std::tuple{carotid, -30.0, Text::tr("Carotid")},
                                         {notch, 58.0, Text::tr("Sternal notch")},
                                         {femoral, -46.0, Text::tr("Femoral")}}) {
        painter.setPen(QPen(theme[Ink::Faint], 1, Qt::DotLine));
        painter.drawLine(point, QPointF(x * 0.94, point.y()));
        write({x, point.y()}, name, Ink::Muted, x < 0 ? Qt::AlignRight : Qt::AlignLeft);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme[Ink::Text]);
        painter.drawEllipse(point, 3, 3);
    }
}

} // namespace subendo
