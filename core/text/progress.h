#pragma once

#include <atomic>
#include <exception>
#include <utility>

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
        share_ = stageStart_ + stageLength_ * (total > 0 ? done / total : 0);
        if (cancelled_)
            throw Cancelled();
    }

    /// What is reported from now on fills the stretch from the end of the last stage up to this share of the whole.
    void beginStage(double untilShare)
    {
        stageStart_ = std::exchange(stageEnd_, untilShare);
        stageLength_ = untilShare - stageStart_;
        report(0, 1);
    }

private:
    std::atomic<bool> cancelled_ = false;
    std::atomic<double> share_ = 0;
    double stageStart_ = 0;
    double stageLength_ = 1;
    double stageEnd_ = 0;
};

} // namespace subendo
