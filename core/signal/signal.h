#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace subendo {

inline constexpr double msPerS = 1000.0;

/// Through a signed integer, which processors convert much faster.
[[nodiscard]] inline double asReal(std::size_t count)
{
    return static_cast<double>(static_cast<std::ptrdiff_t>(count));
}

/// A stretch of time.
struct Span {
    double fromS = 0;
    double toS = 0;

    [[nodiscard]] double lengthS() const { return toS - fromS; }
    [[nodiscard]] bool contains(double timeS) const { return timeS >= fromS && timeS <= toS; }
    [[nodiscard]] bool overlaps(Span other) const { return fromS < other.toS && other.fromS < toS; }
    bool operator==(const Span&) const = default;
};

/// Evenly spaced samples. NaN marks a missing sample; the functions below expect none (see bridgeGaps).
struct Signal {
    std::vector<double> samples;
    double rateHz = 0;
    double startS = 0;

    [[nodiscard]] bool empty() const { return samples.empty(); }
    [[nodiscard]] std::size_t size() const { return samples.size(); }
    [[nodiscard]] double timeS(std::size_t index) const { return startS + asReal(index) / rateHz; }
    [[nodiscard]] double endS() const { return empty() ? startS : timeS(size() - 1); }
    [[nodiscard]] Span span() const { return {startS, endS()}; }
    /// The nearest sample that exists.
    [[nodiscard]] std::size_t indexAt(double timeS) const;
    /// How many samples make up a duration, at least one.
    [[nodiscard]] std::size_t countFor(double durationS) const;
    /// Cubic interpolation; the first and last samples extend outwards.
    [[nodiscard]] double at(double timeS) const;
    /// The same at evenly spaced times, many times faster.
    void sample(double fromS, double stepS, std::span<double> values) const;
};

inline std::size_t Signal::indexAt(double timeS) const
{
    const double position = (timeS - startS) * rateHz + 0.5;
    if (empty() || !(position > 0))
        return 0;
    return static_cast<std::size_t>(static_cast<std::ptrdiff_t>(std::min(position, asReal(size() - 1))));
}

inline double Signal::at(double timeS) const
{
    const double position = (timeS - startS) * rateHz;
    const auto last = static_cast<std::ptrdiff_t>(size()) - 1;
    if (!(position > 0))
        return samples.front();
    if (position >= static_cast<double>(last))
        return samples.back();
    const auto i = static_cast<std::ptrdiff_t>(position);
    const double u = position - static_cast<double>(i);
    const double* x = samples.data() + i;
    const double p0 = i > 0 ? x[-1] : x[0];
    const double p3 = i + 2 <= last ? x[2] : x[1];
    return x[0] + 0.5 * u * (x[1] - p0 + u * (2 * p0 - 5 * x[0] + 4 * x[1] - p3 + u * (3 * (x[0] - x[1]) + p3 - p0)));
}

/// Samples that several owners share, and that none of them can change while another holds them. It may be null.
class SignalPtr {
public:
    SignalPtr() = default;
    explicit SignalPtr(Signal signal) : signal_(std::make_shared<Signal>(std::move(signal))) {}

    explicit SignalPtr(std::shared_ptr<Signal> signal) : signal_(std::move(signal)) {}

    const Signal& operator*() const { return *signal_; }
    const Signal* operator->() const { return signal_.get(); }
    [[nodiscard]] const Signal* get() const { return signal_.get(); }
    [[nodiscard]] std::weak_ptr<const Signal> weak() const { return signal_; }
    explicit operator bool() const { return signal_ != nullptr; }
    /// Whether they are the very same samples.
    bool operator==(const SignalPtr&) const = default;

    /// A copy to work on. The last owner hands over the samples themselves, which halves the memory of a long
    /// recording, and keeps only their rate and start.
    [[nodiscard]] Signal takeSamples();

private:
    std::shared_ptr<Signal> signal_;
};

/// Makes room, in large pages where the system has them: first touching small ones takes as long as filtering them.
void reserveSamples(std::vector<double>& samples, std::size_t count);

/// Bit for bit, so that missing samples compare equal too.
[[nodiscard]] bool sameSamples(const Signal& a, const Signal& b);
[[nodiscard]] Signal slice(const Signal& signal, Span span);
/// Interpolates without filtering: low-pass first when the new rate is lower.
[[nodiscard]] Signal resample(const Signal& signal, double rateHz, Span span);
/// Central difference, per second.
[[nodiscard]] Signal derivative(const Signal& signal);
[[nodiscard]] Signal negated(Signal signal);

/// Extremes, timed between samples by a parabola.
[[nodiscard]] double timeOfMaximumS(const Signal& signal, Span span);
[[nodiscard]] double timeOfMinimumS(const Signal& signal, Span span);
[[nodiscard]] std::vector<double> localMaximaS(const Signal& signal, Span span);
/// Where a parabola through three neighbouring values turns, in steps from the middle one; 0 unless that is the
/// extreme.
[[nodiscard]] double vertexOffset(double before, double middle, double after);
[[nodiscard]] double meanOver(const Signal& signal, Span span);

} // namespace subendo
