#include "core/ultrasound/simulation.h"

#include <algorithm>
#include <numbers>
#include <random>

namespace subendo {
namespace {

/// The standard fixes the engine's output but not a distribution's.
double between(std::minstd_rand& engine, double low, double high)
{
    return std::lerp(low, high, static_cast<double>(engine()) / std::minstd_rand::max());
}

/// A wall at rest, against the distance in mm outwards from its media-adventitia boundary.
Signal wallEcho(std::minstd_rand& engine, double reachMm, double imtMm)
{
    constexpr double wavelengthMm = 1540e3 / 6e6 / 2;
    constexpr double pulseMm = 0.075;
    Signal echo{std::vector<double>(static_cast<std::size_t>((reachMm + 3) * 400)), 400, -3};
    const auto reflect = [&](double atMm, double strength) {
        for (std::size_t i = echo.indexAt(atMm - 4 * pulseMm); i < echo.indexAt(atMm + 4 * pulseMm); ++i) {
            const double offMm = echo.timeS(i) - atMm;
            echo.samples[i] += strength * std::exp(-std::pow(offMm / pulseMm, 2) / 2) *
                               std::cos(2 * std::numbers::pi * offMm / wavelengthMm);
        }
    };
    reflect(-imtMm, between(engine, 0.25, 0.45));
    reflect(0, between(engine, 0.8, 1.1));
    for (int scatterer = 0; scatterer < 30 * reachMm; ++scatterer) {
        const double atMm = between(engine, -imtMm, reachMm);
        reflect(atMm, between(engine, -1, 1) * (atMm < 0 ? 0.03 : 0.2));
    }
    return echo;
}

} // namespace

std::vector<std::int16_t> simulateEchoes(const Scan& scan, const std::vector<Signal>& diametersMm, double imtMm)
{
    std::minstd_rand engine(2009);
    const double depthMm = asReal(scan.depths) * scan.mmPerSample();
    std::vector<std::int16_t> echoes(scan.depths * scan.lines * scan.frames);
    for (std::size_t line = 0; line < scan.lines; ++line) {
        const Signal nearWall = wallEcho(engine, depthMm / 2, imtMm);
        const Signal farWall = wallEcho(engine, depthMm / 2, imtMm);
        for (std::size_t frame = 0; frame < scan.frames; ++frame) {
            const double timeS = asReal(frame) / scan.frameRateHz + asReal(line) * scan.lineDelayUs / 1e6;
            const double centreMm = depthMm / 2 + 0.04 * asReal(line) - 0.2 + 0.12 * std::sin(1.6 * timeS);
            const double radiusMm = diametersMm[line].at(timeS) / 2;
            std::int16_t* own = &echoes[(frame * scan.lines + line) * scan.depths];
            for (std::size_t i = 0; i < scan.depths; ++i) {
                const double offMm = asReal(i) * scan.mmPerSample() - centreMm;
                own[i] = static_cast<std::int16_t>(
                    1500 * (offMm < 0 ? nearWall : farWall).at(std::abs(offMm) - radiusMm) + between(engine, -30, 30));
            }
        }
    }
    return echoes;
}

} // namespace subendo
