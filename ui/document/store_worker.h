#pragma once

#include "core/store/database.h"
#include "core/text/progress.h"

#include <QObject>

#include <condition_variable>
#include <deque>
#include <thread>

namespace subendo {

/// A question to the database that is under way. Once this is destroyed or replaced, the answer goes nowhere.
class StoreRequest {
public:
    [[nodiscard]] bool isPending() const { return deliver_ && *deliver_; }

private:
    friend class StoreWorker;
    std::shared_ptr<std::function<void()>> deliver_;
};

/// The one owner of the window's connection, on a thread of its own. Jobs run in the order in which they come. If the
/// database cannot be opened, each fails with the reason, and the next tries again.
class StoreWorker : public QObject {
public:
    StoreWorker(Location location, Opening opening);
    ~StoreWorker() override;
    Q_DISABLE_COPY_MOVE(StoreWorker)

    /// For what the window shows. The job may outlive the caller, so it must own all that it uses. Either `take` or
    /// `fail` is called later, on this thread.
    template <typename Job, typename Take>
    [[nodiscard]] StoreRequest ask(Job job, Take take, const std::function<void(const Text&)>& fail)
    {
        const auto answer = std::make_shared<std::invoke_result_t<Job, Database&>>();
        return post([answer, job](Database& database) { *answer = job(database); }, [answer, take] { take(*answer); },
                    fail);
    }

    /// For a command, which cannot go on without the answer. If that takes long, a dialog says so and offers to stop.
    /// Throws what the job throws.
    template <typename Job>
    auto await(Job job)
    {
        if constexpr (std::is_void_v<std::invoke_result_t<Job, Database&>>) {
            runAndWait(job);
        } else {
            std::invoke_result_t<Job, Database&> answer{};
            runAndWait([&](Database& database) { answer = job(database); });
            return answer;
        }
    }

    /// Whether every answer has been delivered.
    [[nodiscard]] bool isIdle();

private:
    struct Task;

    StoreRequest post(std::function<void(Database&)> job, std::function<void()> take,
                      std::function<void(const Text&)> fail);
    std::shared_ptr<Task> enqueue(std::function<void(Database&)> job,
                                  const std::shared_ptr<std::function<void()>>& deliver);
    void runAndWait(const std::function<void(Database&)>& job);
    /// Stops the task, and whatever keeps it waiting.
    void abandon(const std::shared_ptr<Task>& task);
    void work(const std::stop_token& stop, const Location& location, Opening opening);
    void deliverAnswers();

    std::mutex mutex_;
    std::condition_variable_any changed_;
    /// Until their answers are delivered.
    std::deque<std::shared_ptr<Task>> tasks_;
    std::jthread thread_;
};

} // namespace subendo
