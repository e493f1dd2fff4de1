#pragma once

#include "core/exam/exam.h"

class QWidget;

namespace subendo {

/// Makes, changes and deletes sensor profiles, starting from the given values. Returns the one that was saved.
std::optional<Sensor> editSensorProfiles(QWidget* parent, const Sensor& start = {});

} // namespace subendo
