#include "core/exam/echo_json.h"
#include "core/exam/exam_json.h"
#include "core/exam/input_fields.h"
#include "core/exam/json_reader.h"
#include "core/exam/runs.h"
#include "core/exam/sensor_description.h"
#include "core/text/numbers.h"

#include "core/text/dates.h"

#include <cmath>

namespace subendo {
namespace {

ChannelRef readChannel(const JsonReader& reader, const char* key, const QJsonValue& value)
{
    if (value.isUndefined() || value.isString())
        return {value.toString().trimmed(), 0};
    if (value.toInt() < 1)
        throw reader.error(key, Text::tr("A channel is a name, or a number counted from 1."));
    return {{}, value.toInt()};
}

CuffReading readCuff(JsonReader& reader)
{
    CuffReading cuff;
    for (const auto& field : cuffFields())
        cuff.*field.member = reader.number(field.key);
    return cuff;
}

Source readSource(JsonReader& reader, Site site)
{
    Source source;
    source.file = reader.text("file").trimmed();
    source.ecgFile = reader.text("ecg_file").trimmed();
    for (const QJsonValue lead : reader.array("ecg"))
        (source.ecg.empty() ? source.ecg : source.otherLeads.emplace_back()) = readChannel(reader, "ecg", lead);
    source.pulse = readChannel(reader, "pulse", reader.take("pulse"));
    if (site == Site::CarotidDiameter) {
        for (const QJsonValue line : reader.array("lines"))
            source.lines.push_back(readChannel(reader, "lines", line));
    }
    source.rateHz = reader.number("rate_hz");
    source.ecgRateHz = reader.number("ecg_rate_hz");
    source.decimalMark = reader.choice<DecimalMark>("decimal_mark", DecimalMark::Detect);
    source.block = reader.number("block");
    source.fromS = reader.number("from_s");
    source.toS = reader.number("to_s");
    source.unit = reader.text("unit").trimmed();
    source.clock = reader.text("clock");
    // A stored exam may hold anything under this key, and must still open.
    if (JsonReader(reader).take("mean_beat").isBool())
        source.meanBeat = reader.flag("mean_beat");
    return source;
}

/// A stored exam may hold anything under this key, and must still open. What is not a sound sensor stays among the
/// unknown keys, where the check of the inputs finds it.
void readSensor(const QJsonValue& value, const QString& path, Recording& recording, QStringList& unknownPaths)
{
    if (value.isUndefined())
        return;
    recording.unknown["sensor"] = value;
    if (!value.isObject()) {
        unknownPaths << path;
        return;
    }
    QJsonObject rest;
    try {
        recording.sensor = sensorFromJson(value.toObject(), path, &rest);
    } catch (const Error&) {
        return;
    }
    recording.unknown["sensor"] = rest.isEmpty() ? QJsonValue(QJsonValue::Undefined) : rest;
    for (const QString& key : rest.keys())
        unknownPaths << path + '.' + key;
}

/// Likewise. What is unsound here stays among the unknown keys, and loading the recording says why.
void readEchoKeys(JsonReader& reader, Recording& recording, QStringList& unknownPaths)
{
    const auto tryKey = [&](const char* key, const std::function<void(const QJsonValue&)>& read) {
        try {
            if (const QJsonValue value = JsonReader(reader).take(key); !value.isUndefined()) {
                read(value);
                static_cast<void>(reader.take(key));
            }
        } catch (const Error&) {
            return;
        }
    };
    Source& source = recording.source;
    if (source.lines.empty() && source.pulse.empty())
        tryKey("rf", [&](const QJsonValue& json) {
            source.echoes = echoSourceFromJson(json, reader.pathOf("rf"), unknownPaths);
        });
    tryKey("walls", [&](const QJsonValue& json) { recording.walls = wallsFromJson(json, {}); });
    if (!recording.walls.empty() && JsonReader(reader).take("picture_file").isString())
        source.pictureFile = reader.text("picture_file");
}

std::optional<int> runIn(const QJsonValue& value)
{
    const int run = value.isString() ? value.toString().trimmed().toInt() : value.toInt();
    return run >= 1 && run <= mostRuns ? std::optional(run) : std::nullopt;
}

/// A stored exam may hold anything under this key too. What is no run's number stays among the unknown keys.
int takeRun(JsonReader& reader)
{
    const auto run = runIn(JsonReader(reader).take("run"));
    if (run)
        static_cast<void>(reader.take("run"));
    return run.value_or(1);
}

void readDroppedRuns(JsonReader& root, Exam& exam)
{
    const QJsonValue listed = JsonReader(root).take("dropped_runs");
    std::set<int> runs;
    for (const QJsonValue run : listed.isArray() ? listed.toArray() : QJsonArray{listed})
        runs.insert(runIn(run).value_or(0));
    if (std::ranges::includes(runsOf(exam), runs)) {
        static_cast<void>(root.take("dropped_runs"));
        exam.droppedRuns = runs;
    }
}

void readRecording(JsonReader& reader, Exam& exam)
{
    Recording recording;
    recording.site = reader.choice<Site>("site");
    recording.run = takeRun(reader);
    if (exam.recording(recording.id()) != nullptr)
        throw reader.error("site", Text::tr("There is already a recording of this site in run %1. Give a repeat "
                                            "another “run”, a whole number from 1 to %2.")
                                       .arg(recording.run)
                                       .arg(mostRuns));
    recording.source = readSource(reader, recording.site);
    recording.pitchMm = reader.number("pitch_mm");
    if (recording.site == Site::CarotidDiameter)
        readEchoKeys(reader, recording, exam.unknownPaths);
    recording.confirmedBy = reader.text("confirmed_by");
    JsonReader cuff = reader.child("cuff");
    recording.cuff = readCuff(cuff);
    const QJsonValue sensor = reader.take("sensor");
    recording.unknown = reader.leftOver(exam.unknownPaths);
    readSensor(sensor, reader.pathOf("sensor"), recording, exam.unknownPaths);
    if (const QJsonObject rest = cuff.leftOver(exam.unknownPaths); !rest.isEmpty())
        recording.unknown["cuff"] = rest;
    exam.recordings.push_back(recording);
}

void readCorrection(JsonReader& reader, Exam& exam)
{
    const auto site = reader.choice<Site>("site");
    Recording* recording = exam.recording(site);
    if (recording == nullptr)
        throw reader.error("site", Text::tr("The exam has no recording of this site."));
    if (const QJsonValue run = reader.take("run"); !run.isUndefined())
        recording = exam.recording(RecordingId{site, runIn(run).value_or(0)});
    if (recording == nullptr)
        throw reader.error("run", Text::tr("This run has no recording of its own of this site."));
    Corrections& corrections = recording->corrections;
    const QString action = normalisedKey(reader.text("action"));
    const std::map<QString, std::vector<double>*> lists{{"add_beat", &corrections.addedS},
                                                        {"delete_beat", &corrections.deletedS},
                                                        {"exclude_beat", &corrections.excludedS},
                                                        {"restore_beat", &corrections.restoredS}};
    if (action.isEmpty()) {
        const Shift shift{reader.choice<Landmark>("landmark"), reader.number("beat_s"),
                          reader.requiredNumber("shift_ms")};
        if (std::abs(shift.shiftMs) > 2000)
            throw reader.error("shift_ms", Text::tr("A shift cannot be longer than a beat."));
        corrections.shifts.push_back(shift);
    } else if (lists.contains(action)) {
        lists.at(action)->push_back(reader.requiredNumber("beat_s"));
    } else if (action == "exclude_stretch") {
        const Span stretch{reader.requiredNumber("from_s"), reader.requiredNumber("to_s")};
        if (stretch.lengthS() <= 0)
            throw reader.error("to_s", Text::tr("The end must come after the start."));
        corrections.excludedStretches.push_back(stretch);
    } else if (action == "flip_ecg") {
        corrections.flipEcg = true;
    } else {
        throw reader.error(
            "action",
            Text::tr("“%1” is not one of: %2.")
                .arg(action)
                .arg(QString("add_beat, delete_beat, exclude_beat, restore_beat, exclude_stretch, flip_ecg")));
    }
    reader.leftOver(exam.unknownPaths);
}

void readPatient(JsonReader& reader, Patient& patient)
{
    patient.id = reader.text("id").trimmed();
    patient.name = reader.text("name");
    patient.birthDate = reader.date("birth_date");
    const QString sex = reader.text("sex");
    const auto parsed = parseSex(sex);
    patient.sex = parsed ? *parsed : reader.parseChoice<Sex>("sex", sex);
}

/// A stored exam may hold anything under these keys too. What does not fit stays among the unknown ones.
QString takeText(JsonReader& reader, const char* key)
{
    return JsonReader(reader).take(key).isString() ? reader.text(key) : QString();
}

void readVisit(JsonReader& reader, VisitDetails& visit)
{
    visit.time = typedTime(JsonReader(reader).take("time").toString());
    if (visit.time.isValid())
        static_cast<void>(reader.take("time"));
    for (const VisitField& field : visitFields())
        visit.*field.member = takeText(reader, field.key);
    visit.studyUid = takeText(reader, "study_uid");
}

void readCuffReadings(JsonReader& reader, Exam& exam)
{
    if (const CuffReading single = readCuff(reader); !single.empty())
        exam.cuffReadings.push_back(single);
    std::vector<JsonReader> readings = reader.children("readings");
    if (!readings.empty() && !exam.cuffReadings.empty())
        throw reader.error("readings", Text::tr("Give either one reading or a list of readings."));
    for (JsonReader& reading : readings) {
        exam.cuffReadings.push_back(readCuff(reading));
        reading.leftOver(exam.unknownPaths);
    }
}

} // namespace

Exam examFromJson(const QJsonObject& json)
{
    JsonReader root(json, {});
    if (root.number("format_version").value_or(1) > examFormatVersion)
        throw root.error("format_version",
                         Text::tr("A newer version of Subendo wrote this exam. Update Subendo to open it."));
    Exam exam;
    std::map<QString, JsonReader> groups;
    for (const char* key : {"patient", "cuff", "distances_mm", "measured", "settings"})
        groups.emplace(key, root.child(key));
    if (JsonReader(root).take("visit").isObject())
        readVisit(groups.emplace("visit", root.child("visit")).first->second, exam.visit);
    exam.amendment = takeText(root, "amendment");
    readPatient(groups.at("patient"), exam.patient);
    readCuffReadings(groups.at("cuff"), exam);
    for (const auto& field : inputFields()) {
        // The first release kept a later one's key whatever it held.
        JsonReader& group = groups.at(field.group);
        const QJsonValue value = JsonReader(group).take(field.key);
        if (field.edition == 1 || value.isDouble() || parseTypedNumber(value.toString()))
            exam.inputs.*field.member = group.number(field.key);
    }
    JsonReader& settings = groups.at("settings");
    exam.settings = {settings.choice<FootMethod>("foot", FootMethod::Tangent),
                     settings.choice<MapMethod>("map", MapMethod::Automatic),
                     settings.choice<IrtMethod>("irt", IrtMethod::Area), settings.flag("wave_separation")};
    exam.irtUnstated = !json["settings"].toObject().contains("irt");
    exam.date = root.date("date");
    exam.comment = root.text("comment");
    exam.simulated = root.flag("simulated");
    exam.noConditions = JsonReader(root).take("conditions") == QJsonArray();
    for (const QJsonValue condition : root.array("conditions"))
        exam.conditions.insert(root.parseChoice<Condition>("conditions", condition.toString()));
    for (JsonReader& recording : root.children("recordings"))
        readRecording(recording, exam);
    for (JsonReader& correction : root.children("corrections"))
        readCorrection(correction, exam);
    readDroppedRuns(root, exam);

    exam.unknown = root.leftOver(exam.unknownPaths);
    for (const auto& [key, group] : groups) {
        if (const QJsonObject rest = group.leftOver(exam.unknownPaths); !rest.isEmpty())
            exam.unknown[key] = rest;
    }
    return exam;
}

} // namespace subendo
