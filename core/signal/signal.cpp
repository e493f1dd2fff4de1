#include "core/signal/signal.h"

#include "core/signal/parallel.h"

#include <Eigen/Core>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <numeric>

#ifdef __linux__
#include <sys/mman.h>
#include <utility>
#endif

namespace subendo {
namespace {

std::uint64_t bitsOf(double value)
{
    return std::bit_cast<std::uint64_t>(value);
}

/// The cubic of Signal::at, for one value or for two at once.
template <typename Value>
[[gnu::always_inline]] inline Value cubicAt(const Value& u, const Value& before, const Value& here, const Value& next,
                                            const Value& after)
{
    const Value slope = next - before;
    const Value bend = before + next - 2 * here;
    const Value third = after - here - bend - 2 * (next - here);
    return here + 0.5 * u * (slope + u * (bend + (u - 1) * third));
}

using Pair = Eigen::Array2d;

/// Between the usual rates, eight steps pass a whole number of samples, and then the cubic's weights repeat.
constexpr std::size_t period = 8;

/// Fills whole periods, and returns how many values that is.
std::size_t sampleInPeriods(const double* origin, double start, double step, std::span<double> values)
{
    const auto stride = static_cast<std::ptrdiff_t>(step * period + 0.25);
    if (std::abs(step * period - static_cast<double>(stride)) > 1e-13 || values.size() < 3 * period)
        return 0;
    std::array<std::ptrdiff_t, period> offsets{};
    std::array<Pair, period> earlier;
    std::array<Pair, period> later;
    for (std::size_t phase = 0; phase < period; ++phase) {
        const double position = start + asReal(phase) * step;
        offsets[phase] = static_cast<std::ptrdiff_t>(position);
        const double u = position - static_cast<double>(offsets[phase]);
        earlier[phase] = Pair(-0.5 * u * (1 - u) * (1 - u), 1 + 0.5 * u * u * (3 * u - 5));
        later[phase] = Pair(0.5 * u * (1 + u * (4 - 3 * u)), -0.5 * u * u * (1 - u));
    }
    std::size_t done = 0;
    for (; done + period <= values.size(); done += period, origin += stride) {
        for (std::size_t phase = 0; phase < period; ++phase) {
            const double* x = origin + offsets[phase];
            values[done + phase] = (earlier[phase] * Pair::Map(x - 1) + later[phase] * Pair::Map(x + 1)).sum();
        }
    }
    return done;
}

double refinedTimeS(const Signal& signal, std::size_t index)
{
    const auto& x = signal.samples;
    const bool inner = index > 0 && index + 1 < x.size();
    return signal.timeS(index) + (inner ? vertexOffset(x[index - 1], x[index], x[index + 1]) / signal.rateHz : 0.0);
}

template <typename Beats>
double timeOfExtremeS(const Signal& signal, Span span, Beats beats)
{
    std::size_t best = signal.indexAt(span.fromS);
    const std::size_t last = signal.indexAt(span.toS);
    const double* x = signal.samples.data();
    double extreme = signal.empty() ? 0 : x[best];
    for (std::size_t i = best + 1; i <= last; ++i) {
        best = beats(x[i], extreme) ? i : best;
        extreme = beats(x[i], extreme) ? x[i] : extreme;
    }
    return refinedTimeS(signal, best);
}

} // namespace

void Signal::sample(double fromS, double stepS, std::span<double> values) const
{
    const double first = (fromS - startS) * rateHz;
    const double step = stepS * rateHz;
    const double reach = step * asReal(values.size());
    if (!(first >= 1 && step > 0 && first + reach < asReal(size()) - 3 && reach < 1e9)) {
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = at(fromS + asReal(i) * stepS);
        return;
    }
    const double* origin = samples.data() + static_cast<std::ptrdiff_t>(first);
    const double start = first - std::floor(first);
    const auto count = static_cast<int>(values.size());
    const auto done = static_cast<int>(sampleInPeriods(origin, start, step, values));
    double* target = values.data();
    Pair index(done, done + 1);
    for (int i = done; i + 1 < count; i += 2, index += 2) {
        const Pair position = start + index * step;
        const auto left = static_cast<std::ptrdiff_t>(position[0]);
        const auto right = static_cast<std::ptrdiff_t>(position[1]);
        const auto pairAt = [&](std::ptrdiff_t k) { return Pair(origin[left + k], origin[right + k]); };
        Pair::Map(target + i) = cubicAt<Pair>(position - Pair(static_cast<double>(left), static_cast<double>(right)),
                                              pairAt(-1), pairAt(0), pairAt(1), pairAt(2));
    }
    if (count % 2 == 1)
        values.back() = at(fromS + (count - 1) * stepS);
}

Signal SignalPtr::takeSamples()
{
    if (signal_.use_count() > 1)
        return *signal_;
    Signal taken = std::move(*signal_);
    *this = SignalPtr(Signal{{}, taken.rateHz, taken.startS});
    return taken;
}

void reserveSamples(std::vector<double>& samples, std::size_t count)
{
    samples.reserve(count);
#ifdef __linux__
    constexpr std::size_t pageBytes = 2 << 20;
    void* start = samples.data();
    std::size_t bytes = count * sizeof(double);
    if (std::align(pageBytes, pageBytes, start, bytes) == nullptr)
        return;
    madvise(start, bytes / pageBytes * pageBytes, MADV_HUGEPAGE);
    // The system clears a page when it is first touched, and two threads get through that sooner.
    inParts(bytes / pageBytes, 2, [&](Part part) {
        madvise(static_cast<char*>(start) + part.first * pageBytes, (part.end - part.first) * pageBytes,
                MADV_POPULATE_WRITE);
    });
#endif
}

std::size_t Signal::countFor(double durationS) const
{
    return static_cast<std::size_t>(std::max(1.0, std::round(durationS * rateHz)));
}

bool sameSamples(const Signal& a, const Signal& b)
{
    return &a == &b || (a.rateHz == b.rateHz && std::ranges::equal(a.samples, b.samples, {}, bitsOf, bitsOf));
}

Signal slice(const Signal& signal, Span span)
{
    const std::size_t first = signal.indexAt(span.fromS);
    const std::size_t last = std::max(first, signal.indexAt(span.toS));
    const double* x = signal.samples.data();
    return {{x + first, x + std::min(last + 1, signal.size())}, signal.rateHz, signal.timeS(first)};
}

Signal resample(const Signal& signal, double rateHz, Span span)
{
    Signal out{{}, rateHz, span.fromS};
    out.samples.resize(static_cast<std::size_t>(std::max(0.0, span.lengthS()) * rateHz + 1e-6) + 1);
    signal.sample(span.fromS, 1 / rateHz, out.samples);
    return out;
}

Signal derivative(const Signal& signal)
{
    Signal out{std::vector<double>(signal.size()), signal.rateHz, signal.startS};
    if (signal.size() < 3)
        return out;
    for (std::size_t i = 1; i + 1 < signal.size(); ++i)
        out.samples[i] = (signal.samples[i + 1] - signal.samples[i - 1]) * 0.5 * signal.rateHz;
    out.samples.front() = out.samples[1];
    out.samples.back() = out.samples[out.size() - 2];
    return out;
}

Signal negated(Signal signal)
{
    for (double& value : signal.samples)
        value = -value;
    return signal;
}

double vertexOffset(double before, double middle, double after)
{
    const double curvature = before - 2 * middle + after;
    const bool isExtreme = (middle - before) * (middle - after) >= 0;
    return isExtreme && curvature != 0 ? 0.5 * (before - after) / curvature : 0.0;
}

double timeOfMaximumS(const Signal& signal, Span span)
{
    return timeOfExtremeS(signal, span, std::greater());
}

double timeOfMinimumS(const Signal& signal, Span span)
{
    return timeOfExtremeS(signal, span, std::less());
}

std::vector<double> localMaximaS(const Signal& signal, Span span)
{
    std::vector<double> timesS;
    const double* x = signal.samples.data();
    const std::size_t end = std::min(signal.indexAt(span.toS) + 1, std::max<std::size_t>(1, signal.size()) - 1);
    for (std::size_t i = std::max<std::size_t>(1, signal.indexAt(span.fromS)); i < end; ++i) {
        if (x[i] >= x[i + 1] && x[i] > x[i - 1])
            timesS.push_back(refinedTimeS(signal, i));
    }
    return timesS;
}

double meanOver(const Signal& signal, Span span)
{
    const std::size_t first = signal.indexAt(span.fromS);
    const std::size_t last = signal.indexAt(span.toS);
    if (last <= first)
        return signal.at((span.fromS + span.toS) / 2);
    const double* x = signal.samples.data();
    const double whole = (std::reduce(x + first, x + last + 1) - (x[first] + x[last]) / 2) / signal.rateHz;
    const double head = (signal.timeS(first) - span.fromS) * (signal.at(span.fromS) + x[first]) / 2;
    const double tail = (span.toS - signal.timeS(last)) * (signal.at(span.toS) + x[last]) / 2;
    return (head + whole + tail) / span.lengthS();
}

} // namespace subendo
