#include "core/findings/runs_table.h"

namespace subendo {

std::vector<QStringList> runsTable(const Findings& findings, std::size_t mostResults)
{
    if (findings.runs.empty())
        return {};
    const std::vector<Id> ids = findings.comparedResults(mostResults);
    // The limit for PWV is half a unit, so its runs need a further digit.
    const auto shown = [](Id id, double value) {
        return Text::number(value, quantity(id).decimals + (id == Id::Pwv ? 1 : 0)).str();
    };

    std::vector<QStringList> rows{{Text::tr("Runs"), Text::tr("Quality")}};
    for (const Id id : ids)
        rows.back() << quantity(id).symbol;
    for (const RunFindings& run : findings.runs) {
        rows.push_back(
            {Text::tr("Run %1").arg(run.run), run.use == RunUse::Used ? labelOf(run.grade) : labelOf(run.use)});
        for (const Id id : ids)
            rows.back() << (run.values.contains(id)
                                ? QString(run.grades.at(id) == Grade::Poor ? "✕ " : "") + shown(id, run.values.at(id))
                                : "–");
    }
    rows.push_back({runsText(findings), labelOf(findings.grade)});
    for (const Id id : ids)
        rows.back() << (findings.value(id) ? shown(id, *findings.value(id)) : "–");
    return rows;
}

Text borrowingText(const Findings& findings)
{
    std::vector<Text> sentences;
    for (const RunFindings& run : findings.runs) {
        std::vector<Text> sites;
        sites.reserve(run.borrowed.size());
        for (const Site site : run.borrowed)
            sites.push_back(labelOf(site));
        if (!sites.empty())
            sentences.push_back(Text::tr("Run %1 borrows from run %2: %3.")
                                    .arg(run.run)
                                    .arg(findings.runs.front().run)
                                    .arg(joined(sites, ", ")));
    }
    return sentences.empty() ? Text() : joined(sentences, " ");
}

} // namespace subendo
