#include "ui/figures/figure.h"

#include <algorithm>
#include <cmath>

namespace subendo {

Range Range::padded(double below, double above) const
{
    const double reach = size() > 0 ? size() : std::max(1.0, std::abs(low));
    return {low - below * reach, high + above * reach};
}

Range Range::of(const std::vector<double>& values)
{
    if (values.empty())
        return {};
    const auto [lowest, highest] = std::ranges::minmax(values);
    return {lowest, highest};
}

void Panel::addInterval(Range span, double atY, const QString& text, Ink ink, Qt::Alignment side)
{
    const double tick = 0.015 * y.size();
    const Stroke stroke{ink, 1.2};
    addLine({span.low, atY}, {span.high, atY}, stroke);
    for (const double end : {span.low, span.high})
        addLine({end, atY - tick}, {end, atY + tick}, stroke);
    const double textX =
        side == Qt::AlignLeft ? span.low : (side == Qt::AlignRight ? span.high : (span.low + span.high) / 2);
    labels.push_back({{textX, atY}, text, ink, side});
}

void Panel::addLegend(QPointF atShare, Stroke stroke, const QString& text)
{
    const double level = yAt(atShare.y());
    addLine({xAt(atShare.x()), level}, {xAt(atShare.x() + 0.07), level}, stroke);
    labels.push_back({{xAt(atShare.x() + 0.08), level}, text, Ink::Text, Qt::AlignRight});
}

Panel blankPanel(int row)
{
    Panel panel;
    panel.row = row;
    panel.showsX = panel.showsY = false;
    return panel;
}

void Panel::addTrace(const Envelope& trace, int widthPx, Stroke stroke)
{
    const Signal& signal = trace.signal();
    if (signal.empty() || widthPx < 1)
        return;
    const double stepS = x.size() / widthPx;
    // Beyond this a QRS is narrower than two pixels, and a line through one sample in each would miss its tip.
    constexpr double widestStepS = 0.008;
    if (stepS > widestStepS && stepS * signal.rateHz > 2) {
        Columns& dense = columns.emplace_back(Columns{{}, stroke.ink});
        for (int column = 0; column < widthPx; ++column)
            dense.extents.push_back(trace.over({x.low + column * stepS, x.low + (column + 1) * stepS}));
        return;
    }
    const auto stride = static_cast<std::size_t>(std::max(1.0, std::min(stepS, 0.004) * signal.rateHz));
    Curve& curve = curves.emplace_back(Curve{{}, stroke});
    const std::size_t last = std::min(signal.size() - 1, signal.indexAt(x.high) + stride);
    // Starting on a multiple of the stride keeps the line from shimmering while it is panned.
    for (std::size_t i = signal.indexAt(x.low - 1 / signal.rateHz) / stride * stride; i <= last; i += stride)
        curve.points << QPointF(signal.timeS(i), signal.samples[i]);
}

QPolygonF pointsMs(const Signal& signal, Span span, double zeroS, double stepS)
{
    const int steps = std::max(1, static_cast<int>(span.lengthS() / stepS));
    QPolygonF points;
    points.reserve(steps + 3);
    for (int i = 0; i <= steps; ++i) {
        const double timeS = span.fromS + span.lengthS() * i / steps;
        points << QPointF((timeS - zeroS) * msPerS, signal.at(timeS));
    }
    return points;
}

QPolygonF box(Range x, Range y)
{
    return {{x.low, y.low}, {x.low, y.high}, {x.high, y.high}, {x.high, y.low}};
}

QPolygonF downTo(QPolygonF curve, double level)
{
    const double firstX = curve.first().x();
    const double lastX = curve.last().x();
    return curve << QPointF(lastX, level) << QPointF(firstX, level);
}

Range rangeOf(const Envelope& trace, Span span)
{
    const Envelope::Extent extent = trace.over(span);
    return extent.valid() ? Range{extent.lowest, extent.highest} : Range{};
}

} // namespace subendo
