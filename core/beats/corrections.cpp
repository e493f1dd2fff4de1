#include "core/beats/corrections.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

bool targets(const Shift& shift, Landmark landmark, std::optional<double> beatS)
{
    return shift.landmark == landmark && shift.beatS.has_value() == beatS.has_value() &&
           (!beatS || sameBeat(*shift.beatS, *beatS));
}

bool forget(std::vector<double>& timesS, double beatS)
{
    return std::erase_if(timesS, [&](double timeS) { return sameBeat(timeS, beatS); }) > 0;
}

} // namespace

bool sameBeat(double aS, double bS)
{
    // Half of the shortest cycle.
    constexpr double withinS = 0.1;
    return std::abs(aS - bS) < withinS;
}

bool listsBeat(const std::vector<double>& timesS, double beatS)
{
    return std::any_of(timesS.begin(), timesS.end(), [&](double timeS) { return sameBeat(timeS, beatS); });
}

double Corrections::shiftMs(Landmark landmark, std::optional<double> beatS) const
{
    double sumMs = 0;
    for (const Shift& shift : shifts)
        sumMs += targets(shift, landmark, beatS) ? shift.shiftMs : 0;
    return sumMs;
}

bool Corrections::moves(Landmark landmark) const
{
    return std::any_of(shifts.begin(), shifts.end(), [&](const Shift& shift) { return shift.landmark == landmark; });
}

void Corrections::setShift(Landmark landmark, std::optional<double> beatS, double shiftMs)
{
    std::erase_if(shifts, [&](const Shift& shift) { return targets(shift, landmark, beatS); });
    if (shiftMs != 0)
        shifts.push_back({landmark, beatS, shiftMs});
}

void Corrections::addBeat(double timeS)
{
    if (!forget(deletedS, timeS) && !listsBeat(addedS, timeS))
        addedS.push_back(timeS);
}

void Corrections::deleteBeat(double beatS)
{
    std::erase_if(shifts, [&](const Shift& shift) { return shift.beatS && sameBeat(*shift.beatS, beatS); });
    forget(excludedS, beatS);
    forget(restoredS, beatS);
    if (!forget(addedS, beatS))
        deletedS.push_back(beatS);
}

void Corrections::excludeBeat(double beatS)
{
    forget(restoredS, beatS);
    if (!listsBeat(excludedS, beatS))
        excludedS.push_back(beatS);
}

void Corrections::restoreBeat(double beatS)
{
    if (!forget(excludedS, beatS) && !listsBeat(restoredS, beatS))
        restoredS.push_back(beatS);
}

void Corrections::excludeStretch(Span stretch)
{
    std::erase_if(restoredS, [&](double timeS) { return stretch.contains(timeS); });
    excludedStretches.push_back(stretch);
}

void Corrections::restoreStretch(Span stretch)
{
    std::erase_if(excludedS, [&](double timeS) { return stretch.contains(timeS); });
    std::vector<Span> kept;
    for (const Span old : excludedStretches) {
        if (old.fromS < stretch.fromS)
            kept.push_back({old.fromS, std::min(old.toS, stretch.fromS)});
        if (old.toS > stretch.toS)
            kept.push_back({std::max(old.fromS, stretch.toS), old.toS});
    }
    excludedStretches = kept;
}

} // namespace subendo
