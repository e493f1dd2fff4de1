#include "ui/hospital/outbox_box.h"

#include "core/hospital/site.h"
#include "ui/common/dialogs.h"
#include "ui/common/layout.h"

#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace subendo {

OutboxBox::OutboxBox(Workspace& workspace)
    : workspace_(workspace), sender_(workspace),
      list_(table("outbox", Text::tr("Not yet delivered"),
                  {Text::tr("Exam"), Text::tr("Patient"), Text::tr("Address"), Text::tr("Status")})),
      giveUp_(button("giveUpSending", Text::tr("Give up…"), [this] { attempt(this, [this] { giveUp(); }); }))
{
    const auto retry = [this] {
        if (attempt(this,
                    [this] { workspace_.store().await([](Database& database) { Outbox(database).retryNow(); }); }))
            sender_.wake();
    };
    list_->setFixedHeight(forText(*this, 100));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(inRow({(new PlainLabel(list_->accessibleName(), Ink::Pulse))->heading(1.2), nullptr,
                             button("retrySending", Text::tr("Try again now"), retry), giveUp_}));
    layout->addWidget(list_);
    connect(list_, &QTreeWidget::itemSelectionChanged, this,
            [this] { giveUp_->setEnabled(!list_->selectedItems().isEmpty()); });
    connect(&sender_, &Sender::looked, this, &OutboxBox::refresh);
    for (const auto signal : {&Workspace::storeChanged, &Workspace::serverChanged})
        connect(&workspace, signal, this, &OutboxBox::refresh);
    connect(&workspace, &Workspace::databaseReplaced, this, [this] { display({}); });
    display({});
    refresh();
}

void OutboxBox::refresh()
{
    // The list of drafts says what is wrong with the database.
    request_ =
        workspace_.store().ask([](Database& database) { return Outbox(database).waiting(); },
                               [this](const std::vector<Parcel>& parcels) { display(parcels); }, [](const Text&) {});
}

void OutboxBox::display(const std::vector<Parcel>& parcels)
{
    const int selected =
        list_->selectedItems().isEmpty() ? -1 : list_->indexOfTopLevelItem(list_->selectedItems().first());
    const Parcel chosen = selected >= 0 ? parcels_.at(static_cast<std::size_t>(selected)) : Parcel();
    list_->clear();
    parcels_ = parcels;
    const QStringList own = HospitalSite::load().destinations();
    for (const Parcel& parcel : parcels) {
        Text status = parcel.problem.isEmpty() ? Text::tr("Waiting to be sent.") : parcel.problem;
        if (!own.contains(parcel.destination))
            status = Text::tr("This workstation is not set up for that address.");
        const QString words = status.str().remove(parcel.destination + ": ");
        auto* item = new QTreeWidgetItem(list_, {Text::tr("%1, revision %2").arg(parcel.examId).arg(parcel.number),
                                                 displayName(parcel.patient), parcel.destination, words});
        item->setToolTip(3, plainToolTip(words));
        item->setForeground(3, Theme(palette())[parcel.problem.isEmpty() ? Ink::Muted : Ink::Fair]);
        item->setSelected(parcel.revisionRow == chosen.revisionRow && parcel.destination == chosen.destination);
    }
    fitColumns(*list_);
    giveUp_->setEnabled(!list_->selectedItems().isEmpty());
    setVisible(!parcels.empty());
}

void OutboxBox::giveUp()
{
    const Parcel parcel =
        parcels_.at(static_cast<std::size_t>(list_->indexOfTopLevelItem(list_->selectedItems().value(0))));
    if (!confirm(this,
                 Text::tr("Stop trying to send the report of %1 to %2? The exam stays as it is.")
                     .arg(displayName(parcel.patient))
                     .arg(parcel.destination),
                 Text::tr("Give up"), Risk::High))
        return;
    workspace_.store().await([&](Database& database) { Outbox(database).giveUp(parcel); });
    emit workspace_.storeChanged();
}

} // namespace subendo
