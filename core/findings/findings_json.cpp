#include "core/findings/findings_json.h"

#include <QJsonArray>

namespace subendo {
namespace {

QJsonValue words(const Text& text, Wording wording)
{
    return wording == Wording::Neutral ? QJsonValue(text.neutral()) : text.toJson();
}

QJsonObject resultToJson(Id id, const Result& result, Wording wording)
{
    QJsonObject json{{"value", result.value}, {"origin", keyOf(result.origin)}, {"grade", keyOf(result.grade)}};
    if (!result.doubt.isEmpty())
        json["doubt"] = words(result.doubt, wording);
    if (result.flag != Flag::None)
        json["flag"] = keyOf(result.flag);
    QJsonArray runs;
    std::ranges::copy(result.runs, std::back_inserter(runs));
    if (!runs.isEmpty())
        json["runs"] = runs;
    if (wording == Wording::Neutral)
        json["unit"] = QString::fromUtf8(quantity(id).unit);
    if (result.interval)
        json["interval_95"] = QJsonArray{result.interval->low, result.interval->high};
    if (result.range)
        json["range_95"] = QJsonArray{result.range->low, result.range->high};
    QJsonArray parts;
    for (const RangePart& part : result.rangeParts)
        parts.append(QJsonObject{{"source", keyOf(part.source)}, {"half_width", part.halfWidth}});
    if (!parts.isEmpty())
        json["range_parts"] = parts;
    if (result.narrowedBy)
        json["range_narrowed_by"] = keyOf(*result.narrowedBy);
    if (result.narrowedWithoutCatheterBy)
        json["range_narrowed_without_catheter_by"] = keyOf(*result.narrowedWithoutCatheterBy);
    if (!result.note.isEmpty())
        json["note"] = words(result.note, wording);
    if (result.reference) {
        QJsonObject reference{{"low", result.reference->low}, {"basis", words(result.reference->basis, wording)}};
        if (result.reference->high)
            reference["high"] = *result.reference->high;
        json["reference"] = reference;
    }
    return json;
}

Grade gradeFromJson(const QJsonValue& json, Grade otherwise = Grade::Poor)
{
    return fromKey<Grade>(json.toString()).value_or(otherwise);
}

Result resultFromJson(Id id, const QJsonValue& json, Grade examGrade)
{
    Result result;
    result.grade = gradeFromJson(json["grade"], examGrade);
    result.doubt = Text::fromJson(json["doubt"]);
    result.flag = fromKey<Flag>(json["flag"].toString()).value_or(Flag::None);
    // Before results had flags, LVDP had a note only when it was held at its limit.
    if (id == Id::Lvdp && json["grade"].isUndefined() && !json["note"].isUndefined())
        result.flag = Flag::HeldAtLimit;
    for (const QJsonValue run : json["runs"].toArray())
        result.runs.push_back(run.toInt());
    result.value = json["value"].toDouble();
    result.origin = fromKey<Origin>(json["origin"].toString()).value_or(Origin::Estimated);
    result.note = Text::fromJson(json["note"]);
    if (const QJsonValue interval = json["interval_95"]; interval.isArray())
        result.interval = Interval{interval[0].toDouble(), interval[1].toDouble()};
    if (const QJsonValue range = json["range_95"]; range.isArray())
        result.range = Interval{range[0].toDouble(), range[1].toDouble()};
    for (const QJsonValue part : json["range_parts"].toArray())
        result.rangeParts.push_back({fromKey<ErrorSource>(part["source"].toString()).value_or(ErrorSource::Method),
                                     part["half_width"].toDouble()});
    result.narrowedBy = fromKey<ErrorSource>(json["range_narrowed_by"].toString());
    result.narrowedWithoutCatheterBy = fromKey<ErrorSource>(json["range_narrowed_without_catheter_by"].toString());
    if (const QJsonValue reference = json["reference"]; reference.isObject()) {
        result.reference = Reference{reference["low"].toDouble(), {}, Text::fromJson(reference["basis"])};
        if (reference["high"].isDouble())
            result.reference->high = reference["high"].toDouble();
    }
    return result;
}

QJsonObject qualityToJson(const Findings& findings, Wording wording)
{
    QJsonArray recordings;
    for (const RecordingQuality& recording : findings.recordings) {
        QJsonArray figures;
        for (const QualityFigure& figure : recording.figures) {
            figures.append(QJsonObject{{"key", figure.key},
                                       {"value", figure.value},
                                       {"grade", keyOf(figure.grade)},
                                       {"label", words(figure.label, wording)},
                                       {"shown", words(figure.shown, wording)}});
        }
        recordings.append(QJsonObject{{"site", keyOf(recording.site)},
                                      {"run", recording.run},
                                      {"grade", keyOf(recording.grade)},
                                      {"figures", figures}});
    }
    return {{"grade", keyOf(findings.grade)}, {"recordings", recordings}};
}

RecordingQuality qualityFromJson(const QJsonValue& json)
{
    RecordingQuality quality{fromKey<Site>(json["site"].toString()).value_or(Site::Carotid),
                             gradeFromJson(json["grade"]),
                             {},
                             json["run"].toInt(1)};
    for (const QJsonValue figure : json["figures"].toArray()) {
        quality.figures.push_back({figure["key"].toString(), Text::fromJson(figure["label"]),
                                   Text::fromJson(figure["shown"]), figure["value"].toDouble(),
                                   gradeFromJson(figure["grade"])});
    }
    return quality;
}

QJsonObject placeToJson(const Place& place)
{
    QJsonObject json;
    if (!place.field.isEmpty())
        json["field"] = place.field;
    if (place.recording) {
        json["site"] = keyOf(place.recording->site);
        json["run"] = place.recording->run;
    }
    if (place.landmark)
        json["landmark"] = keyOf(*place.landmark);
    if (place.beatS)
        json["beat_s"] = *place.beatS;
    return json;
}

Place placeFromJson(const QJsonValue& json)
{
    Place place{json["field"].toString(), {}, fromKey<Landmark>(json["landmark"].toString())};
    if (const auto site = fromKey<Site>(json["site"].toString()))
        place.recording = {*site, json["run"].toInt(1)};
    if (json["beat_s"].isDouble())
        place.beatS = json["beat_s"].toDouble();
    return place;
}

Warning warningFromJson(const QJsonValue& json)
{
    Warning warning(codeOf(json["code"].toString()).value_or(Code::FileNote));
    warning.cap = gradeFromJson(json["best_grade"]);
    if (json["title"].isObject())
        warning.title = Text::fromJson(json["title"]);
    warning.message = Text::fromJson(json["message"]);
    warning.site = fromKey<Site>(json["site"].toString());
    warning.run = json["run"].toInt();
    warning.place = placeFromJson(json["place"]);
    return warning;
}

QJsonArray sitesToJson(const std::vector<Site>& sites)
{
    QJsonArray keys;
    for (const Site site : sites)
        keys.append(keyOf(site));
    return keys;
}

std::vector<Site> sitesFromJson(const QJsonValue& json)
{
    std::vector<Site> sites;
    for (const QJsonValue site : json.toArray())
        sites.push_back(fromKey<Site>(site.toString()).value_or(Site::Carotid));
    return sites;
}

QJsonObject runToJson(const RunFindings& run)
{
    QJsonObject results;
    for (const auto& [id, value] : run.values)
        results[quantity(id).key] = QJsonObject{{"value", value}, {"grade", keyOf(run.grades.at(id))}};
    QJsonObject json{{"run", run.run},
                     {"use", keyOf(run.use)},
                     {"grade", keyOf(run.grade)},
                     {"borrowed", sitesToJson(run.borrowed)},
                     {"results", results}};
    if (!run.counted.empty())
        json["counted"] = sitesToJson(run.counted);
    return json;
}

RunFindings runFromJson(const QJsonValue& json)
{
    RunFindings run{json["run"].toInt(),
                    fromKey<RunUse>(json["use"].toString()).value_or(RunUse::Poor),
                    gradeFromJson(json["grade"]),
                    {},
                    sitesFromJson(json["borrowed"]),
                    {},
                    sitesFromJson(json["counted"])};
    for (const Id id : resultIds()) {
        if (const QJsonValue result = json["results"][QLatin1String(quantity(id).key)]; result.isObject()) {
            run.values[id] = result["value"].toDouble();
            run.grades[id] = gradeFromJson(result["grade"], run.grade);
        }
    }
    return run;
}

std::optional<double> numberIn(const QJsonValue& json)
{
    return json.isDouble() ? std::optional(json.toDouble()) : std::nullopt;
}

QJsonObject conclusionToJson(const Conclusion& conclusion, const Findings& findings, Wording wording)
{
    QJsonObject json{{"topic", keyOf(conclusion.topic)},
                     {"verdict", keyOf(conclusion.verdict)},
                     {"words", words(conclusion.words, wording)}};
    if (wording == Wording::Neutral)
        json["text"] = conclusionText(conclusion, findings).neutral();
    if (conclusion.id)
        json["result"] = quantity(*conclusion.id).key;
    if (conclusion.threshold)
        json["threshold"] = *conclusion.threshold;
    if (!conclusion.remark.isEmpty())
        json["remark"] = words(conclusion.remark, wording);
    return json;
}

Conclusion conclusionFromJson(const QJsonValue& json, const Findings& findings)
{
    Conclusion conclusion{fromKey<Topic>(json["topic"].toString()).value_or(Topic::Supply),
                          fromKey<Verdict>(json["verdict"].toString()).value_or(Verdict::NotJudged),
                          Text::fromJson(json["words"])};
    conclusion.remark = Text::fromJson(json["remark"]);
    if (const auto id = resultIdOf(json["result"].toString()); id && findings.results.contains(*id)) {
        conclusion.id = id;
        conclusion.threshold = numberIn(json["threshold"]);
    }
    return conclusion;
}

QJsonObject changesToJson(const Changes& changes, Wording wording)
{
    QJsonObject all;
    for (const auto& [id, change] : changes) {
        QJsonObject json{{"since", change.since.toString(Qt::ISODate)},
                         {"earlier", change.earlier},
                         {"difference", change.difference},
                         {"beyond_noise", change.beyondNoise()}};
        if (change.noise)
            json["noise"] = *change.noise;
        if (!change.obstacle.isEmpty())
            json["not_comparable"] = words(change.obstacle, wording);
        all[quantity(id).key] = json;
    }
    return all;
}

Changes changesFromJson(const QJsonValue& all, const Findings& findings)
{
    Changes changes;
    for (const auto& [id, result] : findings.results) {
        if (const QJsonValue json = all[QLatin1String(quantity(id).key)]; json.isObject())
            changes[id] = {QDate::fromString(json["since"].toString(), Qt::ISODate), json["earlier"].toDouble(),
                           json["difference"].toDouble(), numberIn(json["noise"]),
                           Text::fromJson(json["not_comparable"])};
    }
    return changes;
}

} // namespace

QJsonObject findingsToJson(const Findings& findings, Wording wording)
{
    QJsonObject results;
    for (const auto& [id, result] : findings.results)
        results[quantity(id).key] = resultToJson(id, result, wording);
    QJsonObject missing;
    for (const auto& [id, reason] : findings.missing)
        missing[quantity(id).key] = words(reason, wording);
    QJsonArray warnings;
    for (const Warning& warning : findings.warnings) {
        QJsonObject json{
            {"code", warning.key()},
            {"title", words(warning.title, wording)},
            {"best_grade", keyOf(warning.cap)},
            {"message", words(wording == Wording::Neutral ? warning.withSite() : warning.message, wording)}};
        if (warning.site)
            json["site"] = keyOf(*warning.site);
        if (warning.run > 0)
            json["run"] = warning.run;
        if (!warning.place.empty())
            json["place"] = placeToJson(warning.place);
        warnings.append(json);
    }
    QJsonArray sensitivities;
    for (const Sensitivity& row : findings.sensitivities) {
        sensitivities.append(QJsonObject{{"input", row.key},
                                         {"label", words(row.label, wording)},
                                         {"when_lower_pct", row.whenLower},
                                         {"when_higher_pct", row.whenHigher}});
    }
    QJsonArray interpretation;
    for (const Text& sentence : findings.interpretation)
        interpretation.append(words(sentence, wording));
    QJsonArray summary;
    for (const Text& sentence : findings.summary)
        summary.append(words(sentence, wording));
    QJsonArray runs;
    for (const RunFindings& run : findings.runs)
        runs.append(runToJson(run));
    QJsonArray conclusions;
    for (const Conclusion& conclusion : findings.conclusions)
        conclusions.append(conclusionToJson(conclusion, findings, wording));
    QJsonObject json{{"results", results},
                     {"conclusions", conclusions},
                     {"missing", missing},
                     {"quality", qualityToJson(findings, wording)},
                     {"warnings", warnings},
                     {"sensitivity", sensitivities},
                     {"interpretation", interpretation},
                     {"summary", summary},
                     {"runs", runs}};
    if (findings.changes)
        json["changes"] = changesToJson(*findings.changes, wording);
    return json;
}

Findings findingsFromJson(const QJsonObject& json)
{
    Findings findings;
    findings.grade = gradeFromJson(json["quality"]["grade"]);
    const QJsonObject results = json["results"].toObject();
    const QJsonObject missing = json["missing"].toObject();
    for (const Id id : resultIds()) {
        const QLatin1String key(quantity(id).key);
        if (results.contains(key))
            findings.results[id] = resultFromJson(id, results[key], findings.grade);
        else if (missing.contains(key))
            findings.missing[id] = Text::fromJson(missing[key]);
    }

    for (const QJsonValue recording : json["quality"]["recordings"].toArray())
        findings.recordings.push_back(qualityFromJson(recording));
    for (const QJsonValue warning : json["warnings"].toArray())
        findings.warnings.push_back(warningFromJson(warning));
    for (const QJsonValue conclusion : json["conclusions"].toArray())
        findings.conclusions.push_back(conclusionFromJson(conclusion, findings));
    if (json["changes"].isObject())
        findings.changes = changesFromJson(json["changes"], findings);
    for (const QJsonValue row : json["sensitivity"].toArray()) {
        findings.sensitivities.push_back({row["input"].toString(), Text::fromJson(row["label"]),
                                          row["when_lower_pct"].toDouble(), row["when_higher_pct"].toDouble()});
    }
    for (const QJsonValue sentence : json["interpretation"].toArray())
        findings.interpretation.push_back(Text::fromJson(sentence));
    for (const QJsonValue sentence : json["summary"].toArray())
        findings.summary.push_back(Text::fromJson(sentence));
    for (const QJsonValue run : json["runs"].toArray())
        findings.runs.push_back(runFromJson(run));
    return findings;
}

} // namespace subendo
