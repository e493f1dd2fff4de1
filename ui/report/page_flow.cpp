#include "ui/report/page_flow.h"

#include "core/text/error.h"

#include <QApplication>
#include <QPagedPaintDevice>
#include <QPainter>
#include <QTextLayout>

#include <numeric>

namespace subendo {
namespace {

double lineHeight(PageFlow::Style style)
{
    return 1.32 * style.sizePx;
}

QStringList wrap(const QString& text, PageFlow::Style style, double widthPx)
{
    QStringList lines;
    for (const QString& paragraph : QString(text).remove('\r').replace('\t', ' ').split('\n')) {
        QTextLayout layout(paragraph, PageFlow::font(style));
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        option.setUseDesignMetrics(true);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(widthPx);
            lines << paragraph.mid(line.textStart(), line.textLength());
        }
        layout.endLayout();
    }
    return lines;
}

} // namespace

PageFlow::PageFlow(QPagedPaintDevice* device, QSizeF pageSize, std::function<void(PageFlow&)> decoratePage)
    : device_(device), decoratePage_(std::move(decoratePage)),
      body_(QRectF(QPointF(), pageSize).adjusted(52, 42, -52, -62))
{
    if (device != nullptr) {
        canvas_ = std::make_unique<PaperCanvas>(*device);
        if (!canvas_->painter().isActive())
            throw Error(Text::tr("Printing could not start. Check the printer or the file name."));
        canvas_->painter().scale(device->logicalDpiX() / 96.0, device->logicalDpiY() / 96.0);
    }
    newPage();
}

QFont PageFlow::font(Style style)
{
    QFont made = QApplication::font();
    made.setPixelSize(qRound(style.sizePx));
    made.setBold(style.bold);
    made.setItalic(style.italic);
    made.setHintingPreference(QFont::PreferNoHinting);
    // Without shaping there are no ligatures, so the PDF's text can be searched for a word such as "flipped".
    made.setStyleStrategy(QFont::PreferNoShaping);
    return made;
}

void PageFlow::newPage()
{
    if (page_++ > 0 && device_ != nullptr)
        device_->newPage();
    y_ = body_.top();
    decoratePage_(*this);
}

void PageFlow::need(double heightPx)
{
    if (y_ + heightPx > body_.bottom())
        newPage();
}

double PageFlow::heightOf(const QString& text, Style style, double widthPx)
{
    return static_cast<double>(wrap(text, style, widthPx).size()) * lineHeight(style);
}

void PageFlow::wrapped(const QString& text, Style style, QPointF topLeft, double widthPx)
{
    if (painter() == nullptr)
        return;
    painter()->setFont(font(style));
    painter()->setPen(Theme::print()[style.ink]);
    for (const QString& part : wrap(text, style, widthPx)) {
        painter()->drawText(topLeft + QPointF(0, style.sizePx), part);
        topLeft.ry() += lineHeight(style);
    }
}

void PageFlow::paragraph(const QString& text, Style style, double indentPx, double rightPx)
{
    for (const QString& part : wrap(text, style, body_.width() - indentPx - rightPx)) {
        need(lineHeight(style));
        wrapped(part, style, {body_.left() + indentPx, y_}, 2 * body_.width());
        y_ += lineHeight(style);
    }
}

void PageFlow::heading(const QString& text)
{
    need(60);
    y_ += 7;
    paragraph(text, {.sizePx = 11, .bold = true, .ink = Ink::Pulse});
    rule({body_.left(), y_ + 1}, {body_.right(), y_ + 1});
    y_ += 4;
}

void PageFlow::line(const QString& text, Style style, const QRectF& rect, Qt::Alignment alignment)
{
    if (painter() == nullptr)
        return;
    if (QFontMetricsF(font(style)).horizontalAdvance(text) > rect.width())
        style.sizePx = std::max(8.0, style.sizePx - 1);
    const QFontMetricsF metrics(font(style));
    const QString fitted = metrics.elidedText(text, Qt::ElideMiddle, rect.width());
    const double sparePx = rect.width() - metrics.horizontalAdvance(fitted);
    const double share = alignment == Qt::AlignRight ? 1 : (alignment == Qt::AlignHCenter ? 0.5 : 0);
    painter()->setFont(font(style));
    painter()->setPen(Theme::print()[style.ink]);
    painter()->drawText(QPointF(rect.left() + share * sparePx, rect.center().y() + 0.36 * style.sizePx), fitted);
}

void PageFlow::rule(QPointF from, QPointF to, Ink ink)
{
    if (painter() == nullptr)
        return;
    painter()->setPen(QPen(Theme::print()[ink], 0.6));
    painter()->drawLine(from, to);
}

void PageFlow::figureAt(const Figure& figure, const QRectF& rect)
{
    if (canvas_)
        canvas_->draw(figure, rect, font({.sizePx = 10}));
}

void PageFlow::table(const std::vector<QStringList>& rows, Style style)
{
    if (rows.empty())
        return;
    // Each column gets the room that its cells and its heading's longest word need, and a like share of the rest.
    constexpr double gapPx = 8;
    const QFontMetricsF metrics(font({.sizePx = style.sizePx, .bold = true}));
    std::vector<double> widthsPx(static_cast<std::size_t>(rows.front().size()));
    for (const QStringList& row : rows) {
        for (std::size_t i = 0; i < widthsPx.size(); ++i) {
            const QString& cell = row.at(static_cast<qsizetype>(i));
            for (const QString& piece : &row == &rows.front() ? cell.split(' ') : QStringList{cell})
                widthsPx[i] =
                    std::max(widthsPx[i], std::min(metrics.horizontalAdvance(piece), body_.width() / 5) + gapPx);
        }
    }
    const double stretch = body_.width() / std::accumulate(widthsPx.begin(), widthsPx.end(), 0.0);
    for (const QStringList& row : rows) {
        need(3 * lineHeight(style));
        Style own = style;
        own.bold = &row == &rows.back();
        own.ink = &row == &rows.front() ? Ink::Muted : style.ink;
        double x = body_.left();
        double bottom = y_;
        for (std::size_t i = 0; i < widthsPx.size(); ++i) {
            QRectF cell(x, y_, stretch * widthsPx[i] - gapPx / 2, lineHeight(style));
            for (const QString& part : wrap(row.at(static_cast<qsizetype>(i)), own, cell.width())) {
                line(part.trimmed(), own, cell, i < 2 ? Qt::AlignLeft : Qt::AlignRight);
                bottom = std::max(bottom, cell.bottom());
                cell.translate(0, cell.height());
            }
            x += stretch * widthsPx[i];
        }
        y_ = bottom + 1;
    }
}

void PageFlow::figure(const Figure& figure, double heightPx)
{
    if (figure.empty())
        return;
    need(heightPx);
    figureAt(figure, {body_.left(), y_, body_.width(), heightPx});
    y_ += heightPx;
}

} // namespace subendo
