#pragma once

#include "core/text/text.h"

#include <cstdint>
#include <optional>

namespace subendo {

/// Every quantity that a formula can use or give, in the order of display.
enum class Id : std::uint8_t {
    // clang-format off
    SevrNew, SevrOld, Lvdp, Irt, DptiNew, SptiNew, DptiOld, SptiOld, StepLvdp, StepIct, StepIrt, Lvedp,
    HeartRate, Ict, Pep, Lvet, PepOverLvet, IctOverLvet, Dt, DtOverLvet, Rr, Qr, RToFoot, ValveToSite,
    LvetExpected, LvetExcess, PepExpected, PepExcess,
    Pwv, Transit, Path, AscendingPwv, NotchPwv, NotchTransit,
    CentralSbp, CentralDbp, CentralPp, Map, Esbp, MeanSystolic, MeanDiastolic, FormFactor, CentralFormFactor,
    Amplification, AugmentationPressure, Aix, Aix75,
    ForwardWave, BackwardWave, ReflectionMagnitude,
    OxygenContent, SevrOxygen, RelativeLvMass, SevrLvMass,
    SevrInvasive, DptiInvasive, SptiInvasive, LvdpInvasive, LvedpInvasive, IctInvasive, IrtInvasive, Tau, LvSbp,
    AorticSbp, ValveGradient,
    SevrRadial, SevrAorticFromRadial, RadialAi, DiastolicFraction, RadialDpti, RadialSpti,
    PeripheralSbp, PeripheralPp, PeripheralSevr, PeripheralSbpGap,
    LocalPwvNotch, LocalPwvFoot, ReflectionDistance, Diameter, Distension, Strain, Imt, YoungsModulus, AlphaMap, AlphaNotch, LocalPp,
    LocalPpNotch, Distensibility, Compliance, BramwellHill, DistensibilityLow, ComplianceLow, BramwellHillLow,
    DistensibilityHigh, ComplianceHigh, BramwellHillHigh, Distensibility100, Compliance100, Pwv100,
    AlphaFit, RmseSingle, AlphaPrime, Gamma, ThresholdArea, RmseDual, IncrementalPwvDiastole, IncrementalPwvMean,
    IncrementalPwvSystole,
    Bmi, Bsa,
    Age, Height, Weight, CuffSbp, CuffDbp, CarotidToNotch, NotchToFemoral, CarotidToFemoral, EOverEPrime,
    Haemoglobin, Saturation, LvMass, FootToInflection, AreaDiastolic, AreaNotch, AreaSystolic, WallDbp, WallNotchPressure,
    WallSbp,
    // clang-format on
    Count
};

inline constexpr auto quantityCount = static_cast<std::size_t>(Id::Count);

enum class Group : std::uint8_t {
    Balance,
    Timing,
    Stiffness,
    Pressure,
    Waves,
    Adjusted,
    Invasive,
    Radial,
    Peripheral,
    Local,
    PressureArea,
    Body,
    /// Appears in formulas, and is not a result.
    Term,
};

struct Quantity {
    Id id;
    Group group;
    /// As in JSON and CSV. Released keys never change.
    const char* key;
    /// As in formulas and on small tiles.
    Text symbol;
    Text label;
    const char* unit;
    int decimals;
    /// The CSV columns of the first edition keep their places, so those of later ones come last.
    int edition = 1;
};

/// The one description of each quantity; the window, the report, JSON and CSV all read it.
[[nodiscard]] const std::vector<Quantity>& catalogue();
[[nodiscard]] const Quantity& quantity(Id id);
/// The catalogue without the terms.
[[nodiscard]] std::vector<Id> resultIds();
/// The results that can stand on a tile or on the report's first page, best first.
[[nodiscard]] std::vector<Id> headlineIds();
[[nodiscard]] std::optional<Id> resultIdOf(const QString& key);

[[nodiscard]] Text groupLabel(Group group);
/// Whose method a result follows.
[[nodiscard]] Text sourceOf(Id id);
/// The difference between consecutive measurements that stays within noise, where a study gives it.
[[nodiscard]] std::optional<double> repeatabilityOf(Id id);

[[nodiscard]] Text formatted(Id id, double value);
[[nodiscard]] Text formattedWithUnit(Id id, double value);
[[nodiscard]] Text unitOf(Id id);
[[nodiscard]] Text withUnitOf(Id id, const Text& number);
/// With its unit, which for a difference between two percentages is points.
[[nodiscard]] Text differenceText(Id id, const Text& number);

} // namespace subendo
