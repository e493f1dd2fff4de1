#pragma once

#include "core/signal/signal.h"

#include <complex>

namespace subendo {

/// From 0 Hz to half the rate.
using Spectrum = std::vector<std::complex<double>>;

/// Pads with zeros to `size`, a power of two.
[[nodiscard]] Spectrum fourier(std::vector<double> samples, std::size_t size);
[[nodiscard]] std::vector<double> inverseFourier(const Spectrum& spectrum);
/// Without its mean, and faded in and out by a Hann window.
[[nodiscard]] std::vector<double> tapered(std::vector<double> samples);

struct PowerSpectrum {
    std::vector<double> power;
    double stepHz = 1;

    [[nodiscard]] double highestHz() const { return static_cast<double>(power.size()) * stepHz - stepHz; }
    /// The values from one frequency to another; empty beyond the highest.
    [[nodiscard]] std::vector<double> between(double lowHz, double highHz) const;
};

/// The median over a few windows of about a second that are neither flat nor broken. Empty if there is none.
[[nodiscard]] PowerSpectrum typicalPower(const Signal& raw);

} // namespace subendo
