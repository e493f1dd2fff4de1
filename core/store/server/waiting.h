#pragma once

#include <QtGlobal>

#include <functional>

#include "core/text/progress.h"

namespace subendo {

/// While it lives, the thread that made it calls a function whenever it starts to wait for a server, and every 20 ms
/// until the answer comes. If the function throws, the connection is dropped, and with it whatever is not committed.
class WhileWaiting {
public:
    explicit WhileWaiting(std::function<void()> call);
    /// Stops waiting once the job is cancelled.
    explicit WhileWaiting(const Progress& progress);
    ~WhileWaiting();
    Q_DISABLE_COPY_MOVE(WhileWaiting)

    /// Calls the thread's newest one, if it has any.
    static void notify();

private:
    std::function<void()> call_;
    /// The thread's newest one before this.
    WhileWaiting* earlier_;
};

} // namespace subendo
