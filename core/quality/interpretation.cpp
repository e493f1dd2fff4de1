#include "core/quality/interpretation.h"

#include "core/indices/pwv_reference.h"

#include <cmath>

namespace subendo {
namespace {

using enum Id;
constexpr double criticalSevrPct = 45;
constexpr double mortalitySevrPct = 100;
constexpr double mortalityFromYears = 80;

void refer(Findings& findings, Id id, const Reference& reference)
{
    if (findings.results.contains(id))
        findings.results[id].reference = reference;
}

void referTimeIntervals(Findings& findings, double ageYears)
{
    struct Norm {
        Id id;
        double youngMean, youngSd, olderMean, olderSd;
    };
    const bool young = ageYears < 45;
    const Text basis = young ? Text::tr("Healthy adults under 45, mean ± 1.96 SD")
                             : Text::tr("Healthy adults of 45 and over, mean ± 1.96 SD");
    for (const Norm& norm :
         {Norm{Ict, 69.8, 11.6, 66.2, 13.1}, Norm{Pep, 111.5, 15.6, 101.5, 12.5}, Norm{Lvet, 305.9, 20.6, 294.2, 19.4},
          Norm{PepOverLvet, 36.7, 6.5, 34.6, 4.6}, Norm{IctOverLvet, 22.9, 4.4, 22.6, 4.6}}) {
        const double centre = young ? norm.youngMean : norm.olderMean;
        const double halfWidth = 1.96 * (young ? norm.youngSd : norm.olderSd);
        refer(findings, norm.id, {centre - halfWidth, centre + halfWidth, basis});
    }
}

bool straddles(const Result& result, double threshold)
{
    return result.range && result.range->low < threshold && result.range->high > threshold;
}

Text valueWithRange(Id id, const Result& result)
{
    return Text::tr("%1 (range %2)").arg(formattedWithUnit(id, result.value)).arg(rangeText(id, result));
}

void interpretSevr(const Exam& exam, Findings& findings, Id id)
{
    const Result* sevr = findings.find(id);
    if (sevr == nullptr)
        return;
    refer(findings, id, {criticalSevrPct, {}, Text::tr("Critical value for subendocardial ischaemia")});
    const auto say = [&](const Text& sentence) {
        findings.interpretation.push_back(sentence.arg(quantity(id).label).arg(valueWithRange(id, *sevr)));
    };
    if (straddles(*sevr, criticalSevrPct))
        say(Text::tr("%1 is %2. This exam cannot tell whether it is below 45 %, the critical value for subendocardial "
                     "ischaemia."));
    else if (sevr->value < criticalSevrPct)
        say(Text::tr("%1 is %2, below 45 %, the critical value for subendocardial ischaemia."));
    else
        say(Text::tr("%1 is %2, above 45 %, the critical value for subendocardial ischaemia."));
    if (exam.inputs.ageYears.value_or(0) < mortalityFromYears)
        return;
    if (straddles(*sevr, mortalitySevrPct))
        findings.interpretation.push_back(
            Text::tr("This exam cannot tell whether it is below 100 %, which went with "
                     "higher mortality in people of 80 and over (weakly: ROC area 0.55)."));
    else if (sevr->value < mortalitySevrPct)
        findings.interpretation.push_back(
            Text::tr("It is below 100 %, which went with higher mortality in people of 80 "
                     "and over (weakly: ROC area 0.55)."));
}

void interpretPwv(const Exam& exam, Findings& findings)
{
    const Result* pwv = findings.find(Pwv);
    if (pwv == nullptr)
        return;
    const bool standard = pwv->origin != Origin::Entered && exam.inputs.carotidToFemoralMm &&
                          exam.settings.footMethod == FootMethod::Tangent;
    const CuffReading cuff = exam.cuffAt(Site::Carotid);
    if (exam.inputs.ageYears && cuff.complete()) {
        const PwvCentiles centiles =
            pwvCentiles(pwvAgeBand(*exam.inputs.ageYears), pressureCategory(*cuff.systolicMmhg, *cuff.diastolicMmhg));
        refer(findings, Pwv,
              {centiles.tenthMS, centiles.ninetiethMS,
               standard ? Text::tr("10th to 90th centile for this age and blood pressure")
                        : Text::tr("10th to 90th centile for this age and blood pressure; only a guide, as it assumes "
                                   "0.8 × the direct distance and intersecting tangents")});
    }
    Text sentence = Text::tr("PWV is %1. The guideline threshold of 10 m/s assumes 0.8 × the direct distance and "
                             "intersecting tangents, and is not applied here.");
    if (standard && straddles(*pwv, pwvThresholdMS))
        sentence = Text::tr("PWV is %1. This exam cannot tell whether it is above the guideline threshold of 10 m/s.");
    else if (standard)
        sentence = pwv->value > pwvThresholdMS ? Text::tr("PWV is %1, above the guideline threshold of 10 m/s.")
                                               : Text::tr("PWV is %1, not above the guideline threshold of 10 m/s.");
    findings.interpretation.push_back(sentence.arg(valueWithRange(Pwv, *pwv)));
}

void interpretTimeIntervals(Findings& findings)
{
    std::vector<Text> outside;
    std::vector<Text> perhaps;
    for (const Id id : {Ict, Pep, Lvet, PepOverLvet}) {
        const Result* result = findings.find(id);
        if (result == nullptr || !result->reference)
            continue;
        const double low = result->reference->low;
        const double high = *result->reference->high;
        if (result->value < low || result->value > high)
            (straddles(*result, low) || straddles(*result, high) ? perhaps : outside).push_back(quantity(id).symbol);
    }
    if (!outside.empty())
        findings.interpretation.push_back(
            Text::tr("Outside the range of healthy adults, without correction for heart rate: %1.")
                .arg(joined(outside, ", ")));
    if (!perhaps.empty())
        findings.interpretation.push_back(
            Text::tr("Outside the range of healthy adults by less than the possible error: %1.")
                .arg(joined(perhaps, ", ")));
}

} // namespace

void interpret(const Exam& exam, Findings& findings)
{
    if (findings.grade == Grade::Poor) {
        findings.interpretation = {
            Text::tr("The exam is graded poor, so its results are not compared with thresholds or reference ranges.")};
        return;
    }
    if (exam.inputs.ageYears.value_or(18) < 18) {
        findings.interpretation = {Text::tr("No thresholds or reference ranges exist for people under 18.")};
        return;
    }
    interpretSevr(exam, findings, SevrInvasive);
    interpretSevr(exam, findings, SevrNew);
    if (findings.results.contains(SevrNew)) {
        // Of the rounded values, which stand beside this sentence.
        const double points = std::round(*findings.value(SevrOld)) - std::round(*findings.value(SevrNew));
        findings.interpretation.push_back(
            Text::tr("It is %1 points below the old SEVR, through LVDP (%2), ICT (%3) and IRT (%4).")
                .arg(points, 0)
                .arg(labelOf(findings.find(Lvdp)->origin))
                .arg(labelOf(findings.find(Ict)->origin))
                .arg(labelOf(findings.find(Irt)->origin)));
        if (const Text advice = narrowingAdvice(*findings.find(SevrNew)); !advice.isEmpty())
            findings.interpretation.push_back(advice);
    } else if (findings.results.contains(SevrOld) || findings.results.contains(SevrRadial)) {
        findings.interpretation.push_back(
            Text::tr("Old-style and radial SEVR read higher than a catheter does, and no threshold applies to them."));
    }
    if (findings.results.contains(SevrAorticFromRadial))
        findings.interpretation.push_back(Text::tr(
            "The aortic estimate is a regression with an SD of 12.5 points, so it can be 25 points off either way."));
    interpretPwv(exam, findings);
    if (exam.inputs.ageYears)
        referTimeIntervals(findings, *exam.inputs.ageYears);
    interpretTimeIntervals(findings);
    if (findings.results.contains(LocalPwvNotch))
        findings.interpretation.push_back(Text::tr(
            "Local carotid stiffness has no established threshold; the carotid-femoral one does not apply to it."));
}

} // namespace subendo
