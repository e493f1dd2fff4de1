#include "core/exam/curve_methods.h"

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
Text combineCatheter(const Exam& exam, Analysis& analysis)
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
        return lackOfNotch();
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

void computeInvasive(const Exam& exam, Analysis& analysis)
{
    Sheet& sheet = analysis.sheet;
    const Text lacking = combineCatheter(exam, analysis);
    if (!analysis.invasive) {
        sheet.lack({SevrInvasive, LvdpInvasive, LvedpInvasive, IctInvasive, IrtInvasive, Tau}, lacking);
        return;
    }
    const InvasiveCycle& cycle = *analysis.invasive;
    sheet.set(SptiInvasive, cycle.sptiMmhgMs);
    sheet.set(DptiInvasive, cycle.dptiMmhgMs);
    sheet.derive(SevrInvasive, "100 × %1 / %2", formula::percent, DptiInvasive, SptiInvasive);
    sheet.set(LvdpInvasive, cycle.lvdpMmhg);
    sheet.set(LvedpInvasive, cycle.lvedpMmhg);
    sheet.set(IctInvasive, (cycle.openingS - cycle.contractionS) * msPerS);
    sheet.set(IrtInvasive, (cycle.fillingS - cycle.closureS) * msPerS);
    sheet.note(IrtInvasive, Text::tr("Until the pressure is 5 mmHg above LVEDP; Subendo's own choice"));
    if (cycle.tauMs)
        sheet.set(Tau, *cycle.tauMs);
    else
        sheet.lack(Tau, Text::tr("The fall in pressure is too brief to fit. Check the ventricle's landmarks."));
    sheet.set(LvSbp, analysis.usable(Site::LeftVentricle)->mean->measures.peakLevel);
    sheet.set(AorticSbp, analysis.usable(Site::Aorta)->mean->measures.peakLevel);
    sheet.derive(ValveGradient, "%1 − %2", std::minus(), LvSbp, AorticSbp);
}

void computeWaves(Analysis& analysis, Site central)
{
    Sheet& sheet = analysis.sheet;
    if (sheet.inherit(ForwardWave, {CentralSbp, Lvet, Aix})) {
        const MeanBeat& beat = *analysis.usable(central)->mean;
        analysis.waves =
            separateWaves(analysis.site(central)->scale->applied(beat.pulse), beat.marks, beat.cycle.lengthS);
        sheet.set(ForwardWave, analysis.waves->forwardAmplitudeMmhg, Origin::Estimated);
        sheet.set(BackwardWave, analysis.waves->backwardAmplitudeMmhg, Origin::Estimated);
    }
    sheet.inherit(BackwardWave, {ForwardWave});
    sheet.derive(ReflectionMagnitude, "100 × %1 / %2", formula::percent, BackwardWave, ForwardWave);
    sheet.note(ReflectionMagnitude, Text::tr("With a triangle in place of the measured flow"));
}

} // namespace

void computeCurveMethods(const Exam& exam, const Observations& seen, Analysis& analysis)
{
    if (exam.recording(Site::LeftVentricle) != nullptr)
        computeInvasive(exam, analysis);
    if (exam.settings.waveSeparation && analysis.centralSite)
        computeWaves(analysis, *analysis.centralSite);
    if (exam.recording(Site::CarotidDiameter) != nullptr)
        computeLocalStiffness(exam, seen, analysis);
}

} // namespace subendo
