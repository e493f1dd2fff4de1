#include "core/beats/signal_faults.h"

#include "core/signal/spectrum.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

/// A coarse converter repeats values too, but not on the steep parts.
std::optional<double> heldRateHz(const Signal& raw)
{
    constexpr std::size_t mostRuns = 2000;
    const auto& x = raw.samples;
    // Noise may have been added after the values were held.
    std::vector<double> steps;
    for (std::size_t i = 1; i < x.size(); i += (x.size() / 500) | 1) {
        if (std::isfinite(x[i] - x[i - 1]))
            steps.push_back(std::abs(x[i] - x[i - 1]));
    }
    const double noise = 12 * quantile(steps, 0.3);
    std::vector<double> lengths;
    for (std::size_t first = 0, end = 1; first < x.size() && lengths.size() < mostRuns; first = end++) {
        while (end < x.size() && std::abs(x[end] - x[end - 1]) <= noise)
            ++end;
        if (!std::isnan(x[first]))
            lengths.push_back(static_cast<double>(end - first));
    }
    const std::size_t count = lengths.size();
    const double shortest = quantile(lengths, 0.05);
    if (shortest < 2 || lengths.size() < 50)
        return std::nullopt;
    std::erase_if(lengths, [&](double length) { return length > shortest + 1; });
    // Spikes and sharp QRS complexes make steps too, but not one after another.
    const double rateHz = raw.rateHz / mean(lengths);
    return 3 * lengths.size() > count && rateHz > 15 ? std::optional(rateHz) : std::nullopt;
}

/// Lines that stand far above the spectrum on both sides, between 30 and 110 Hz.
std::vector<double> tonesHz(const PowerSpectrum& spectrum, double prominence)
{
    const Signal power{spectrum.power, 1 / spectrum.stepHz, 0};
    std::vector<double> found;
    for (const double hz : localMaximaS(power, {30, std::min(110.0, spectrum.highestHz() - 3)})) {
        const double beside =
            std::max(mean(spectrum.between(hz - 4.5, hz - 2)), mean(spectrum.between(hz + 2, hz + 4.5)));
        if (power.samples[power.indexAt(hz)] > prominence * beside)
            found.push_back(hz);
    }
    return found;
}

/// Whether 50 or 60 Hz, or an overtone, would show at this frequency.
bool isMains(double toneHz, double rateHz, int overtones)
{
    for (const double mainsHz : {50.0, 60.0}) {
        for (int harmonic = 1; harmonic <= 1 + overtones; ++harmonic) {
            if (std::abs(std::abs(std::remainder(harmonic * mainsHz, rateHz)) - toneHz) < 1.5)
                return true;
        }
    }
    return false;
}

std::optional<double> strayHumHz(const PowerSpectrum& spectrum, double rateHz)
{
    // A whole comb of tones comes from a machine, such as an MRI scanner.
    if (tonesHz(spectrum, 2.5).size() > 5 ||
        std::ranges::any_of(tonesHz(spectrum, 6), [&](double hz) { return isMains(hz, rateHz, 0); }))
        return std::nullopt;
    for (const double hz : tonesHz(spectrum, 15)) {
        if (!isMains(hz, rateHz, 2))
            return hz;
    }
    return std::nullopt;
}

Bandwidth bandwidthOf(const PowerSpectrum& spectrum)
{
    const auto decibels = [&](double lowHz, double highHz) {
        return 10 * std::log10(mean(spectrum.between(lowHz, highHz)) / mean(spectrum.between(3, 6)));
    };
    if (spectrum.highestHz() < 44)
        return Bandwidth::Full;
    if (decibels(14, 20) < -32 && decibels(22, 30) < -55)
        return Bandwidth::Missing;
    return decibels(34, 44) < -55 ? Bandwidth::Limited : Bandwidth::Full;
}

} // namespace

SignalFaults findFaults(const Signal& pulse, const Signal* ecg)
{
    SignalFaults faults;
    const PowerSpectrum spectrum = typicalPower(pulse);
    faults.bandwidth = bandwidthOf(spectrum);
    faults.heldRateHz = heldRateHz(pulse);
    if (const auto rateHz = ecg != nullptr ? heldRateHz(*ecg) : std::nullopt)
        faults.heldRateHz = std::min(*rateHz, faults.heldRateHz.value_or(*rateHz));
    // Steps make tones of their own, and so do optical sensors. Mains hum is surest in the ECG.
    if (!faults.heldRateHz)
        faults.strayHumHz =
            ecg != nullptr ? strayHumHz(typicalPower(*ecg), ecg->rateHz) : strayHumHz(spectrum, pulse.rateHz);
    return faults;
}

} // namespace subendo
