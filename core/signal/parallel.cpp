#include "core/signal/parallel.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>

#ifdef __linux__
#include <pthread.h>
#include <sched.h>
#endif

namespace subendo {
namespace {

/// The next job mostly follows sooner than a sleeping thread wakes.
template <typename Condition>
void waitFor(std::condition_variable& changed, std::unique_lock<std::mutex>& lock, Condition holds)
{
    const auto sleepFrom = std::chrono::steady_clock::now() + std::chrono::milliseconds(3);
    while (!holds() && std::chrono::steady_clock::now() < sleepFrom) {
        lock.unlock();
        std::this_thread::yield();
        lock.lock();
    }
    changed.wait(lock, holds);
}

/// Linux starts a new thread on its parent's core more often than not, and takes longer to move it than most of these
/// jobs last. It may run anywhere afterwards.
void startOnAnotherCore([[maybe_unused]] std::thread& thread)
{
#ifdef __linux__
    cpu_set_t allowed{};
    if (sched_getaffinity(0, sizeof allowed, &allowed) != 0)
        return;
    cpu_set_t others = allowed;
    CPU_CLR(sched_getcpu(), &others);
    pthread_setaffinity_np(thread.native_handle(), sizeof others, &others);
    pthread_setaffinity_np(thread.native_handle(), sizeof allowed, &allowed);
#endif
}

/// One thread that waits for work.
class Helper {
public:
    Helper()
    {
        std::thread thread([this] { serve(); });
        startOnAnotherCore(thread);
        thread.detach();
    }

    /// Runs the job here, and on the helper too if that is free and wakes in time.
    void share(const std::function<void()>& job)
    {
        std::unique_lock lock(mutex_);
        const bool mine = job_ == nullptr && !working_;
        job_ = mine ? &job : job_;
        lock.unlock();
        changed_.notify_all();
        job();
        if (!mine)
            return;
        lock.lock();
        job_ = job_ == &job ? nullptr : job_;
        waitFor(changed_, lock, [&] { return working_ != &job; });
    }

private:
    [[noreturn]] void serve()
    {
        std::unique_lock lock(mutex_);
        while (true) {
            waitFor(changed_, lock, [this] { return job_ != nullptr; });
            std::swap(working_, job_);
            lock.unlock();
            (*working_)();
            lock.lock();
            working_ = nullptr;
            changed_.notify_all();
        }
    }

    std::mutex mutex_;
    std::condition_variable changed_;
    const std::function<void()>* job_ = nullptr;
    const std::function<void()>* working_ = nullptr;
};

Helper& helper()
{
    // It is never destroyed: on Windows, waiting for a thread while the program exits can hang for good.
    static Helper& only = *new Helper;
    return only;
}

} // namespace

void startHelper()
{
    helper();
}

void inParts(std::size_t count, std::size_t leastToShare, const std::function<void(Part)>& work)
{
    if (count < leastToShare) {
        work({0, 0, count});
        return;
    }
    const std::size_t parts = std::min(count, mostParts);
    std::atomic<std::size_t> next = 0;
    std::array<std::exception_ptr, mostParts> failures;
    helper().share([&] {
        for (std::size_t part = next++; part < parts; part = next++) {
            try {
                work({part, part * count / parts, (part + 1) * count / parts});
            } catch (...) {
                failures.at(part) = std::current_exception();
            }
        }
    });
    for (const std::exception_ptr& failure : failures) {
        if (failure)
            std::rethrow_exception(failure);
    }
}

} // namespace subendo
