#include "core/findings/result_text.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

/// Negative for tens, hundreds and so on.
int decimalsFor(Id id, Interval range)
{
    // The last digit is worth between a fortieth and a quarter of the range's half-width.
    constexpr double fewestSteps = 4;
    // Only the areas run into the thousands. Nobody expects a pressure or a percentage in tens.
    constexpr double coarseFrom = 1000;
    const int usual = quantity(id).decimals;
    if (Text::number(range.low, usual).neutral() == Text::number(range.high, usual).neutral())
        return usual + 1;
    const auto supported = static_cast<int>(-std::floor(std::log10(range.halfWidth() / fewestSteps)));
    return std::min(usual, range.high >= coarseFrom ? supported : std::max(0, supported));
}

int decimalsOf(Id id, const Result& result)
{
    return result.range ? decimalsFor(id, *result.range) : quantity(id).decimals;
}

Text roundedText(double value, int decimals)
{
    const double step = std::pow(10.0, -decimals);
    return decimals < 0 ? Text::number(std::round(value / step) * step, 0) : Text::number(value, decimals);
}

Text spanText(Interval span, int decimals)
{
    return (span.low < 0 ? Text::tr("%1 to %2") : Text::plain("%1–%2"))
        .arg(roundedText(span.low, decimals))
        .arg(roundedText(span.high, decimals));
}

} // namespace

Text numberText(Id id, const Result& result)
{
    return roundedText(result.value, decimalsOf(id, result));
}

Text valueText(Id id, const Result& result)
{
    return withUnitOf(id, numberText(id, result));
}

Text markedValue(Id id, const Result& result)
{
    const char* pattern =
        result.origin == Origin::Estimated ? "≈ %1" : (result.origin == Origin::Entered ? "%1 †" : "%1");
    return Text::plain(QString::fromUtf8(pattern)).arg(valueText(id, result));
}

Text markedLabel(const Text& label, Id id, const Result* result)
{
    const bool limited = result != nullptr && result->flag == Flag::HeldAtLimit;
    const bool ours = limited || id == Id::Irt || id == Id::IrtInvasive || id == Id::RelativeLvMass;
    return ours && result != nullptr && result->origin != Origin::Entered ? Text::plain("%1 ‡").arg(label) : label;
}

Text legendOfMarks()
{
    return Text::tr("≈ rests on an estimate · † entered · otherwise measured · ‡ Subendo's own choice, not validated");
}

Text historyCell(Id id, const Findings& findings, Text (*shown)(Id, const Result&))
{
    const Result* result = findings.find(id);
    if (result == nullptr)
        return Text::plain("–");
    QString pattern = result->grade == Grade::Poor ? "✕ %1" : "%1";
    if (const Change* change = changeOf(findings, id); change != nullptr && change->beyondNoise())
        pattern += change->difference > 0 ? " ↑" : " ↓";
    return Text::plain(pattern).arg(shown(id, *result));
}

Text legendOfHistory()
{
    return Text::tr("✕ poor · ↑ ↓ changed beyond noise since the visit before");
}

Text rangeText(Id id, const Result& result)
{
    return result.range ? spanText(*result.range, decimalsOf(id, result)) : Text();
}

Text marginText(Id id, const Result& result)
{
    // Sides that differ by more than this share of the half-width are given apart.
    constexpr double lopsidedShare = 0.3;
    if (!result.range)
        return {};
    const int decimals = decimalsOf(id, result);
    const Text below = roundedText(result.value - result.range->low, decimals);
    const Text above = roundedText(result.range->high - result.value, decimals);
    const double skew = std::abs(result.range->high + result.range->low - 2 * result.value);
    if (skew > lopsidedShare * result.range->halfWidth() && above.neutral() != below.neutral())
        return Text::plain("+%1 −%2").arg(above).arg(below);
    return Text::plain("±%1").arg(roundedText(result.range->halfWidth(), decimals));
}

Text withRange(const Text& value, Id id, const Result& result)
{
    return result.range ? Text::tr("%1 (range %2)").arg(value).arg(rangeText(id, result)) : value;
}

Text legendOfRanges()
{
    return Text::tr("The 95 % range is where the true value probably lies, all known errors together.");
}

Text halfWidthText(Id id, double halfWidth)
{
    return Text::plain("± %1").arg(halfWidth, halfWidth < 0.95 ? 2 : (halfWidth < 9.5 ? 1 : quantity(id).decimals));
}

Text rangePartsText(Id id, const Result& result)
{
    std::vector<Text> parts;
    for (const RangePart& part : result.rangeParts)
        parts.push_back(Text::plain("%1 %2").arg(labelOf(part.source)).arg(halfWidthText(id, part.halfWidth)));
    return parts.empty() ? Text() : joined(parts, "; ");
}

Text narrowingAdvice(const Result& result)
{
    static const std::map<ErrorSource, Text> remedies{
        {ErrorSource::Beats, Text::tr("a longer recording")},
        {ErrorSource::Notch, Text::tr("a recording with a clearer notch")},
        {ErrorSource::Foot, Text::tr("a recording at a higher sample rate")},
        {ErrorSource::QrsOnset, Text::tr("a second ECG lead")},
        {ErrorSource::TravelTime, Text::tr("this patient's PWV and carotid-to-notch distance")},
        {ErrorSource::Cuff, Text::tr("an intra-arterial pressure in place of the cuff's")},
        {ErrorSource::MeanPressure, Text::tr("a brachial recording")},
        {ErrorSource::Distances, Text::tr("the direct carotid-femoral distance")},
        {ErrorSource::Lvdp, Text::tr("a measured LVDP")},
        {ErrorSource::Irt, Text::tr("an IRT measured by echocardiography")},
        {ErrorSource::Sensor, Text::tr("measuring and declaring the sensor")},
        {ErrorSource::Runs, Text::tr("another run")},
    };
    std::vector<Text> sentences;
    const auto advise = [&](const Text& sentence, std::optional<ErrorSource> source) {
        if (source && remedies.contains(*source))
            sentences.push_back(sentence.arg(remedies.at(*source)));
    };
    const bool invasive = result.narrowedBy && needsCatheter(*result.narrowedBy);
    advise(invasive ? Text::tr("Without a catheter, this would narrow the range most: %1.")
                    : Text::tr("What would narrow the range most: %1."),
           invasive ? result.narrowedWithoutCatheterBy : result.narrowedBy);
    if (invasive)
        advise(Text::tr("With a catheter, this would narrow the range most: %1."), result.narrowedBy);
    return joined(sentences, " ");
}

Text intervalText(Id id, const Result& result)
{
    return result.interval ? spanText(*result.interval, decimalsFor(id, *result.interval)) : Text();
}

Text referenceText(Id id, const Result& result)
{
    if (!result.reference)
        return {};
    if (!result.reference->high)
        return Text::plain("≥ %1").arg(formatted(id, result.reference->low));
    return spanText({result.reference->low, *result.reference->high}, quantity(id).decimals);
}

Text gradeText(const Result& result)
{
    return result.doubt.isEmpty() ? labelOf(result.grade)
                                  : Text::plain("%1: %2").arg(labelOf(result.grade)).arg(result.doubt);
}

} // namespace subendo
