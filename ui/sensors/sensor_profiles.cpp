#include "ui/sensors/sensor_profiles.h"

#include "core/exam/sensor_description.h"
#include "core/text/error.h"

#include <QSettings>

namespace subendo {
namespace {

constexpr auto profilesKey = "sensorProfiles";

std::optional<Sensor> sensorIn(const QVariant& stored)
{
    try {
        return stored.isValid() ? std::optional(sensorFromJson(QJsonObject::fromVariantMap(stored.toMap())))
                                : std::nullopt;
    } catch (const Error&) {
        // Damaged preferences must not block an import; the form then shows that no sensor is declared.
        return std::nullopt;
    }
}

} // namespace

std::vector<Sensor> sensorProfiles()
{
    std::vector<Sensor> profiles;
    for (const QVariant& stored : QSettings().value(profilesKey).toMap()) {
        if (const auto sensor = sensorIn(stored))
            profiles.push_back(*sensor);
    }
    return profiles;
}

void saveSensorProfile(const Sensor& sensor)
{
    QVariantMap all = QSettings().value(profilesKey).toMap();
    all[sensor.name] = sensorToJson(sensor).toVariantMap();
    QSettings().setValue(profilesKey, all);
}

void removeSensorProfile(const QString& name)
{
    QVariantMap all = QSettings().value(profilesKey).toMap();
    all.remove(name);
    QSettings().setValue(profilesKey, all);
}

std::optional<Sensor> rememberedSensor(const QString& key)
{
    auto sensor = sensorIn(QSettings().value(key));
    return sensor && !sensor->name.isEmpty() ? sensorIn(QSettings().value(profilesKey).toMap().value(sensor->name))
                                             : sensor;
}

void rememberSensor(const QString& key, const std::optional<Sensor>& sensor)
{
    if (sensor)
        QSettings().setValue(key, sensorToJson(*sensor).toVariantMap());
    else
        QSettings().remove(key);
}

} // namespace subendo
