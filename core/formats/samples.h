#pragma once

#include "core/signal/signal.h"
#include "core/text/progress.h"

#include <functional>
#include <limits>
#include <span>

namespace subendo {

inline constexpr double missingSample = std::numeric_limits<double>::quiet_NaN();

class SampleStore;
struct Reading;

/// A row of samples that may still be in their file. It is cheap to copy.
class Samples {
public:
    Samples() = default;
    /// Held in memory.
    Samples(std::vector<double> values);
    Samples(std::shared_ptr<const SampleStore> store, std::size_t lane, std::size_t count);
    /// The values must outlive the result.
    [[nodiscard]] static Samples borrowed(std::span<const double> values);

    [[nodiscard]] std::size_t size() const { return count_; }
    [[nodiscard]] bool empty() const { return count_ == 0; }
    /// As much of that stretch as there is.
    [[nodiscard]] Samples part(std::size_t first, std::size_t count) const;
    [[nodiscard]] Samples converted(std::function<double(double)> convert) const;
    /// Null unless these are exactly the samples of a signal in memory.
    [[nodiscard]] const std::shared_ptr<Signal>& held() const { return held_; }

    [[nodiscard]] std::vector<double> read(Progress* progress = nullptr) const;
    [[nodiscard]] double at(std::size_t index) const { return part(index, 1).read().at(0); }
    template <typename Visit>
    void forEach(Visit visit) const;

private:
    friend class Taps;

    std::shared_ptr<const SampleStore> store_;
    std::size_t lane_ = 0;
    std::size_t first_ = 0;
    std::size_t count_ = 0;
    std::function<double(double)> convert_;
    std::shared_ptr<Signal> held_;
};

/// Samples, and who takes them, piece by piece and in order.
struct Reading {
    Samples samples;
    std::function<void(std::span<const double>)> take;
};

/// Serves all readings with one pass over each file, in memory that does not depend on its length.
void scan(const std::vector<Reading>& readings, Progress* progress = nullptr);
[[nodiscard]] std::vector<std::vector<double>> readTogether(const std::vector<Samples>& all,
                                                            Progress* progress = nullptr);

template <typename Visit>
void Samples::forEach(Visit visit) const
{
    const auto take = [&](std::span<const double> piece) {
        for (const double value : piece)
            visit(value);
    };
    scan({{*this, take}});
}

/// Rows whose samples alternate in one long row.
[[nodiscard]] std::vector<Samples> deinterleaved(const Samples& mixed, std::size_t lanes);

struct PlacedSamples {
    std::size_t lane = 0;
    std::size_t position = 0;
    Samples samples;
};
/// Rows of the given lengths, made of pieces that are listed in the order of time. What no piece covers is missing.
[[nodiscard]] std::vector<Samples> patchedTogether(std::vector<PlacedSamples> pieces,
                                                   const std::vector<std::size_t>& lengths);

} // namespace subendo
