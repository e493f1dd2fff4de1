#include "core/findings/catalogue.h"

namespace subendo {
namespace {

Text same(const char* symbol)
{
    return Text::plain(QString::fromUtf8(symbol));
}

std::vector<Quantity> makeCatalogue()
{
    using enum Id;
    using enum Group;
    // clang-format off
    return {
        {SevrNew, Balance, "sevr_new_pct", Text::tr("SEVR (new method)"), Text::tr("SEVR (new method)"), "%", 0},
        {SevrOld, Balance, "sevr_old_pct", Text::tr("SEVR (old method)"), Text::tr("SEVR (old method)"), "%", 0},
        {Lvdp, Balance, "lvdp_mmhg", same("LVDP"), Text::tr("Mean LV diastolic pressure (LVDP)"), "mmHg", 1},
        {Irt, Balance, "irt_ms", same("IRT"), Text::tr("Isovolumic relaxation time (IRT)"), "ms", 0},
        {DptiNew, Balance, "dpti_new_mmhg_ms", Text::tr("new DPTI"), Text::tr("Supply area, new (DPTI)"), "mmHg·ms", 0},
        {SptiNew, Balance, "spti_new_mmhg_ms", Text::tr("new SPTI"), Text::tr("Demand area, new (SPTI)"), "mmHg·ms", 0},
        {DptiOld, Balance, "dpti_old_mmhg_ms", Text::tr("old DPTI"), Text::tr("Supply area, old (DPTI)"), "mmHg·ms", 0},
        {SptiOld, Balance, "spti_old_mmhg_ms", Text::tr("old SPTI"), Text::tr("Demand area, old (SPTI)"), "mmHg·ms", 0},
        {StepLvdp, Balance, "sevr_step_lvdp_pct", same("ΔLVDP"), Text::tr("SEVR step for LVDP"), "%", 1},
        {StepIct, Balance, "sevr_step_ict_pct", same("ΔICT"), Text::tr("SEVR step for ICT"), "%", 1},
        {StepIrt, Balance, "sevr_step_irt_pct", same("ΔIRT"), Text::tr("SEVR step for IRT"), "%", 1},
        {Lvedp, Balance, "lvedp_mmhg", same("LVEDP"), Text::tr("LV end-diastolic pressure from E/e′"), "mmHg", 1},

        {HeartRate, Timing, "heart_rate_bpm", Text::tr("HR"), Text::tr("Heart rate"), "bpm", 0},
        {Ict, Timing, "ict_ms", same("ICT"), Text::tr("Isovolumic contraction time (ICT)"), "ms", 0},
        {Pep, Timing, "pep_ms", same("PEP"), Text::tr("Pre-ejection period (PEP)"), "ms", 0},
        {Lvet, Timing, "lvet_ms", same("LVET"), Text::tr("Ejection time (LVET)"), "ms", 0},
        {PepOverLvet, Timing, "pep_lvet_pct", same("PEP/LVET"), same("PEP/LVET"), "%", 1},
        {IctOverLvet, Timing, "ict_lvet_pct", same("ICT/LVET"), same("ICT/LVET"), "%", 1},
        {Dt, Timing, "dt_ms", same("DT"), Text::tr("Diastolic time (DT)"), "ms", 0},
        {DtOverLvet, Timing, "dt_lvet_ratio", same("DT/LVET"), same("DT/LVET"), "", 2},
        {Rr, Timing, "rr_ms", same("RR"), Text::tr("Cycle length (RR)"), "ms", 0},
        {Qr, Timing, "qr_ms", same("QR"), Text::tr("QRS onset to R"), "ms", 0},
        {RToFoot, Timing, "r_to_foot_ms", Text::tr("R→foot"), Text::tr("R to the central foot"), "ms", 0},
        {ValveToSite, Timing, "valve_to_site_ms", same("Δt"), Text::tr("Travel time from the aortic valve"), "ms", 1},
        {LvetExpected, Timing, "lvet_expected_ms", Text::tr("expected LVET"), Text::tr("LVET expected at this heart rate"), "ms", 0, 2},
        {LvetExcess, Timing, "lvet_minus_expected_ms", same("ΔLVET"), Text::tr("LVET minus expected"), "ms", 0, 2},
        {PepExpected, Timing, "pep_expected_ms", Text::tr("expected PEP"), Text::tr("PEP expected at this heart rate"), "ms", 0, 2},
        {PepExcess, Timing, "pep_minus_expected_ms", same("ΔPEP"), Text::tr("PEP minus expected"), "ms", 0, 2},

        {Pwv, Stiffness, "pwv_m_s", same("PWV"), Text::tr("Carotid-femoral PWV"), "m/s", 1},
        {Transit, Stiffness, "transit_time_ms", Text::tr("transit time"), Text::tr("Carotid-femoral transit time"), "ms", 1},
        {Path, Stiffness, "path_mm", Text::tr("path"), Text::tr("Path length"), "mm", 0},
        {AscendingPwv, Stiffness, "ascending_pwv_m_s", Text::tr("ascending PWV"), Text::tr("Ascending-aorta PWV"), "m/s", 1},
        {NotchPwv, Stiffness, "pwv_notch_m_s", Text::tr("PWV (notch)"), Text::tr("Carotid-femoral PWV from the notch"), "m/s", 1, 2},
        {NotchTransit, Stiffness, "transit_time_notch_ms", Text::tr("notch transit time"), Text::tr("Transit time of the notch"), "ms", 1, 2},

        {CentralSbp, Pressure, "central_sbp_mmhg", Text::tr("Central SBP"), Text::tr("Central systolic pressure"), "mmHg", 0},
        {CentralDbp, Pressure, "central_dbp_mmhg", same("DBP"), Text::tr("Central diastolic pressure"), "mmHg", 0},
        {CentralPp, Pressure, "central_pp_mmhg", same("PP"), Text::tr("Central pulse pressure"), "mmHg", 0},
        {Map, Pressure, "map_mmhg", same("MAP"), Text::tr("Mean arterial pressure (MAP)"), "mmHg", 0},
        {Esbp, Pressure, "esbp_mmhg", same("ESBP"), Text::tr("End-systolic pressure (ESBP)"), "mmHg", 0},
        {MeanSystolic, Pressure, "mean_systolic_mmhg", same("MSBP"), Text::tr("Mean pressure in systole"), "mmHg", 1},
        {MeanDiastolic, Pressure, "mean_diastolic_mmhg", same("MDBP"), Text::tr("Mean pressure in diastole"), "mmHg", 1},
        {FormFactor, Pressure, "form_factor_pct", same("FF"), Text::tr("Brachial form factor"), "%", 1},
        {CentralFormFactor, Pressure, "central_form_factor_pct", same("cFF"), Text::tr("Central form factor"), "%", 1},
        {Amplification, Pressure, "pp_amplification_pct", same("PPA"), Text::tr("Pulse pressure amplification"), "%", 0},
        {AugmentationPressure, Pressure, "augmentation_pressure_mmhg", same("AP"), Text::tr("Augmentation pressure"), "mmHg", 1},
        {Aix, Pressure, "aix_pct", same("AIx"), Text::tr("Augmentation index (AIx)"), "%", 0},
        {Aix75, Pressure, "aix75_pct", same("AIx@75"), Text::tr("AIx at 75 bpm"), "%", 0},

        {ForwardWave, Waves, "forward_wave_mmhg", same("Pf"), Text::tr("Forward wave"), "mmHg", 1},
        {BackwardWave, Waves, "backward_wave_mmhg", same("Pb"), Text::tr("Backward wave"), "mmHg", 1},
        {ReflectionMagnitude, Waves, "reflection_magnitude_pct", same("Pb/Pf"), Text::tr("Reflection magnitude"), "%", 0},

        {OxygenContent, Adjusted, "oxygen_content_ml_dl", same("CaO₂"), Text::tr("Arterial oxygen content"), "mL/dL", 1},
        {SevrOxygen, Adjusted, "sevr_oxygen_ml_dl", same("SEVR × CaO₂"), Text::tr("New SEVR × oxygen content"), "mL/dL", 1},
        {RelativeLvMass, Adjusted, "relative_lv_mass_ratio", Text::tr("relative LV mass"), Text::tr("Relative LV mass"), "", 2},
        {SevrLvMass, Adjusted, "sevr_lv_mass_pct", same("SEVR/LVM"), Text::tr("New SEVR adjusted for LV mass"), "%", 0},

        {SevrInvasive, Invasive, "sevr_invasive_pct", Text::tr("Invasive SEVR"), Text::tr("Invasive SEVR"), "%", 0},
        {DptiInvasive, Invasive, "dpti_invasive_mmhg_ms", same("DPTI"), Text::tr("Supply area, invasive (DPTI)"), "mmHg·ms", 0},
        {SptiInvasive, Invasive, "spti_invasive_mmhg_ms", same("SPTI"), Text::tr("Demand area, invasive (SPTI)"), "mmHg·ms", 0},
        {LvdpInvasive, Invasive, "lvdp_invasive_mmhg", Text::tr("Catheter LVDP"), Text::tr("Mean LV diastolic pressure, catheter"), "mmHg", 1},
        {LvedpInvasive, Invasive, "lvedp_invasive_mmhg", same("LVEDP"), Text::tr("LV end-diastolic pressure, catheter"), "mmHg", 1},
        {IctInvasive, Invasive, "ict_invasive_ms", Text::tr("Catheter ICT"), Text::tr("Isovolumic contraction time, catheter"), "ms", 0},
        {IrtInvasive, Invasive, "irt_invasive_ms", Text::tr("Catheter IRT"), Text::tr("Isovolumic relaxation time, catheter"), "ms", 0},
        {Tau, Invasive, "tau_ms", same("τ"), Text::tr("Relaxation constant (τ)"), "ms", 0},
        {LvSbp, Invasive, "lv_sbp_mmhg", Text::tr("LV SBP"), Text::tr("LV systolic pressure"), "mmHg", 0},
        {AorticSbp, Invasive, "aortic_sbp_mmhg", Text::tr("aortic SBP"), Text::tr("Aortic systolic pressure"), "mmHg", 0},
        {ValveGradient, Invasive, "valve_gradient_mmhg", same("ΔP"), Text::tr("Peak-to-peak gradient"), "mmHg", 0},

        {SevrRadial, Radial, "sevr_radial_pct", Text::tr("Radial SEVR"), Text::tr("Radial SEVR"), "%", 0},
        {SevrAorticFromRadial, Radial, "sevr_aortic_from_radial_pct", Text::tr("Aortic estimate"), Text::tr("Aortic SEVR (old style) from radial"), "%", 0},
        {RadialAi, Radial, "radial_ai_pct", Text::tr("Radial AI"), Text::tr("Radial augmentation index"), "%", 0},
        {DiastolicFraction, Radial, "diastolic_time_fraction_pct", same("DT/RR"), Text::tr("Diastolic time fraction"), "%", 1},
        {RadialDpti, Radial, "dpti_radial_mmhg_ms", same("DPTI"), Text::tr("Diastolic area, radial"), "mmHg·ms", 0},
        {RadialSpti, Radial, "spti_radial_mmhg_ms", same("SPTI"), Text::tr("Systolic area, radial"), "mmHg·ms", 0},

        {PeripheralSbp, Peripheral, "central_sbp_from_peripheral_mmhg", Text::tr("Central SBP (arm)"), Text::tr("Central systolic pressure, from the arm"), "mmHg", 0, 2},
        {PeripheralPp, Peripheral, "central_pp_from_peripheral_mmhg", Text::tr("Central PP (arm)"), Text::tr("Central pulse pressure, from the arm"), "mmHg", 0, 2},
        {PeripheralSevr, Peripheral, "sevr_old_from_peripheral_pct", Text::tr("SEVR (arm)"), Text::tr("SEVR (old method), from the arm"), "%", 0, 2},
        {PeripheralSbpGap, Peripheral, "central_sbp_peripheral_minus_recorded_mmhg", same("ΔSBP"), Text::tr("Central SBP, arm's minus recorded"), "mmHg", 0, 2},

        {LocalPwvNotch, Local, "local_pwv_notch_m_s", Text::tr("Notch PWV"), Text::tr("Local PWV from the notch"), "m/s", 1},
        {LocalPwvFoot, Local, "local_pwv_foot_m_s", Text::tr("Foot PWV"), Text::tr("Local PWV from the foot"), "m/s", 1},
        {ReflectionDistance, Local, "reflection_distance_mm", same("L"), Text::tr("Distance to the reflection"), "mm", 0},
        {Diameter, Local, "diameter_mm", same("d"), Text::tr("End-diastolic diameter"), "mm", 2},
        {Distension, Local, "distension_mm", same("Δd"), Text::tr("Distension"), "mm", 3},
        {Strain, Local, "strain_pct", Text::tr("strain"), Text::tr("Circumferential strain"), "%", 1, 2},
        {Imt, Local, "imt_mm", same("IMT"), Text::tr("Intima-media thickness"), "mm", 2, 2},
        {YoungsModulus, Local, "youngs_modulus_mpa", same("E"), Text::tr("Young's modulus"), "MPa", 2, 2},
        {AlphaMap, Local, "alpha_map", same("α (MAP)"), Text::tr("Stiffness α from mean pressure"), "", 2},
        {AlphaNotch, Local, "alpha_notch", Text::tr("α (notch)"), Text::tr("Stiffness α from notch PWV"), "", 2},
        {LocalPp, Local, "local_pp_mmhg", Text::tr("Local PP"), Text::tr("Local pulse pressure, α from mean pressure"), "mmHg", 0},
        {LocalPpNotch, Local, "local_pp_notch_mmhg", Text::tr("Local PP"), Text::tr("Local pulse pressure, α from notch PWV"), "mmHg", 0},
        {Distensibility, Local, "distensibility_per_mpa", same("DC"), Text::tr("Distensibility"), "MPa⁻¹", 1},
        {Compliance, Local, "compliance_mm2_kpa", same("CC"), Text::tr("Compliance"), "mm²/kPa", 2},
        {BramwellHill, Local, "bramwell_hill_pwv_m_s", same("PWV"), Text::tr("Bramwell-Hill PWV"), "m/s", 1},
        {DistensibilityLow, Local, "distensibility_low_per_mpa", same("DC"), Text::tr("Distensibility below the notch"), "MPa⁻¹", 1},
        {ComplianceLow, Local, "compliance_low_mm2_kpa", same("CC"), Text::tr("Compliance below the notch"), "mm²/kPa", 2},
        {BramwellHillLow, Local, "bramwell_hill_pwv_low_m_s", same("PWV"), Text::tr("Bramwell-Hill PWV below the notch"), "m/s", 1},
        {DistensibilityHigh, Local, "distensibility_high_per_mpa", same("DC"), Text::tr("Distensibility above the notch"), "MPa⁻¹", 1},
        {ComplianceHigh, Local, "compliance_high_mm2_kpa", same("CC"), Text::tr("Compliance above the notch"), "mm²/kPa", 2},
        {BramwellHillHigh, Local, "bramwell_hill_pwv_high_m_s", same("PWV"), Text::tr("Bramwell-Hill PWV above the notch"), "m/s", 1},
        {Distensibility100, Local, "distensibility_100_per_mpa", same("DC"), Text::tr("Distensibility at 100 mmHg"), "MPa⁻¹", 1},
        {Compliance100, Local, "compliance_100_mm2_kpa", same("CC"), Text::tr("Compliance at 100 mmHg"), "mm²/kPa", 2},
        {Pwv100, Local, "local_pwv_100_m_s", same("PWV"), Text::tr("Local PWV at 100 mmHg"), "m/s", 1},

        {AlphaFit, PressureArea, "alpha_fit", same("α"), Text::tr("Stiffness α, one exponential"), "", 2},
        {RmseSingle, PressureArea, "rmse_one_exponential_mmhg", same("RMSE"), Text::tr("Fit error, one exponential"), "mmHg", 2},
        {AlphaPrime, PressureArea, "alpha_prime_fit", same("α′"), Text::tr("Stiffness α′, two exponentials"), "", 2},
        {Gamma, PressureArea, "gamma_fit", same("γ"), Text::tr("Stiffness γ, two exponentials"), "", 1},
        {ThresholdArea, PressureArea, "threshold_area_pct", same("Athr"), Text::tr("Threshold area, share of the distension"), "%", 0},
        {RmseDual, PressureArea, "rmse_two_exponentials_mmhg", same("RMSE"), Text::tr("Fit error, two exponentials"), "mmHg", 2},
        {IncrementalPwvDiastole, PressureArea, "incremental_pwv_diastole_m_s", same("PWV"), Text::tr("Incremental PWV in diastole"), "m/s", 1},
        {IncrementalPwvMean, PressureArea, "incremental_pwv_mean_m_s", same("PWV"), Text::tr("Incremental PWV, mean over the cycle"), "m/s", 1},
        {IncrementalPwvSystole, PressureArea, "incremental_pwv_systole_m_s", same("PWV"), Text::tr("Incremental PWV in systole"), "m/s", 1},

        {Bmi, Body, "bmi_kg_m2", same("BMI"), Text::tr("Body mass index"), "kg/m²", 1},
        {Bsa, Body, "bsa_m2", same("BSA"), Text::tr("Body surface area"), "m²", 2},

        {Age, Term, "", Text::tr("age"), {}, "", 0},
        {Height, Term, "", Text::tr("height"), {}, "", 0},
        {Weight, Term, "", Text::tr("weight"), {}, "", 1},
        {CuffSbp, Term, "", Text::tr("cuff SBP"), {}, "", 1},
        {CuffDbp, Term, "", Text::tr("cuff DBP"), {}, "", 1},
        {CarotidToNotch, Term, "", Text::tr("carotid→notch"), {}, "", 0},
        {NotchToFemoral, Term, "", Text::tr("notch→femoral"), {}, "", 0},
        {CarotidToFemoral, Term, "", Text::tr("carotid→femoral"), {}, "", 0},
        {EOverEPrime, Term, "", same("E/e′"), {}, "", 1},
        {Haemoglobin, Term, "", same("Hb"), {}, "", 1},
        {Saturation, Term, "", same("SaO₂"), {}, "", 0},
        {LvMass, Term, "", Text::tr("LV mass"), {}, "", 0},
        {FootToInflection, Term, "", Text::tr("foot→inflection"), {}, "", 0},
        {AreaDiastolic, Term, "", same("Ad"), {}, "", 2},
        {AreaNotch, Term, "", same("An"), {}, "", 2},
        {AreaSystolic, Term, "", same("As"), {}, "", 2},
        {WallDbp, Term, "", same("pd"), {}, "", 1},
        {WallNotchPressure, Term, "", same("pn"), {}, "", 1},
        {WallSbp, Term, "", same("ps"), {}, "", 1},
    };
    // clang-format on
}

} // namespace

const std::vector<Quantity>& catalogue()
{
    static const std::vector<Quantity> rows = makeCatalogue();
    return rows;
}

const Quantity& quantity(Id id)
{
    return catalogue().at(static_cast<std::size_t>(id));
}

std::vector<Id> resultIds()
{
    std::vector<Id> ids;
    for (const Quantity& row : catalogue()) {
        if (row.group != Group::Term)
            ids.push_back(row.id);
    }
    return ids;
}

std::vector<Id> headlineIds()
{
    using enum Id;
    // clang-format off
    return {SevrInvasive, SevrNew, SevrOld, SevrRadial, LocalPwvNotch, Pwv, Ict, Pep, Lvet, Lvdp, CentralSbp,
            SevrAorticFromRadial, RadialAi, DiastolicFraction, LocalPwvFoot, Imt, AlphaMap, AlphaNotch, LocalPp, Distensibility, YoungsModulus, LvdpInvasive, Tau, HeartRate, PepOverLvet, Irt, CentralPp, Map, Aix,
            PeripheralSbp, PeripheralPp, PeripheralSevr};
    // clang-format on
}

std::optional<Id> resultIdOf(const QString& key)
{
    for (const Quantity& row : catalogue()) {
        if (row.group != Group::Term && key == QLatin1String(row.key))
            return row.id;
    }
    return std::nullopt;
}

Text groupLabel(Group group)
{
    static const std::vector<Text> labels{
        Text::tr("Oxygen supply and demand"),
        Text::tr("Time intervals"),
        Text::tr("Aortic stiffness"),
        Text::tr("Central pressure"),
        Text::tr("Wave separation"),
        Text::tr("Adjusted SEVR (Grillo; no thresholds)"),
        Text::tr("Catheter"),
        Text::tr("Radial pulse"),
        Text::tr("Central pressure from the arm"),
        Text::tr("Local carotid stiffness"),
        Text::tr("Pressure-area fit"),
        Text::tr("Body"),
        Text(),
    };
    return labels.at(static_cast<std::size_t>(group));
}

Text sourceOf(Id id)
{
    if (id == Id::Irt || id == Id::RelativeLvMass)
        return Text::tr("Subendo's own choice, not validated on patients");
    if (id == Id::LvetExpected || id == Id::LvetExcess || id == Id::PepExpected || id == Id::PepExcess)
        return Text::tr("Weissler's regressions on heart rate");
    if (id == Id::Lvdp || id == Id::FormFactor || id == Id::Map || quantity(id).group == Group::Adjusted)
        return Text::tr("Grillo, doctoral thesis");
    switch (quantity(id).group) {
    case Group::Balance:

    case Group::Invasive:
        return Text::plain("Salvi et al., J Am Heart Assoc 2021");
    case Group::Timing:
        return Text::tr("Salvi et al., systolic time intervals from the carotid waveform");
    case Group::Radial:
        return Text::plain("Ma et al. 2013");
    case Group::Peripheral:
        return Text::tr("Transfer function of Karamanoglu et al. 1993");
    case Group::Local:
    case Group::PressureArea:
        return Text::plain("Hermeling 2009");
    default:
        return Text::tr("Standard definition");
    }
}

std::optional<double> repeatabilityOf(Id id)
{
    if (id == Id::SevrOld)
        return 25.2;
    return id == Id::SevrNew ? std::optional(22.1) : std::nullopt;
}

Text formatted(Id id, double value)
{
    return Text::number(value, quantity(id).decimals);
}

Text formattedWithUnit(Id id, double value)
{
    return withUnitOf(id, formatted(id, value));
}

Text unitOf(Id id)
{
    const bool step = id == Id::StepLvdp || id == Id::StepIct || id == Id::StepIrt;
    return step ? Text::tr("points") : Text::plain(QString::fromUtf8(quantity(id).unit));
}

Text withUnitOf(Id id, const Text& number)
{
    return *quantity(id).unit == 0 ? number : Text::plain("%1 %2").arg(number).arg(unitOf(id));
}

Text differenceText(Id id, const Text& number)
{
    return QLatin1String(quantity(id).unit) == "%" ? withUnitOf(Id::StepLvdp, number) : withUnitOf(id, number);
}

} // namespace subendo
