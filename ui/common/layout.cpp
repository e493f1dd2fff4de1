#include "ui/common/layout.h"

#include <QEvent>
#include <QGridLayout>
#include <QScreen>
#include <QScrollArea>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QToolBar>

namespace subendo {
namespace {

void collect(QWidget& widget, QWidgetList& found);

void collect(const QLayout& layout, QWidgetList& found)
{
    for (int i = 0; i < layout.count(); ++i) {
        if (QWidget* widget = layout.itemAt(i)->widget())
            collect(*widget, found);
        else if (const QLayout* inner = layout.itemAt(i)->layout())
            collect(*inner, found);
    }
}

void collect(QWidget& widget, QWidgetList& found)
{
    if (const auto* tabs = qobject_cast<QTabWidget*>(&widget)) {
        found << tabs->tabBar();
        for (int i = 0; i < tabs->count(); ++i)
            collect(*tabs->widget(i), found);
    } else if (const auto* area = qobject_cast<QScrollArea*>(&widget)) {
        collect(*area->widget(), found);
    } else if (const auto* splitter = qobject_cast<QSplitter*>(&widget)) {
        for (int i = 0; i < splitter->count(); ++i)
            collect(*splitter->widget(i), found);
    } else if ((widget.focusPolicy() & Qt::TabFocus) != 0 && widget.focusProxy() == nullptr) {
        found << &widget;
    } else if (widget.layout() != nullptr) {
        collect(*widget.layout(), found);
    }
}

} // namespace

int forText(const QWidget& widget, int px)
{
    constexpr double usualLinePx = 16;
    return qRound(px * std::max(1.0, widget.fontMetrics().height() / usualLinePx));
}

void resizeForText(QWidget& window, QSize size)
{
    window.resize(QSize(forText(window, size.width()), forText(window, size.height()))
                      .boundedTo(window.screen()->availableSize() - QSize(0, 30)));
}

QWidgetList inLayoutOrder(QWidget& root)
{
    QWidgetList found;
    if (root.layout() != nullptr)
        collect(*root.layout(), found);
    return found;
}

void orderTabs(QWidget& root)
{
    const QWidgetList widgets = inLayoutOrder(root);
    for (qsizetype i = 1; i < widgets.size(); ++i)
        QWidget::setTabOrder(widgets[i - 1], widgets[i]);
}

ColumnFlow::ColumnFlow(std::vector<QWidget*> columns) : columns_(std::move(columns)), grid_(new QGridLayout(this))
{
    grid_->setContentsMargins(8, 4, 8, 2);
    grid_->setSizeConstraint(QLayout::SetNoConstraint);
    arrange(static_cast<int>(columns_.size()));
}

QSize ColumnFlow::minimumSizeHint() const
{
    int widest = 0;
    for (const QWidget* column : columns_)
        widest = std::max(widest, column->minimumSizeHint().width());
    return {widest + 16, grid_->minimumSize().height()};
}

bool ColumnFlow::event(QEvent* event)
{
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest) {
        const auto neededPx = [this](int across) {
            std::vector<int> widths(static_cast<std::size_t>(across));
            for (std::size_t i = 0; i < columns_.size(); ++i)
                widths[i % widths.size()] =
                    std::max(widths[i % widths.size()], columns_[i]->minimumSizeHint().width() + 8);
            return std::accumulate(widths.begin(), widths.end(), 8);
        };
        int across = static_cast<int>(columns_.size());
        while (across > 1 && neededPx(across) > width())
            --across;
        arrange(across);
    }
    return QWidget::event(event);
}

void ColumnFlow::arrange(int across)
{
    if (std::exchange(across_, across) == across)
        return;
    for (QWidget* column : columns_)
        grid_->removeWidget(column);
    for (int i = 0; i < std::ssize(columns_); ++i) {
        grid_->addWidget(columns_[static_cast<std::size_t>(i)], i / across, i % across);
        grid_->setColumnStretch(i, i < across ? 1 : 0);
    }
    updateGeometry();
}

} // namespace subendo
