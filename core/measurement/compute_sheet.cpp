#include "core/indices/formulas.h"
#include "core/measurement/observations.h"

#include <algorithm>
#include <functional>

namespace subendo {
namespace {

using enum Id;

Interval possiblePwvMS()
{
    return limitOf(Code::ImplausiblePwv).fair;
}

void computeBody(Sheet& sheet, const Exam& exam)
{
    const Inputs& in = exam.inputs;
    sheet.enter(Age, in.ageYears, lackOfInput(&Inputs::ageYears, Text::tr("Needs the age.")));
    sheet.enter(Height, in.heightCm, lackOfInput(&Inputs::heightCm, Text::tr("Needs the height.")));
    sheet.enter(Weight, in.weightKg, lackOfInput(&Inputs::weightKg, Text::tr("Needs the weight.")));
    sheet.derive(Bmi, "%1 / (%2/100)²", formula::bmiKgM2, Weight, Height);
    sheet.derive(Bsa, "0.007184 × %1^0.425 × %2^0.725", formula::duBoisBsaM2, Weight, Height);
}

void computePwv(Sheet& sheet, const Exam& exam, const Observations& seen, Site centralSite)
{
    const Inputs& in = exam.inputs;
    sheet.enter(
        CarotidToNotch, in.carotidToNotchMm,
        lackOfInput(&Inputs::carotidToNotchMm, Text::tr("Needs the distance from the carotid to the sternal notch.")));
    if (in.pwvMS) {
        sheet.set(Pwv, *in.pwvMS + seen.enteredPwvErrorMS, Origin::Entered);
        return;
    }
    const auto& carotid = seen.at(Site::Carotid);
    const auto& femoral = seen.at(Site::Femoral);
    if (exam.recording(Site::Femoral) == nullptr || centralSite != Site::Carotid) {
        sheet.lack(Pwv, lackOf(exam, centralSite == Site::Carotid ? Site::Femoral : Site::Carotid));
        return;
    }
    const auto atBoth = [](Aspect aspect) { return Basis(Site::Carotid, {aspect}) | Basis(Site::Femoral, {aspect}); };
    const bool oneSensor =
        carotid && exam.recording(Site::Carotid)->response() == exam.recording(Site::Femoral)->response();
    const Basis feet =
        atBoth(Aspect::Foot) | Basis(Site::Femoral, {Aspect::Pairing}) | (oneSensor ? Basis() : atBoth(Aspect::Delay));
    if (!carotid || !femoral)
        sheet.lack(Transit, lackOf(exam, carotid ? Site::Femoral : Site::Carotid));
    else if (seen.pairedTransitMs)
        sheet.set(Transit, *seen.pairedTransitMs, feet);
    else if (carotid->timedByEcg && femoral->timedByEcg)
        sheet.set(Transit, femoral->measures.rToFootMs - carotid->measures.rToFootMs, feet | atBoth(Aspect::R));
    else
        sheet.lack(Transit,
                   {Text::tr("Needs an ECG with both the carotid and the femoral pulse, or the two recorded together."),
                    {Need::Ecg, carotid->timedByEcg ? Site::Femoral : Site::Carotid}});
    sheet.note(Transit, seen.pairedTransitMs ? Text::tr("Recorded together") : Text::tr("Each foot timed from its R"));
    sheet.withholdOutside(Transit, 1, 1000, Text::tr("The femoral pulse does not come after the carotid one."));

    if (in.carotidToFemoralMm) {
        sheet.set(CarotidToFemoral, *in.carotidToFemoralMm, Origin::Entered);
        sheet.derive(
            Path, "0.8 × %1", [](double directMm) { return 0.8 * directMm; }, CarotidToFemoral);
        sheet.note(Path, Text::tr("0.8 × the direct distance"));
    } else {
        sheet.enter(
            NotchToFemoral, in.notchToFemoralMm,
            lackOfInput(
                &Inputs::carotidToFemoralMm,
                Text::tr("Needs the direct carotid-femoral distance, or both distances from the sternal notch.")));
        sheet.derive(Path, "%1 − %2", std::minus(), NotchToFemoral, CarotidToNotch);
        sheet.note(Path, Text::tr("Subtracted distances from the sternal notch"));
    }
    sheet.restAlsoOn(Path, Basis(Aspect::Path));
    sheet.disturb(Path, seen.pathErrorMm);
    sheet.derive(
        Pwv, "%2 / %1", [](double transitMs, double pathMm) { return pathMm / transitMs; }, Transit, Path);
    sheet.note(Pwv, sheet.cell(Path).note);
    sheet.withholdOutside(Pwv, possiblePwvMS().low, possiblePwvMS().high,
                          Text::tr("Transit time and path give an impossible speed."));
}

/// The notch's transit time is the foot's, plus what ejection seems to last longer in the leg.
void computeNotchPwv(Sheet& sheet, const Observations& seen)
{
    const auto& carotid = seen.at(Site::Carotid);
    const auto& femoral = seen.at(Site::Femoral);
    if (!sheet.has(Transit))
        return;
    if (carotid->notchKnown && femoral->notchClear) {
        const auto usualMs = [&](const SiteObservation& site) {
            return seen.pairedTransitMs ? 0 : usualEjectionS(site.measures.rrMs / msPerS) * msPerS;
        };
        sheet.set(NotchTransit,
                  sheet[Transit] + (femoral->measures.lvetMs - usualMs(*femoral)) -
                      (carotid->measures.lvetMs - usualMs(*carotid)),
                  sheet.basisOf({Transit}) | Basis(Site::Carotid, {Aspect::Notch}) |
                      Basis(Site::Femoral, {Aspect::Notch}));
    } else {
        sheet.lack(NotchTransit, {Text::tr("Needs a clear notch at both the carotid and the femoral artery."),
                                  {Need::Notch, carotid->notchKnown ? Site::Femoral : Site::Carotid}});
    }
    sheet.derive(
        NotchPwv, "%2 / %1", [](double transitMs, double pathMm) { return pathMm / transitMs; }, NotchTransit, Path);
    sheet.note(NotchPwv, Text::tr("The guideline threshold does not apply to it"));
    sheet.withholdOutside(NotchPwv, possiblePwvMS().low, possiblePwvMS().high,
                          {Text::tr("Transit time and path give an impossible speed."), {Need::Notch, Site::Femoral}});
}

void computeValveToSite(Sheet& sheet, const Observations& seen, Site centralSite)
{
    if (centralSite == Site::Aorta) {
        sheet.set(ValveToSite, seen.valveToSiteErrorMs, Origin::Measured);
        return;
    }
    sheet.estimate(AscendingPwv, "%1 × (0.9627 − 0.0034 × %2)", formula::ascendingPwvMS, Pwv, Age);
    sheet.estimate(ValveToSite, "(%1 + 74) / %2", formula::valveToCarotidMs, CarotidToNotch, AscendingPwv);
    if (!sheet.has(ValveToSite) && sheet.cell(ValveToSite).need.kind != Need::Correction) {
        sheet.set(ValveToSite, formula::usualValveToCarotidMs, Origin::Estimated);
        sheet.flag(ValveToSite, Flag::StudyMean);
    }
    sheet.disturb(ValveToSite, seen.valveToSiteErrorMs);
}

void computeTiming(Sheet& sheet, Site site, const std::optional<SiteObservation>& central, const Lack& lacking)
{
    sheet.lack({Lvet, Qr, RToFoot}, lacking);
    if (central) {
        sheet.lack(Lvet, lackOfNotch());
        sheet.lack({Qr, RToFoot}, {Text::tr("Needs a readable ECG with the central pulse."), {Need::Ecg}});
        if (central->notchKnown)
            sheet.set(Lvet, central->measures.lvetMs, {site, {Aspect::Foot, Aspect::Notch}});
        if (central->timedByEcg) {
            sheet.set(Qr, central->measures.qrMs, {site, {Aspect::R, Aspect::QrsOnset}});
            sheet.set(RToFoot, central->measures.rToFootMs, {site, {Aspect::R, Aspect::Foot, Aspect::Delay}});
        }
    }
    sheet.derive(Dt, "%1 − %2", std::minus(), Rr, Lvet);
    sheet.derive(DtOverLvet, "%1 / %2", std::divides(), Dt, Lvet);
    sheet.derive(Ict, "%1 − %2", std::minus(), RToFoot, ValveToSite);
    sheet.restAlsoOn(Ict, Basis(Aspect::Method));
    sheet.withholdOutside(Ict, 0, 250, Text::tr("The time from R to the foot is impossible for a central pulse."));
    sheet.derive(Pep, "%1 + %2", std::plus(), Ict, Qr);
    sheet.derive(IctOverLvet, "100 × %1 / %2", formula::percent, Ict, Lvet);
    sheet.derive(PepOverLvet, "100 × %1 / %2", formula::percent, Pep, Lvet);
}

void computeExpectedTimes(Sheet& sheet, Sex sex)
{
    const bool female = sex == Sex::Female;
    sheet.estimate(
        LvetExpected, female ? "418 − 1.6 × %1" : "413 − 1.7 × %1",
        [female](double bpm) { return formula::expectedLvetMs(bpm, female); }, HeartRate);
    sheet.estimate(
        PepExpected, female ? "133 − 0.4 × %1" : "131 − 0.4 × %1",
        [female](double bpm) { return formula::expectedPepMs(bpm, female); }, HeartRate);
    if (sex == Sex::Unknown)
        sheet.lack({LvetExpected, PepExpected}, {Text::tr("Needs the sex."), {Need::Sex}});
    sheet.derive(LvetExcess, "%1 − %2", std::minus(), Lvet, LvetExpected);
    sheet.derive(PepExcess, "%1 − %2", std::minus(), Pep, PepExpected);
}

void computePressures(Sheet& sheet, Site site, const std::optional<SiteObservation>& central, const Lack& lacking)
{
    const auto levels = {CentralSbp, Esbp, MeanSystolic, MeanDiastolic, AugmentationPressure};
    sheet.lack(levels, central ? lackOfCuff() : lacking);
    sheet.lack({CentralDbp, CentralFormFactor, Aix}, lacking);
    if (central) {
        const BeatMeasures& beat = central->measures;
        const Basis shape(site, {Aspect::Shape});
        sheet.enter(CentralDbp, central->cuff.diastolicMmhg, lackOfCuff());
        if (!central->cuff.complete() && central->inMmhg) {
            sheet.set(CentralDbp, beat.baseLevel, shape);
            sheet.set(Map, beat.meanLevel(), shape);
            sheet.withholdOutside(CentralDbp, 10, 200,
                                  {Text::tr("The recording's level is not an arterial pressure in mmHg. Check its unit "
                                            "and zero, or enter a cuff reading."),
                                   {Need::Cuff}});
            for (const Id id : levels)
                sheet.inherit(id, {CentralDbp});
        }
        sheet.set(CentralFormFactor, 100 * beat.formFactor(), shape);
        const double augmentation = (central->inflectionBeforePeak ? 1 : -1) * (beat.peakLevel - beat.inflectionLevel);
        sheet.set(Aix, formula::percent(augmentation, beat.height()), shape);
        if (const auto scale = centralScale(sheet, *central)) {
            const Origin origin = sheet.cell(Map).origin == Origin::Estimated ? Origin::Estimated : Origin::Measured;
            const Basis scaled = shape | sheet.basisOf({Map});
            const Basis split = scaled | Basis(site, {Aspect::Notch});
            sheet.set(CentralSbp, scale->mmhg(beat.peakLevel), scaled, origin);
            sheet.set(Esbp, scale->mmhg(beat.notchLevel), split, origin);
            sheet.set(MeanSystolic, scale->mmhg(beat.systolicMeanLevel), split, origin);
            sheet.set(MeanDiastolic, scale->mmhg(beat.diastolicMeanLevel), split, origin);
            sheet.set(AugmentationPressure, scale->gain * augmentation, scaled, origin);
        } else if (sheet.has(CentralDbp)) {
            sheet.lack(levels, Text::tr("The mean beat does not rise above its foot, so it cannot be calibrated."));
        }
        if (!central->notchKnown)
            sheet.lack({Esbp, MeanSystolic, MeanDiastolic}, lackOfNotch());
        if (!central->inflectionKnown)
            sheet.lack({AugmentationPressure, Aix}, lackOfInflection());
    }
    sheet.derive(CentralPp, "%1 − %2", std::minus(), CentralSbp, CentralDbp);
    sheet.derive(
        Amplification, "100 × ((%1 − %2) / %3 − 1)",
        [](double sbp, double dbp, double centralPp) { return 100 * ((sbp - dbp) / centralPp - 1); }, CuffSbp, CuffDbp,
        CentralPp);
    sheet.estimate(Aix75, "%1 + 0.39 × (%2 − 75)", formula::aixAt75Pct, Aix, HeartRate);
}

void computeVentricle(Sheet& sheet, const Exam& exam, const Observations& seen)
{
    const Inputs& in = exam.inputs;
    if (in.lvdpMmhg) {
        sheet.set(Lvdp, std::max(0.5, *in.lvdpMmhg + seen.lvdpErrorMmhg), Origin::Entered);
    } else {
        const auto limited = [&](double hr, double pp, double map, double dt, double lvet, double pep) {
            const auto limit = [](double mmhg) {
                return std::clamp(mmhg, formula::lowestLvdpMmhg, formula::highestLvdpMmhg);
            };
            return limit(limit(formula::unlimitedLvdpMmhg(hr, pp, map, dt, lvet, pep)) + seen.lvdpErrorMmhg);
        };
        sheet.estimate(Lvdp, "−0.36 × %1 + 12.3 × %2/%3 − 15.6 × %4/%5 + 48.3 × %6/%5 + 43.8", limited, HeartRate,
                       CentralPp, Map, Dt, Lvet, Pep);
        sheet.restAlsoOn(Lvdp, Basis(Aspect::LvdpEstimate));
        if (sheet.has(Lvdp) && (sheet[Lvdp] == formula::lowestLvdpMmhg || sheet[Lvdp] == formula::highestLvdpMmhg))
            sheet.flag(Lvdp, Flag::HeldAtLimit);
    }
    const double errorMs = seen.irtErrorMs;
    if (in.irtMs) {
        sheet.set(Irt, *in.irtMs + errorMs, Origin::Entered);
    } else {
        if (exam.settings.irtMethod == IrtMethod::Area) {
            sheet.estimate(
                Irt, "88 × min(1, √(%1 / 896))", [=](double rr) { return formula::irtFromAreaMs(rr) + errorMs; }, Rr);
        } else if (exam.settings.irtMethod == IrtMethod::Decay) {
            sheet.estimate(
                Irt, "44 × ln(%1 / %2)",
                [=](double esbp, double lvdp) { return formula::irtFromDecayMs(esbp, lvdp) + errorMs; }, Esbp, Lvdp);
        } else {
            sheet.estimate(
                Irt, "%1 × %2 / %3",
                [=](double ict, double esbp, double dbp) { return formula::irtFromIctMs(ict, esbp, dbp) + errorMs; },
                Ict, Esbp, CentralDbp);
        }
        sheet.note(Irt, sourceOf(Irt));
        sheet.withholdOutside(Irt, 0, 1000, Text::tr("LVDP is not below the end-systolic pressure. Check both."));
    }
    if (in.eOverEPrime) {
        sheet.set(EOverEPrime, *in.eOverEPrime, Origin::Entered);
        sheet.estimate(Lvedp, "1.24 × %1 + 1.91", formula::lvedpMmhg, EOverEPrime);
        sheet.note(Lvedp, Text::tr("Higher than the mean diastolic pressure, and not used for SEVR"));
    }
}

void computeBalance(Sheet& sheet, const Observations& seen)
{
    sheet.derive(SptiOld, "%1 × %2", std::multiplies(), MeanSystolic, Lvet);
    sheet.derive(DptiOld, "%1 × %2", std::multiplies(), MeanDiastolic, Dt);
    sheet.withholdOutside(DptiOld, 1, 1e9, Text::tr("The diastolic pressure is not positive. Check the recording."));
    sheet.derive(SevrOld, "100 × %1 / %2", formula::percent, DptiOld, SptiOld);
    sheet.restAlsoOn(SevrOld, Basis(Aspect::Method));
    sheet.derive(SptiNew, "%1 + %2 × %3 + %2 × (%4 − %3)/2", formula::newSpti, SptiOld, Ict, Lvdp, CentralDbp);
    sheet.derive(DptiNew, "%1 − %2 × %3 − %4 × (%5 − %2)/2 − %6 × (%7 − %2)/2", formula::newDpti, DptiOld, Lvdp, Dt,
                 Ict, CentralDbp, Irt, Esbp);
    if (sheet.has(DptiNew)) {
        const double errorMmhgMs = seen.unfilledTriangleShare * sheet[Ict] * (sheet[CentralDbp] - sheet[Lvdp]) / 2;
        sheet.disturb(SptiNew, -errorMmhgMs);
        sheet.disturb(DptiNew, errorMmhgMs);
    }
    if (sheet.has(DptiNew) && (sheet[DptiNew] <= 0 || sheet[Ict] + sheet[Irt] >= sheet[Dt]))
        sheet.lack(
            DptiNew,
            Text::tr("ICT, IRT and LVDP leave nothing of diastole. Check the landmarks and the entered values."));
    sheet.derive(SevrNew, "100 × %1 / %2", formula::percent, DptiNew, SptiNew);
    if (!sheet.has(SevrNew))
        return;
    sheet.derive(
        StepLvdp, "−100 × %1 × %2 / %3", [](double lvdp, double dt, double spti) { return -100 * lvdp * dt / spti; },
        Lvdp, Dt, SptiOld);
    sheet.derive(
        StepIrt, "−100 × %1 × (%2 − %3)/2 / %4",
        [](double irt, double esbp, double lvdp, double spti) { return -100 * irt * (esbp - lvdp) / 2 / spti; }, Irt,
        Esbp, Lvdp, SptiNew);
    sheet.derive(
        StepIct, "%1 − %2 − (%3) − (%4)",
        [](double now, double old, double lvdp, double irt) { return now - old - lvdp - irt; }, SevrNew, SevrOld,
        StepLvdp, StepIrt);
}

void computeAdjustments(Sheet& sheet, const Exam& exam)
{
    const Inputs& in = exam.inputs;
    if (in.haemoglobinGDl || in.saturationPct) {
        const Text lacking = Text::tr("Needs both haemoglobin and oxygen saturation.");
        sheet.enter(Haemoglobin, in.haemoglobinGDl, lackOfInput(&Inputs::haemoglobinGDl, lacking));
        sheet.enter(Saturation, in.saturationPct, lackOfInput(&Inputs::saturationPct, lacking));
        sheet.derive(OxygenContent, "1.34 × %1 × %2/100", formula::oxygenContentMlDl, Haemoglobin, Saturation);
        sheet.derive(
            SevrOxygen, "%1/100 × %2", [](double sevr, double oxygen) { return sevr / 100 * oxygen; }, SevrNew,
            OxygenContent);
    }
    if (in.lvMassG) {
        const bool female = exam.patient.sex == Sex::Female;
        const double normalGM2 = female ? 95 : 115;
        sheet.set(LvMass, *in.lvMassG, Origin::Entered);
        sheet.estimate(
            RelativeLvMass, female ? "%1 / %2 / 95" : "%1 / %2 / 115",
            [=](double massG, double bsaM2) { return massG / bsaM2 / normalGM2; }, LvMass, Bsa);
        sheet.note(RelativeLvMass, Text::tr("Against the upper normal LV mass index; Subendo's own choice"));
        if (exam.patient.sex == Sex::Unknown)
            sheet.lack(RelativeLvMass, {Text::tr("Needs the sex."), {Need::Sex}});
        sheet.derive(SevrLvMass, "%1 / %2", std::divides(), SevrNew, RelativeLvMass);
    }
}

void computeRadial(Sheet& sheet, const Exam& exam, const std::optional<SiteObservation>& radial)
{
    sheet.lack({RadialDpti, RadialSpti, RadialAi, DiastolicFraction}, lackOf(exam, Site::Radial));
    if (radial) {
        const BeatMeasures& beat = radial->measures;
        const double dtMs = beat.rrMs - beat.lvetMs;
        const Basis times(Site::Radial, {Aspect::Cycle, Aspect::Foot, Aspect::Notch});
        const Basis shape(Site::Radial, {Aspect::Shape});
        sheet.set(DiastolicFraction, formula::percent(dtMs, beat.rrMs), times);
        sheet.lack({RadialDpti, RadialSpti}, lackOfCuff());
        if (const auto scale = peripheralScale(*radial)) {
            sheet.set(RadialSpti, scale->mmhg(beat.systolicMeanLevel) * beat.lvetMs, times | shape);
            sheet.set(RadialDpti, scale->mmhg(beat.diastolicMeanLevel) * dtMs, times | shape);
            sheet.withholdOutside(RadialDpti, 1, 1e9,
                                  Text::tr("The diastolic pressure is not positive. Check the recording."));
        }
        const double shoulder = beat.inflectionLevel - beat.baseLevel;
        sheet.set(RadialAi,
                  radial->inflectionBeforePeak ? formula::percent(beat.height(), shoulder)
                                               : formula::percent(shoulder, beat.height()),
                  shape);
        if (!radial->inflectionKnown)
            sheet.lack(RadialAi, lackOfInflection(Site::Radial));
        if (!radial->notchKnown)
            sheet.lack({RadialDpti, RadialSpti, DiastolicFraction}, lackOfNotch(Site::Radial));
    }
    sheet.derive(SevrRadial, "100 × %1 / %2", formula::percent, RadialDpti, RadialSpti);
    sheet.restAlsoOn(SevrRadial, Basis(Aspect::Method));
    sheet.estimate(SevrAorticFromRadial, "0.727 × %1 + 47.6", formula::aorticFromRadialSevrPct, SevrRadial);
    sheet.note(SevrAorticFromRadial, Text::tr("A regression with an SD of 12.5 points"));
}

} // namespace

Sheet computeSheet(const Exam& exam, const Observations& seen)
{
    const auto has = [&](Site site) { return exam.recording(site) != nullptr; };
    const bool otherMethodOnly =
        !exam.centralSite() && (has(Site::Radial) || has(Site::CarotidDiameter) || has(Site::LeftVentricle));
    const Site site = otherMethodOnly ? exam.recordings.front().site : exam.centralSite().value_or(Site::Carotid);
    const auto& central = seen.at(site);
    const Lack lacking = central ? Lack() : lackOf(exam, site);
    Sheet sheet;
    barRejectedInputs(sheet, seen, site);
    computeBody(sheet, exam);

    sheet.lack(Rr, lacking);
    if (central)
        sheet.set(Rr, central->measures.rrMs, {site, {Aspect::Cycle}});
    else if (const auto arm = peripheralSite(exam, seen); arm && seen.at(*arm) && exam.recording(site) == nullptr)
        sheet.set(Rr, seen.at(*arm)->measures.rrMs, {*arm, {Aspect::Cycle}});
    sheet.derive(
        HeartRate, "60000 / %1", [](double rrMs) { return 60000 / rrMs; }, Rr);
    if (!otherMethodOnly) {
        computeMeanPressure(sheet, exam, seen, central ? central->cuff : exam.cuff());
        computePwv(sheet, exam, seen, site);
        computeNotchPwv(sheet, seen);
        computeValveToSite(sheet, seen, site);
        computeTiming(sheet, site, central, lacking);
        computeExpectedTimes(sheet, exam.patient.sex);
        computePressures(sheet, site, central, lacking);
        computeVentricle(sheet, exam, seen);
        computeBalance(sheet, seen);
        computeAdjustments(sheet, exam);
    }
    if (has(Site::Radial))
        computeRadial(sheet, exam, seen.at(Site::Radial));
    computePeripheral(sheet, exam, seen);
    sheet.disturb(SevrAorticFromRadial, seen.aorticFromRadialErrorPct);
    return sheet;
}

} // namespace subendo
