#include "core/signal/sensor_fit.h"

#include "core/signal/filters.h"
#include "core/signal/least_squares.h"
#include "core/signal/spectrum.h"
#include "core/signal/summaries.h"

#include <algorithm>
#include <bit>
#include <numbers>
#include <numeric>

namespace subendo {
namespace {

constexpr double workingRateHz = 200;

/// One frequency of both signals, weighted so that the higher harmonics count too.
struct Bin {
    double frequencyHz;
    std::complex<double> reference;
    std::complex<double> sensed;
};

Spectrum spectrumOf(const Signal& raw, Span span)
{
    Signal signal = slice(raw, span);
    bridgeGaps(signal);
    // The filter's rounding would give a flat line a spectrum.
    if (std::ranges::min(signal.samples) == std::ranges::max(signal.samples))
        std::ranges::fill(signal.samples, 0);
    const Signal even = resample(lowPass(std::move(signal), 80), workingRateHz, span);
    return fourier(tapered(even.samples), std::bit_ceil(even.size()));
}

/// Only where the reference stands clear of its noise, which would otherwise pass for a low-pass.
std::vector<Bin> informativeBins(const Spectrum& reference, const Spectrum& sensed)
{
    constexpr std::size_t mostBins = 300;
    const double stepHz = workingRateHz / 2 / static_cast<double>(reference.size() - 1);
    PowerSpectrum power{std::vector<double>(reference.size()), stepHz};
    std::ranges::transform(reference, power.power.begin(), [](std::complex<double> z) { return std::norm(z); });
    const double floor = 30 * median(power.between(32, 45));
    std::vector<Bin> bins;
    for (std::size_t i = 0; i < reference.size(); ++i) {
        const double hz = static_cast<double>(i) * stepHz;
        if (hz >= 0.5 && hz <= 30 && power.power[i] > floor)
            bins.push_back({hz, hz * reference[i], hz * sensed[i]});
    }
    std::ranges::sort(bins, std::greater(), [](const Bin& bin) { return std::norm(bin.reference); });
    bins.resize(std::min(bins.size(), mostBins));
    return bins;
}

std::complex<double> predicted(const SensorResponse& response, const Bin& bin)
{
    return bin.reference * response.filtersAt(bin.frequencyHz) *
           std::polar(1.0, -2 * std::numbers::pi * bin.frequencyHz * response.delayMs / msPerS);
}

/// With the best gain.
SensorFit scoredFit(const SensorResponse& response, const std::vector<Bin>& bins)
{
    double cross = 0;
    double model = 0;
    double total = 0;
    for (const Bin& bin : bins) {
        const auto value = predicted(response, bin);
        cross += (std::conj(value) * bin.sensed).real();
        model += std::norm(value);
        total += std::norm(bin.sensed);
    }
    return {response, cross / model, 100 * std::sqrt(std::max(0.0, 1 - cross * cross / (model * total))), 0};
}

SensorFit fitOrders(int highOrder, int lowOrder, const std::vector<Bin>& bins)
{
    const auto responseOf = [=](std::span<const double> p) {
        SensorResponse response{p[1], {}, {}};
        if (highOrder > 0)
            response.highPass = Cutoff{std::exp(p[2]), highOrder};
        if (lowOrder > 0)
            response.lowPass = Cutoff{std::exp(p[3]), lowOrder};
        return response;
    };
    std::vector<double> start{1, 0, std::log(0.3), std::log(18.0)};
    SensorFit best = scoredFit(responseOf(start), bins);
    for (int delayMs = -300; delayMs <= 300; delayMs += 10) {
        start[1] = delayMs;
        if (const SensorFit other = scoredFit(responseOf(start), bins); other.residualPct < best.residualPct)
            best = other;
    }
    start[1] = best.response.delayMs;

    // Real and imaginary parts take turns.
    std::vector<double> indices(2 * bins.size());
    std::iota(indices.begin(), indices.end(), 0);
    const Model misfit = [&](std::span<const double> p, double index) {
        const auto i = static_cast<std::size_t>(index);
        const auto miss = p[0] * best.gain * predicted(responseOf(p), bins[i / 2]) - bins[i / 2].sensed;
        return i % 2 == 0 ? miss.real() : miss.imag();
    };
    return scoredFit(responseOf(fitModel(misfit, start, indices, std::vector<double>(indices.size()))), bins);
}

/// A filter far outside the pulse's band cannot be told from none, or from a delay.
bool measurable(const SensorResponse& response)
{
    const auto within = [](const std::optional<Cutoff>& cutoff, double lowHz, double highHz) {
        return !cutoff || (cutoff->frequencyHz >= lowHz && cutoff->frequencyHz <= highHz);
    };
    return within(response.highPass, 0.02, 3) && within(response.lowPass, 3, 45) && std::abs(response.delayMs) <= 300;
}

} // namespace

std::optional<SensorFit> fitSensor(const Signal& reference, const Signal& sensed)
{
    const double fromS = std::max(reference.startS, sensed.startS);
    const Span span{fromS, std::min({reference.endS(), sensed.endS(), fromS + 120})};
    if (span.lengthS() < shortestSensorFitS)
        return std::nullopt;
    const Spectrum referenceSpectrum = spectrumOf(reference, span);
    const std::vector<Bin> first = informativeBins(referenceSpectrum, spectrumOf(sensed, span));
    if (first.size() < 12 || !(std::abs(scoredFit({}, first).gain) > 1e-30))
        return std::nullopt;

    // The window must lie over the same beats in both, so most of the delay is taken out beforehand.
    const double roughMs = fitOrders(0, 0, first).response.delayMs;
    Signal shifted = sensed;
    shifted.startS -= roughMs / msPerS;
    const std::vector<Bin> bins = informativeBins(referenceSpectrum, spectrumOf(shifted, span));

    // Each filter has to earn its place, by a tenth of the residual and more than rounding.
    std::optional<SensorFit> best;
    double bestCost = 0;
    for (int highOrder = 0; highOrder <= 2; ++highOrder) {
        for (int lowOrder = 0; lowOrder <= 4; ++lowOrder) {
            SensorFit fit = fitOrders(highOrder, lowOrder, bins);
            fit.response.delayMs += roughMs;
            const double cost = (fit.residualPct + 0.3) * (highOrder > 0 ? 1.1 : 1) * (lowOrder > 0 ? 1.1 : 1);
            if (std::isfinite(cost) && measurable(fit.response) && (!best || cost < bestCost)) {
                best = fit;
                bestCost = cost;
            }
        }
    }
    const SensorFit ideal = scoredFit({}, first);
    SensorFit fit = best.value_or(ideal);
    fit.idealResidualPct = ideal.residualPct;
    return fit;
}

} // namespace subendo
