#include "core/quality/changes.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

/// 2.77 × a CV of 9.5 %, the worst tonometer in Grillo et al., Am J Hypertens 2018;31:80.
constexpr double pwvRepeatabilityShare = 0.26;

/// The errors of the method, the sensor and the formulas are the same at both visits, and cancel.
bool isDrawnAfresh(ErrorSource source)
{
    using enum ErrorSource;
    constexpr std::array sources{Beats, Notch, Foot, Inflection, QrsOnset, Cuff, Level, Distances, Runs};
    return std::ranges::count(sources, source) > 0;
}

/// Half of the 95 % range that those errors give. A range that does not list its parts is taken whole.
std::optional<double> freshHalfWidth(const Result& result)
{
    if (result.rangeParts.empty())
        return result.range ? std::optional(result.range->halfWidth()) : std::nullopt;
    double squares = 0;
    for (const RangePart& part : result.rangeParts)
        squares += isDrawnAfresh(part.source) ? part.halfWidth * part.halfWidth : 0;
    return std::sqrt(squares);
}

std::optional<double> noiseBetween(Id id, const Result& before, const Result& now)
{
    const auto published = id == Id::Pwv ? pwvRepeatabilityShare * (before.value + now.value) / 2 : repeatabilityOf(id);
    const auto first = freshHalfWidth(before);
    const auto second = freshHalfWidth(now);
    if (!first && !second)
        return published;
    // The first release stored no ranges. Its errors were no smaller than the other visit's.
    return std::max(published.value_or(0), std::hypot(first ? *first : *second, second ? *second : *first));
}

bool sensorsDiffer(const Exam& before, const Exam& now)
{
    if (before.centralSite() && now.centralSite() && before.centralSite() != now.centralSite())
        return true;
    return std::ranges::any_of(now.recordings, [&](const Recording& own) {
        return std::ranges::any_of(before.recordings, [&](const Recording& old) {
            return old.site == own.site && old.response() != own.response();
        });
    });
}

/// What keeps any change between two visits from being called real; empty if nothing does.
Text obstacleBetween(const Occasion& before, const Occasion& now)
{
    const Inputs& old = before.exam.inputs;
    const Inputs& own = now.exam.inputs;
    if (sensorsDiffer(before.exam, now.exam))
        return Text::tr("another sensor");
    if (before.exam.settings.footMethod != now.exam.settings.footMethod)
        return Text::tr("another method for the foot");
    if (before.exam.settings.mapMethod != now.exam.settings.mapMethod)
        return Text::tr("another method for the mean pressure");
    const bool bothHavePwv = before.findings.find(Id::Pwv) != nullptr && now.findings.find(Id::Pwv) != nullptr;
    if (bothHavePwv && (old.pwvMS.has_value() != own.pwvMS.has_value() ||
                        old.carotidToFemoralMm.has_value() != own.carotidToFemoralMm.has_value()))
        return Text::tr("another way of measuring the path");
    for (const auto distance : tapeDistances) {
        if (old.*distance && own.*distance &&
            limitOf(Code::TapeDiffers).isPassedBy(100 * std::abs(*(own.*distance) / *(old.*distance) - 1)))
            return Text::tr("tape distances of %1 and %2 mm").arg(*(old.*distance), 0).arg(*(own.*distance), 0);
    }
    return {};
}

/// LVDP and IRT enter only the new SEVR and what follows from it.
Text obstacleInVentricle(Id id, const Exam& before, const Exam& now)
{
    using enum Id;
    constexpr std::array ids{SevrNew, Lvdp, Irt, DptiNew, SptiNew, StepLvdp, StepIct, StepIrt, SevrOxygen, SevrLvMass};
    if (std::ranges::count(ids, id) == 0)
        return {};
    if (before.inputs.lvdpMmhg.has_value() != now.inputs.lvdpMmhg.has_value())
        return Text::tr("LVDP was measured only once");
    const bool sameIrt = before.inputs.irtMs.has_value() == now.inputs.irtMs.has_value() &&
                         (now.inputs.irtMs || before.settings.irtMethod == now.settings.irtMethod);
    return sameIrt || id == Lvdp ? Text() : Text::tr("another method for IRT");
}

} // namespace

Changes changesSince(const std::vector<Occasion>& earlier, const Occasion& now)
{
    Changes changes;
    for (auto before = earlier.end(); before != earlier.begin();) {
        --before;
        std::optional<Text> obstacle;
        for (const auto& [id, result] : now.findings.results) {
            const Result* old = before->findings.findSound(id);
            if (old == nullptr || result.grade == Grade::Poor || changes.contains(id))
                continue;
            if (!obstacle)
                obstacle = obstacleBetween(*before, now);
            changes[id] = {before->exam.date, old->value, result.value - old->value, noiseBetween(id, *old, result),
                           obstacle->isEmpty() ? obstacleInVentricle(id, before->exam, now.exam) : *obstacle};
        }
    }
    return changes;
}

} // namespace subendo
