#include "core/signal/filters.h"

#include "core/signal/parallel.h"

#include <Eigen/Core>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>

#include <utility>

namespace subendo {
namespace {

constexpr double twoPi = 2 * std::numbers::pi;
constexpr double butterworthQ = std::numbers::sqrt2 / 2;
constexpr double highestCutoffShare = 0.45;

enum class Response { LowPass, HighPass, Notch };

class Biquad {
public:
    Biquad(Response response, double cyclesPerSample, double q)
    {
        const double cosine = std::cos(twoPi * cyclesPerSample);
        const double alpha = std::sin(twoPi * cyclesPerSample) / (2 * q);
        const double scale = 1 / (1 + alpha);
        a1_ = -2 * cosine * scale;
        a2_ = (1 - alpha) * scale;
        if (response == Response::LowPass) {
            b1_ = (1 - cosine) * scale;
            b0_ = b1_ / 2;
        } else if (response == Response::HighPass) {
            b1_ = -(1 + cosine) * scale;
            b0_ = -b1_ / 2;
        } else {
            b1_ = a1_;
            b0_ = scale;
        }
    }

    void settleAt(double input)
    {
        x1_ = x2_ = input;
        y1_ = y2_ = input * (2 * b0_ + b1_) / (1 + a1_ + a2_);
    }

    template <typename Iterator>
    void run(Iterator first, Iterator last)
    {
        // After this many samples nothing is left of the state, to the last bit.
        const double memory = -80 / std::log(a2_);
        const std::ptrdiff_t groups = std::cmp_less(last - first, samplesWorthAThread) ? 1 : 4;
        const std::ptrdiff_t length = (last - first) / (groups * lanes);
        if (memory > 0 && static_cast<double>(length) > 250 + 8 * memory) {
            // Each output has to wait for the last, so several stretches are filtered side by side.
            std::vector<Biquad> states(static_cast<std::size_t>(groups * lanes), *this);
            for (std::ptrdiff_t lane = 1; lane < groups * lanes; ++lane)
                states[static_cast<std::size_t>(lane)].warmUp(first + lane * length,
                                                              static_cast<std::ptrdiff_t>(memory) + 2);
            forEachIndex(static_cast<std::size_t>(groups), 2, [&](std::size_t group) {
                runInLanes(&states[group * lanes], first + static_cast<std::ptrdiff_t>(group) * lanes * length, length);
            });
            *this = states.back();
            first += groups * lanes * length;
        }
        Biquad f = *this;
        for (; first != last; ++first)
            *first = f.step(*first);
        *this = f;
    }

private:
    static constexpr std::ptrdiff_t lanes = 4;

    template <typename Value>
    [[nodiscard]] Value output(const Value& x, const Value& x1, const Value& x2, const Value& y1, const Value& y2) const
    {
        // A flat input would otherwise decay into denormal numbers, which are very slow.
        constexpr double denormalGuard = 1e-100;
        return (b0_ * (x + x2) + b1_ * x1 + denormalGuard - a2_ * y2) - a1_ * y1;
    }

    double step(double x)
    {
        y2_ = std::exchange(y1_, output(x, x1_, x2_, y1_, y2_));
        x2_ = std::exchange(x1_, x);
        return y1_;
    }

    template <typename Iterator>
    void warmUp(Iterator until, std::ptrdiff_t count)
    {
        settleAt(until[-count]);
        std::for_each(until - count, until, [this](double x) { step(x); });
    }

    /// Four stretches that follow each other, each with its own state. Only the last state is brought up to date.
    template <typename Iterator>
    static void runInLanes(Biquad* states, Iterator first, std::ptrdiff_t length)
    {
        using Lanes = Eigen::Array<double, lanes, 1>;
        const auto all = [&](double Biquad::*part) {
            return Lanes(states[0].*part, states[1].*part, states[2].*part, states[3].*part);
        };
        Lanes x1 = all(&Biquad::x1_), x2 = all(&Biquad::x2_), y1 = all(&Biquad::y1_), y2 = all(&Biquad::y2_);
        const Biquad f = states[0];
        for (const Iterator end = first + length; first != end; ++first) {
            const Lanes x(first[0], first[length], first[2 * length], first[3 * length]);
            const Lanes y = f.output(x, x1, x2, y1, y2);
            for (std::ptrdiff_t lane = 0; lane < lanes; ++lane)
                first[lane * length] = y[lane];
            x2 = x1;
            x1 = x;
            y2 = y1;
            y1 = y;
        }
        Biquad& last = states[lanes - 1];
        last.x1_ = x1[lanes - 1];
        last.x2_ = x2[lanes - 1];
        last.y1_ = y1[lanes - 1];
        last.y2_ = y2[lanes - 1];
    }
    double b0_ = 0, b1_ = 0, a1_ = 0, a2_ = 0;
    double x1_ = 0, x2_ = 0, y1_ = 0, y2_ = 0;
};

/// What the signal might have been beyond an end, listed from the end outwards.
template <typename Iterator>
std::vector<double> padding(Iterator end, std::size_t count, Response response, double cyclesPerSample)
{
    std::vector<double> pad(count);
    const auto n = static_cast<std::ptrdiff_t>(count);
    // Hum has to carry on in phase, or the notch rings at the ends; a mirror image would reverse it.

    double quadrature = 0;
    if (response == Response::Notch) {
        const double level = std::accumulate(end, end + n, 0.0) / static_cast<double>(n);
        for (std::ptrdiff_t i = 0; i < n; ++i) {
            const double phase = twoPi * cyclesPerSample * static_cast<double>(i);

            quadrature += 2 * (end[i] - level) * std::sin(phase) / static_cast<double>(n);
        }
    }
    for (std::ptrdiff_t i = 1; i <= n; ++i) {
        const double phase = twoPi * cyclesPerSample * static_cast<double>(i);
        pad[static_cast<std::size_t>(i - 1)] =
            response == Response::Notch ? end[i] - 2 * quadrature * std::sin(phase) : 2 * end[0] - end[i];
    }
    return pad;
}

Signal zeroPhase(Signal signal, Response response, double frequencyHz, double q)
{
    auto& x = signal.samples;
    if (x.size() < 3)
        return signal;
    const double cyclesPerSample = frequencyHz / signal.rateHz;
    const std::size_t padCount = std::min(x.size() - 1, signal.countFor(3 * q / frequencyHz));
    auto head = padding(x.begin(), padCount, response, cyclesPerSample);
    auto tail = padding(x.rbegin(), padCount, response, cyclesPerSample);
    Biquad filter(response, cyclesPerSample, q);
    filter.settleAt(head.back());
    filter.run(head.rbegin(), head.rend());
    filter.run(x.begin(), x.end());
    filter.run(tail.begin(), tail.end());
    filter.settleAt(tail.back());
    filter.run(tail.rbegin(), tail.rend());
    filter.run(x.rbegin(), x.rend());
    return signal;
}

/// Power of the first difference at one frequency, summed over up to eight one-second windows (Goertzel).
double powerAt(const Signal& signal, double frequencyHz)
{
    const std::size_t window = signal.countFor(1.0);
    const std::size_t stride = std::max(window, signal.size() / 8);
    const double coefficient = 2 * std::cos(twoPi * frequencyHz / signal.rateHz);
    double power = 0;
    for (std::size_t start = 1; start + window <= signal.size(); start += stride) {
        double s1 = 0;
        double s2 = 0;
        for (std::size_t i = start; i < start + window; ++i) {
            const double s = signal.samples[i] - signal.samples[i - 1] - s2 + coefficient * s1;
            s2 = s1;
            s1 = s;
        }
        power += s1 * s1 + s2 * s2 - coefficient * s1 * s2;
    }
    return power;
}

} // namespace

Signal lowPass(Signal signal, double cutoffHz)
{
    if (cutoffHz >= highestCutoffShare * signal.rateHz)
        return signal;
    return zeroPhase(std::move(signal), Response::LowPass, cutoffHz, butterworthQ);
}

Signal highPass(Signal signal, double cutoffHz)
{
    const double usableHz = std::min(cutoffHz, highestCutoffShare * signal.rateHz);
    return zeroPhase(std::move(signal), Response::HighPass, usableHz, butterworthQ);
}

Signal withoutHum(Signal signal)
{
    constexpr double prominence = 5;
    constexpr double notchQ = 8;
    for (const double mainsHz : {50.0, 60.0}) {
        if (mainsHz >= 0.49 * signal.rateHz)
            continue;
        const double background = (powerAt(signal, mainsHz - 4) + powerAt(signal, mainsHz - 6)) / 2;
        if (powerAt(signal, mainsHz) > prominence * background)
            signal = zeroPhase(std::move(signal), Response::Notch, mainsHz, notchQ);
    }
    return signal;
}

std::size_t decimationFactor(double rateHz, double lowestRateHz)
{
    return std::max<std::size_t>(1, static_cast<std::size_t>(rateHz / lowestRateHz + 1e-3));
}

Signal decimated(const Signal& signal, double lowestRateHz)
{
    const std::size_t factor = decimationFactor(signal.rateHz, lowestRateHz);
    if (factor < 2)
        return signal;
    const auto step = static_cast<double>(factor);
    Signal out{std::vector<double>(signal.size() / factor), signal.rateHz / step,
               signal.startS + (step - 1) / 2 / signal.rateHz};
    const double* block = signal.samples.data();
    for (double& value : out.samples) {
        value = std::accumulate(block, block + factor, 0.0) / step;
        block += factor;
    }
    return out;
}

Signal movingMean(const Signal& signal, double windowS)
{
    const std::size_t half = signal.countFor(windowS / 2);
    const auto& x = signal.samples;
    Signal out{std::vector<double>(x.size()), signal.rateHz, signal.startS};
    const double weight = 1 / static_cast<double>(2 * half + 1);
    double sum = std::accumulate(x.data(), x.data() + std::min(half, x.size()), 0.0);
    for (std::size_t i = 0; i < x.size(); ++i) {
        sum += (i + half < x.size() ? x[i + half] : 0.0) - (i > half ? x[i - half - 1] : 0.0);
        out.samples[i] = sum * weight;
    }
    return out;
}

std::vector<Span> bridgeGaps(Signal& signal)
{
    std::vector<Span> gaps;
    auto& x = signal.samples;
    std::array<double, mostParts> sums{};
    inParts(x.size(), samplesWorthAThread,
            [&](Part part) { sums.at(part.number) = std::reduce(x.data() + part.first, x.data() + part.end); });
    if (std::isfinite(std::reduce(sums.begin(), sums.end())))
        return gaps;
    for (std::size_t first = 0; first < x.size(); ++first) {
        if (std::isfinite(x[first]))
            continue;
        std::size_t end = first;
        while (end < x.size() && !std::isfinite(x[end]))
            ++end;
        const double fallback = end < x.size() ? x[end] : 0.0;
        const double before = first > 0 ? x[first - 1] : fallback;
        const double after = end < x.size() ? x[end] : before;
        for (std::size_t i = first; i < end; ++i)
            x[i] = std::lerp(before, after, static_cast<double>(i - first + 1) / static_cast<double>(end - first + 1));
        gaps.push_back({signal.timeS(first), signal.timeS(end)});
        first = end;
    }
    return gaps;
}

} // namespace subendo
