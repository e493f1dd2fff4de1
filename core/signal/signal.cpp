#include "core/signal/signal.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <numeric>

namespace subendo {
namespace {

std::uint64_t bitsOf(double value)
{
    return std::bit_cast<std::uint64_t>(value);
}

double refinedTimeS(const Signal& signal, std::size_t index)
{
    const auto& x = signal.samples;
    const bool inner = index > 0 && index + 1 < x.size();
    return signal.timeS(index) + (inner ? vertexOffset(x[index - 1], x[index], x[index + 1]) / signal.rateHz : 0.0);
}

double timeOfExtremeS(const Signal& signal, Span span, double sign)
{
    std::size_t best = signal.indexAt(span.fromS);
    const std::size_t last = signal.indexAt(span.toS);
    for (std::size_t i = best + 1; i <= last; ++i) {
        if (sign * signal.samples[i] > sign * signal.samples[best])
            best = i;
    }
    return refinedTimeS(signal, best);
}

} // namespace

std::size_t Signal::indexAt(double timeS) const
{
    const double position = (timeS - startS) * rateHz + 0.5;
    if (empty() || !(position > 0))
        return 0;
    return static_cast<std::size_t>(std::min(position, static_cast<double>(size() - 1)));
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
    const double stepS = 1 / rateHz;
    double timeS = span.fromS;
    for (std::size_t i = 0; i < out.size(); ++i, timeS = span.fromS + static_cast<double>(i) * stepS)
        out.samples[i] = signal.at(timeS);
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
    return timeOfExtremeS(signal, span, 1);
}

double timeOfMinimumS(const Signal& signal, Span span)
{
    return timeOfExtremeS(signal, span, -1);
}

std::vector<double> localMaximaS(const Signal& signal, Span span)
{
    std::vector<double> timesS;
    const auto& x = signal.samples;
    const std::size_t last = signal.indexAt(span.toS);
    for (std::size_t i = std::max<std::size_t>(1, signal.indexAt(span.fromS)); i <= last && i + 1 < x.size(); ++i) {
        if (x[i] > x[i - 1] && x[i] >= x[i + 1])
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
