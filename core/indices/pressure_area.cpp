#include "core/indices/pressure_area.h"

#include "core/signal/least_squares.h"
#include "core/signal/summaries.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace subendo {
namespace {

constexpr double kpaPerMmhg = 0.133322;
constexpr double bloodDensityKgM3 = 1060;
constexpr double secondTermMmhg = 2;

/// Bisection over the stiffness of any real artery; the function must rise with α.
template <typename Rising>
std::optional<double> solveAlpha(Rising rising, double target)
{
    double low = 0.1;
    double high = 60;
    if (!(rising(low) < target && rising(high) > target))
        return std::nullopt;
    for (int step = 0; step < 32; ++step)
        (rising((low + high) / 2) < target ? low : high) = (low + high) / 2;
    return (low + high) / 2;
}

WallFit scored(const WallModel& model, const PressureAreaFits& data)
{
    double squares = 0;
    for (std::size_t i = 0; i < data.areasMm2.size(); ++i)
        squares += std::pow(model.pressureMmhg(data.areasMm2[i]) - data.pressuresMmhg[i], 2);
    return {model, std::sqrt(squares / static_cast<double>(data.areasMm2.size()))};
}

PressureAreaFits evenInArea(std::span<const double> areasMm2, std::span<const double> pressuresMmhg)
{
    constexpr int pairsPerLimb = 100;
    const auto [smallest, largest] = std::ranges::minmax_element(areasMm2);
    PressureAreaFits pairs;
    for (const auto& [from, to] : {std::pair{smallest, largest}, {largest, smallest}}) {
        for (int step = 0; step < pairsPerLimb; ++step) {
            const double wantedMm2 = std::lerp(*from, *to, static_cast<double>(step) / pairsPerLimb);
            // The dicrotic wave passes some areas three times.
            std::vector<double> crossingsMmhg;
            for (auto i = static_cast<std::size_t>(from - areasMm2.begin()); &areasMm2[i] != &*to;
                 i = (i + 1) % areasMm2.size()) {
                const std::size_t next = (i + 1) % areasMm2.size();
                if (const double share = (wantedMm2 - areasMm2[i]) / (areasMm2[next] - areasMm2[i]);
                    share >= 0 && share <= 1)
                    crossingsMmhg.push_back(std::lerp(pressuresMmhg[i], pressuresMmhg[next], share));
            }
            pairs.areasMm2.push_back(wantedMm2);
            pairs.pressuresMmhg.push_back(mean(crossingsMmhg));
        }
    }
    return pairs;
}

double logistic(double x)
{
    return 1 / (1 + std::exp(-x));
}

} // namespace

double lumenAreaMm2(double diameterMm)
{
    return std::numbers::pi * diameterMm * diameterMm / 4;
}

double complianceMm2Kpa(double areaChangeMm2, double pressureChangeMmhg)
{
    return areaChangeMm2 / (pressureChangeMmhg * kpaPerMmhg);
}

double distensibilityPerMpa(double complianceMm2Kpa, double areaMm2)
{
    return 1000 * complianceMm2Kpa / areaMm2;
}

double bramwellHillPwvMS(double distensibilityPerMpa)
{
    return std::sqrt(1e6 / (bloodDensityKgM3 * distensibilityPerMpa));
}

double WallModel::pressureMmhg(double areaMm2) const
{
    const double first = diastolicMmhg * std::exp(alpha * (areaMm2 / diastolicAreaMm2 - 1));
    return second ? first + secondTermMmhg * std::exp(second->gamma * (areaMm2 / second->thresholdAreaMm2 - 1)) : first;
}

double WallModel::incrementalPwvMS(double areaMm2) const
{
    const double stepMm2 = 1e-5 * areaMm2;
    const double riseMmhg = pressureMmhg(areaMm2 + stepMm2) - pressureMmhg(areaMm2 - stepMm2);
    return bramwellHillPwvMS(distensibilityPerMpa(complianceMm2Kpa(2 * stepMm2, riseMmhg), areaMm2));
}

std::optional<double> alphaFromMap(std::span<const double> areasMm2, double diastolicAreaMm2, double dbpMmhg,
                                   double mapMmhg)
{
    return solveAlpha(
        [&](double alpha) {
            const WallModel model{dbpMmhg, diastolicAreaMm2, alpha, {}};
            double sumMmhg = 0;
            for (const double areaMm2 : areasMm2)
                sumMmhg += model.pressureMmhg(areaMm2);
            return sumMmhg / static_cast<double>(areasMm2.size());
        },
        mapMmhg);
}

std::optional<double> alphaFromNotchPwv(double pwvMS, double notchAreaMm2, double diastolicAreaMm2, double dbpMmhg)
{
    return solveAlpha(
        [&](double alpha) {
            return WallModel{dbpMmhg, diastolicAreaMm2, alpha, {}}.incrementalPwvMS(notchAreaMm2);
        },
        pwvMS);
}

PressureAreaFits fitPressureArea(std::span<const double> areasMm2, std::span<const double> pressuresMmhg)
{
    PressureAreaFits fits = evenInArea(areasMm2, pressuresMmhg);
    const double diastolicMm2 = std::ranges::min(fits.areasMm2);
    const double systolicMm2 = std::ranges::max(fits.areasMm2);
    std::vector<double> strains;
    std::vector<double> logs;
    for (std::size_t i = 0; i < fits.areasMm2.size(); ++i) {
        strains.push_back(fits.areasMm2[i] / diastolicMm2 - 1);
        logs.push_back(std::log(fits.pressuresMmhg[i]));
    }
    const Line line = fitLine(strains, logs);
    fits.single = scored({std::exp(line.intercept), diastolicMm2, line.slope, {}}, fits);

    // The parameters are mapped so that α′ < α, γ > 0 and A_d < A_thr < A_s hold wherever the solver goes.
    const auto dualModel = [&](std::span<const double> p) {
        return WallModel{p[0], diastolicMm2, line.slope * logistic(p[1]),
                         WallModel::SecondTerm{std::exp(p[2]), std::lerp(diastolicMm2, systolicMm2, logistic(p[3]))}};
    };
    const Model model = [&](std::span<const double> p, double areaMm2) { return dualModel(p).pressureMmhg(areaMm2); };
    const double startGamma = 4 / (systolicMm2 / diastolicMm2 - 1);
    constexpr double worthwhileGainMmhg = 0.05;
    double bestMmhg = 0.95 * fits.single.rmseMmhg - worthwhileGainMmhg;
    for (const double startThreshold : {-1.0, 1.0}) {
        const std::vector start{fits.single.model.diastolicMmhg, 1.0, std::log(startGamma), startThreshold};
        const WallFit fit = scored(dualModel(fitModel(model, start, fits.areasMm2, fits.pressuresMmhg)), fits);
        if (fit.rmseMmhg < bestMmhg) {
            bestMmhg = fit.rmseMmhg;
            fits.dual = fit;
        }
    }
    return fits;
}

} // namespace subendo
