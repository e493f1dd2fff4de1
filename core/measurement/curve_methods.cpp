#include "core/measurement/curve_methods.h"

#include "core/indices/formulas.h"

#include <functional>

namespace subendo {
namespace {

using enum Id;

/// The aortic beat's time at the ventricular beat's zero.
std::optional<double> ventricleOffsetS(const Exam& exam, const Track& aorta, const Track& ventricle)
{
    const auto apartS = [&](Landmark landmark) {
        return aorta.mean->marks[landmark] - ventricle.mean->marks[landmark];
    };
    if (aorta.timedByEcg && ventricle.timedByEcg)
        return apartS(Landmark::R);
    if (!exam.recordedTogether(Site::Aorta, Site::LeftVentricle))
        return std::nullopt;
    const std::vector<double> delaysMs = pairedDelaysMs(aorta, ventricle, Landmark::Foot);
    return delaysMs.size() >= fewestBeats ? std::optional(apartS(Landmark::Foot) + mean(delaysMs) / msPerS)
                                          : std::nullopt;
}

/// Returns what is missing, or nothing.
Lack combineCatheter(const Exam& exam, Analysis& analysis)
{
    for (const Site site : {Site::Aorta, Site::LeftVentricle}) {
        if (analysis.usable(site) == nullptr)
            return lackOf(exam, site);
        if (exam.recording(site)->traces.unit != Unit::Mmhg)
            return Text::tr("Needs both catheter recordings in a unit of pressure.");
    }
    const Track& aorta = *analysis.usable(Site::Aorta);
    const Track& ventricle = *analysis.usable(Site::LeftVentricle);
    if (!aorta.mean->notchKnown)
        return lackOfNotch(Site::Aorta);
    const auto offsetS = ventricleOffsetS(exam, aorta, ventricle);
    if (!offsetS)
        return Text::tr("Needs an ECG with both pressures, or the two recorded together.");
    const BeatMeasures& inside = ventricle.mean->measures;
    if (inside.baseLevel < 0.6 * aorta.mean->measures.baseLevel && inside.baseLevel > -20)
        analysis.invasive = combinePressures(*aorta.mean, *ventricle.mean, *offsetS);
    return analysis.invasive
               ? Text()
               : Text::tr(
                     "The ventricular recording does not fall to a filling pressure. Check the channels and the zero.");
}

void setInvasive(Sheet& sheet, const InvasiveCycle& cycle, const Observations& seen)
{
    const Basis inside(Site::LeftVentricle, {Aspect::Cycle, Aspect::Foot, Aspect::Shape});
    const Basis outside(Site::Aorta, {Aspect::Cycle, Aspect::Notch, Aspect::Shape});
    Basis both = inside | outside | Basis(Site::LeftVentricle, {Aspect::Pairing, Aspect::Delay}) |
                 Basis(Site::Aorta, {Aspect::Delay});
    if (seen.at(Site::Aorta)->timedByEcg && seen.at(Site::LeftVentricle)->timedByEcg)
        both = both | Basis(Site::LeftVentricle, {Aspect::R}) | Basis(Site::Aorta, {Aspect::R});
    sheet.set(SptiInvasive, cycle.sptiMmhgMs, both);
    sheet.set(DptiInvasive, cycle.dptiMmhgMs, both);
    sheet.derive(SevrInvasive, "100 × %1 / %2", formula::percent, DptiInvasive, SptiInvasive);
    sheet.restAlsoOn(SevrInvasive, Basis(Aspect::Method));
    sheet.set(LvdpInvasive, cycle.lvdpMmhg, inside);
    sheet.set(LvedpInvasive, cycle.lvedpMmhg, inside);
    sheet.set(IctInvasive, (cycle.openingS - cycle.contractionS) * msPerS, both);
    sheet.set(IrtInvasive, (cycle.fillingS - cycle.closureS) * msPerS, both);
    sheet.note(IrtInvasive, Text::tr("Until the pressure is 5 mmHg above LVEDP; Subendo's own choice"));
    if (cycle.tauMs)
        sheet.set(Tau, *cycle.tauMs, inside);
    else
        sheet.lack(Tau, Text::tr("The fall in pressure is too brief to fit. Check the ventricle's landmarks."));
    sheet.set(LvSbp, seen.at(Site::LeftVentricle)->measures.peakLevel, inside);
    sheet.set(AorticSbp, seen.at(Site::Aorta)->measures.peakLevel, {Site::Aorta, {Aspect::Shape}});
    sheet.derive(ValveGradient, "%1 − %2", std::minus(), LvSbp, AorticSbp);
}

void computeInvasive(const Exam& exam, const Observations& seen, Analysis& analysis)
{
    Sheet& sheet = analysis.sheet;
    const Lack lacking = combineCatheter(exam, analysis);
    if (!analysis.invasive) {
        sheet.lack({SevrInvasive, LvdpInvasive, LvedpInvasive, IctInvasive, IrtInvasive, Tau}, lacking);
        return;
    }
    setInvasive(sheet, *analysis.invasive, seen);
    if (analysis.invasive->aortaLags())
        sheet.lack(IrtInvasive, Text::tr("The aortic notch comes after the ventricle has relaxed."));
}

MeanBeat withErrors(MeanBeat beat, const SiteObservation& seen)
{
    beat.pulse = Scale{1, seen.levelErrorMmhg}.applied(std::move(beat.pulse));
    beat.pulse.startS += seen.delayErrorMs / msPerS;
    beat.marks.shift(Landmark::Foot, seen.delayErrorMs / msPerS);
    beat.marks.shift(Landmark::Notch, (seen.delayErrorMs + seen.notchErrorMs) / msPerS);
    return beat;
}

void computeWaves(Analysis& analysis, Site central)
{
    Sheet& sheet = analysis.sheet;
    if (sheet.inherit(ForwardWave, {CentralSbp, Lvet, Aix})) {
        const MeanBeat& beat = *analysis.usable(central)->mean;
        analysis.waves =
            separateWaves(analysis.site(central)->scale->applied(beat.pulse), beat.marks, beat.cycle.lengthS);
        const Basis basis = sheet.basisOf({CentralSbp, Lvet, Aix});
        sheet.set(ForwardWave, analysis.waves->forwardAmplitudeMmhg, basis, Origin::Estimated);
        sheet.set(BackwardWave, analysis.waves->backwardAmplitudeMmhg, basis, Origin::Estimated);
    }
    sheet.inherit(BackwardWave, {ForwardWave});
    sheet.derive(ReflectionMagnitude, "100 × %1 / %2", formula::percent, BackwardWave, ForwardWave);
    sheet.note(ReflectionMagnitude, Text::tr("With a triangle in place of the measured flow"));
}

} // namespace

void computeCurveMethods(const Exam& exam, const Observations& seen, Analysis& analysis)
{
    if (exam.recording(Site::LeftVentricle) != nullptr)
        computeInvasive(exam, seen, analysis);
    if (exam.settings.waveSeparation && analysis.centralSite)
        computeWaves(analysis, *analysis.centralSite);
    if (exam.recording(Site::CarotidDiameter) != nullptr)
        computeLocalStiffness(exam, seen, analysis);
}

void varyCurveMethods(const Exam& exam, const Observations& varied, const Analysis& analysis, Sheet& sheet)
{
    if (analysis.local)
        varyLocalStiffness(exam, varied, analysis, sheet);
    if (!analysis.invasive)
        return;
    const Track& aorta = *analysis.site(Site::Aorta)->track;
    const Track& ventricle = *analysis.site(Site::LeftVentricle)->track;
    if (const auto cycle = combinePressures(withErrors(*aorta.mean, *varied.at(Site::Aorta)),
                                            withErrors(*ventricle.mean, *varied.at(Site::LeftVentricle)),
                                            *ventricleOffsetS(exam, aorta, ventricle)))
        setInvasive(sheet, *cycle, varied);
}

} // namespace subendo
