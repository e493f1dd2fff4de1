#include "core/quality/known_errors.h"

#include "core/indices/formulas.h"

#include <cmath>
#include <numbers>

namespace subendo {
namespace {

// Standard deviations that a study gives.
constexpr double lvdpSdMmhg = 4.5;
constexpr double irtSdMs = 33;
constexpr double ictSdMs = 7.3;
constexpr double cuffSdMmhg = 8;
constexpr double formulaMapSdMmhg = 3.4;
constexpr double formFactorSdPct = 1.2;
constexpr double aorticFromRadialSdPct = 12.5;
constexpr double localPwvSdMS = 1.4;

// Measured on real recordings (docs/validation.md).
constexpr double unfilledTriangleSdShare = 0.33;
constexpr double oneLeadOnsetSdMs = 10.0;
constexpr double severalLeadsOnsetSdMs = 9.9;

// Measured on simulated and real arm pulses (docs/validation.md).
constexpr double transferSdShare = 0.15;
constexpr double transferSevrSdShare = 0.06;

// Subendo's own.
constexpr double imtSdMm = 0.05;
constexpr double enteredLvdpSdMmhg = 2;
constexpr double enteredIrtSdMs = 10;
constexpr double enteredPwvSdMS = 0.6;
constexpr double troughSdMs = 5;
constexpr double bendSdMs = 10;
constexpr double footSdMs = 2;
constexpr double inflectionSdShare = 0.04;
constexpr double tapeSdMm = 15;
constexpr double catheterZeroSdMmhg = 2;
constexpr double distensionSdShare = 0.05;
/// About half the length of an echo.
constexpr double wallSdMm = 0.1;
constexpr double declaredDelaySdMs = 2;
constexpr double declaredHighPassSdShare = 0.1;
constexpr double undeclaredHighPassSdHz = 0.05;
constexpr double droopingHighPassSdHz = 0.5;
/// By Bandwidth. A second-order low-pass delays a pulse by 19 ms at 12 Hz, and by 38 ms at 6 Hz.
constexpr std::array undeclaredDelaySdMs{5.0, 10.0, 20.0};

using Errors = std::vector<KnownError>;

auto adding(double Observations::*member)
{
    return [member](Observations& seen, double error) { seen.*member += error; };
}

void nameLast(Errors& errors, const char* key, const Text& label)
{
    errors.back().key = key;
    errors.back().label = label;
}

void moveFoot(Observations& seen, Site site, double byMs)
{
    BeatMeasures& beat = seen.at(site)->measures;
    const double dtMs = beat.rrMs - beat.lvetMs;
    // The strip under the foot passes from systole to diastole.
    beat.systolicMeanLevel = (beat.systolicMeanLevel * beat.lvetMs - beat.baseLevel * byMs) / (beat.lvetMs - byMs);
    beat.diastolicMeanLevel = (beat.diastolicMeanLevel * dtMs + beat.baseLevel * byMs) / (dtMs + byMs);
    beat.lvetMs -= byMs;
    beat.rToFootMs += byMs;
    if (seen.pairedTransitMs && (site == Site::Carotid || site == Site::Femoral))
        *seen.pairedTransitMs += site == Site::Femoral ? byMs : -byMs;
}

void addLandmarkErrors(Errors& errors, const Recording& recording, const MeanBeat& beat, bool central)
{
    const Site site = recording.site;
    if (site != Site::LeftVentricle && beat.notchKnown) {
        errors.push_back({ErrorSource::Notch, beat.notch.form == NotchForm::Trough ? troughSdMs : bendSdMs, troughSdMs,
                          [site, &beat](Observations& seen, double ms) { moveNotch(seen, site, beat, ms); }});
        if (central)
            nameLast(errors, "notch", Text::tr("Notch ± %1 ms"));
    }
    if (central || site == Site::Femoral || site == Site::Radial) {
        errors.push_back({ErrorSource::Foot, std::max(footSdMs, 0.4 * msPerS / recording.traces.pulse->rateHz),
                          footSdMs, [site](Observations& seen, double ms) { moveFoot(seen, site, ms); }});
    }
    if (central || site == Site::Radial) {
        errors.push_back(
            {ErrorSource::Inflection, inflectionSdShare, inflectionSdShare, [site](Observations& seen, double share) {
                 BeatMeasures& measures = seen.at(site)->measures;
                 measures.inflectionLevel += share * measures.height();
             }});
    }
    if (central) {
        errors.push_back(
            {ErrorSource::QrsOnset, recording.traces.otherLeads.empty() ? oneLeadOnsetSdMs : severalLeadsOnsetSdMs,
             severalLeadsOnsetSdMs, [site](Observations& seen, double ms) { seen.at(site)->measures.qrMs += ms; }});
    }
}

void addLevelError(Errors& errors, Site site, const SiteObservation& own)
{
    const bool catheter = site == Site::Aorta || site == Site::LeftVentricle;
    if (!own.inMmhg || (own.cuff.complete() && !catheter))
        return;
    // Any other pulse in mmHg may have been calibrated with a cuff by its own device.
    const double sdMmhg = catheter ? catheterZeroSdMmhg : cuffSdMmhg;
    errors.push_back({ErrorSource::Level, sdMmhg, sdMmhg, [site](Observations& seen, double mmhg) {
                          BeatMeasures& beat = seen.at(site)->measures;
                          for (double* level : {&beat.baseLevel, &beat.peakLevel, &beat.inflectionLevel,
                                                &beat.notchLevel, &beat.systolicMeanLevel, &beat.diastolicMeanLevel})
                              *level += mmhg;
                          seen.at(site)->levelErrorMmhg += mmhg;
                      }});
}

/// The beat before a first-order high-pass had its own integral in it, times 2π × the cut-off.
BeatMeasures beforeHighPass(const MeanBeat& beat, double cutoffHz)
{
    Signal restored = beat.pulse;
    const double level = meanOver(restored, beat.span());
    double integral = 0;
    for (double& value : restored.samples) {
        integral += (value - level) / restored.rateHz;
        value += 2 * std::numbers::pi * cutoffHz * integral;
    }
    Upstroke upstroke = beat.upstroke;
    upstroke.baseLevel += restored.at(upstroke.baseS) - beat.pulse.at(upstroke.baseS);
    return measureBeat(restored, beat.marks, upstroke, beat.cycle.lengthS, 0);
}

void addSensorErrors(Errors& errors, const Exam& exam, const Observations& seen, const Analysis& analysis)
{
    // Tonometers are taken to be one sensor moved from site to site, so its delay leaves the transit time alone.
    std::vector<Site> tonometers;
    std::vector<std::pair<Site, const MeanBeat*>> filtered;
    double delaySdMs = 0;
    double highPassSdHz = 0;
    bool allDeclared = true;
    const auto delaying = [](const std::vector<Site>& sites) {
        return [sites](Observations& varied, double ms) {
            for (const Site site : sites) {
                varied.at(site)->measures.rToFootMs += ms;
                varied.at(site)->delayErrorMs += ms;
            }
        };
    };
    for (const Recording& recording : exam.recordings) {
        const Site site = recording.site;
        if (!seen.at(site))
            continue;
        const SiteAnalysis& own = *analysis.site(site);
        const double ownSdMs = recording.sensor
                                   ? declaredDelaySdMs
                                   : undeclaredDelaySdMs.at(static_cast<std::size_t>(own.detection().faults.bandwidth));
        if (site == Site::Aorta || site == Site::LeftVentricle) {
            errors.push_back({ErrorSource::Sensor, ownSdMs, declaredDelaySdMs, delaying({site})});
            continue;
        }
        tonometers.push_back(site);
        delaySdMs = std::max(delaySdMs, site == Site::Carotid ? ownSdMs : 0);
        if (site == Site::Femoral || site == Site::CarotidDiameter)
            continue;
        filtered.emplace_back(site, &*own.track->mean);
        allDeclared = allDeclared && recording.sensor;
        const auto& highPass = recording.response().highPass;
        const double ownSdHz = recording.sensor ? declaredHighPassSdShare * (highPass ? highPass->frequencyHz : 0)
                                                : undeclaredHighPassSdHz;
        highPassSdHz =
            std::max(highPassSdHz, gradeDroop(site, *own.track) != Grade::Good ? droopingHighPassSdHz : ownSdHz);
    }
    errors.push_back({ErrorSource::Sensor, delaySdMs, std::min(delaySdMs, declaredDelaySdMs), delaying(tonometers)});
    errors.push_back({ErrorSource::Sensor, highPassSdHz, allDeclared ? highPassSdHz : 0,
                      [filtered](Observations& varied, double hz) {
                          for (const auto& [site, beat] : filtered)
                              varied.at(site)->measures = beforeHighPass(*beat, hz);
                      },
                      !allDeclared});
}

void addCuffErrors(Errors& errors, const Exam& exam, const Sheet& sheet)
{
    for (const auto member : {&CuffReading::systolicMmhg, &CuffReading::diastolicMmhg}) {
        errors.push_back({ErrorSource::Cuff, cuffSdMmhg, catheterZeroSdMmhg, [member](Observations& seen, double mmhg) {
                              for (auto& own : seen.sites) {
                                  if (!own || !own->cuff.complete())
                                      continue;
                                  // An entered mean pressure keeps its place between the two.
                                  CuffReading& cuff = own->cuff;
                                  const auto pulseMmhg = [&] { return *cuff.systolicMmhg - *cuff.diastolicMmhg; };
                                  const double share = (cuff.meanMmhg.value_or(0) - *cuff.diastolicMmhg) / pulseMmhg();
                                  *(cuff.*member) += mmhg;
                                  if (cuff.meanMmhg)
                                      cuff.meanMmhg = *cuff.diastolicMmhg + share * pulseMmhg();
                              }
                          }});
        if (member == &CuffReading::systolicMmhg)
            nameLast(errors, "cuff_systolic", Text::tr("Cuff systolic ± %1 mmHg"));
        else
            nameLast(errors, "cuff_diastolic", Text::tr("Cuff diastolic ± %1 mmHg"));
    }
    const CuffReading cuff = exam.cuffAt(exam.centralSite().value_or(Site::CarotidDiameter));
    if (!cuff.complete())
        return;
    const bool byWave =
        !cuff.meanMmhg && sheet.has(Id::FormFactor) && sheet.cell(Id::FormFactor).origin == Origin::Measured;
    const double sdPct = byWave ? formFactorSdPct : 100 * formulaMapSdMmhg / (*cuff.systolicMmhg - *cuff.diastolicMmhg);
    errors.push_back({ErrorSource::MeanPressure, sdPct, formFactorSdPct, adding(&Observations::formFactorErrorPct)});
}

} // namespace

void moveNotch(Observations& seen, Site site, const MeanBeat& beat, double byMs)
{
    seen.at(site)->measures = beat.measuresWithNotchAt(beat.marks[Landmark::Notch] + byMs / msPerS);
    seen.at(site)->notchErrorMs = byMs;
}

Grade gradeDroop(Site site, const Track& track)
{
    if (site == Site::Femoral || site == Site::LeftVentricle || !track.mean->notchKnown)
        return Grade::Good;
    // An arm's pulse falls lower after the notch by nature.
    return limitOf(Code::SensorDroop, isOnArm(site) ? 1 : 0).grade(100 * midDiastolicShare(*track.mean));
}

std::vector<KnownError> knownErrors(const Exam& exam, const Observations& seen, const Analysis& analysis)
{
    const Sheet& sheet = analysis.sheet;
    const Inputs& in = exam.inputs;
    Errors errors;
    const auto add = [&](bool applies, ErrorSource source, double sd, double leastSd, double Observations::*member,
                         const char* key = nullptr, const Text& label = {}) {
        if (applies)
            errors.push_back(
                {.source = source, .sd = sd, .leastSd = leastSd, .apply = adding(member), .key = key, .label = label});
    };
    add(sheet.has(Id::Lvdp), ErrorSource::Lvdp, in.lvdpMmhg ? enteredLvdpSdMmhg : lvdpSdMmhg, enteredLvdpSdMmhg,
        &Observations::lvdpErrorMmhg, "lvdp", Text::tr("LVDP ± %1 mmHg"));
    add(sheet.has(Id::Irt), ErrorSource::Irt, in.irtMs ? enteredIrtSdMs : irtSdMs, enteredIrtSdMs,
        &Observations::irtErrorMs, "irt", Text::tr("IRT ± %1 ms"));
    const bool usualDelay = sheet.is(Id::ValveToSite, Flag::StudyMean);
    add(sheet.has(Id::Ict), ErrorSource::TravelTime, usualDelay ? formula::valveToCarotidSdMs : ictSdMs, ictSdMs,
        &Observations::valveToSiteErrorMs, "valve_to_site", Text::tr("Travel time from the valve ± %1 ms"));
    add(sheet.has(Id::Path), ErrorSource::Distances, (in.carotidToFemoralMm ? 0.8 : std::numbers::sqrt2) * tapeSdMm,
        0.8 * tapeSdMm, &Observations::pathErrorMm);
    const auto addMethod = [&](bool applies, double sd, double Observations::*member) {
        add(applies, ErrorSource::Method, sd, sd, member);
    };
    // A ventricle's pressure rises slowly at first, so it never overfills the triangle that stands for it.
    if (sheet.has(Id::SevrNew))
        errors.push_back({.source = ErrorSource::Method,
                          .sd = unfilledTriangleSdShare,
                          .leastSd = unfilledTriangleSdShare,
                          .apply = adding(&Observations::unfilledTriangleShare),
                          .oneSided = true});
    addMethod(in.pwvMS.has_value(), enteredPwvSdMS, &Observations::enteredPwvErrorMS);
    addMethod(sheet.has(Id::SevrAorticFromRadial), aorticFromRadialSdPct, &Observations::aorticFromRadialErrorPct);
    addMethod(analysis.local.has_value(), localPwvSdMS, &Observations::localPwvErrorMS);
    addMethod(sheet.has(Id::Imt), imtSdMm, &Observations::imtErrorMm);
    addMethod(sheet.has(Id::PeripheralSbp), transferSdShare, &Observations::transferErrorShare);
    addMethod(sheet.has(Id::PeripheralSevr), transferSevrSdShare, &Observations::transferSevrErrorShare);
    addMethod(analysis.local.has_value(), distensionSdShare, &Observations::distensionErrorShare);
    if (const Recording* own = exam.recording(Site::CarotidDiameter);
        analysis.local && own != nullptr && own->traces.unit == Unit::Mm)
        addMethod(true, std::hypot(wallSdMm, diameterDoubtMm(own->walls) / z95), &Observations::diameterErrorMm);

    for (const Recording& recording : exam.recordings) {
        if (const auto& own = seen.at(recording.site)) {
            addLandmarkErrors(errors, recording, *analysis.site(recording.site)->track->mean,
                              recording.site == analysis.centralSite);
            addLevelError(errors, recording.site, *own);
        }
    }
    addCuffErrors(errors, exam, sheet);
    addSensorErrors(errors, exam, seen, analysis);
    return errors;
}

} // namespace subendo
