#include "core/exam/echo_json.h"
#include "core/exam/exam_json.h"
#include "core/exam/input_fields.h"
#include "core/exam/names.h"
#include "core/exam/sensor_description.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace subendo {
namespace {

/// These leave out what is absent or empty.
void put(QJsonObject& json, const QString& key, const QJsonValue& value)
{
    const bool empty =
        value.isUndefined() || value == QString() || value == false || value == QJsonObject() || value == QJsonArray();
    if (!empty)
        json[key] = value;
}

QJsonValue valueOf(std::optional<double> number)
{
    return number ? QJsonValue(*number) : QJsonValue(QJsonValue::Undefined);
}

QJsonValue valueOf(const ChannelRef& channel)
{
    return channel.number > 0 ? QJsonValue(channel.number) : QJsonValue(channel.name);
}

void putIn(QJsonObject& json, const QString& group, const QString& key, const QJsonValue& value)
{
    QJsonObject inner = json.value(group).toObject();
    put(inner, key, value);
    put(json, group, inner);
}

QJsonObject cuffToJson(const CuffReading& cuff, QJsonObject json)
{
    for (const auto& field : cuffFields())
        put(json, field.key, valueOf(cuff.*field.member));
    return json;
}

QJsonObject recordingToJson(const Recording& recording)
{
    const Source& source = recording.source;
    QJsonObject json = recording.unknown;
    QJsonArray lines;
    for (const ChannelRef& line : source.lines)
        lines.append(valueOf(line));
    put(json, "site", keyOf(recording.site));
    if (recording.run != 1)
        json["run"] = recording.run;
    put(json, "file", source.file);
    put(json, "pulse", valueOf(source.pulse));
    put(json, "lines", lines);
    put(json, "rf", source.echoes ? echoSourceToJson(*source.echoes) : QJsonObject());
    put(json, "walls", wallsToJson(recording.walls));
    put(json, "picture_file", source.pictureFile);
    QJsonArray leads{valueOf(source.ecg)};
    for (const ChannelRef& lead : source.otherLeads)
        leads.append(valueOf(lead));
    put(json, "ecg", leads.size() > 1 ? QJsonValue(leads) : leads.at(0));
    put(json, "ecg_file", source.ecgFile);
    put(json, "rate_hz", valueOf(source.rateHz));
    put(json, "ecg_rate_hz", valueOf(source.ecgRateHz));
    put(json, "decimal_mark", source.decimalMark == DecimalMark::Detect ? QString() : keyOf(source.decimalMark));
    put(json, "block", valueOf(source.block));
    put(json, "from_s", valueOf(source.fromS));
    put(json, "to_s", valueOf(source.toS));
    put(json, "unit", source.unit);
    put(json, "clock", source.clock);
    if (source.meanBeat)
        json["mean_beat"] = true;
    put(json, "pitch_mm", valueOf(recording.pitchMm));
    put(json, "confirmed_by", recording.confirmedBy);
    put(json, "cuff", cuffToJson(recording.cuff, json.value("cuff").toObject()));
    if (recording.sensor) {
        QVariantMap sensor = json.value("sensor").toObject().toVariantMap();
        sensor.insert(sensorToJson(*recording.sensor).toVariantMap());
        json["sensor"] = QJsonObject::fromVariantMap(sensor);
    }
    return json;
}

void appendCorrections(QJsonArray& list, const Recording& recording)
{
    const Corrections& corrections = recording.corrections;
    const auto append = [&](QJsonObject json) {
        json["site"] = keyOf(recording.site);
        if (recording.run != 1)
            json["run"] = recording.run;
        list.append(json);
    };
    for (const Shift& shift : corrections.shifts) {
        QJsonObject json{{"landmark", keyOf(shift.landmark)}, {"shift_ms", shift.shiftMs}};
        put(json, "beat_s", valueOf(shift.beatS));
        append(json);
    }
    for (const auto& [action, timesS] : {std::pair{"add_beat", &corrections.addedS},
                                         {"delete_beat", &corrections.deletedS},
                                         {"exclude_beat", &corrections.excludedS},
                                         {"restore_beat", &corrections.restoredS}}) {
        for (const double timeS : *timesS)
            append({{"action", action}, {"beat_s", timeS}});
    }
    for (const Span stretch : corrections.excludedStretches)
        append({{"action", "exclude_stretch"}, {"from_s", stretch.fromS}, {"to_s", stretch.toS}});
    if (corrections.flipEcg)
        append({{"action", "flip_ecg"}});
}

QString compact(const QJsonValue& value)
{
    if (value.isUndefined())
        return "∅";
    const QByteArray wrapped = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return QString::fromUtf8(wrapped.mid(1, wrapped.size() - 2));
}

void listChanges(const QString& path, const QJsonValue& before, const QJsonValue& after, QStringList& lines)
{
    if (before == after)
        return;
    if (before.isArray() || after.isArray()) {
        for (const auto& [sign, from, other] :
             {std::tuple{" − ", before.toArray(), after.toArray()}, {" + ", after.toArray(), before.toArray()}}) {
            for (const QJsonValue item : from) {
                if (!other.contains(item))
                    lines << path + QString::fromUtf8(sign) + compact(item);
            }
        }
    } else if (before.isObject() || after.isObject()) {
        QStringList keys = before.toObject().keys() + after.toObject().keys();
        keys.removeDuplicates();
        for (const QString& key : keys)
            listChanges(path.isEmpty() ? key : path + '.' + key, before[key], after[key], lines);
    } else {
        lines << path + ": " + compact(before) + " → " + compact(after);
    }
}

/// With the recordings under their sites, so that a change to one key reads as that.
QJsonObject keyedBySite(QJsonObject exam)
{
    QJsonObject sites;
    for (const QJsonValue recording : exam.value("recordings").toArray())
        sites[recording["site"].toString() +
              (recording["run"].toInt() > 1 ? "-run" + QString::number(recording["run"].toInt()) : QString())] =
            recording;
    exam["recordings"] = sites;
    return exam;
}

} // namespace

QJsonObject examToJson(const Exam& exam)
{
    QJsonObject json = exam.unknown;
    json["format_version"] = examFormatVersion;
    putIn(json, "patient", "id", exam.patient.id);
    putIn(json, "patient", "name", exam.patient.name);
    putIn(json, "patient", "sex", exam.patient.sex == Sex::Unknown ? QString() : keyOf(exam.patient.sex));
    putIn(json, "patient", "birth_date", exam.patient.birthDate.toString(Qt::ISODate));
    for (const auto& field : inputFields())
        putIn(json, field.group, field.key, valueOf(exam.inputs.*field.member));
    QJsonArray readings;
    for (const CuffReading& reading : exam.cuffReadings)
        readings.append(cuffToJson(reading, {}));
    if (readings.size() == 1)
        put(json, "cuff", cuffToJson(exam.cuffReadings.front(), json.value("cuff").toObject()));
    else
        putIn(json, "cuff", "readings", readings);
    putIn(json, "settings", "foot", keyOf(exam.settings.footMethod));
    putIn(json, "settings", "map", keyOf(exam.settings.mapMethod));
    putIn(json, "settings", "irt", keyOf(exam.settings.irtMethod));
    putIn(json, "settings", "wave_separation", exam.settings.waveSeparation);
    put(json, "date", exam.date.toString(Qt::ISODate));
    put(json, "comment", exam.comment);
    put(json, "simulated", exam.simulated);
    QJsonArray conditions;
    for (const Condition condition : exam.conditions)
        conditions.append(keyOf(condition));
    put(json, "conditions", conditions);
    if (exam.noConditions && conditions.isEmpty())
        json["conditions"] = conditions;
    putIn(json, "visit", "time", exam.visit.time.toString("HH:mm"));
    for (const VisitField& field : visitFields())
        putIn(json, "visit", field.key, exam.visit.*field.member);
    putIn(json, "visit", "study_uid", exam.visit.studyUid);
    put(json, "amendment", exam.amendment);
    QJsonArray recordings;
    QJsonArray corrections;
    for (const Recording& recording : exam.recordings) {
        recordings.append(recordingToJson(recording));
        appendCorrections(corrections, recording);
    }
    json["recordings"] = recordings;
    put(json, "corrections", corrections);
    QJsonArray dropped;
    for (const int run : exam.droppedRuns)
        dropped.append(run);
    put(json, "dropped_runs", dropped);
    return json;
}

QStringList describeChanges(const QJsonObject& before, const QJsonObject& after)
{
    QStringList lines;
    listChanges({}, keyedBySite(before), keyedBySite(after), lines);
    return lines;
}

} // namespace subendo
