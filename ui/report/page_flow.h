#pragma once

#include "ui/figures/plot.h"

#include <QFont>

#include <functional>

class QPagedPaintDevice;

namespace subendo {

/// Sets text and figures down pages, top to bottom, in units of 1/96 inch. Text is never read as markup.
class PageFlow {
public:
    /// Without a device nothing is drawn, which tells how many pages the content takes.
    PageFlow(QPagedPaintDevice* device, QSizeF pageSize, std::function<void(PageFlow&)> decoratePage);

    struct Style {
        double sizePx = 10.5;
        bool bold = false;
        bool italic = false;
        Ink ink = Ink::Text;
    };
    [[nodiscard]] static QFont font(Style style);

    [[nodiscard]] const QRectF& body() const { return body_; }
    [[nodiscard]] int page() const { return page_; }
    [[nodiscard]] double y() const { return y_; }
    /// Null on a dry run.
    [[nodiscard]] QPainter* painter() { return canvas_ ? &canvas_->painter() : nullptr; }

    void newPage();
    /// Starts a new page unless this much fits on the present one.
    void need(double heightPx);
    void skip(double heightPx) { y_ += heightPx; }

    /// Wraps, even inside a long word, and flows on to further pages.
    void paragraph(const QString& text, Style style, double indentPx = 0, double rightPx = 0);
    [[nodiscard]] static double heightOf(const QString& text, Style style, double widthPx);
    void heading(const QString& text);
    void figure(const Figure& figure, double heightPx);
    /// The first row holds the headings, and the last is bold. The first two columns are flush left, and every cell
    /// wraps.
    void table(const std::vector<QStringList>& rows, Style style);

    /// These draw at a given place, and do not move down.
    void wrapped(const QString& text, Style style, QPointF topLeft, double widthPx);
    /// Shrinks, then elides, to fit.
    void line(const QString& text, Style style, const QRectF& rect, Qt::Alignment alignment = Qt::AlignLeft);
    void rule(QPointF from, QPointF to, Ink ink = Ink::Faint);
    void figureAt(const Figure& figure, const QRectF& rect);

private:
    QPagedPaintDevice* device_;
    std::unique_ptr<PaperCanvas> canvas_;
    std::function<void(PageFlow&)> decoratePage_;
    QRectF body_;
    int page_ = 0;
    double y_ = 0;
};

} // namespace subendo
