#include "core/ultrasound/wall_finding.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace subendo {
namespace {

constexpr double narrowestLumenMm = 2;
constexpr double thickestWallMm = 1.8;

/// Between echoes on both sides; the dark beyond the last echo is no lumen.
std::optional<Span> lumenOf(const Profile& line)
{
    const Profile smooth = movingMean(line, 0.15);
    const double dark = quantile(smooth.samples, 0.1);
    const double bright = quantile(smooth.samples, 0.97);
    if (!(bright > 4 * dark))
        return std::nullopt;
    const double limit = std::max(std::sqrt(dark * bright), bright / 8);
    Span widest;
    std::optional<double> lastEchoMm;
    for (std::size_t i = 0; i < smooth.size(); ++i) {
        if (smooth.samples[i] < limit)
            continue;
        if (lastEchoMm && smooth.timeS(i) - *lastEchoMm > widest.lengthS())
            widest = {*lastEchoMm, smooth.timeS(i)};
        lastEchoMm = smooth.timeS(i);
    }
    return widest.lengthS() >= narrowestLumenMm ? std::optional(widest) : std::nullopt;
}

/// The line through the medians of the slopes and of the offsets, which a few wrong points do not move.
Line robustLine(const std::vector<double>& x, const std::vector<double>& y)
{
    std::vector<double> slopes;
    for (std::size_t i = 0; i < x.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j)
            slopes.push_back((y[i] - y[j]) / (x[i] - x[j]));
    }
    const double slope = median(slopes);
    std::vector<double> offsets;
    for (std::size_t i = 0; i < x.size(); ++i)
        offsets.push_back(y[i] - slope * x[i]);
    return {slope, median(offsets)};
}

void alignWithNeighbours(const std::vector<Profile>& lines, std::vector<LineWalls>& walls, double LineWalls::*wall)
{
    constexpr double strayMm = 0.25;
    std::vector<double> numbers;
    std::vector<double> depthsMm;
    for (std::size_t i = 0; i < walls.size(); ++i) {
        if (walls[i].loss == WallLoss::None) {
            numbers.push_back(asReal(i));
            depthsMm.push_back(walls[i].*wall);
        }
    }
    if (numbers.empty())
        return;
    const Line trend = robustLine(numbers, depthsMm);
    for (std::size_t i = 0; i < walls.size(); ++i) {
        const double expectedMm = std::clamp(trend.at(asReal(i)), 0.0, lines[i].endS());
        // A wall that was not found is only put where the reviewer can take hold of it.
        if (walls[i].loss != WallLoss::None)
            walls[i].*wall = expectedMm;
        else if (numbers.size() >= 5 && std::abs(walls[i].*wall - expectedMm) > strayMm)
            walls[i].*wall = timeOfMaximumS(lines[i], {expectedMm - strayMm, expectedMm + strayMm});
    }
}

} // namespace

std::vector<LineWalls> findWalls(const std::vector<Profile>& lines)
{
    std::vector<LineWalls> walls;
    for (const Profile& line : lines) {
        if (const auto lumen = lumenOf(line))
            walls.push_back({timeOfMaximumS(line, {lumen->fromS - thickestWallMm, lumen->fromS}),
                             timeOfMaximumS(line, {lumen->toS, lumen->toS + thickestWallMm})});
        else
            walls.push_back({0.3 * line.endS(), 0.7 * line.endS(), false, WallLoss::NotFound});
    }
    alignWithNeighbours(lines, walls, &LineWalls::nearMm);
    alignWithNeighbours(lines, walls, &LineWalls::farMm);
    return walls;
}

std::optional<double> intimaMediaMm(const Profile& line, double nearMm, double farMm)
{
    constexpr double thinnestWallMm = 0.3;
    const double outerMm = timeOfMaximumS(line, {farMm - 0.2, farMm + 0.2});
    const double centreMm = (nearMm + farMm) / 2;
    const double least = std::max(4 * meanOver(line, {centreMm - 0.5, centreMm + 0.5}), 0.12 * line.at(outerMm));
    for (const double innerMm :
         localMaximaS(line, {std::max(centreMm, outerMm - thickestWallMm), outerMm - thinnestWallMm})) {
        if (line.at(innerMm) > least)
            return outerMm - innerMm;
    }
    return std::nullopt;
}

} // namespace subendo
