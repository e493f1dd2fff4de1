#pragma once

#include "core/signal/sensor.h"

class QWidget;

namespace subendo {

/// Asks for a recording of one pulse through the sensor and through a reference, and shows the fit. Nothing on Cancel.
[[nodiscard]] std::optional<SensorResponse> measureSensorFromFile(QWidget* parent);

} // namespace subendo
