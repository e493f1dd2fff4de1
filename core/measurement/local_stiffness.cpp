#include "core/indices/formulas.h"
#include "core/measurement/curve_methods.h"
#include "core/signal/filters.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

using enum Id;
constexpr Site site = Site::CarotidDiameter;
constexpr Basis wallShape(site, {Aspect::Shape});

/// A beat's levels at evenly spaced moments from its foot.
template <typename Level>
std::vector<double> overCycle(const MeanBeat& beat, Level level)
{
    constexpr std::size_t points = 200;
    std::vector<double> levels(points);
    for (std::size_t i = 0; i < points; ++i)
        levels[i] = level(beat.span().fromS + beat.cycle.lengthS * static_cast<double>(i) / points);
    return levels;
}

void computeSpeeds(const Recording& recording, Analysis& analysis)
{
    Sheet& sheet = analysis.sheet;
    const Track& track = *analysis.usable(site);
    const auto& curvatures = analysis.site(site)->detected->lineCurvatures;
    if (!recording.pitchMm || curvatures.size() < 3) {
        sheet.lack({LocalPwvNotch, LocalPwvFoot, FootToInflection},
                   Text::tr("Needs three or more lines and the distance between them."));
        return;
    }
    DiameterLines lines{curvatures, {}};
    for (std::size_t line = 0; lines.positionsMm.size() < curvatures.size(); ++line) {
        if (line >= recording.walls.size() || recording.walls[line].loss == WallLoss::None)
            lines.positionsMm.push_back(asReal(line) * *recording.pitchMm);
    }
    const auto measure = [&](Id id, Landmark landmark) {
        LocalPwv pwv = measureLocalPwv(lines, track, landmark);
        sheet.lack(id, {pwv.backwardBeats >= 2 ? Text::tr("The wave travels from the last line to the first. Check "
                                                          "that the first line is nearest the heart.")
                                               : Text::tr("Fewer than two beats travel evenly along the lines. Check "
                                                          "the landmark and the lines' noise, or record again."),
                        {Need::Landmarks, site}});
        // A few beats that run forwards by chance, among many that run backwards, are no measurement.
        if (pwv.backwardBeats >= pwv.beatValuesMS.size())
            pwv.valueMS.reset();
        if (pwv.valueMS)
            sheet.set(id, *pwv.valueMS, {site, {landmark == Landmark::Foot ? Aspect::Foot : Aspect::Notch}});
        sheet.withholdOutside(id, 1, 40, Text::tr("Transit time and path give an impossible speed."));
        return pwv;
    };
    analysis.local->foot = measure(LocalPwvFoot, Landmark::Foot);
    sheet.note(LocalPwvFoot, Text::tr("Early reflections bias the foot; prefer the notch"));
    sheet.lack(FootToInflection,
               Text::tr("No bend in the upstroke travels back towards the heart, so no reflection can be timed."));
    if (const auto delayMs = reflectionDelayMs(lines, track, analysis.local->foot.landmarkS))
        sheet.set(FootToInflection, *delayMs, {site, {Aspect::Foot, Aspect::Shape}});
    if (track.mean->notchKnown)
        analysis.local->notch = measure(LocalPwvNotch, Landmark::Notch);
    else
        sheet.lack(LocalPwvNotch, lackOfNotch(site));
}

void computeAreas(Sheet& sheet, const BeatMeasures& levels, bool notchKnown, Unit unit)
{
    if (unit != Unit::Mm || levels.baseLevel < 2 || levels.baseLevel > 20) {
        sheet.lack({Diameter, Distension, AreaDiastolic, AreaNotch, AreaSystolic},
                   Text::tr("Needs the whole diameter, in a unit of length and between 2 and 20 mm."));
        return;
    }
    sheet.set(Diameter, levels.baseLevel, wallShape);
    sheet.set(Distension, levels.height(), wallShape);
    sheet.set(AreaDiastolic, lumenAreaMm2(levels.baseLevel), wallShape);
    sheet.set(AreaSystolic, lumenAreaMm2(levels.peakLevel), wallShape);
    sheet.lack(AreaNotch, lackOfNotch(site));
    if (notchKnown)
        sheet.set(AreaNotch, lumenAreaMm2(levels.notchLevel), {site, {Aspect::Shape, Aspect::Notch}});
}

void setAlpha(Sheet& sheet, Id id, Basis basis, std::optional<double> alpha)
{
    if (alpha)
        sheet.set(id, *alpha, basis, Origin::Estimated);
    else
        sheet.lack(id, Text::tr("No stiffness fits these values. Check the cuff reading and the diameter's unit."));
}

void computeAlphas(Sheet& sheet, const Sheet& pressures, const std::vector<double>& areasMm2)
{
    const bool central = pressures.has(CentralDbp);
    const Id dbp = central ? CentralDbp : CuffDbp;
    sheet.enter(WallDbp, pressures.has(Map) ? pressures.cell(dbp).value : std::nullopt, lackOfCuff());
    if (sheet.inherit(AlphaMap, {AreaDiastolic, WallDbp}))
        setAlpha(sheet, AlphaMap, wallShape | pressures.basisOf({dbp, Map}),
                 alphaFromMap(areasMm2, sheet[AreaDiastolic], sheet[WallDbp], pressures[Map]));
    if (sheet.inherit(AlphaNotch, {AreaNotch, WallDbp, LocalPwvNotch}))
        setAlpha(sheet, AlphaNotch, sheet.basisOf({AreaNotch, LocalPwvNotch}) | pressures.basisOf({dbp}),
                 alphaFromNotchPwv(sheet[LocalPwvNotch], sheet[AreaNotch], sheet[AreaDiastolic], sheet[WallDbp]));
    const auto pressure = [](double dbpMmhg, double alpha, double areaMm2, double diastolicMm2) {
        return WallModel{dbpMmhg, diastolicMm2, alpha, {}}.pressureMmhg(areaMm2);
    };
    const auto pulse = [&](double dbpMmhg, double alpha, double areaMm2, double diastolicMm2) {
        return pressure(dbpMmhg, alpha, areaMm2, diastolicMm2) - dbpMmhg;
    };
    const char* formula = "%1 × (exp(%2 × (%3/%4 − 1)) − 1)";
    sheet.derive(LocalPp, formula, pulse, WallDbp, AlphaMap, AreaSystolic, AreaDiastolic);
    sheet.derive(LocalPpNotch, formula, pulse, WallDbp, AlphaNotch, AreaSystolic, AreaDiastolic);
    sheet.derive(WallSbp, nullptr, pressure, WallDbp, AlphaMap, AreaSystolic, AreaDiastolic);
    sheet.derive(WallNotchPressure, nullptr, pressure, WallDbp, AlphaMap, AreaNotch, AreaDiastolic);
    // A recorded pressure waveform is better than the model's.
    if (sheet.has(CentralSbp) && sheet.has(Esbp)) {
        sheet.set(WallSbp, sheet[CentralSbp], sheet.basisOf({CentralSbp}), sheet.cell(CentralSbp).origin);
        sheet.set(WallNotchPressure, sheet[Esbp], sheet.basisOf({Esbp}), sheet.cell(Esbp).origin);
    }
}

struct Section {
    Id compliance, distensibility, pwv;
    Id lowArea, highArea, lowPressure, highPressure;
};

void computeSections(Sheet& sheet)
{
    const char* bramwellHill = "√(10⁶ / (1060 × %1))";
    for (const Section& part : {
             Section{Compliance, Distensibility, BramwellHill, AreaDiastolic, AreaSystolic, WallDbp, WallSbp},
             Section{ComplianceLow, DistensibilityLow, BramwellHillLow, AreaDiastolic, AreaNotch, WallDbp,
                     WallNotchPressure},
             Section{ComplianceHigh, DistensibilityHigh, BramwellHillHigh, AreaNotch, AreaSystolic, WallNotchPressure,
                     WallSbp},
         }) {
        sheet.derive(
            part.compliance, "(%1 − %2) / (0.1333 × (%3 − %4))",
            [](double high, double low, double top, double bottom) {
                return complianceMm2Kpa(high - low, top - bottom);
            },
            part.highArea, part.lowArea, part.highPressure, part.lowPressure);
        sheet.withholdOutside(part.compliance, 1e-6, 1e3,
                              Text::tr("Area and pressure do not rise together here. Check the notch."));
        sheet.derive(part.distensibility, "1000 × %1 / %2", distensibilityPerMpa, part.compliance, part.lowArea);
        sheet.derive(part.pwv, bramwellHill, bramwellHillPwvMS, part.distensibility);
    }
    constexpr double referenceMmhg = 100;
    sheet.derive(
        Compliance100, "%1 / (0.1333 × 100 × %2)",
        [](double areaMm2, double alpha) { return complianceMm2Kpa(areaMm2, alpha * referenceMmhg); }, AreaDiastolic,
        AlphaMap);
    sheet.derive(
        Distensibility100, "1000 × %1 / (%2 × (1 + ln(100/%3)/%4))",
        [](double compliance, double areaMm2, double dbpMmhg, double alpha) {
            return distensibilityPerMpa(compliance, areaMm2 * (1 + std::log(referenceMmhg / dbpMmhg) / alpha));
        },
        Compliance100, AreaDiastolic, WallDbp, AlphaMap);
    sheet.derive(Pwv100, bramwellHill, bramwellHillPwvMS, Distensibility100);
}

void computeThickness(Sheet& sheet, const Exam& exam, const Observations& seen)
{
    std::vector<double> thicknessesMm;
    const std::vector<LineWalls>& walls = exam.recording(site)->walls;
    for (const LineWalls& line : walls) {
        if (line.loss == WallLoss::None && line.imtMm)
            thicknessesMm.push_back(*line.imtMm);
    }
    if (exam.inputs.imtMm)
        sheet.set(Imt, *exam.inputs.imtMm, Origin::Entered);
    else if (2 * std::ssize(thicknessesMm) > std::ranges::count(walls, WallLoss::None, &LineWalls::loss))
        sheet.set(Imt, mean(thicknessesMm), wallShape);
    else
        sheet.lack(Imt, lackOfInput(&Inputs::imtMm,
                                    Text::tr("Needs the intima-media thickness, or raw ultrasound that shows it.")));
    sheet.disturb(Imt, seen.imtErrorMm);
    sheet.derive(Strain, "100 × %1 / %2", formula::percent, Distension, Diameter);
    sheet.derive(
        YoungsModulus, "%1 / (%2 × %3)",
        [](double diameterMm, double imtMm, double perMpa) { return diameterMm / (imtMm * perMpa); }, Diameter, Imt,
        Distensibility);
}

/// One cycle at even times, without what lies above 10 Hz (Hermeling).
std::vector<double> smoothedCycle(const std::vector<double>& cycle, double lengthS)
{
    Signal train{{}, asReal(cycle.size()) / lengthS};
    for (int copy = 0; copy < 3; ++copy)
        train.samples.insert(train.samples.end(), cycle.begin(), cycle.end());
    train = lowPass(std::move(train), 10);
    return {train.samples.begin() + std::ssize(cycle), train.samples.end() - std::ssize(cycle)};
}

void computeFits(Analysis& analysis, const MeanBeat& diameter, const std::vector<double>& areasMm2)
{
    Sheet& sheet = analysis.sheet;
    if (!sheet.inherit(AlphaFit, {AreaNotch, Esbp}))
        return;
    const MeanBeat& pulse = *analysis.usable(*analysis.centralSite)->mean;
    const Scale scale = *analysis.site(*analysis.centralSite)->scale;
    const double offsetS = pulse.marks[Landmark::Notch] - diameter.marks[Landmark::Notch];
    std::vector<double> pressuresMmhg = overCycle(diameter, [&](double timeS) {
        return scale.mmhg(periodicLevel(pulse, diameter.cycle.inBeatOf(pulse.cycle.lengthS, timeS) + offsetS));
    });
    if (std::ranges::min(pressuresMmhg) <= 0 || correlation(areasMm2, pressuresMmhg) < 0.8) {
        sheet.lack(AlphaFit, Text::tr("Area and pressure do not rise together here. Check the notch."));
        return;
    }
    const PressureAreaFits& fits = analysis.local->fits.emplace(fitPressureArea(
        smoothedCycle(areasMm2, diameter.cycle.lengthS), smoothedCycle(pressuresMmhg, diameter.cycle.lengthS)));
    const auto set = [&](Id id, double value) {
        sheet.set(id, value, sheet.basisOf({AreaNotch, Esbp}), Origin::Estimated);
    };
    set(AlphaFit, fits.single.model.alpha);
    set(RmseSingle, fits.single.rmseMmhg);
    sheet.lack({AlphaPrime, Gamma, ThresholdArea, RmseDual}, Text::tr("A second exponential does not fit better."));
    if (fits.dual) {
        const WallModel::SecondTerm second = *fits.dual->model.second;
        set(AlphaPrime, fits.dual->model.alpha);
        set(Gamma, second.gamma);
        set(ThresholdArea,
            100 * (second.thresholdAreaMm2 - sheet[AreaDiastolic]) / (sheet[AreaSystolic] - sheet[AreaDiastolic]));
        set(RmseDual, fits.dual->rmseMmhg);
    }
    const WallModel& best = fits.dual ? fits.dual->model : fits.single.model;
    set(IncrementalPwvDiastole, best.incrementalPwvMS(sheet[AreaDiastolic]));
    std::vector<double> speedsMS(areasMm2.size());
    std::ranges::transform(areasMm2, speedsMS.begin(), [&](double areaMm2) { return best.incrementalPwvMS(areaMm2); });
    set(IncrementalPwvMean, mean(speedsMS));
    set(IncrementalPwvSystole, best.incrementalPwvMS(sheet[AreaSystolic]));
}

/// Everything that follows from the diameter and the pressures. Returns the areas over one cycle.
std::vector<double> computeWall(Sheet& sheet, const Exam& exam, const Observations& seen, const MeanBeat& beat)
{
    const SiteObservation& own = *seen.at(site);
    BeatMeasures levels = own.measures;
    const auto diameterMm = [&, baseMm = levels.baseLevel](double mm) {
        return mm + seen.diameterErrorMm + seen.distensionErrorShare * (mm - baseMm);
    };
    levels.baseLevel = diameterMm(levels.baseLevel);
    levels.peakLevel = diameterMm(levels.peakLevel);
    levels.notchLevel = diameterMm(levels.notchLevel);
    computeAreas(sheet, levels, beat.notchKnown, exam.recording(site)->traces.unit);

    // The ultrasound may have a cuff reading of its own; without any, a catheter's pressures serve.
    Sheet ownPressures;
    computeMeanPressure(ownPressures, exam, seen, own.cuff);
    std::vector<double> areasMm2 =
        overCycle(beat, [&](double timeS) { return lumenAreaMm2(diameterMm(beat.pulse.at(timeS))); });
    computeAlphas(sheet, own.cuff.complete() || own.cuffRejected || !sheet.has(CentralDbp) ? ownPressures : sheet,
                  areasMm2);
    computeSections(sheet);
    computeThickness(sheet, exam, seen);
    return areasMm2;
}

} // namespace

void varyLocalStiffness(const Exam& exam, const Observations& varied, const Analysis& analysis, Sheet& sheet)
{
    // The foot's speed varies twice as much as the notch's (Hermeling).
    for (const auto& [id, factor] : {std::pair{LocalPwvNotch, 1.0}, {LocalPwvFoot, 2.0}}) {
        if (analysis.sheet.has(id))
            sheet.set(id, std::max(1.0, analysis.sheet[id] + factor * varied.localPwvErrorMS),
                      analysis.sheet.basisOf({id}));
    }
    computeWall(sheet, exam, varied, *analysis.site(site)->track->mean);
}

void computeLocalStiffness(const Exam& exam, const Observations& seen, Analysis& analysis)
{
    Sheet& sheet = analysis.sheet;
    if (analysis.usable(site) == nullptr) {
        sheet.lack({LocalPwvNotch, LocalPwvFoot, AlphaMap, AlphaNotch, Distensibility}, lackOf(exam, site));
        return;
    }
    const Recording& recording = *exam.recording(site);
    const MeanBeat& beat = *analysis.usable(site)->mean;
    analysis.local.emplace();
    computeSpeeds(recording, analysis);

    sheet.estimate(
        ReflectionDistance, "%1 × %2 / 2", [](double pwvMS, double timeMs) { return pwvMS * timeMs / 2; }, LocalPwvFoot,
        FootToInflection);
    const std::vector<double> areasMm2 = computeWall(sheet, exam, seen, beat);
    if (analysis.centralSite)
        computeFits(analysis, beat, areasMm2);
}

} // namespace subendo
