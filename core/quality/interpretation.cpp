#include "core/quality/interpretation.h"

#include "core/findings/result_text.h"
#include "core/findings/time_groups.h"
#include "core/indices/pwv_reference.h"
#include "core/quality/verdicts.h"
#include "core/signal/summaries.h"

#include <cmath>

namespace subendo {
namespace {

using enum Id;

void state(Findings& findings, const Text& lead, std::vector<Text> facts)
{
    std::erase_if(facts, [](const Text& fact) { return fact.isEmpty(); });
    findings.summary.push_back(lead);
    findings.interpretation.push_back(joined(facts, " "));
}

void refer(Findings& findings, Id id, const Reference& reference)
{
    if (findings.findSound(id) != nullptr)
        findings.results[id].reference = reference;
}

void referTimeIntervals(Findings& findings, double ageYears)
{
    const bool young = ageYears < olderFromYears;
    const Text basis = young ? Text::tr("Healthy adults under 45, mean ± 1.96 SD")
                             : Text::tr("Healthy adults of 45 and over, mean ± 1.96 SD");
    for (const TimeGroups& groups : timeGroups) {
        const auto [centre, sd] = young ? groups.young : groups.older;
        refer(findings, groups.id, {centre - z95 * sd, centre + z95 * sd, basis});
    }
}

Text valueWithRange(Id id, const Result& result)
{
    return withRange(valueText(id, result), id, result);
}

/// How the new SEVR comes from the old, and what it rests on.
Text stepsText(const Findings& findings)
{
    // Of the rounded values, which stand beside this sentence.
    const double points = std::round(*findings.value(SevrOld)) - std::round(*findings.value(SevrNew));
    return Text::tr("It is %1 points below the old method's value, through LVDP (%2), ICT (%3) and IRT (%4).")
        .arg(points, 0)
        .arg(labelOf(findings.find(Lvdp)->origin))
        .arg(labelOf(findings.find(Ict)->origin))
        .arg(labelOf(findings.find(Irt)->origin));
}

void interpretSevr(const Exam& exam, Findings& findings, Id id)
{
    const Conclusion conclusion = concludeOnSupply(exam, findings, id);
    if (conclusion.verdict == Verdict::NotJudged)
        return;
    const Result* sevr = findings.find(id);
    refer(findings, id, {criticalSevrPct, {}, Text::tr("Critical value for subendocardial ischaemia")});
    Text lead = Text::tr("The heart's oxygen supply, set against its demand, is not critically low.");
    Text fact = Text::tr("%1 is %2, above 45 %, the critical value for subendocardial ischaemia.");
    if (conclusion.verdict == Verdict::Borderline) {
        lead = Text::tr("The heart's oxygen supply, set against its demand, may be critically low.");
        fact =
            Text::tr("%1 is %2. This exam cannot tell whether it is below 45 %, the critical value for subendocardial "
                     "ischaemia.");
    } else if (conclusion.verdict == Verdict::Abnormal) {
        lead = Text::tr("The heart's oxygen supply, set against its demand, is critically low.");
        fact = Text::tr("%1 is %2, below 45 %, the critical value for subendocardial ischaemia.");
    }
    std::vector<Text> facts{fact.arg(quantity(id).label).arg(valueWithRange(id, *sevr)), conclusion.remark};
    if (id == SevrNew)
        facts.insert(facts.end(), {stepsText(findings), narrowingAdvice(*sevr)});
    state(findings, id == SevrInvasive ? Text::tr("By catheter: %1").arg(lead) : lead, facts);
}

/// Sets the reference range, and says where the value lies in it.
Text placeAmongCentiles(const Exam& exam, Findings& findings, bool standard)
{
    const CuffReading cuff = exam.cuffAt(Site::Carotid);
    if (!exam.inputs.ageYears || !cuff.complete())
        return {};
    const PwvCentiles centiles =
        pwvCentiles(pwvAgeBand(*exam.inputs.ageYears), pressureCategory(*cuff.systolicMmhg, *cuff.diastolicMmhg));
    refer(findings, Pwv,
          {centiles.tenthMS, centiles.ninetiethMS,
           standard ? Text::tr("10th to 90th centile for this age and blood pressure")
                    : Text::tr("10th to 90th centile for this age and blood pressure; only a guide, as it assumes "
                               "0.8 × the direct distance and intersecting tangents")});
    if (!standard)
        return {};
    const Result& pwv = *findings.find(Pwv);
    const bool high = pwv.value > centiles.medianMS;
    const double limit = high ? centiles.ninetiethMS : centiles.tenthMS;
    Text place = Text::tr("between the 10th and the 90th centile");
    if (straddles(pwv, limit))
        place = high ? Text::tr("near the 90th centile") : Text::tr("near the 10th centile");
    else if (high == (pwv.value > limit))
        place = high ? Text::tr("above the 90th centile") : Text::tr("below the 10th centile");
    return Text::tr("For this age and blood pressure it is %1; the median is %2 m/s.")
        .arg(place)
        .arg(centiles.medianMS, 1);
}

void interpretPwv(const Exam& exam, Findings& findings)
{
    const Result* pwv = findings.findSound(Pwv);
    if (pwv == nullptr)
        return;
    const bool judged = pwvHasThreshold(exam, *pwv);
    Text lead = Text::tr("Aortic stiffness was not measured in the way that the guideline threshold needs.");
    Text fact = Text::tr(
        "PWV is %1. The guideline threshold of 10 m/s assumes intersecting tangents, and is not applied here.");
    if (judged && straddles(*pwv, pwvThresholdMS)) {
        lead = Text::tr("Aortic stiffness is borderline.");
        fact = Text::tr("PWV is %1. This exam cannot tell whether it is above the guideline threshold of 10 m/s.");
    } else if (judged && pwv->value > pwvThresholdMS) {
        lead = Text::tr("The aorta is stiff.");
        fact = Text::tr("PWV is %1, above the guideline threshold of 10 m/s.");
    } else if (judged) {
        lead = Text::tr("Aortic stiffness is below the guideline threshold.");
        fact = Text::tr("PWV is %1, not above the guideline threshold of 10 m/s.");
    }
    state(findings, lead,
          {fact.arg(valueWithRange(Pwv, *pwv)), placeAmongCentiles(exam, findings, isStandardPwv(exam, *pwv))});
}

Text againstExpected(const Findings& findings, Id id, Id expected)
{
    if (findings.findSound(id) == nullptr || !findings.value(expected))
        return {};
    return Text::tr("%1 is %2, where %3 is expected at this heart rate.")
        .arg(quantity(id).symbol)
        .arg(valueText(id, *findings.find(id)))
        .arg(valueText(expected, *findings.find(expected)));
}

void interpretTimeIntervals(Findings& findings)
{
    std::vector<Text> inside;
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
        else
            inside.push_back(quantity(id).symbol);
    }
    if (inside.empty() && outside.empty() && perhaps.empty())
        return;
    const auto listed = [](const Text& sentence, const std::vector<Text>& names) {
        return names.empty() ? Text() : sentence.arg(joined(names, ", "));
    };
    Text lead = Text::tr("The timing of the heartbeat is like that of healthy adults.");
    if (!outside.empty())
        lead = Text::tr("The timing of the heartbeat differs from that of healthy adults.");
    else if (const Result* ratio = findings.find(PepOverLvet);
             !perhaps.empty() || (ratio != nullptr && ratio->reference && straddles(*ratio, *ratio->reference->high)))
        lead = Text::tr("The timing of the heartbeat is borderline.");
    state(findings, lead,
          {listed(Text::tr("Outside the range of healthy adults, without correction for heart rate: %1."), outside),
           listed(Text::tr("Outside the range of healthy adults by less than the possible error: %1."), perhaps),
           listed(Text::tr("Within the healthy range: %1."), inside), againstExpected(findings, Lvet, LvetExpected),
           againstExpected(findings, Pep, PepExpected)});
}

void namePoorResults(Findings& findings)
{
    std::vector<Text> poor;
    for (const Id id : findings.headlines(quantityCount)) {
        if (const Result* result = findings.find(id); result != nullptr && result->grade == Grade::Poor)
            poor.push_back(quantity(id).symbol);
    }
    if (!poor.empty())
        state(findings, Text::tr("Some of these numbers are not reliable."),
              {Text::tr("These are graded poor, and are compared with no threshold or reference range: %1.")
                   .arg(joined(poor, ", "))});
}

void interpretAdult(const Exam& exam, Findings& findings)
{
    interpretSevr(exam, findings, SevrInvasive);
    interpretSevr(exam, findings, SevrNew);
    const Text regression = findings.findSound(SevrAorticFromRadial) != nullptr
                                ? Text::tr("The aortic estimate is a regression with an SD of 12.5 points, so it can "
                                           "be 25 points off either way.")
                                : Text();
    if (findings.findSound(SevrNew) == nullptr &&
        (findings.findSound(SevrOld) != nullptr || findings.findSound(SevrRadial) != nullptr))
        state(
            findings, Text::tr("The old-style balance of supply and demand cannot be judged against a threshold."),
            {Text::tr("Old-style and radial SEVR read higher than a catheter does, and no threshold applies to them."),
             regression});
    else if (!regression.isEmpty())
        state(findings, Text::tr("The wrist gives only a rough estimate of that balance."), {regression});
    interpretPwv(exam, findings);
    if (exam.inputs.ageYears)
        referTimeIntervals(findings, *exam.inputs.ageYears);
    interpretTimeIntervals(findings);
    if (const Result* arm = findings.findSound(PeripheralSbp); arm != nullptr && !exam.centralSite())
        state(findings, Text::tr("Systolic pressure near the heart is about %1.").arg(valueText(PeripheralSbp, *arm)),
              {Text::tr("%1 is %2. It is estimated with a transfer function that is the same for everybody.")
                   .arg(quantity(PeripheralSbp).label)
                   .arg(valueWithRange(PeripheralSbp, *arm))});
    if (const Result* local = findings.findSound(LocalPwvNotch))
        state(findings, Text::tr("The pulse travels along the carotid at %1.").arg(valueText(LocalPwvNotch, *local)),
              {Text::tr("Local carotid stiffness has no established threshold; the carotid-femoral one does not apply "
                        "to it.")});
}

} // namespace

bool isStandardPwv(const Exam& exam, const Result& pwv)
{
    return pwvHasThreshold(exam, pwv) && exam.inputs.carotidToFemoralMm;
}

void interpret(const Exam& exam, Findings& findings)
{
    namePoorResults(findings);
    if (isAdult(exam))
        interpretAdult(exam, findings);
    else
        state(findings, Text::tr("These numbers cannot be judged at this age."),
              {Text::tr("No thresholds or reference ranges exist for people under 18.")});
    findings.conclusions = conclude(exam, findings);
}

} // namespace subendo
