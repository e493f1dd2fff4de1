#pragma once

#include <cstddef>
#include <memory>
#include <vector>

namespace subendo {

inline constexpr double msPerS = 1000.0;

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
    [[nodiscard]] double timeS(std::size_t index) const { return startS + static_cast<double>(index) / rateHz; }
    [[nodiscard]] double endS() const { return empty() ? startS : timeS(size() - 1); }
    [[nodiscard]] Span span() const { return {startS, endS()}; }
    /// The nearest sample that exists.
    [[nodiscard]] std::size_t indexAt(double timeS) const;
    /// How many samples make up a duration, at least one.
    [[nodiscard]] std::size_t countFor(double durationS) const;
    /// Cubic interpolation; the first and last samples extend outwards.
    [[nodiscard]] double at(double timeS) const;
};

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

using SignalPtr = std::shared_ptr<const Signal>;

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
