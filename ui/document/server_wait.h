#pragma once

#include "core/store/server/waiting.h"

#include <QElapsedTimer>
#include <QPointer>
#include <QTimer>

class QDialog;

namespace subendo {

/// Keeps the window alive while its own thread waits for a server: after a moment, a dialog says so and offers to stop.
class ServerWait {
public:
    ServerWait();
    ~ServerWait();
    Q_DISABLE_COPY_MOVE(ServerWait)

    /// Events that arrive now find the connection busy.
    [[nodiscard]] bool isWaiting() const { return sinceStart_.isValid(); }

private:
    void wait();
    void end();

    /// Many short waits without a return to the event loop count as one.
    QElapsedTimer sinceStart_;
    QTimer backInEventLoop_;
    QPointer<QDialog> dialog_;
    bool processingEvents_ = false;
    WhileWaiting registration_;
};

} // namespace subendo
