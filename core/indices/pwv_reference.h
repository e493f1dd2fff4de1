#pragma once

#include <array>

namespace subendo {

struct PwvCentiles {
    double tenthMS;
    double medianMS;
    double ninetiethMS;
};

inline constexpr double pwvThresholdMS = 10;
inline constexpr int pwvAgeBands = 6;

/// 0 below 120/80, then below 130/85, 140/90 and 160/100; 4 above.
[[nodiscard]] int pressureCategory(double sbpMmhg, double dbpMmhg);
/// 0 below 30 years, then by decade; 5 from 70.
[[nodiscard]] int pwvAgeBand(double ageYears);
/// For 0.8 × the direct distance and intersecting tangents (Eur Heart J 2010;31:2338).
[[nodiscard]] PwvCentiles pwvCentiles(int ageBand, int pressureCategory);

} // namespace subendo
