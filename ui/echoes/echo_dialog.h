#pragma once

#include "core/exam/exam.h"

class QWidget;

namespace subendo {

/// Asks how a recording's raw ultrasound was taken, follows its walls, and lets the reviewer move them. Returns the
/// recording with its diameters, or nothing on Cancel. `variables` are those of a MATLAB file, and empty for bare
/// integers.
[[nodiscard]] std::optional<Recording> reviewWalls(QWidget* parent, const Recording& recording,
                                                   const QStringList& variables);

} // namespace subendo
