// Finds an artery's walls on each line. The lumen is the dark stretch whose two sides move apart with the pulse, which
// those of a dark muscle behind it do not. Each wall's echo is then chosen on the sum of all frames.
#include "core/ultrasound/wall_finding.h"

#include "core/signal/filters.h"
#include "core/signal/summaries.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace subendo {
namespace {

/// From a small carotid to a dilated bulb.
constexpr Span lumenWidthsMm{2, 12};
/// A wall's echoes vary from frame to frame, so any within 3 dB of the strongest may be the one that is meant.
constexpr double rivalShare = 0.7;

/// The stretches that are brighter than blood, by the geometric middle between the line's dark and bright parts.
std::vector<Span> brightBands(const Profile& line)
{
    constexpr double speckleMm = 0.15;
    constexpr double darkCentile = 0.1;
    constexpr double brightCentile = 0.97;
    // Noise alone has a contrast of about 3, and a wall's intima is seldom 18 dB below its adventitia.
    constexpr double leastContrast = 4;
    constexpr double faintestShare = 0.125;
    const Profile smooth = movingMean(line, speckleMm);
    const double dark = quantile(smooth.samples, darkCentile);
    const double bright = quantile(smooth.samples, brightCentile);
    const double limit = std::max(std::sqrt(dark * bright), faintestShare * bright);
    std::vector<Span> bands;
    for (std::size_t i = 0; bright > leastContrast * dark && i < smooth.size(); ++i) {
        if (smooth.samples[i] < limit)
            continue;
        if (bands.empty() || smooth.timeS(i) - bands.back().toS > speckleMm)
            bands.push_back({smooth.timeS(i), 0});
        bands.back().toS = smooth.timeS(i);
    }
    return bands;
}

struct Lumen {
    Span wallsMm;
    double score;
};

/// Every dark stretch between two echoes, the one whose sides move apart most coming first.
std::vector<Lumen> lumensOf(const LineSurvey& survey)
{
    // A reverberation inside the lumen is much fainter than both walls.
    constexpr double reverberationShare = 0.3;
    // Without any movement, the widest stretch wins.
    constexpr double stillRadiansPerMm = 1e-5;
    const Profile& line = survey.overall;
    const auto brightest = [&](Span span) { return timeOfMaximumS(line, span); };
    const std::vector<Span> bands = brightBands(line);
    std::vector<Lumen> lumens;
    for (std::size_t near = 0; near < bands.size(); ++near) {
        for (std::size_t far = near + 1; far < bands.size(); ++far) {
            const Span dark{bands[near].toS, bands[far].fromS};
            const Span walls{brightest({dark.fromS - thickestWallMm, dark.fromS}),
                             brightest({dark.toS, dark.toS + thickestWallMm})};
            const double weaker = std::min(line.at(walls.fromS), line.at(walls.toS));
            const bool clear = far == near + 1 || line.at(brightest({bands[near + 1].fromS, bands[far - 1].toS})) <
                                                      reverberationShare * weaker;
            if (clear && lumenWidthsMm.contains(dark.lengthS()))
                lumens.push_back(
                    {walls, weaker * (survey.distension(walls.fromS, walls.toS) + stillRadiansPerMm * dark.lengthS())});
        }
    }
    std::ranges::stable_sort(lumens, std::greater(), &Lumen::score);
    return lumens;
}

LineWalls wallsOf(const LineSurvey& survey)
{
    // How far a wall may be, in the first frame, from where it mostly is.
    constexpr double travelMm = 0.5;
    const Profile& line = survey.first;
    const std::vector<Lumen> lumens = lumensOf(survey);
    if (lumens.empty())
        return {.nearMm = line.endS() / 3, .farMm = 2 * line.endS() / 3, .loss = WallLoss::NotFound};
    const Lumen& best = lumens.front();
    const auto atFirst = [&](double mm) { return timeOfMaximumS(line, {mm - travelMm, mm + travelMm}); };
    LineWalls walls{atFirst(best.wallsMm.fromS), atFirst(best.wallsMm.toS)};
    for (const Lumen& other : lumens) {
        // Another vessel of the same size is no less a doubt.
        const double shiftMm = std::abs(other.wallsMm.fromS - best.wallsMm.fromS);
        if (other.score > rivalShare * best.score && shiftMm > lumenWidthsMm.fromS)
            walls.doubtMm =
                std::max({walls.doubtMm, travelMm, std::abs(other.wallsMm.lengthS() - best.wallsMm.lengthS())});
    }
    return walls;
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

void alignWithNeighbours(const std::vector<LineSurvey>& lines, std::vector<LineWalls>& walls, double LineWalls::*wall)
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
        const double expectedMm = std::clamp(trend.at(asReal(i)), 0.0, lines[i].first.endS());
        // A wall that was not found is only put where the reviewer can take hold of it.
        if (walls[i].loss != WallLoss::None)
            walls[i].*wall = expectedMm;
        else if (numbers.size() >= 5 && std::abs(walls[i].*wall - expectedMm) > strayMm)
            walls[i].*wall = timeOfMaximumS(lines[i].first, {expectedMm - strayMm, expectedMm + strayMm});
    }
}

} // namespace

LineSurvey::LineSurvey(const Scan& scan) : overall{std::vector<double>(scan.depths), 1 / scan.mmPerSample()} {}

void LineSurvey::take(const Demodulator& demodulator, std::span<const double> line, std::span<const double> next)
{
    std::array<std::vector<float>, 4> parts;
    parts.fill(std::vector<float>(line.size()));
    demodulator.analytic(line, 0, parts[0], parts[1]);
    demodulator.analytic(next, 0, parts[2], parts[3]);
    std::vector<std::complex<float>>& turn = turns_.emplace_back(line.size());
    for (std::size_t i = 0; i < line.size(); ++i) {
        turn[i] = {parts[0][i] * parts[2][i] + parts[1][i] * parts[3][i],
                   parts[1][i] * parts[2][i] - parts[0][i] * parts[3][i]};
        overall.samples[i] += std::sqrt(std::sqrt(std::norm(std::complex<double>(turn[i]))));
    }
    if (first.empty())
        first = overall;
}

double LineSurvey::distension(double nearMm, double farMm) const
{
    constexpr double halfWindowMm = 0.4;
    double squares = 0;
    for (const std::vector<std::complex<float>>& turn : turns_) {
        const auto around = [&](double mm) {
            return std::accumulate(&turn[overall.indexAt(mm - halfWindowMm)], &turn[overall.indexAt(mm + halfWindowMm)],
                                   std::complex<double>(), [](std::complex<double> sum, std::complex<float> own) {
                                       return sum + std::complex<double>(own);
                                   });
        };
        squares += std::pow(std::arg(around(farMm) * std::conj(around(nearMm))), 2);
    }
    return std::sqrt(squares / asReal(turns_.size()));
}

WallEcho outerEcho(const Profile& aligned)
{
    const double least = rivalShare * std::ranges::max(aligned.samples);
    double moment = 0;
    double weight = 0;
    for (std::size_t i = 0; i < aligned.size(); ++i) {
        const double excess = std::max(0.0, aligned.samples[i] - least);
        moment += excess * aligned.timeS(i);
        weight += excess;
    }
    WallEcho echo{weight > 0 ? moment / weight : 0};
    std::vector<double> strongMm = localMaximaS(aligned, aligned.span());
    std::erase_if(strongMm, [&](double mm) { return aligned.at(mm) < least; });
    echo.doubtMm = strongMm.empty() ? 0 : strongMm.back() - strongMm.front();
    // Peaks within the length of a pulse are one echo.
    constexpr double pulseMm = 0.3;
    if (echo.doubtMm < pulseMm)
        echo.outwardMm = timeOfMaximumS(aligned, aligned.span());
    return echo;
}

std::vector<LineWalls> findWalls(const std::vector<LineSurvey>& lines)
{
    std::vector<LineWalls> walls;
    std::ranges::transform(lines, std::back_inserter(walls), wallsOf);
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
