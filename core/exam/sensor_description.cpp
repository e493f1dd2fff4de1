#include "core/exam/sensor_description.h"

#include "core/exam/json_reader.h"
#include "core/exam/runs.h"

#include <cmath>

namespace subendo {
namespace {

struct CutoffKeys {
    std::optional<Cutoff> SensorResponse::*member;
    const char* frequency;
    const char* order;
    double lowestHz;
    double highestHz;
    int usualOrder;
    int highestOrder;
};

constexpr std::array cutoffKeys{
    CutoffKeys{&SensorResponse::highPass, "high_pass_hz", "high_pass_order", 0.001, 3, 1, 4},
    CutoffKeys{&SensorResponse::lowPass, "low_pass_hz", "low_pass_order", 3, 50000, 2, 8},
};

std::optional<double> numberWithin(JsonReader& reader, const char* key, double lowest, double highest)
{
    const auto value = reader.number(key);
    if (value && !(*value >= lowest && *value <= highest))
        throw reader.error(key, Text::tr("%1 is outside the possible %2 to %3. Check the value and its unit.")
                                    .arg(*value)
                                    .arg(lowest)
                                    .arg(highest));
    return value;
}

} // namespace

Sensor sensorFromJson(const QJsonObject& json, const QString& path, QJsonObject* rest)
{
    JsonReader reader(json, path);
    Sensor sensor{reader.text("name").trimmed(), {numberWithin(reader, "delay_ms", -500, 500).value_or(0), {}, {}}};
    for (const CutoffKeys& keys : cutoffKeys) {
        const auto frequencyHz = numberWithin(reader, keys.frequency, keys.lowestHz, keys.highestHz);
        const auto order = numberWithin(reader, keys.order, 1, keys.highestOrder);
        if (order && *order != std::floor(*order))
            throw reader.error(keys.order, Text::tr("A whole number from 1 on is expected."));
        if (order && !frequencyHz)
            throw reader.error(keys.frequency, Text::tr("This key is required."));
        if (frequencyHz)
            sensor.response.*keys.member = Cutoff{*frequencyHz, static_cast<int>(order.value_or(keys.usualOrder))};
    }
    QStringList paths;
    if (rest != nullptr)
        *rest = reader.leftOver(paths);
    return sensor;
}

QJsonObject sensorToJson(const Sensor& sensor)
{
    QJsonObject json{{"delay_ms", sensor.response.delayMs}};
    if (!sensor.name.isEmpty())
        json["name"] = sensor.name;
    for (const CutoffKeys& keys : cutoffKeys) {
        if (const auto& cutoff = sensor.response.*keys.member) {
            json[keys.frequency] = cutoff->frequencyHz;
            json[keys.order] = cutoff->order;
        }
    }
    return json;
}

Text describeSensor(const std::optional<Sensor>& sensor)
{
    if (!sensor)
        return Text::tr("none declared, assumed ideal");
    const SensorResponse& response = sensor->response;
    std::vector<Text> parts;
    if (response.delayMs != 0)
        parts.push_back(Text::tr("delay %1 ms").arg(response.delayMs));
    if (response.highPass)
        parts.push_back(
            Text::tr("high-pass %1 Hz (order %2)").arg(response.highPass->frequencyHz).arg(response.highPass->order));
    if (response.lowPass)
        parts.push_back(
            Text::tr("low-pass %1 Hz (order %2)").arg(response.lowPass->frequencyHz).arg(response.lowPass->order));
    const Text effect = parts.empty() ? Text::tr("no delay or filter") : joined(parts, ", ");
    return sensor->name.isEmpty() ? effect : Text::plain("%1, %2").arg(sensor->name).arg(effect);
}

std::vector<Text> describeSensors(const Exam& exam)
{
    std::vector<Text> lines;
    std::vector<std::optional<Sensor>> seen;
    for (const Recording& recording : exam.recordings) {
        if (std::ranges::count(seen, recording.sensor) > 0)
            continue;
        seen.push_back(recording.sensor);
        std::vector<Text> sites;
        for (const Recording& other : exam.recordings) {
            const bool inAllRuns = std::ranges::none_of(
                exam.recordings, [&](const Recording& r) { return r.site == other.site && r.sensor != other.sensor; });
            const Text name = inAllRuns ? labelOf(other.site) : labelOf(other.id(), exam);
            if (other.sensor == recording.sensor && std::ranges::count(sites, name) == 0)
                sites.push_back(name);
        }
        lines.push_back(Text::tr("Sensor (%1): %2.").arg(joined(sites, ", ")).arg(describeSensor(recording.sensor)));
    }
    return lines;
}

Text describePrefilter(const SensorResponse& prefilter)
{
    const bool matters = (prefilter.highPass && prefilter.highPass->frequencyHz > 0.02) ||
                         (prefilter.lowPass && prefilter.lowPass->frequencyHz < 80);
    return matters ? Text::tr("The file says that the pulse was filtered, without giving the orders; the usual ones "
                              "would be: %1. Declare that as the sensor if it is right.")
                         .arg(describeSensor(Sensor{{}, prefilter}))
                   : Text();
}

SensorFit measureSensor(const Signal& reference, const Signal& sensed)
{
    if (sameSamples(reference, sensed))
        throw Error(Text::tr("The sensor and the reference are the same channel. Choose another for one of them."));
    auto fit = fitSensor(reference, sensed);
    if (!fit)
        throw Error(
            Text::tr("Measuring a sensor needs at least %1 s of one pulse in both channels.").arg(shortestSensorFitS));
    fit->response.delayMs = std::round(10 * fit->response.delayMs) / 10 + 0.0;
    for (const CutoffKeys& keys : cutoffKeys) {
        if (auto& cutoff = fit->response.*keys.member)
            cutoff->frequencyHz = QString::number(cutoff->frequencyHz, 'g', 3).toDouble();
    }
    return *fit;
}

Text describeFit(const SensorFit& fit)
{
    if (fit.convincing())
        return Text::tr("The fit leaves %1 % of the signal unexplained, and an ideal sensor %2 %.")
            .arg(fit.residualPct, 1)
            .arg(fit.idealResidualPct, 1);
    if (fit.gain < 0 && fit.residualPct < 50)
        return Text::tr("One channel is upside down. Reverse its polarity and record again.");
    return Text::tr("The best fit leaves %1 % of the signal unexplained, which is too much. Check that both channels "
                    "show the same pulse at the same place.")
        .arg(fit.residualPct, 0);
}

} // namespace subendo
