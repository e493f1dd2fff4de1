#pragma once

#include <QWidget>

#include <vector>

class QGridLayout;

namespace subendo {

/// A length that is right for the usual size of text, at this widget's.
[[nodiscard]] int forText(const QWidget& widget, int px);
/// Resizes a window to that size for its text, or to the screen if that is smaller.
void resizeForText(QWidget& window, QSize size);

/// Makes Tab follow the layouts beneath a widget, whatever order their content was made in.
void orderTabs(QWidget& root);
/// The widgets in that order.
[[nodiscard]] QWidgetList inLayoutOrder(QWidget& root);

/// Columns side by side, or in as many rows as their width needs.
class ColumnFlow : public QWidget {
public:
    explicit ColumnFlow(std::vector<QWidget*> columns);
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;

private:
    void arrange(int across);

    std::vector<QWidget*> columns_;
    QGridLayout* grid_;
    int across_ = 0;
};

} // namespace subendo
