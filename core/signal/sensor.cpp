#include "core/signal/sensor.h"

#include "core/signal/spectrum.h"
#include "core/signal/summaries.h"

#include <algorithm>
#include <bit>
#include <numbers>

namespace subendo {
namespace {

/// Keeps the gain under ten where the sensor let almost nothing through.
constexpr double regularisation = 0.003;

/// A low-pass, at a frequency in units of its cut-off.
std::complex<double> butterworth(double frequency, int order)
{
    std::complex<double> denominator = order % 2 == 1 ? std::complex(1.0, frequency) : 1.0;
    for (int pair = 1; pair <= order / 2; ++pair) {
        const double damping = 2 * std::sin((2 * pair - 1) * std::numbers::pi / (2 * order));
        denominator *= std::complex(1 - frequency * frequency, damping * frequency);
    }
    return std::conj(denominator) / std::norm(denominator);
}

Spectrum inverseResponse(const SensorResponse& sensor, std::size_t size, double rateHz)
{
    Spectrum inverse(size / 2 + 1);
    for (std::size_t i = 0; i < inverse.size(); ++i) {
        const auto response = sensor.filtersAt(static_cast<double>(i) * rateHz / static_cast<double>(size));
        inverse[i] = (1 + regularisation) * std::conj(response) / (std::norm(response) + regularisation);
    }
    return inverse;
}

} // namespace

std::complex<double> SensorResponse::filtersAt(double frequencyHz) const
{
    std::complex<double> response = lowPass ? butterworth(frequencyHz / lowPass->frequencyHz, lowPass->order) : 1.0;
    if (highPass)
        response *= frequencyHz > 0 ? butterworth(-highPass->frequencyHz / frequencyHz, highPass->order) : 0.0;
    return response;
}

Signal withoutSensor(Signal signal, const SensorResponse& sensor)
{
    signal.startS -= sensor.delayMs / msPerS;
    if ((!sensor.highPass && !sensor.lowPass) || signal.size() < 3)
        return signal;

    // Long recordings go block by block, each with margins for the filters' memory.
    const std::size_t margin = std::min(signal.size(), signal.countFor(sensor.highPass ? 60 : 1));
    const std::size_t size = std::bit_ceil(std::min(signal.size(), signal.countFor(300)) + 2 * margin);
    const std::size_t step = size - 2 * margin;
    const Spectrum inverse = inverseResponse(sensor, size, signal.rateHz);
    const std::vector<double> input = signal.samples;
    const double level = mean(input);
    const double fadeSamples = 0.1 * signal.rateHz;

    for (std::size_t first = 0; first < input.size(); first += step) {
        std::vector<double> block(size);
        for (std::size_t i = 0; i < size; ++i) {
            // Beyond an end the last value fades away, since a step would ring.
            const std::size_t inside = std::clamp(first + i, margin, input.size() - 1 + margin);
            const double beyond = std::abs(static_cast<double>(first + i) - static_cast<double>(inside));
            block[i] = (input[inside - margin] - level) * std::max(0.0, 1 - beyond / fadeSamples);
        }
        Spectrum spectrum = fourier(std::move(block), size);
        std::ranges::transform(spectrum, inverse, spectrum.begin(), std::multiplies());
        const std::vector<double> output = inverseFourier(spectrum);
        for (std::size_t i = 0; i < step && first + i < input.size(); ++i)
            signal.samples[first + i] = level + output[margin + i];
    }
    return signal;
}

} // namespace subendo
