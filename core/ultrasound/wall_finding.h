#pragma once

#include "core/signal/signal.h"
#include "core/ultrasound/echoes.h"

namespace subendo {

/// An echo's size against depth. Its "seconds" are millimetres.
using Profile = Signal;

/// For each line, the strongest echo just beyond each side of the widest dark stretch. Where a line disagrees with the
/// slope of the others, it is searched again where they lead one to expect it.
[[nodiscard]] std::vector<LineWalls> findWalls(const std::vector<Profile>& lines);

/// From the far wall's lumen-intima echo to its media-adventitia echo, which lies near `farMm`.
[[nodiscard]] std::optional<double> intimaMediaMm(const Profile& line, double nearMm, double farMm);

} // namespace subendo
