#pragma once

#include "core/signal/envelope.h"
#include "ui/figures/theme.h"

#include <QImage>
#include <QMap>
#include <QPolygonF>

#include <optional>

namespace subendo {

struct Range {
    double low = 0;
    double high = 1;

    [[nodiscard]] double size() const { return high - low; }
    [[nodiscard]] Range padded(double below, double above) const;
    [[nodiscard]] Range with(double value) const { return {std::min(low, value), std::max(high, value)}; }
    [[nodiscard]] static Range of(const std::vector<double>& values);
    bool operator==(const Range&) const = default;
};

struct Stroke {
    Ink ink = Ink::Text;
    /// In pixels; 0 for a hairline, which is much the fastest.
    double width = 1.5;
    Qt::PenStyle style = Qt::SolidLine;
    bool operator==(const Stroke&) const = default;
};

enum class Hatch { None, Rising, Falling, Level };
enum class Fill { Solid, Hollow };
enum class Weight { Normal, Bold };
/// Text over hatching stands on a patch of paper.
enum class Backing { None, Paper };
enum class Shape { Circle, Square, Diamond, TriangleUp, TriangleDown };

/// One pair of axes and what is drawn on them, in the axes' units and in this order.
struct Panel {
    struct Band {
        Range x;
        Ink ink = Ink::Faint;
        double strength = 0.2;
        bool operator==(const Band&) const = default;
    };
    struct Area {
        QPolygonF outline;
        Ink ink = Ink::Supply;
        double strength = 0.3;
        Hatch hatch = Hatch::None;
        bool operator==(const Area&) const = default;
    };
    /// A signal too dense for a line: its extent in each of evenly spaced columns across the panel.
    struct Columns {
        std::vector<Envelope::Extent> extents;
        Ink ink = Ink::Pulse;
        bool operator==(const Columns&) const = default;
    };
    /// A NaN breaks the line.
    struct Curve {
        QPolygonF points;
        Stroke stroke;
        bool operator==(const Curve&) const = default;
    };
    struct Dot {
        QPointF at;
        Ink ink = Ink::Text;
        Shape shape = Shape::Circle;
        double radius = 3.5;
        Fill fill = Fill::Solid;
        bool operator==(const Dot&) const = default;
    };
    struct Label {
        QPointF at;
        QString text;
        Ink ink = Ink::Text;
        /// The side of the point on which the text stands.
        Qt::Alignment side = Qt::AlignCenter;
        Weight weight = Weight::Normal;
        double gapPx = 3;
        Backing backing = Backing::None;
        bool operator==(const Label&) const = default;
    };

    QString title;
    QString xLabel;
    QString yLabel;
    Range x;
    Range y;
    bool showsX = true;
    bool showsY = true;
    /// To line up with neighbours that show theirs.
    bool keepsRoomForX = false;
    /// For depths.
    bool yPointsDown = false;
    /// In place of numbers.
    QMap<double, QString> xTicks;
    /// In place of the room that the y axis needs, to line panels up.
    std::optional<int> leftPx;
    int row = 0;
    /// The row's share of the height.
    double weight = 1;

    /// Fills the panel.
    QImage picture;
    std::vector<Band> bands;
    std::vector<Area> areas;
    std::vector<Columns> columns;
    std::vector<Curve> curves;
    std::vector<Dot> dots;
    std::vector<Label> labels;

    [[nodiscard]] double yAt(double share) const { return y.low + share * y.size(); }
    [[nodiscard]] double xAt(double share) const { return x.low + share * x.size(); }
    void addLine(QPointF from, QPointF to, Stroke stroke) { curves.push_back({QPolygonF{from, to}, stroke}); }
    void addVertical(double atX, Stroke stroke) { addLine({atX, y.low}, {atX, y.high}, stroke); }
    void addHorizontal(double atY, Stroke stroke) { addLine({x.low, atY}, {x.high, atY}, stroke); }
    /// A measured stretch, with end ticks and its name above or below.
    void addInterval(Range span, double atY, const QString& text, Ink ink, Qt::Alignment side = Qt::AlignTop);
    /// A sample of a stroke with its name, at shares of the panel's width and height.
    void addLegend(QPointF atShare, Stroke stroke, const QString& text);
    /// The part of a signal that the x range, in seconds, shows, with no more points than the pixels can.
    void addTrace(const Envelope& trace, int widthPx, Stroke stroke);
    bool operator==(const Panel&) const = default;
};

/// A panel without axes, to fill a place in a row.
[[nodiscard]] Panel blankPanel(int row);

/// A plot as plain data. The window and the report draw the same ones.
using Figure = std::vector<Panel>;

/// The points of a signal, with x in milliseconds from `zeroS`.
[[nodiscard]] QPolygonF pointsMs(const Signal& signal, Span span, double zeroS = 0, double stepS = 0.003);
[[nodiscard]] QPolygonF box(Range x, Range y);
/// The area between a curve and a level.
[[nodiscard]] QPolygonF downTo(QPolygonF curve, double level);
[[nodiscard]] Range rangeOf(const Envelope& trace, Span span);

} // namespace subendo
