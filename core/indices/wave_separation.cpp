#include "core/indices/wave_separation.h"

#include <algorithm>
#include <complex>
#include <numbers>

namespace subendo {
namespace {

double harmonicModulus(const std::vector<double>& cycle, int harmonic)
{
    const auto turn = std::polar(1.0, -2 * std::numbers::pi * harmonic / static_cast<double>(cycle.size()));
    std::complex<double> phase = 1;
    std::complex<double> sum = 0;
    for (const double value : cycle) {
        sum += value * phase;
        phase *= turn;
    }
    return std::abs(sum);
}

double amplitude(const Signal& wave)
{
    const auto [low, high] = std::minmax_element(wave.samples.begin(), wave.samples.end());
    return *high - *low;
}

} // namespace

SeparatedWaves separateWaves(const Signal& pressure, const Marks& marks, double lengthS)
{
    const double footS = marks[Landmark::Foot];
    const double apexS = marks[Landmark::Inflection];
    const double notchS = marks[Landmark::Notch];
    const Signal beat = resample(pressure, 500, {footS, footS + lengthS});
    std::vector<double> flow(beat.size());
    for (std::size_t i = 0; i < flow.size(); ++i) {
        const double timeS = beat.timeS(i);
        flow[i] = std::max(0.0, std::min((timeS - footS) / (apexS - footS), (notchS - timeS) / (notchS - apexS)));
    }
    // Reflections cancel at high frequencies, which leaves the characteristic impedance. Summing the moduli first
    // keeps a harmonic that the triangle happens to lack from blowing up the ratio.
    double pressureModuli = 0;
    double flowModuli = 0;
    for (int harmonic = 4; harmonic <= 7; ++harmonic) {
        pressureModuli += harmonicModulus(beat.samples, harmonic);
        flowModuli += harmonicModulus(flow, harmonic);
    }
    const double impedance = pressureModuli / flowModuli;
    SeparatedWaves waves{beat, beat, 0, 0};
    for (std::size_t i = 0; i < flow.size(); ++i) {
        const double riseMmhg = beat.samples[i] - beat.samples.front();
        waves.forward.samples[i] = (riseMmhg + impedance * flow[i]) / 2;
        waves.backward.samples[i] = (riseMmhg - impedance * flow[i]) / 2;
    }
    waves.forwardAmplitudeMmhg = amplitude(waves.forward);
    waves.backwardAmplitudeMmhg = amplitude(waves.backward);
    return waves;
}

} // namespace subendo
