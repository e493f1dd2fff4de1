#include "ui/document/store_worker.h"

#include "core/store/server/waiting.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"

#include <QApplication>

#include <mutex>

namespace subendo {

struct StoreWorker::Task {
    std::function<void(Database&)> job;
    QString user;
    /// Its StoreRequest owns that. A task that is awaited has none.
    std::weak_ptr<std::function<void()>> deliver;
    bool awaited = false;
    Progress progress{};
    bool started = false;
    bool finished = false;
    std::exception_ptr failure{};
};

namespace {

Error stoppedWaiting()
{
    return Error(Text::tr("You stopped waiting for the database. Try again when it answers; if a save did get through, "
                          "it will not be filed twice."));
}

} // namespace

StoreWorker::StoreWorker(Location location, Opening opening)
    : thread_([this, location = std::move(location), opening](const std::stop_token& stop) {
          work(stop, location, opening);
      })
{
}

StoreWorker::~StoreWorker()
{
    thread_.request_stop();
    const std::scoped_lock lock(mutex_);
    for (const auto& task : tasks_)
        task->progress.cancel();
}

std::shared_ptr<StoreWorker::Task> StoreWorker::enqueue(std::function<void(Database&)> job,
                                                        const std::shared_ptr<std::function<void()>>& deliver)
{
    auto task = std::make_shared<Task>();
    task->job = std::move(job);
    task->user = Preferences::load().reviewer;
    task->deliver = deliver;
    task->awaited = !deliver;
    const std::scoped_lock lock(mutex_);
    tasks_.push_back(task);
    changed_.notify_all();
    return task;
}

StoreRequest StoreWorker::post(std::function<void(Database&)> job, std::function<void()> take,
                               std::function<void(const Text&)> fail)
{
    StoreRequest request;
    request.deliver_ = std::make_shared<std::function<void()>>();
    *request.deliver_ = [task = enqueue(std::move(job), request.deliver_), take = std::move(take),
                         fail = std::move(fail)] {
        try {
            if (task->failure)
                std::rethrow_exception(task->failure);
        } catch (const std::exception& failure) {
            return fail(describe(failure));
        }
        take();
    };
    return request;
}

void StoreWorker::runAndWait(const std::function<void(Database&)>& job)
{
    const std::shared_ptr<Task> task = enqueue(job, nullptr);
    waitFor(QApplication::activeWindow(), Text::tr("Waiting for the database…"), task->progress,
            [&](std::chrono::milliseconds patience) {
                if (task->progress.cancelled())
                    abandon(task);
                std::unique_lock lock(mutex_);
                return changed_.wait_for(lock, patience, [&] { return task->finished; });
            });
    if (task->failure)
        std::rethrow_exception(task->failure);
}

void StoreWorker::abandon(const std::shared_ptr<Task>& task)
{
    const std::scoped_lock lock(mutex_);
    if (task->started)
        return;
    task->started = task->finished = true;
    task->failure = std::make_exception_ptr(stoppedWaiting());
    for (const auto& other : tasks_) {
        if (other->started)
            other->progress.cancel();
    }
}

void StoreWorker::work(const std::stop_token& stop, const Location& location, Opening opening)
{
    std::unique_ptr<Database> database;
    const auto next = [this] { return std::ranges::find(tasks_, false, &Task::started); };
    std::unique_lock lock(mutex_);
    while (changed_.wait(lock, stop, [&] { return next() != tasks_.end(); }) && !stop.stop_requested()) {
        // The queue keeps it until it is finished.
        Task& task = **next();
        task.started = true;
        lock.unlock();
        try {
            const WhileWaiting interruptible(task.progress);
            if (task.awaited || !task.deliver.expired()) {
                if (!database)
                    database = std::make_unique<Database>(location, opening);
                database->setUser(task.user);
                task.job(*database);
            }
        } catch (const Cancelled&) {
            task.failure = std::make_exception_ptr(stoppedWaiting());
        } catch (const std::exception&) {
            task.failure = std::current_exception();
        }
        lock.lock();
        task.finished = true;
        changed_.notify_all();
        QMetaObject::invokeMethod(this, &StoreWorker::deliverAnswers, Qt::QueuedConnection);
    }
}

void StoreWorker::deliverAnswers()
{
    for (std::unique_lock lock(mutex_); !tasks_.empty() && tasks_.front()->finished; lock.lock()) {
        const auto deliver = tasks_.front()->deliver.lock();
        tasks_.pop_front();
        lock.unlock();
        if (deliver)
            std::exchange(*deliver, {})();
    }
}

bool StoreWorker::isIdle()
{
    const std::scoped_lock lock(mutex_);
    return tasks_.empty();
}

} // namespace subendo
