#include "ui/figures/results_text.h"

#include "core/findings/result_text.h"

namespace subendo {

QString resultsAsTable(const Findings& findings)
{
    QStringList lines{QStringList{Text::tr("Result"), Text::tr("Value"), Text::tr("Unit"), Text::tr("95 % range"),
                                  Text::tr("Reference"), Text::tr("Origin"), Text::tr("Note"), Text::tr("Quality")}
                          .join('\t')};
    // In brackets, because a spreadsheet takes "-3 to 2" for a formula and "7–12" for a date.
    const auto bracketed = [](const Text& text) { return text.isEmpty() ? QString() : '(' + text.str() + ')'; };
    for (const Id id : findings.applicable()) {
        const Quantity& row = quantity(id);
        const Result* result = findings.find(id);
        lines << (result != nullptr
                      ? QStringList{row.label, numberText(id, *result), unitOf(id), bracketed(rangeText(id, *result)),
                                    bracketed(referenceText(id, *result)), labelOf(result->origin), result->note,
                                    labelOf(result->grade)}
                      : QStringList{row.label, "", "", "", "", "", findings.missing.at(id), ""})
                     .join('\t');
    }
    lines << Text::tr("Quality: %1").arg(labelOf(findings.grade));
    if (!findings.runs.empty())
        lines << runsText(findings);
    return lines.join('\n') + '\n';
}

} // namespace subendo
