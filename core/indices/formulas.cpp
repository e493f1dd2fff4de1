#include "core/indices/formulas.h"

#include <algorithm>
#include <cmath>

namespace subendo::formula {

double formFactorPct(double dbpMmhg, bool female)
{
    return 27.070 + 0.181 * dbpMmhg + (female ? 2.303 : 0.0);
}

double meanPressureMmhg(double sbpMmhg, double dbpMmhg, double formFactorPct)
{
    return dbpMmhg + formFactorPct / 100 * (sbpMmhg - dbpMmhg);
}

double ascendingPwvMS(double pwvMS, double ageYears)
{
    return pwvMS * (0.9627 - 0.0034 * ageYears);
}

double valveToCarotidMs(double carotidToNotchMm, double ascendingPwvMS)
{
    constexpr double ascendingAortaMm = 74;
    return (carotidToNotchMm + ascendingAortaMm) / ascendingPwvMS;
}

double expectedLvetMs(double heartRateBpm, bool female)
{
    return female ? 418 - 1.6 * heartRateBpm : 413 - 1.7 * heartRateBpm;
}

double expectedPepMs(double heartRateBpm, bool female)
{
    return (female ? 133 : 131) - 0.4 * heartRateBpm;
}

double unlimitedLvdpMmhg(double heartRateBpm, double ppMmhg, double mapMmhg, double dtMs, double lvetMs, double pepMs)
{
    return -0.36 * heartRateBpm + 12.3 * (ppMmhg / mapMmhg) - 15.6 * (dtMs / lvetMs) + 48.3 * (pepMs / lvetMs) + 43.8;
}

double lvedpMmhg(double eOverEPrime)
{
    return 1.24 * eOverEPrime + 1.91;
}

double irtFromAreaMs(double rrMs)
{
    // Relaxation with a time constant of 44 ms has the area of a triangle twice as long, whatever the LVDP.
    constexpr double usualMs = 88;
    // The cycle at the mean heart rate of Salvi et al. 2021.
    constexpr double usualRrMs = 896;
    return usualMs * std::min(1.0, std::sqrt(rrMs / usualRrMs));
}

double irtFromDecayMs(double esbpMmhg, double lvdpMmhg)
{
    constexpr double tauMs = 44;
    return tauMs * std::log(esbpMmhg / lvdpMmhg);
}

double irtFromIctMs(double ictMs, double esbpMmhg, double dbpMmhg)
{
    return ictMs * esbpMmhg / dbpMmhg;
}

double newSpti(double oldSpti, double ictMs, double lvdpMmhg, double dbpMmhg)
{
    return oldSpti + ictMs * lvdpMmhg + ictMs * (dbpMmhg - lvdpMmhg) / 2;
}

double newDpti(double oldDpti, double lvdpMmhg, double dtMs, double ictMs, double dbpMmhg, double irtMs,
               double esbpMmhg)
{
    return oldDpti - lvdpMmhg * dtMs - ictMs * (dbpMmhg - lvdpMmhg) / 2 - irtMs * (esbpMmhg - lvdpMmhg) / 2;
}

double percent(double part, double whole)
{
    return 100 * part / whole;
}

double aixAt75Pct(double aixPct, double heartRateBpm)
{
    return aixPct + 0.39 * (heartRateBpm - 75);
}

double aorticFromRadialSevrPct(double radialSevrPct)
{
    return 0.727 * radialSevrPct + 47.6;
}

double oxygenContentMlDl(double haemoglobinGDl, double saturationPct)
{
    return 1.34 * haemoglobinGDl * saturationPct / 100;
}

double bmiKgM2(double weightKg, double heightCm)
{
    return weightKg / (heightCm / 100 * heightCm / 100);
}

double duBoisBsaM2(double weightKg, double heightCm)
{
    return 0.007184 * std::pow(weightKg, 0.425) * std::pow(heightCm, 0.725);
}

} // namespace subendo::formula
