#pragma once

#include "core/exam/exam.h"
#include "core/text/progress.h"
#include "core/ultrasound/wall_tracking.h"

namespace subendo {

/// Follows the walls in a recording's raw ultrasound, from those that it has by hand.
[[nodiscard]] TrackedWalls trackWalls(const Recording& recording, Progress* progress = nullptr);
/// Makes the diameters, the walls and one picture the recording's own. Throws if no line is left.
void adoptWalls(Recording& recording, const TrackedWalls& tracked);

/// Writes simulated echoes of a diameter recording's first seconds, with an exam file, and returns that file's path.
QString writeEchoDemo(const Exam& diameters, const QString& folder);

} // namespace subendo
