#pragma once

#include "ui/document/workspace.h"

#include <future>

namespace subendo {

/// Sends what is due in the outbox, on a thread and a connection of its own.
class Sender : public QObject {
    Q_OBJECT
public:
    explicit Sender(Workspace& workspace);
    ~Sender() override;
    Q_DISABLE_COPY_MOVE(Sender)

    /// Looks for a parcel that is due. This also happens after every save, and every quarter of a minute.
    void wake();

signals:
    /// It has tried a parcel, or has looked and found none due.
    void looked();

private:
    Workspace& workspace_;
    QTimer schedule_;
    QTimer polling_;
    bool wokenMeanwhile_ = false;
    Progress progress_;
    /// Whether there was a parcel.
    std::future<bool> job_;
};

} // namespace subendo
