#include "core/measurement/observations.h"

#include "core/indices/formulas.h"

namespace subendo {

Lack lackOf(const Exam& exam, Site site)
{
    if (exam.recording(site) == nullptr)
        return {Text::tr("Needs a recording: %1.").arg(labelOf(site)), {Need::Recording, site}};
    return {Text::tr("Too few acceptable beats in a recording: %1.").arg(labelOf(site)), {Need::Beats, site}};
}

Lack lackOfCuff()
{
    return {Text::tr("Needs a cuff reading, or a recording in mmHg."), {Need::Cuff}};
}

Lack lackOfNotch(std::optional<Site> site)
{
    return {Text::tr("No notch was found. Place it on the mean beat, or record again."), {Need::Notch, site}};
}

Lack lackOfInflection(std::optional<Site> site)
{
    return {Text::tr("No inflection was found. Place it on the mean beat if you can see it."),
            {Need::Inflection, site}};
}

Lack lackOfInput(std::optional<double> Inputs::*input, const Text& reason)
{
    return {reason, {Need::Input, {}, input}};
}

void barRejectedInputs(Sheet& sheet, const Observations& seen, Site centralSite)
{
    using enum Id;
    static const std::vector<std::pair<std::optional<double> Inputs::*, std::vector<Id>>> cells{
        {&Inputs::ageYears, {Age}},
        {&Inputs::heightCm, {Height}},
        {&Inputs::weightKg, {Weight}},
        {&Inputs::carotidToNotchMm, {CarotidToNotch}},
        {&Inputs::notchToFemoralMm, {NotchToFemoral}},
        {&Inputs::carotidToFemoralMm, {Path}},
        {&Inputs::lvdpMmhg, {Lvdp}},
        {&Inputs::irtMs, {Irt}},
        {&Inputs::pwvMS, {Pwv}},
        {&Inputs::haemoglobinGDl, {Haemoglobin}},
        {&Inputs::saturationPct, {Saturation}},
        {&Inputs::imtMm, {Imt}},
    };
    const auto reason = [](const Text& label) {
        return Text::tr("Waits for an impossible value to be corrected: %1.").arg(label);
    };
    for (const auto& [input, ids] : cells) {
        for (const Id id : std::ranges::count(seen.rejected, input) > 0 ? std::span(ids) : std::span<const Id>())
            sheet.bar(id, {reason(inputFieldOf(input).label), {Need::Correction, {}, input}});
    }
    if (const auto& central = seen.at(centralSite); central && central->cuffRejected) {
        for (const Id id :
             {CuffSbp, CuffDbp, Map, CentralDbp, CentralSbp, Esbp, MeanSystolic, MeanDiastolic, AugmentationPressure})
            sheet.bar(id, {reason(Text::tr("Cuff pressure")), {Need::Correction}});
    }
}

void computeMeanPressure(Sheet& sheet, const Exam& exam, const Observations& seen, const CuffReading& cuff)
{
    using enum Id;
    sheet.enter(CuffSbp, cuff.systolicMmhg, lackOfCuff());
    sheet.enter(CuffDbp, cuff.diastolicMmhg, lackOfCuff());
    const MapMethod method = exam.settings.mapMethod;
    const auto& brachial = seen.at(Site::Brachial);
    const auto fixed = [&](double formFactorPct) { sheet.set(FormFactor, formFactorPct, Origin::Estimated); };
    if (cuff.meanMmhg) {
        const double errorMmhg = seen.formFactorErrorPct / 100 * (sheet[CuffSbp] - sheet[CuffDbp]);
        sheet.set(Map, *cuff.meanMmhg + errorMmhg, Basis(Aspect::MeanPressure), Origin::Entered);
        sheet.derive(
            FormFactor, "100 × (%1 − %2) / (%3 − %2)",
            [](double map, double dbp, double sbp) { return formula::percent(map - dbp, sbp - dbp); }, Map, CuffDbp,
            CuffSbp);
        sheet.note(FormFactor, Text::tr("From the entered mean pressure"));
        return;
    }
    if (method == MapMethod::Automatic && brachial) {
        sheet.set(FormFactor, 100 * brachial->measures.formFactor(),
                  {Site::Brachial, {Aspect::Shape, Aspect::Pairing}});
        sheet.note(FormFactor, Text::tr("From the mean brachial beat"));
    } else if (method == MapMethod::Automatic || method == MapMethod::Regression) {
        const bool female = exam.patient.sex == Sex::Female;
        sheet.estimate(
            FormFactor, female ? "27.07 + 0.181 × %1 + 2.303" : "27.07 + 0.181 × %1",
            [female](double dbp) { return formula::formFactorPct(dbp, female); }, CuffDbp);
        sheet.flag(FormFactor, Flag::ByRegression);
    } else {
        if (method == MapMethod::ThirdPlusFive) {
            sheet.estimate(
                FormFactor, "100/3 + 500 / (%1 − %2)",
                [](double sbp, double dbp) { return 100.0 / 3 + 500 / (sbp - dbp); }, CuffSbp, CuffDbp);
        } else {
            fixed(method == MapMethod::OneThird ? 100.0 / 3 : (method == MapMethod::Forty ? 40 : 41.2));
        }
        sheet.note(FormFactor, labelOf(method));
    }
    sheet.restAlsoOn(FormFactor, Basis(Aspect::MeanPressure));
    sheet.disturb(FormFactor, seen.formFactorErrorPct);
    sheet.derive(Map, "%2 + %3/100 × (%1 − %2)", formula::meanPressureMmhg, CuffSbp, CuffDbp, FormFactor);
}

std::optional<Scale> centralScale(const Sheet& sheet, const SiteObservation& central)
{
    if (!sheet.has(Id::CentralDbp) || !sheet.has(Id::Map))
        return std::nullopt;
    const BeatMeasures& beat = central.measures;
    if (beat.meanLevel() <= beat.baseLevel)
        return std::nullopt;
    return Scale::through(beat.baseLevel, sheet[Id::CentralDbp], beat.meanLevel(), sheet[Id::Map]);
}

std::optional<Scale> peripheralScale(const SiteObservation& site)
{
    if (site.cuff.complete())
        return Scale::through(site.measures.baseLevel, *site.cuff.diastolicMmhg, site.measures.peakLevel,
                              *site.cuff.systolicMmhg);
    return site.inMmhg && !site.cuffRejected ? std::optional(Scale{}) : std::nullopt;
}

} // namespace subendo
