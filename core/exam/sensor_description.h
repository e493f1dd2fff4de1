#pragma once

#include "core/exam/exam.h"
#include "core/signal/sensor_fit.h"

namespace subendo {

/// Throws an Error, naming the key below `path`, for an impossible value. Returns unknown keys in `rest`.
[[nodiscard]] Sensor sensorFromJson(const QJsonObject& json, const QString& path = "sensor",
                                    QJsonObject* rest = nullptr);
[[nodiscard]] QJsonObject sensorToJson(const Sensor& sensor);

/// "Name: delay 45 ms, high-pass 0.7 Hz (order 1)", or that an ideal one is assumed.
[[nodiscard]] Text describeSensor(const std::optional<Sensor>& sensor);

/// A line for each different sensor of the exam, with its sites.
[[nodiscard]] std::vector<Text> describeSensors(const Exam& exam);
/// What a file says about its filters, if they would change a pulse. Otherwise nothing.
[[nodiscard]] Text describePrefilter(const SensorResponse& prefilter);

/// fitSensor, rounded to what can be known. Throws an Error where there is nothing to fit.
[[nodiscard]] SensorFit measureSensor(const Signal& reference, const Signal& sensed);
/// How well it fits, and what to do if it does not.
[[nodiscard]] Text describeFit(const SensorFit& fit);

} // namespace subendo
