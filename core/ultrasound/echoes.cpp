#include "core/ultrasound/echoes.h"

#include "core/signal/signal.h"
#include "core/signal/summaries.h"

#include <algorithm>
#include <numbers>

namespace subendo {

double diameterDoubtMm(const std::vector<LineWalls>& walls)
{
    std::vector<double> doubtsMm;
    for (const LineWalls& line : walls) {
        if (line.loss == WallLoss::None)
            doubtsMm.push_back(line.doubtMm);
    }
    return mean(doubtsMm);
}

Demodulator::Demodulator(std::span<const double> echoes) : level_(mean(echoes))
{
    // For one tone, the second difference is 2·cos(ω) − 2 times the wave. Differences ignore any slow offset.
    double power = 0;
    double neighbours = 0;
    for (std::size_t i = 2; i + 1 < echoes.size(); ++i) {
        const double slope = echoes[i] - echoes[i - 2];
        if (const double next = echoes[i + 1] - echoes[i - 1]; std::isfinite(slope * next)) {
            power += slope * slope;
            neighbours += slope * next;
        }
    }
    const double carrier = std::clamp(power > 0 ? std::acos(std::clamp(neighbours / power, -1.0, 1.0)) : 1.0, 0.1, 2.4);
    if (!std::isfinite(level_))
        level_ = 0;

    // A Gaussian that is down to half at the band's edges.
    const double width = std::sqrt(2 * std::numbers::ln2) / (carrier / 3);
    const auto reach = static_cast<int>(std::ceil(2.8 * width));
    for (int i = -reach; i <= reach; ++i)
        taps_.emplace_back(std::polar(std::exp(-i * i / (2 * width * width)), -carrier * i));
}

void Demodulator::analytic(std::span<const double> line, std::ptrdiff_t first, std::span<float> real,
                           std::span<float> imaginary) const
{
    const std::ptrdiff_t start = first - std::ssize(taps_) / 2;
    padded_.assign(real.size() + taps_.size(), 0);
    const std::ptrdiff_t end = std::min(std::ssize(line) - start, std::ssize(padded_));
    for (std::ptrdiff_t i = std::max<std::ptrdiff_t>(0, -start); i < end; ++i) {
        const auto value = static_cast<float>(line[static_cast<std::size_t>(start + i)] - level_);
        padded_[static_cast<std::size_t>(i)] = std::abs(value) < 1e15F ? value : 0;
    }
    std::ranges::fill(real, 0.0F);
    std::ranges::fill(imaginary, 0.0F);
    for (std::size_t t = 0; t < taps_.size(); ++t) {
        const float* shifted = padded_.data() + t;
        const std::complex<float> tap = taps_[t];
        for (std::size_t i = 0; i < real.size(); ++i) {
            real[i] += tap.real() * shifted[i];
            imaginary[i] += tap.imag() * shifted[i];
        }
    }
}

std::vector<double> Demodulator::envelope(std::span<const double> line) const
{
    std::vector<float> real(line.size());
    std::vector<float> imaginary(line.size());
    analytic(line, 0, real, imaginary);
    std::vector<double> sizes(line.size());
    for (std::size_t i = 0; i < sizes.size(); ++i)
        sizes[i] = std::sqrt(real[i] * real[i] + imaginary[i] * imaginary[i]);
    return sizes;
}

} // namespace subendo
