#include "core/quality/verdicts.h"

#include "core/indices/pwv_reference.h"

namespace subendo {
namespace {

/// Cheng et al., J Am Coll Cardiol 2013;62:1780, derived with carotid tonometry.
constexpr double raisedCentralSbpMmhg = 130;
/// Grillo, chapter 6.
constexpr double mortalitySevrPct = 100;
constexpr double mortalityFromYears = 80;

Conclusion unjudged(Topic topic, std::optional<Id> id, const Text& reason)
{
    return {topic, Verdict::NotJudged, labelOf(Verdict::NotJudged), id, {}, reason};
}

/// Without a threshold, `inapplicable` says why there is none.
Conclusion judge(Topic topic, const Exam& exam, const Findings& findings, Id id, std::optional<double> threshold,
                 const Text& inapplicable = {})
{
    const Result* result = findings.find(id);
    if (result == nullptr)
        return unjudged(topic, {},
                        findings.missing.contains(id) ? findings.missing.at(id)
                                                      : Text::tr("This exam does not measure it."));
    if (result->grade == Grade::Poor)
        return unjudged(topic, id, Text::plain("%1.").arg(result->doubt));
    if (!isAdult(exam))
        return unjudged(topic, id, Text::tr("No threshold exists for people under 18."));
    if (!threshold || !result->range)
        return unjudged(topic, id, threshold ? Text::tr("Its range is unknown.") : inapplicable);
    Verdict verdict = (result->value < *threshold) == lowIsHarmful(topic) ? Verdict::Abnormal : Verdict::Normal;
    if (straddles(*result, *threshold))
        verdict = Verdict::Borderline;
    return {topic, verdict, labelOf(verdict), id, threshold};
}

Conclusion concludeOnStiffness(const Exam& exam, const Findings& findings)
{
    const Result* pwv = findings.find(Id::Pwv);
    Conclusion conclusion =
        judge(Topic::Stiffness, exam, findings, Id::Pwv,
              pwv != nullptr && pwvHasThreshold(exam, *pwv) ? std::optional(pwvThresholdMS) : std::nullopt,
              Text::tr("The threshold needs a PWV that Subendo has timed by intersecting tangents."));
    if (!conclusion.threshold)
        return conclusion;
    if (!exam.inputs.carotidToFemoralMm)
        conclusion.remark = Text::tr("The subtracted path can read a little low.");
    else if (pwv->reference && pwv->range->low > *pwv->reference->high)
        conclusion.remark = Text::tr("High for this age and blood pressure.");
    else if (pwv->reference && pwv->range->high <= *pwv->reference->high)
        conclusion.remark = Text::tr("Not high for this age and blood pressure.");
    return conclusion;
}

Conclusion concludeOnPressure(const Exam& exam, const Findings& findings)
{
    if (!exam.centralSite() && findings.applies(Id::PeripheralSbp))
        return judge(Topic::CentralPressure, exam, findings, Id::PeripheralSbp, {},
                     Text::tr("The threshold does not apply to an estimate from the arm."));
    return judge(Topic::CentralPressure, exam, findings, Id::CentralSbp, raisedCentralSbpMmhg);
}

Conclusion concludeOnTiming(const Exam& exam, const Findings& findings)
{
    const Result* ratio = findings.find(Id::PepOverLvet);
    Conclusion conclusion =
        judge(Topic::Timing, exam, findings, Id::PepOverLvet,
              ratio != nullptr && ratio->reference ? ratio->reference->high : std::nullopt, Text::tr("Needs the age."));
    if (conclusion.verdict == Verdict::Normal || conclusion.verdict == Verdict::Abnormal)
        conclusion.words =
            conclusion.verdict == Verdict::Normal ? Text::tr("Ejection not delayed") : Text::tr("Ejection delayed");
    return conclusion;
}

/// The catheter's if it is sound, and otherwise the best that the exam has.
Id supplyResultOf(const Findings& findings)
{
    using enum Id;
    for (const Id id : {SevrInvasive, SevrNew}) {
        if (findings.findSound(id) != nullptr)
            return id;
    }
    if (findings.find(SevrInvasive) != nullptr || (!findings.applies(SevrNew) && findings.applies(SevrInvasive)))
        return SevrInvasive;
    return findings.applies(SevrNew) ? SevrNew : SevrRadial;
}

} // namespace

bool straddles(const Result& result, double limit)
{
    return result.range && result.range->low < limit && result.range->high > limit;
}

bool isAdult(const Exam& exam)
{
    return !exam.inputs.ageYears || !limitOf(Code::TooYoung).isPassedBy(*exam.inputs.ageYears);
}

bool pwvHasThreshold(const Exam& exam, const Result& pwv)
{
    return pwv.origin != Origin::Entered && exam.settings.footMethod == FootMethod::Tangent;
}

Conclusion concludeOnSupply(const Exam& exam, const Findings& findings, Id id)
{
    if (id == Id::SevrNew && std::ranges::count(findings.warnings, Code::OutsidePopulation, &Warning::code) > 0)
        return judge(Topic::Supply, exam, findings, id, {},
                     Text::tr("The equations are not known to hold at this heart rate and pressure."));
    Conclusion conclusion =
        judge(Topic::Supply, exam, findings, id, id != Id::SevrRadial ? std::optional(criticalSevrPct) : std::nullopt,
              Text::tr("No threshold applies to a SEVR from the wrist."));
    if (!conclusion.threshold)
        return conclusion;
    conclusion.words =
        std::array{Text::tr("Not critically low"), Text::tr("May be critically low"), Text::tr("Critically low")}.at(
            static_cast<std::size_t>(conclusion.verdict));
    const Result& sevr = findings.results.at(id);
    if (exam.inputs.ageYears >= mortalityFromYears && sevr.range->low < mortalitySevrPct)
        conclusion.remark = straddles(sevr, mortalitySevrPct)
                                ? Text::tr("It may be below 100 %, a weak sign of higher mortality from 80 years.")
                                : Text::tr("It is below 100 %, a weak sign of higher mortality from 80 years.");
    return conclusion;
}

std::vector<Conclusion> conclude(const Exam& exam, const Findings& findings)
{
    return {concludeOnSupply(exam, findings, supplyResultOf(findings)), concludeOnStiffness(exam, findings),
            concludeOnPressure(exam, findings), concludeOnTiming(exam, findings)};
}

} // namespace subendo
