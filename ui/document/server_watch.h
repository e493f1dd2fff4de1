#pragma once

#include "core/store/location.h"

#include <QObject>

#include <thread>

namespace subendo {

/// Asks a server every two seconds, on a thread and a connection of its own, whether anything has been saved.
class ServerWatch : public QObject {
    Q_OBJECT
public:
    explicit ServerWatch(const Location& server);

signals:
    /// Somebody has saved, or the server is back after a loss.
    void changed();

private:
    void watch(const std::stop_token& stop, const Location& server);

    std::jthread thread_;
};

} // namespace subendo
