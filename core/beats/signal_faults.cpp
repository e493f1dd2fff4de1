// Reads from the raw samples how they were recorded: values that are repeated, a hum that betrays a wrong sample rate,
// and a spectrum that a low-pass has emptied.
#include "core/beats/signal_faults.h"

#include "core/signal/spectrum.h"
#include "core/signal/summaries.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace subendo {
namespace {

/// A coarse converter repeats values too, but not on the steep parts.
std::optional<double> heldRateHz(const Signal& raw)
{
    // Most steps of a held signal are noise alone, and its real steps are far larger.
    constexpr double noiseCentile = 0.3;
    constexpr double timesNoise = 12;
    constexpr double shortestCentile = 0.05;
    constexpr std::size_t fewestRuns = 50;
    // Slower steps are the beats themselves.
    constexpr double lowestRateHz = 15;
    constexpr std::size_t mostRuns = 2000;
    const auto& x = raw.samples;
    // Noise may have been added after the values were held.
    std::vector<double> steps;
    for (std::size_t i = 1; i < x.size(); i += (x.size() / 500) | 1) {
        if (std::isfinite(x[i] - x[i - 1]))
            steps.push_back(std::abs(x[i] - x[i - 1]));
    }
    const double noise = timesNoise * quantile(steps, noiseCentile);
    std::vector<double> lengths;
    for (std::size_t first = 0, end = 1; first < x.size() && lengths.size() < mostRuns; first = end++) {
        while (end < x.size() && std::abs(x[end] - x[end - 1]) <= noise)
            ++end;
        if (!std::isnan(x[first]))
            lengths.push_back(static_cast<double>(end - first));
    }
    const std::size_t count = lengths.size();
    const double shortest = quantile(lengths, shortestCentile);
    if (shortest < 2 || lengths.size() < fewestRuns)
        return std::nullopt;
    std::erase_if(lengths, [&](double length) { return length > shortest + 1; });
    // Spikes and sharp QRS complexes make steps too, but not one after another.
    const double rateHz = raw.rateHz / mean(lengths);
    return 3 * lengths.size() > count && rateHz > lowestRateHz ? std::optional(rateHz) : std::nullopt;
}

/// Lines that stand far above the spectrum on both sides, between 30 and 110 Hz.
std::vector<double> tonesHz(const PowerSpectrum& spectrum, double prominence)
{
    // Where mains hum lies if the rate is wrong by a factor of up to about two.
    constexpr double lowestHz = 30;
    constexpr double highestHz = 110.0;
    // The window spreads a tone over the first. The spectrum beside it is read up to the second.
    constexpr double lineHz = 2;
    constexpr double besideHz = 4.5;
    const Signal power{spectrum.power, 1 / spectrum.stepHz, 0};
    std::vector<double> found;
    for (const double hz : localMaximaS(power, {lowestHz, std::min(highestHz, spectrum.highestHz() - 3)})) {
        const double beside = std::max(mean(spectrum.between(hz - besideHz, hz - lineHz)),
                                       mean(spectrum.between(hz + lineHz, hz + besideHz)));
        if (power.samples[power.indexAt(hz)] > prominence * beside)
            found.push_back(hz);
    }
    return found;
}

/// Whether 50 or 60 Hz, or an overtone, would show at this frequency.
bool isMains(double toneHz, double rateHz, int overtones)
{
    // The spectrum has a step of about 1 Hz.
    constexpr double toleranceHz = 1.5;
    for (const double mainsHz : {50.0, 60.0}) {
        for (int harmonic = 1; harmonic <= 1 + overtones; ++harmonic) {
            const double foldedHz = std::abs(std::remainder(harmonic * mainsHz, rateHz));
            // A recorder that doubles its rate for export leaves a mirror image of the hum.
            if (std::abs(foldedHz - toneHz) < toleranceHz || std::abs(rateHz / 2 - mainsHz - toneHz) < toleranceHz)
                return true;
        }
    }
    return false;
}

/// Whether the tone would be mains hum at a rate that recorders really have.
bool fitsAnotherRate(double toneHz, double rateHz)
{
    constexpr std::array usualRatesHz{100.0,  125.0,  128.0,  200.0,  240.0,  250.0,  256.0,  300.0,
                                      360.0,  400.0,  500.0,  512.0,  600.0,  800.0,  1000.0, 1024.0,
                                      1200.0, 2000.0, 2048.0, 4000.0, 5000.0, 10000.0};
    // The grid keeps within 0.4 %, and a tone is measured about as well.
    constexpr double toleranceShare = 0.01;
    return std::ranges::any_of(usualRatesHz, [&](double usualHz) {
        const double mainsHz = toneHz * usualHz / rateHz;
        return std::abs(mainsHz / 50 - 1) < toleranceShare || std::abs(mainsHz / 60 - 1) < toleranceShare;
    });
}

std::optional<double> strayHumHz(const PowerSpectrum& spectrum, double rateHz)
{
    // In multiples of the power beside it: a trace of a tone, a hum that clears the rate, and one that may condemn it.
    constexpr double faint = 2.5;
    constexpr double plain = 6;
    constexpr double strong = 15;
    constexpr std::size_t mostTones = 5;
    // A whole comb of tones comes from a machine, such as an MRI scanner.
    if (tonesHz(spectrum, faint).size() > mostTones ||
        std::ranges::any_of(tonesHz(spectrum, plain), [&](double hz) { return isMains(hz, rateHz, 0); }))
        return std::nullopt;
    for (const double hz : tonesHz(spectrum, strong)) {
        if (!isMains(hz, rateHz, 2) && fitsAnotherRate(hz, rateHz))
            return hz;
    }
    return std::nullopt;
}

struct Band {
    double lowHz;
    double highHz;
};

Bandwidth bandwidthOf(const PowerSpectrum& spectrum)
{
    // Against a pulse's low harmonics. Even a clean recording keeps more than these in each band.
    constexpr Band harmonics{3, 6};
    constexpr Band foot{14, 20};
    constexpr Band notch{22, 30};
    constexpr Band noise{34, 44};
    constexpr double weakDb = -32;
    constexpr double emptyDb = -55;
    const auto decibels = [&](Band band) {
        return 10 * std::log10(mean(spectrum.between(band.lowHz, band.highHz)) /
                               mean(spectrum.between(harmonics.lowHz, harmonics.highHz)));
    };
    if (spectrum.highestHz() < noise.highHz)
        return Bandwidth::Full;
    if (decibels(foot) < weakDb && decibels(notch) < emptyDb)
        return Bandwidth::Missing;
    return decibels(noise) < emptyDb ? Bandwidth::Limited : Bandwidth::Full;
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
    if (!faults.heldRateHz && ecg != nullptr)
        faults.strayHumHz = strayHumHz(typicalPower(*ecg), ecg->rateHz);
    return faults;
}

} // namespace subendo
