#pragma once

#include <optional>
#include <span>
#include <vector>

namespace subendo {

[[nodiscard]] double lumenAreaMm2(double diameterMm);
[[nodiscard]] double complianceMm2Kpa(double areaChangeMm2, double pressureChangeMmhg);
[[nodiscard]] double distensibilityPerMpa(double complianceMm2Kpa, double areaMm2);
[[nodiscard]] double bramwellHillPwvMS(double distensibilityPerMpa);

/// p = p_d·exp(α·(A/A_d − 1)), plus 2 mmHg·exp(γ·(A/A_thr − 1)) if there is a second term (Hermeling 2009).
struct WallModel {
    struct SecondTerm {
        double gamma = 0;
        double thresholdAreaMm2 = 0;
    };
    double diastolicMmhg = 0;
    double diastolicAreaMm2 = 0;
    double alpha = 0;
    std::optional<SecondTerm> second;

    [[nodiscard]] double pressureMmhg(double areaMm2) const;
    [[nodiscard]] double incrementalPwvMS(double areaMm2) const;
};

/// The α at which the mean pressure over a beat's areas is MAP.
[[nodiscard]] std::optional<double> alphaFromMap(std::span<const double> areasMm2, double diastolicAreaMm2,
                                                 double dbpMmhg, double mapMmhg);
/// The α at which the wave travels at the measured speed when the area is that of the notch.
[[nodiscard]] std::optional<double> alphaFromNotchPwv(double pwvMS, double notchAreaMm2, double diastolicAreaMm2,
                                                      double dbpMmhg);

struct WallFit {
    WallModel model;
    double rmseMmhg = 0;
};

struct PressureAreaFits {
    std::vector<double> areasMm2;
    std::vector<double> pressuresMmhg;
    WallFit single;
    /// Absent when a second term does not fit better.
    std::optional<WallFit> dual;
};

/// Takes one cycle at even times, from the foot. Its rising and its falling limb each give 100 pairs that are evenly
/// spaced in area, so that the long diastole does not outweigh systole.
[[nodiscard]] PressureAreaFits fitPressureArea(std::span<const double> areasMm2, std::span<const double> pressuresMmhg);

} // namespace subendo
