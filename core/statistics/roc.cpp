#include "core/statistics/roc.h"

#include "core/signal/distributions.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace subendo {
namespace {

/// The people who share a value.
struct RocLevel {
    double value;
    double cases;
    double controls;
};

std::vector<RocLevel> risingLevels(std::span<const double> marker, const std::vector<bool>& event)
{
    std::vector<std::pair<double, bool>> people;
    for (std::size_t i = 0; i < marker.size(); ++i)
        people.emplace_back(marker[i], event[i]);
    std::ranges::sort(people, {}, &std::pair<double, bool>::first);
    std::vector<RocLevel> levels;
    for (const auto& [value, isCase] : people) {
        if (levels.empty() || levels.back().value != value)
            levels.push_back({value, 0, 0});
        (isCase ? levels.back().cases : levels.back().controls) += 1;
    }
    return levels;
}

/// The levels come in the order of falling risk.
Roc rocOf(const std::vector<RocLevel>& levels, double cases, double controls)
{
    Roc roc;
    roc.lowIsRisk = levels.front().value < levels.back().value;
    const double beyond = (roc.lowIsRisk ? 1 : -1) * std::numeric_limits<double>::infinity();
    roc.curve.push_back({-beyond, 0, 1});
    double casesFound = 0;
    double falseAlarms = 0;
    double caseSquares = 0;
    double controlSquares = 0;
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const RocLevel& level = levels[i];
        // DeLong's placements: the share of the other group that each person is ranked rightly against.
        const double ofCase = 1 - (falseAlarms + level.controls / 2) / controls;
        const double ofControl = (casesFound + level.cases / 2) / cases;
        roc.area += level.cases * ofCase / cases;
        caseSquares += level.cases * ofCase * ofCase;
        controlSquares += level.controls * ofControl * ofControl;
        casesFound += level.cases;
        falseAlarms += level.controls;
        roc.curve.push_back({i + 1 < levels.size() ? (level.value + levels[i + 1].value) / 2 : beyond,
                             casesFound / cases, 1 - falseAlarms / controls});
    }
    const double square = roc.area * roc.area;
    const double variance =
        (caseSquares / cases - square) / (cases - 1) + (controlSquares / controls - square) / (controls - 1);
    const double reach = normal975 * std::sqrt(std::max(0.0, variance));
    roc.areaLow = std::max(0.0, roc.area - reach);
    roc.areaHigh = std::min(1.0, roc.area + reach);
    roc.best = *std::ranges::max_element(roc.curve.begin() + 1, roc.curve.end() - 1, {},
                                         [](const RocPoint& point) { return point.sensitivity + point.specificity; });
    return roc;
}

} // namespace

Roc measureRoc(std::span<const double> marker, const std::vector<bool>& event)
{
    std::vector<RocLevel> levels = risingLevels(marker, event);
    const auto cases = static_cast<double>(std::count(event.begin(), event.end(), true));
    const double controls = static_cast<double>(event.size()) - cases;
    if (Roc rising = rocOf(levels, cases, controls); rising.area >= 0.5)
        return rising;
    std::ranges::reverse(levels);
    return rocOf(levels, cases, controls);
}

} // namespace subendo
