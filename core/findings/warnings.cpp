#include "core/findings/warnings.h"

#include "core/exam/runs.h"

#include <algorithm>
#include <cmath>

namespace subendo {

Grade Limit::grade(double value) const
{
    if (value < fair.low || value > fair.high)
        return Grade::Poor;
    return value < good.low || value > good.high ? Grade::Fair : Grade::Good;
}

const WarningKind& kindOf(Code code)
{
    return warningCatalogue().at(static_cast<std::size_t>(code));
}

const Limit& limitOf(Code code, std::size_t index)
{
    return kindOf(code).limits.at(index);
}

std::optional<Code> codeOf(const QString& key)
{
    const auto kind = std::ranges::find(warningCatalogue(), key, &WarningKind::key);
    return kind != warningCatalogue().end() ? std::optional(kind->code) : std::nullopt;
}

Warning::Warning(Code code, const std::vector<Text>& values)
    : code(code), cap(kindOf(code).cap), title(kindOf(code).title), message(kindOf(code).words)
{
    if (kindOf(code).where.kind == Where::Field)
        place.field = kindOf(code).where.field;
    if (message.isEmpty()) {
        message = values.empty() ? title : values.front();
        return;
    }
    for (const Text& value : values)
        message = message.arg(value);
    for (const Limit& limit : kindOf(code).limits) {
        for (const double end : {limit.good.low, limit.good.high}) {
            if (std::isfinite(end))
                message = message.arg(end);
        }
    }
}

Warning Warning::graded(Grade grade) &&
{
    cap = grade;
    return std::move(*this);
}

Warning Warning::at(Site own) &&
{
    site = own;
    return std::move(*this).suspecting({own});
}

Warning Warning::suspecting(std::vector<Site> sites) &&
{
    suspects = std::move(sites);
    return std::move(*this);
}

Warning Warning::leadingTo(Place target) &&
{
    place = std::move(target);
    return std::move(*this);
}

Text Warning::withSite() const
{
    if (run > 0)
        return Text::plain("%1: %2").arg(site ? labelWithRun(*site, run) : Text::tr("Run %1").arg(run)).arg(message);
    return site ? Text::plain("%1: %2").arg(labelOf(*site)).arg(message) : message;
}

bool Warning::isCostly() const
{
    return cap != Grade::Good || code == Code::ImpossibleInput || code == Code::RunLeftOut;
}

std::vector<MergedWarning> mergeWarnings(const std::vector<Warning>& warnings)
{
    std::vector<MergedWarning> merged;
    for (const Warning& warning : warnings) {
        const auto same = std::ranges::find(merged, warning.title, &MergedWarning::title);
        (same != merged.end() ? *same : merged.emplace_back(MergedWarning{warning.title, {}}))
            .warnings.push_back(warning);
    }
    for (MergedWarning& group : merged) {
        std::ranges::stable_sort(group.warnings, std::greater(), &Warning::cap);
        std::vector<Text> sites;
        for (const auto& named : namesOf<Site>()) {
            if (std::ranges::count(group.warnings, std::optional(named.value), &Warning::site) > 0)
                sites.push_back(named.label);
        }
        if (!sites.empty())
            group.title = Text::plain("%1 (%2)").arg(group.title).arg(joined(sites, ", "));
    }
    return merged;
}

Text titlesOf(const std::vector<Warning>& warnings)
{
    constexpr std::size_t mostNamed = 2;
    std::vector<Text> titles;
    for (MergedWarning& group : mergeWarnings(warnings))
        titles.push_back(std::move(group.title));
    // Naming the last one takes no more room than counting it.
    if (const std::size_t count = titles.size(); count > mostNamed + 1) {
        titles.resize(mostNamed);
        titles.push_back(Text::tr("and %1 more").arg(count - mostNamed));
    }
    return joined(titles, "; ");
}

} // namespace subendo
