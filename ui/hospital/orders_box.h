#pragma once

#include "core/hospital/network/peers.h"
#include "ui/common/widgets.h"

#include <QTimer>

#include <future>

namespace subendo {

/// Today's orders from the hospital's worklist. It is hidden if none is set up, and asks every minute while it is in
/// view.
class OrdersBox : public QWidget {
public:
    explicit OrdersBox(std::function<void(const Order&)> start);
    ~OrdersBox() override;
    Q_DISABLE_COPY_MOVE(OrdersBox)

    /// Follows the set-up, and asks the worklist on another thread.
    void refresh();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void takeAnswer();
    void display(const std::vector<Order>& orders);
    [[nodiscard]] std::optional<Order> selected() const;

    std::vector<Order> orders_;
    QTreeWidget* list_;
    PlainLabel* note_ = new PlainLabel({}, Ink::Muted);
    QPushButton* start_;
    QTimer schedule_;
    QTimer polling_;
    Progress progress_;
    std::future<Worklist> job_;
};

} // namespace subendo
