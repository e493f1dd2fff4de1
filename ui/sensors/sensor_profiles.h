#pragma once

#include "core/exam/exam.h"

namespace subendo {

/// The named sensors in the user's preferences, by name. An exam keeps its own copy of the one it uses.
[[nodiscard]] std::vector<Sensor> sensorProfiles();
/// Replaces a profile of the same name.
void saveSensorProfile(const Sensor& sensor);
void removeSensorProfile(const QString& name);

/// The sensor last chosen under a key, with its profile's present values.
[[nodiscard]] std::optional<Sensor> rememberedSensor(const QString& key);
void rememberSensor(const QString& key, const std::optional<Sensor>& sensor);

} // namespace subendo
