#pragma once

#include "core/formats/samples.h"

namespace subendo {

/// How many samples a store should decode at a time.
inline constexpr std::size_t samplesPerPiece = 8192;

/// What one scan wants from one store, and where that goes.
class Taps {
public:
    /// From the first sample of a lane that is still wanted to the last. Empty if none is.
    struct Stretch {
        std::size_t first = 0;
        std::size_t end = 0;
        [[nodiscard]] bool empty() const { return first >= end; }
    };
    [[nodiscard]] Stretch wanted(std::size_t lane) const;
    /// The stretch that covers what is wanted of every lane.
    [[nodiscard]] Stretch wanted() const;

    /// Offers a lane's samples from `index` on. Those that are passed over count as missing. Throws Cancelled.
    void put(std::size_t lane, std::size_t index, std::span<const double> values);
    /// For a store that is made of others.
    void delegate(const std::vector<Reading>& readings) const;

private:
    friend void scan(const std::vector<Reading>& readings, Progress* progress);

    struct Meter {
        Progress* progress = nullptr;
        double done = 0;
        /// 0 where an outer scan does the reporting.
        double total = 0;
    };
    struct Tap {
        const Reading* reading;
        Stretch left;
    };

    explicit Taps(Meter& meter) : meter_(&meter) {}
    static void serve(const std::vector<Reading>& readings, Meter meter);
    void deliver(Tap& tap, std::span<const double> values);
    void skipTo(Tap& tap, std::size_t index);

    Meter* meter_;
    std::vector<std::vector<Tap>> lanes_;
    std::vector<double> converted_;
};

/// The samples of one or more channels, called lanes here, wherever they lie. A binary format defines one.
class SampleStore {
public:
    SampleStore() = default;
    SampleStore(const SampleStore&) = delete;
    SampleStore& operator=(const SampleStore&) = delete;
    virtual ~SampleStore() = default;

    /// Puts at least what is wanted, each lane in order. Any thread may call this.
    virtual void feed(Taps& taps) const = 0;
    /// Whether a late stretch comes as quickly as an early one.
    [[nodiscard]] virtual bool seeks() const { return false; }
};

} // namespace subendo
