#pragma once

#include "core/signal/signal.h"

namespace subendo {

/// The lowest and highest value of any stretch, quickly, so that hours of signal can be drawn in one frame.
class Envelope {
public:
    /// The signal must outlive this.
    explicit Envelope(const Signal& signal);

    struct Extent {
        double lowest;
        double highest;
        /// False if every sample is missing.
        [[nodiscard]] bool valid() const { return lowest <= highest; }
        bool operator==(const Extent&) const = default;
    };

    [[nodiscard]] Extent over(Span span) const;
    [[nodiscard]] const Signal& signal() const { return *signal_; }

private:
    const Signal* signal_;
    std::vector<Extent> blocks_;
};

} // namespace subendo
