#include "ui/common/figure_view.h"

#include "ui/common/dialogs.h"
#include "ui/figures/figure_file.h"

#include <QContextMenuEvent>
#include <QMenu>
#include <QPainter>
#include <QVBoxLayout>

namespace subendo {

namespace {

QFont plotFont(const QFont& base)
{
    QFont font = base;
    font.setPixelSize(std::max(10, QFontInfo(base).pixelSize() - 1));
    return font;
}

} // namespace

FigureView::FigureView(const QString& name, QWidget* parent) : QWidget(parent), plot_(this)
{
    setAccessibleName(name);
    setFocusPolicy(Qt::StrongFocus);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(1, 1, 1, 1);
    layout->addWidget(&plot_.widget());
    setMinimumSize(120, 40);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setFigure({});
}

void FigureView::setFigure(Figure figure)
{
    plot_.show(std::move(figure), Theme(palette()), plotFont(font()));
}

const Figure& FigureView::figure() const
{
    return plot_.figure();
}

QRectF FigureView::panelRect(std::size_t panel) const
{
    return plot_.panelRect(panel);
}

QPointF FigureView::toPixel(std::size_t panel, QPointF point) const
{
    return subendo::toPixel(figure().at(panel), panelRect(panel), point);
}

double FigureView::xAt(double pixelX) const
{
    return figure().empty() ? 0 : figure().front().xAt((pixelX - panelRect(0).left()) / panelRect(0).width());
}

void FigureView::save(const QString& path) const
{
    writeFigure(figure(), size(), plotFont(font()), path);
}

void FigureView::contextMenuEvent(QContextMenuEvent* event)
{
    QMenu menu(this);
    addMenuItems(menu);
    menu.addSeparator();
    menu.addAction(Text::tr("Save plot as PNG, SVG or PDF…"), this, [this] {
        const QString path =
            askSavePath(this, Text::tr("Save plot"), "plot.png", "PNG (*.png);;SVG (*.svg);;PDF (*.pdf)");
        if (!path.isEmpty())
            attempt(this, [&] { save(path); });
    });
    menu.exec(event->globalPos());
}

void FigureView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        setFigure(figure());
}

void FigureView::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme(palette());
    const QColor colour = hasFocus() ? theme[Ink::Focus] : theme.tint(Ink::Text, 0.16);
    QPainter painter(this);
    for (const QRect edge : {QRect(0, 0, width(), 1), QRect(0, height() - 1, width(), 1), QRect(0, 0, 1, height()),
                             QRect(width() - 1, 0, 1, height())})
        painter.fillRect(edge, colour);
}

} // namespace subendo

#include "moc_figure_view.cpp"
