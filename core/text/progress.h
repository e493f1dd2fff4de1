#pragma once

#include <atomic>
#include <exception>

namespace subendo {

struct Cancelled : std::exception {};

/// Shared between a long job and whoever waits for it.
class Progress {
public:
    void cancel() { cancelled_ = true; }
    [[nodiscard]] bool cancelled() const { return cancelled_; }
    [[nodiscard]] double share() const { return share_; }

    /// Throws Cancelled once the job is no longer wanted.
    void report(double done, double total)
    {
        share_ = total > 0 ? done / total : 0;
        if (cancelled_)
            throw Cancelled();
    }

private:
    std::atomic<bool> cancelled_ = false;
    std::atomic<double> share_ = 0;
};

} // namespace subendo
