#include "core/indices/transfer_function.h"

#include "core/signal/spectrum.h"

#include <array>
#include <numbers>

namespace subendo {
namespace {

constexpr double highestHarmonicHz = 9;

/// Peripheral over aortic pressure, as P. H. Charlton read it from the printed figure, for each whole hertz.
std::complex<double> amplification(Periphery site, double hz)
{
    using Row = std::array<double, 10>;
    static constexpr std::array moduli{Row{1, 1.07, 1.19, 1.79, 2.50, 2.28, 2.18, 2.65, 2.35, 1.99},
                                       Row{1, 1.11, 1.47, 2.03, 3.10, 2.37, 1.81, 1.96, 1.69, 1.47}};
    static constexpr std::array phases{Row{0, -0.09, -0.28, -0.59, -1.38, -1.75, -2.27, -2.57, -3.01, -3.56},
                                       Row{0, -0.35, -0.66, -1.22, -2.43, -3.62, -4.38, -5.04, -6.03, -6.59}};
    const std::size_t below = std::min<std::size_t>(8, static_cast<std::size_t>(hz));
    const auto between = [&](const Row& row) {
        return std::lerp(row.at(below), row.at(below + 1), hz - asReal(below));
    };
    const auto index = static_cast<std::size_t>(site);
    return std::polar(between(moduli.at(index)), between(phases.at(index)));
}

} // namespace

Signal centralWave(const Signal& beat, Span cycle, Periphery site)
{
    constexpr std::size_t points = 256;
    const double rateHz = points / cycle.lengthS();
    std::vector<double> levels(points);
    beat.sample(cycle.fromS, 1 / rateHz, levels);
    Spectrum harmonics = fourier(levels, points);
    for (std::size_t k = 1; k < harmonics.size(); ++k) {
        const double hz = asReal(k) / cycle.lengthS();
        harmonics[k] = hz <= highestHarmonicHz ? harmonics[k] / amplification(site, hz) : 0;
    }

    // Three cycles, so that the middle one's foot can be found on either side of its start.
    const std::vector<double> central = inverseFourier(harmonics);
    Signal train{{}, rateHz, -cycle.lengthS()};
    for (int copy = 0; copy < 3; ++copy)
        train.samples.insert(train.samples.end(), central.begin(), central.end());
    const Signal slope = derivative(train);
    const double steepestS = timeOfMaximumS(slope, {-0.15, 0.15});
    const double base = train.at(timeOfMinimumS(train, {steepestS - 0.15, steepestS}));
    const double footS =
        std::max(steepestS - 0.15, steepestS - (train.at(steepestS) - base) / std::max(1e-12, slope.at(steepestS)));

    Signal wave{std::vector<double>(points + 1), rateHz};
    train.sample(footS, 1 / rateHz, wave.samples);
    return wave;
}

} // namespace subendo
