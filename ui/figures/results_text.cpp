#include "ui/figures/results_text.h"

namespace subendo {

QString resultsAsTable(const Findings& findings)
{
    QStringList lines{QStringList{Text::tr("Result"), Text::tr("Value"), Text::tr("Unit"), Text::tr("95 % range"),
                                  Text::tr("Reference"), Text::tr("Origin"), Text::tr("Note")}
                          .join('\t')};
    // In brackets, because a spreadsheet takes "-3 to 2" for a formula and "7–12" for a date.
    const auto bracketed = [](const Text& text) { return text.isEmpty() ? QString() : '(' + text.str() + ')'; };
    for (const Id id : findings.applicable()) {
        const Quantity& row = quantity(id);
        const Result* result = findings.find(id);
        lines << (result != nullptr
                      ? QStringList{row.label, Text::number(result->value, decimalsOf(id, *result)),
                                    QString::fromUtf8(row.unit), bracketed(rangeText(id, *result)),
                                    bracketed(referenceText(id, *result)), labelOf(result->origin), result->note}
                      : QStringList{row.label, "", "", "", "", "", findings.missing.at(id)})
                     .join('\t');
    }
    lines << Text::tr("Quality: %1").arg(labelOf(findings.grade));
    if (!findings.runs.empty())
        lines << runsText(findings);
    return lines.join('\n') + '\n';
}

} // namespace subendo
