#pragma once

/// The closed formulas of docs/methods.md. Times are in ms, pressures in mmHg, distances in mm.
namespace subendo::formula {

// Mean pressure (Grillo, chapter 4)
[[nodiscard]] double formFactorPct(double dbpMmhg, bool female);
[[nodiscard]] double meanPressureMmhg(double sbpMmhg, double dbpMmhg, double formFactorPct);

// Systolic time intervals (Salvi et al.)
inline constexpr double usualValveToCarotidMs = 23.6;
inline constexpr double valveToCarotidSdMs = 7.8;
[[nodiscard]] double ascendingPwvMS(double pwvMS, double ageYears);
[[nodiscard]] double valveToCarotidMs(double carotidToNotchMm, double ascendingPwvMS);

// Expected at a heart rate (Weissler)
[[nodiscard]] double expectedLvetMs(double heartRateBpm, bool female);
[[nodiscard]] double expectedPepMs(double heartRateBpm, bool female);

// Ventricular diastole (Grillo, chapter 5; the limits and the relaxation time are our own)
inline constexpr double lowestLvdpMmhg = 2;
inline constexpr double highestLvdpMmhg = 40;
[[nodiscard]] double unlimitedLvdpMmhg(double heartRateBpm, double ppMmhg, double mapMmhg, double dtMs, double lvetMs,
                                       double pepMs);
[[nodiscard]] double lvedpMmhg(double eOverEPrime);
[[nodiscard]] double irtFromAreaMs(double rrMs);
[[nodiscard]] double irtFromDecayMs(double esbpMmhg, double lvdpMmhg);
[[nodiscard]] double irtFromIctMs(double ictMs, double esbpMmhg, double dbpMmhg);

// Pressure-time indices (Salvi et al. 2021), in mmHg·ms
[[nodiscard]] double newSpti(double oldSpti, double ictMs, double lvdpMmhg, double dbpMmhg);
[[nodiscard]] double newDpti(double oldDpti, double lvdpMmhg, double dtMs, double ictMs, double dbpMmhg, double irtMs,
                             double esbpMmhg);
[[nodiscard]] double percent(double part, double whole);

// Others
[[nodiscard]] double aixAt75Pct(double aixPct, double heartRateBpm);
[[nodiscard]] double aorticFromRadialSevrPct(double radialSevrPct);
[[nodiscard]] double oxygenContentMlDl(double haemoglobinGDl, double saturationPct);
[[nodiscard]] double bmiKgM2(double weightKg, double heightCm);
[[nodiscard]] double duBoisBsaM2(double weightKg, double heightCm);

} // namespace subendo::formula
