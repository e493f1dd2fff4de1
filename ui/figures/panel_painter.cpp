#include "ui/figures/panel_painter.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

/// Leaves out the points that a straight line passes within a fifth of a pixel. Each one costs Qt as much as many
/// pixels.
QPolygonF thinned(std::span<const QPointF> points)
{
    constexpr double tolerancePx = 0.2;
    constexpr double infinity = std::numeric_limits<double>::infinity();
    QPolygonF kept;
    // The slopes at which a line from the last point that was kept passes all those since.
    Range slopes{-infinity, infinity};
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (i > 0 && i + 1 < points.size() && points[i].x() > kept.last().x() && points[i + 1].x() > points[i].x()) {
            const QPointF here = points[i] - kept.last();
            const QPointF next = points[i + 1] - kept.last();
            const double slope = here.y() / here.x();
            const double slack = tolerancePx * std::min(4.0, std::sqrt(1 + slope * slope)) / here.x();
            slopes = {std::max(slopes.low, slope - slack), std::min(slopes.high, slope + slack)};
            if (next.y() >= slopes.low * next.x() && next.y() <= slopes.high * next.x())
                continue;
        }
        kept << points[i];
        slopes = {-infinity, infinity};
    }
    return kept;
}

QList<QLineF> partsInside(const QLineF& line, const QPolygonF& outline)
{
    QList<QPointF> cuts{line.p1(), line.p2()};
    for (qsizetype i = 0; i < outline.size(); ++i) {
        if (QPointF cut;
            line.intersects({outline[i], outline[(i + 1) % outline.size()]}, &cut) == QLineF::BoundedIntersection)
            cuts << cut;
    }
    std::ranges::sort(cuts, {}, &QPointF::x);
    QList<QLineF> parts;
    for (qsizetype i = 1; i < cuts.size(); ++i) {
        if (const QLineF part(cuts[i - 1], cuts[i]); outline.containsPoint(part.center(), Qt::OddEvenFill))
            parts << part;
    }
    return parts;
}

class PanelPainter {
public:
    PanelPainter(QPainter& painter, const Panel& panel, const QRectF& rect, const Theme& theme, Medium medium)
        : painter_(painter), panel_(panel), rect_(rect), theme_(theme), medium_(medium)
    {
    }

    void draw(const Panel::Band& band) const
    {
        const QRectF area(QPointF(pixel({band.x.low, 0}).x(), rect_.top()),
                          QPointF(pixel({band.x.high, 0}).x(), rect_.bottom()));
        painter_.fillRect(area.adjusted(0, 0, area.width() < 1 ? 1 : 0, 0).intersected(rect_),
                          theme_.tint(band.ink, band.strength));
    }

    void draw(const Panel::Area& area) const
    {
        const QPolygonF outline = medium_ == Medium::Paper ? pixels(area.outline) : thinned(pixels(area.outline));
        painter_.setRenderHint(QPainter::Antialiasing, area.outline.size() < 8);
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(theme_.tint(area.ink, area.strength));
        painter_.drawPolygon(outline);
        if (area.hatch == Hatch::None)
            return;
        // Lines, not a pattern brush, so that a PDF stays vector.
        QPainterPath clip;
        clip.addPolygon(outline);
        const bool clips = clipsByItself();
        const auto hatch = [&](const QLineF& line) {
            if (clips)
                painter_.drawLine(line);
            else
                painter_.drawLines(partsInside(line, outline));
        };
        const QRectF bounds = outline.boundingRect().intersected(rect_);
        painter_.save();
        painter_.setClipPath(clip, Qt::IntersectClip);
        setStroke({area.ink, 0});
        constexpr int spacingPx = 5;
        for (int offset = 0; offset < bounds.height() + (area.hatch == Hatch::Level ? 0 : bounds.width());
             offset += spacingPx) {
            const double x = bounds.left() + offset;
            if (area.hatch == Hatch::Level)
                hatch(QLineF(bounds.left(), bounds.top() + offset, bounds.right(), bounds.top() + offset));
            else if (area.hatch == Hatch::Rising)
                hatch(QLineF(x - bounds.height(), bounds.bottom(), x, bounds.top()));
            else
                hatch(QLineF(x - bounds.height(), bounds.top(), x, bounds.bottom()));
        }
        painter_.restore();
    }

    void draw(const Panel::Columns& dense) const
    {
        painter_.setRenderHint(QPainter::Antialiasing, false);
        const double width = rect_.width() / static_cast<double>(dense.extents.size());
        const QColor colour = theme_[dense.ink];
        for (std::size_t i = 0; i < dense.extents.size(); ++i) {
            if (!dense.extents[i].valid())
                continue;
            const double top = pixel({0, dense.extents[i].highest}).y();
            const double bottom = pixel({0, dense.extents[i].lowest}).y();
            painter_.fillRect(QRectF(rect_.left() + static_cast<double>(i) * width, top - 0.5, width, bottom - top + 1),
                              colour);
        }
    }

    void draw(const Panel::Curve& curve) const
    {
        setStroke(curve.stroke);
        const QPolygonF points = clipsByItself() ? pixels(curve.points) : insidePanel(pixels(curve.points));
        for (qsizetype first = 0, end = 0; first < points.size(); first = end + 1) {
            for (end = first; end < points.size() && std::isfinite(points[end].y());)
                ++end;
            if (end - first >= 2)
                drawRun(points.constData() + first, end - first, curve.stroke);
        }
    }

    void draw(const Panel::Dot& dot) const
    {
        const QPointF centre = pixel(dot.at);
        if (!rect_.adjusted(-8, -8, 8, 8).contains(centre))
            return;
        constexpr double outlinePx = 1.2;
        setStroke({dot.ink, outlinePx});
        // An outline costs several times its fill, and a view can hold two hundred marks.
        if (dot.fill == Fill::Solid) {
            painter_.setPen(Qt::NoPen);
            painter_.setBrush(theme_[dot.ink]);
        }
        const double r = dot.radius + (dot.fill == Fill::Solid ? outlinePx / 2 : 0);
        const double flip = dot.shape == Shape::TriangleUp ? 1 : -1;
        if (dot.shape == Shape::Circle)
            painter_.drawEllipse(centre, r, r);
        else if (dot.shape == Shape::Square)
            painter_.drawRect(QRectF(centre, centre).adjusted(-0.85 * r, -0.85 * r, 0.85 * r, 0.85 * r));
        else if (dot.shape == Shape::Diamond)
            painter_.drawPolygon(
                QPolygonF{{-1.2 * r, 0}, {0, -1.2 * r}, {1.2 * r, 0}, {0, 1.2 * r}}.translated(centre));
        else
            painter_.drawPolygon(
                QPolygonF{{-r, flip * 0.8 * r}, {0, -flip * 1.1 * r}, {r, flip * 0.8 * r}}.translated(centre));
    }

    void draw(const Panel::Label& label)
    {
        const QPointF at = pixel(label.at);
        if (!rect_.adjusted(-1, -1, 1, 1).contains(at))
            return;
        QFont font = painter_.font();
        font.setBold(label.weight == Weight::Bold);
        painter_.setFont(font);
        QRectF frame(QPointF(), QFontMetricsF(font).size(0, label.text));
        frame.moveCenter(at);
        if (label.side.testFlag(Qt::AlignLeft))
            frame.moveRight(at.x() - label.gapPx);
        if (label.side.testFlag(Qt::AlignRight))
            frame.moveLeft(at.x() + label.gapPx);
        if (label.side.testFlag(Qt::AlignTop))
            frame.moveBottom(at.y() - label.gapPx + 1);
        if (label.side.testFlag(Qt::AlignBottom))
            frame.moveTop(at.y() + label.gapPx - 1);
        frame.moveLeft(std::max(rect_.left() + 1, std::min(frame.left(), rect_.right() - frame.width())));
        frame.moveTop(std::max(rect_.top(), std::min(frame.top(), rect_.bottom() - frame.height())));
        frame = clearOfOthers(frame);
        labelFrames_.push_back(frame);
        if (label.backing == Backing::Paper)
            painter_.fillRect(frame.adjusted(-2, 2, 2, -2), theme_[Ink::Paper]);
        painter_.setPen(theme_[label.ink]);
        painter_.drawText(frame, Qt::AlignCenter | Qt::TextDontClip, label.text);
    }

private:
    /// The nearest place above, below or to the right at which a label covers none of those before it.
    [[nodiscard]] QRectF clearOfOthers(const QRectF& frame) const
    {
        constexpr int mostSteps = 8;
        // A line of text has room to spare above and below its letters.
        const double sparePx = 0.15 * QFontMetricsF(painter_.font()).height();
        for (int step = 0; step <= mostSteps; ++step) {
            for (const QPointF direction : {QPointF(0, 1), QPointF(0, -1), QPointF(2, 0)}) {
                const QRectF moved = frame.translated(direction * step * frame.height() / 4);
                const QRectF letters = moved.adjusted(-1, sparePx, 1, -sparePx);
                if (rect_.adjusted(-1, -sparePx, 1, sparePx).contains(letters) &&
                    std::ranges::none_of(labelFrames_, [&](const QRectF& other) {
                        return other.adjusted(0, sparePx, 0, -sparePx).intersects(letters);
                    }))
                    return moved;
            }
        }
        return frame;
    }

    /// Qt writes no clipping into SVG before version 6.7.
    [[nodiscard]] bool clipsByItself() const { return painter_.paintEngine()->type() != QPaintEngine::SVG; }

    [[nodiscard]] QPolygonF insidePanel(QPolygonF points) const
    {
        for (QPointF& point : points) {
            if (!rect_.adjusted(-1, -1, 1, 1).contains(point))
                point.setY(std::numeric_limits<double>::quiet_NaN());
        }
        return points;
    }

    [[nodiscard]] QPointF pixel(QPointF point) const { return toPixel(panel_, rect_, point); }

    [[nodiscard]] QPolygonF pixels(QPolygonF points) const
    {
        for (QPointF& point : points)
            point = pixel(point);
        return points;
    }

    void setStroke(Stroke stroke) const
    {
        const double width = stroke.width == 0 && medium_ == Medium::Paper ? 0.4 : stroke.width;
        // On a dense screen a hairline is smooth as it is.
        painter_.setRenderHint(QPainter::Antialiasing, width > 0 || painter_.device()->devicePixelRatioF() < 2);
        painter_.setPen(QPen(theme_[stroke.ink], width, stroke.style,
                             stroke.style == Qt::SolidLine ? Qt::SquareCap : Qt::FlatCap, Qt::RoundJoin));
        painter_.setBrush(Qt::NoBrush);
    }

    void drawRun(const QPointF* points, qsizetype count, Stroke stroke) const
    {
        if (medium_ == Medium::Paper) {
            painter_.drawPolyline(points, static_cast<int>(count));
            return;
        }
        const QPolygonF line = thinned({points, points + count});
        if (stroke.width == 0 || stroke.style != Qt::SolidLine) {
            painter_.drawPolyline(line);
            return;
        }
        // Qt outlines and fills a wide polyline as one shape, which is many times slower than its segments.
        QList<QLineF> segments;
        QPointF from = line.first();
        for (qsizetype i = 1; i < line.size(); ++i) {
            if (i + 1 == line.size() || (line[i] - from).manhattanLength() >= 2)
                segments << QLineF(std::exchange(from, line[i]), line[i]);
        }
        painter_.drawLines(segments);
    }

    QPainter& painter_;
    const Panel& panel_;
    QRectF rect_;
    const Theme& theme_;
    Medium medium_;
    std::vector<QRectF> labelFrames_;
};

} // namespace

QPointF toPixel(const Panel& panel, const QRectF& rect, QPointF point)
{
    // Qt's rasteriser stalls on coordinates that are far off.
    const auto bounded = [](double share) { return std::clamp(share, -20.0, 20.0); };
    const double heightPx = rect.height() * bounded((point.y() - panel.y.low) / panel.y.size());
    return {rect.left() + rect.width() * bounded((point.x() - panel.x.low) / panel.x.size()),
            panel.yPointsDown ? rect.top() + heightPx : rect.bottom() - heightPx};
}

QFont scaledFont(QFont font, double share)
{
    if (font.pixelSize() > 0)
        font.setPixelSize(static_cast<int>(font.pixelSize() * share));
    else
        font.setPointSizeF(font.pointSizeF() * share);
    return font;
}

void paintPanel(QPainter& painter, const Panel& panel, const QRectF& rect, const Theme& theme, const QFont& font,
                Medium medium)
{
    painter.save();
    QFont bold = font;
    bold.setBold(true);
    // A title that is a little too long shrinks before it loses its end, which often holds the value.
    if (const double share = rect.width() / std::max(1.0, QFontMetricsF(bold).horizontalAdvance(panel.title));
        share < 1)
        bold = scaledFont(bold, std::max(0.75, share));
    painter.setFont(bold);
    painter.setPen(theme[Ink::Text]);
    painter.setClipping(false);
    painter.drawText(rect.topLeft() - QPointF(0, 6),
                     QFontMetricsF(bold).elidedText(panel.title, Qt::ElideRight, rect.width() + 6));
    painter.setClipRect(rect.toRect());
    PanelPainter drawer(painter, panel, rect, theme, medium);
    const auto drawAll = [&](const auto& items) {
        for (const auto& item : items)
            drawer.draw(item);
    };
    if (!panel.picture.isNull()) {
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(rect, panel.picture);
    }
    drawAll(panel.bands);
    drawAll(panel.areas);
    drawAll(panel.columns);
    drawAll(panel.curves);
    drawAll(panel.dots);
    drawAll(panel.labels);
    painter.restore();
}

} // namespace subendo
