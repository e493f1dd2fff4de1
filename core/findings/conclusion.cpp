#include "core/findings/conclusion.h"

#include "core/findings/result_text.h"

#include <cmath>

namespace subendo {

template <>
const std::vector<Named<Topic>>& namesOf()
{
    static const std::vector<Named<Topic>> names{
        {Topic::Supply, "supply", Text::tr("Heart's oxygen supply and demand")},
        {Topic::Stiffness, "stiffness", Text::tr("Aortic stiffness")},
        {Topic::CentralPressure, "central_pressure", Text::tr("Central blood pressure")},
        {Topic::Timing, "timing", Text::tr("Heart timing")},
    };
    return names;
}

template <>
const std::vector<Named<Verdict>>& namesOf()
{
    static const std::vector<Named<Verdict>> names{
        {Verdict::Normal, "normal", Text::tr("Not raised")},
        {Verdict::Borderline, "borderline", Text::tr("Borderline")},
        {Verdict::Abnormal, "abnormal", Text::tr("Raised")},
        {Verdict::NotJudged, "not_judged", Text::tr("Not judged")},
    };
    return names;
}

bool Change::beyondNoise() const
{
    return obstacle.isEmpty() && noise && std::abs(difference) > *noise;
}

const Change* changeOf(const Findings& findings, std::optional<Id> id)
{
    return id && findings.changes && findings.changes->contains(*id) ? &findings.changes->at(*id) : nullptr;
}

Text changeText(const Change& change)
{
    if (!change.obstacle.isEmpty())
        return Text::tr("not comparable: %1").arg(change.obstacle);
    if (!change.beyondNoise())
        return Text::tr("no clear change");
    return change.difference > 0 ? Text::tr("now higher, beyond noise") : Text::tr("now lower, beyond noise");
}

Text earlierText(Id id, const Findings& findings)
{
    return valueText(id, {.value = changeOf(findings, id)->earlier, .range = findings.results.at(id).range});
}

Text conclusionText(const Conclusion& conclusion, const Findings& findings)
{
    std::vector<Text> sentences{Text::plain("%1: %2.").arg(labelOf(conclusion.topic)).arg(conclusion.words)};
    if (const Result* result = conclusion.id ? findings.findSound(*conclusion.id) : nullptr) {
        const Text value = withRange(valueText(*conclusion.id, *result), *conclusion.id, *result);
        sentences.push_back(Text::tr("%1 is %2.").arg(quantity(*conclusion.id).label).arg(value));
    }
    if (conclusion.threshold)
        sentences.push_back(
            (lowIsHarmful(conclusion.topic) ? Text::tr("The critical value is %1.") : Text::tr("The threshold is %1."))
                .arg(formattedWithUnit(*conclusion.id, *conclusion.threshold)));
    if (!conclusion.remark.isEmpty())
        sentences.push_back(conclusion.remark);
    if (const Change* change = changeOf(findings, conclusion.id))
        sentences.push_back(Text::tr("On %1 it was %2; %3.")
                                .arg(change->since.toString(Qt::ISODate))
                                .arg(earlierText(*conclusion.id, findings))
                                .arg(changeText(*change)));
    return joined(sentences, " ");
}

std::vector<Text> conclusionLines(const Findings& findings)
{
    if (findings.conclusions.empty())
        return findings.summary.empty() ? findings.interpretation : findings.summary;
    std::vector<Text> lines;
    lines.reserve(findings.conclusions.size());
    for (const Conclusion& conclusion : findings.conclusions)
        lines.push_back(conclusionText(conclusion, findings));
    return lines;
}

Text meaningOfSevr()
{
    return Text::tr("The subendocardial viability ratio (SEVR) sets the heart muscle's oxygen supply against its "
                    "demand; higher is better.");
}

Text qualityText(const Findings& findings)
{

    std::vector<Warning> costly = findings.warnings;
    std::erase_if(costly, [](const Warning& warning) { return !warning.isCostly(); });
    const Text grade = Text::tr("Quality: %1").arg(labelOf(findings.grade));
    return costly.empty() ? Text::plain("%1.").arg(grade) : Text::plain("%1 – %2.").arg(grade).arg(titlesOf(costly));
}

} // namespace subendo
