#include "app/cli/long_job.h"

#include "core/store/server/waiting.h"
#include "core/system/console.h"
#include "core/text/error.h"

#include <future>

#include <QScopeGuard>

namespace subendo::cli {

void runLongJob(const std::function<void(Progress&)>& job)
{
    static Progress progress;
    onInterrupt([] { progress.cancel(); });
    const WhileWaiting interruptible(progress);
    std::promise<void> ended;
    const std::future<void> display = std::async(std::launch::async, [end = ended.get_future()] {
        using namespace std::chrono_literals;
        bool shown = false;
        for (; errorsGoToTerminal() && end.wait_for(500ms) == std::future_status::timeout; shown = true)
            writeUtf8(Stream::Errors, QString("%1 %\r").arg(100 * progress.share(), 3, 'f', 0).toLatin1());
        if (shown)
            writeUtf8(Stream::Errors, "     \r");
    });
    const QScopeGuard end([&] { ended.set_value(); });
    try {
        job(progress);
    } catch (const Cancelled&) {
        throw Error(Text::tr("Stopped; nothing was written."));
    }
}

} // namespace subendo::cli
