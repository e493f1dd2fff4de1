#include "ui/hospital/orders_box.h"

#include "core/store/patients.h"
#include "core/text/language.h"
#include "ui/common/layout.h"

#include <QGuiApplication>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace subendo {

OrdersBox::OrdersBox(std::function<void(const Order&)> start)
    : list_(table("orders", Text::tr("Today's orders"),
                  {Text::tr("When"), Text::tr("Patient"), Text::tr("Birth date"), Text::tr("Accession number"),
                   Text::tr("Referrer"), Text::tr("Indication")})),
      start_(button("startOrder", Text::tr("Start this order's exam…"), [this, start = std::move(start)] {
          if (const auto order = selected())
              start(*order);
      }))
{
    note_->setObjectName("ordersNote");
    note_->hide();
    list_->setMinimumHeight(forText(*this, 130));
    list_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    start_->setEnabled(false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(inRow({(new PlainLabel(list_->accessibleName(), Ink::Pulse))->heading(1.2), nullptr,
                             button("refreshOrders", Text::tr("Refresh"), [this] { refresh(); }), start_}));
    layout->addWidget(note_);
    layout->addWidget(list_);
    connect(list_, &QTreeWidget::itemSelectionChanged, this, [this] { start_->setEnabled(selected().has_value()); });
    connect(list_, &QTreeWidget::itemActivated, start_, &QPushButton::click, Qt::QueuedConnection);
    connect(&schedule_, &QTimer::timeout, this, [this] {
        if (isVisible())
            refresh();
    });
    schedule_.start(std::chrono::minutes(1));
    polling_.setInterval(50);
    connect(&polling_, &QTimer::timeout, this, &OrdersBox::takeAnswer);
    setHidden(HospitalSite::load().worklist.isEmpty());
}

OrdersBox::~OrdersBox()
{
    progress_.cancel();
}

void OrdersBox::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void OrdersBox::refresh()
{
    const HospitalSite site = HospitalSite::load();
    if (!site.worklist.isEmpty() && !job_.valid()) {
        job_ = std::async(std::launch::async, fetchWorklist, site, QDate::currentDate(), std::ref(progress_));
        polling_.start();
    }
    setHidden(site.worklist.isEmpty());
}

void OrdersBox::takeAnswer()
{
    // A list must not change under the mouse.
    if (job_.wait_for(std::chrono::seconds(0)) != std::future_status::ready ||
        QGuiApplication::mouseButtons() != Qt::NoButton)
        return;
    polling_.stop();
    try {
        const Worklist answer = job_.get();
        display(answer.orders);
        note_->setInk(answer.notes.empty() ? Ink::Muted : Ink::Fair);
        note_->say(answer.orders.empty() ? Text::tr("There are no orders for today.") : joined(answer.notes, " "));
    } catch (const std::exception& failure) {
        // An order may have been changed or cancelled since it was last seen.
        display({});
        note_->setInk(Ink::Poor);
        note_->say(describe(failure));
    }
}

std::optional<Order> OrdersBox::selected() const
{
    const QList<QTreeWidgetItem*> items = list_->selectedItems();
    return items.isEmpty()
               ? std::nullopt
               : std::optional(orders_.at(static_cast<std::size_t>(list_->indexOfTopLevelItem(items.first()))));
}

void OrdersBox::display(const std::vector<Order>& orders)
{
    const std::optional<Order> chosen = selected();
    list_->clear();
    orders_ = orders;
    for (const Order& order : orders) {
        const VisitDetails& visit = order.visit;
        auto* item = new QTreeWidgetItem(list_, {visit.time.toString("HH:mm"), displayName(order.patient),
                                                 Language::current().date(order.patient.birthDate), visit.accession,
                                                 visit.referrer, visit.indication});
        if (chosen && chosen->patient == order.patient && chosen->visit == visit)
            list_->setCurrentItem(item);
    }
    fitColumns(*list_);
}

} // namespace subendo
