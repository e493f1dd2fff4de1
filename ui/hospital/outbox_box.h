#pragma once

#include "core/store/outbox.h"
#include "ui/common/widgets.h"
#include "ui/hospital/sender.h"

namespace subendo {

/// The reports that have not been delivered, and why. It is hidden while there are none, but sends all the same.
class OutboxBox : public QWidget {
public:
    explicit OutboxBox(Workspace& workspace);

private:
    void refresh();
    void display(const std::vector<Parcel>& parcels);
    void giveUp();

    Workspace& workspace_;
    Sender sender_;
    std::vector<Parcel> parcels_;
    QTreeWidget* list_;
    QPushButton* giveUp_;
    StoreRequest request_;
};

} // namespace subendo
