#include "ui/document/server_watch.h"

#include "core/store/ledger.h"
#include "core/store/server/waiting.h"
#include "core/text/progress.h"

#include <condition_variable>

namespace subendo {

ServerWatch::ServerWatch(const Location& server)
    : thread_([this, server](const std::stop_token& stop) { watch(stop, server); })
{
}

void ServerWatch::watch(const std::stop_token& stop, const Location& server)
{
    const WhileWaiting interruptible([&] {
        if (stop.stop_requested())
            throw Cancelled();
    });
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any pause;
    std::unique_ptr<Database> database;
    std::optional<QString> seen;
    while (!pause.wait_for(lock, stop, std::chrono::seconds(2), [&] { return stop.stop_requested(); })) {
        try {
            if (!database)
                database = std::make_unique<Database>(server, Opening::Existing);
            // Every change ends with an entry in the ledger.
            if (const QString head = ledgerHead(*database); std::exchange(seen, head) != head)
                emit changed();
        } catch (const PasswordNeeded&) {
            // To keep trying a wrong password could lock the account.
            return;
        } catch (const std::exception&) {
            seen.reset();
        }
    }
}

} // namespace subendo

#include "moc_server_watch.cpp"
