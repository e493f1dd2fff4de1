#include "core/indices/pwv_reference.h"

#include <algorithm>

namespace subendo {

int pressureCategory(double sbpMmhg, double dbpMmhg)
{
    constexpr std::array<std::array<double, 2>, 4> limits{{{120, 80}, {130, 85}, {140, 90}, {160, 100}}};
    return static_cast<int>(std::count_if(
        limits.begin(), limits.end(), [&](const auto& limit) { return sbpMmhg >= limit[0] || dbpMmhg >= limit[1]; }));
}

int pwvAgeBand(double ageYears)
{
    return std::clamp(static_cast<int>(ageYears / 10) - 2, 0, pwvAgeBands - 1);
}

PwvCentiles pwvCentiles(int ageBand, int pressureCategory)
{
    using Row = std::array<PwvCentiles, 5>;
    static constexpr std::array<Row, pwvAgeBands> table{
        Row{{{5.2, 6.0, 7.0}, {5.7, 6.4, 7.5}, {5.8, 6.7, 7.9}, {5.7, 7.2, 9.3}, {5.9, 7.6, 9.9}}},
        Row{{{5.4, 6.5, 7.9}, {5.3, 6.7, 8.2}, {5.5, 7.0, 8.8}, {5.5, 7.2, 9.3}, {5.8, 7.6, 11.2}}},
        Row{{{5.8, 6.8, 8.5}, {6.2, 7.4, 9.0}, {6.5, 7.7, 9.5}, {6.8, 8.1, 10.8}, {7.1, 9.2, 13.2}}},
        Row{{{6.2, 7.5, 9.2}, {6.7, 8.1, 10.4}, {7.0, 8.4, 11.3}, {7.2, 9.2, 12.5}, {7.4, 9.7, 14.9}}},
        Row{{{7.0, 8.7, 11.4}, {7.6, 9.3, 12.2}, {7.9, 9.8, 13.2}, {8.4, 10.7, 14.1}, {8.5, 12.0, 16.5}}},
        Row{{{7.6, 10.1, 13.8}, {8.6, 11.1, 15.5}, {8.6, 11.2, 15.8}, {9.3, 12.7, 16.7}, {10.3, 13.5, 18.2}}},
    };
    return table.at(static_cast<std::size_t>(ageBand)).at(static_cast<std::size_t>(pressureCategory));
}

} // namespace subendo
