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
    QJsonObject json{{"value", result.value}, {"origin", keyOf(result.origin)}};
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

Result resultFromJson(const QJsonValue& json)
{
    Result result;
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
    if (json["range_narrowed_by"].isString())
        result.narrowedBy = fromKey<ErrorSource>(json["range_narrowed_by"].toString());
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

Grade gradeFromJson(const QJsonValue& json)
{
    return fromKey<Grade>(json.toString()).value_or(Grade::Poor);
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

QJsonObject runToJson(const RunFindings& run)
{
    QJsonObject results;
    for (const auto& [id, value] : run.values)
        results[quantity(id).key] = QJsonObject{{"value", value}};
    QJsonArray borrowed;
    for (const Site site : run.borrowed)
        borrowed.append(keyOf(site));
    return {{"run", run.run},
            {"use", keyOf(run.use)},
            {"grade", keyOf(run.grade)},
            {"borrowed", borrowed},
            {"results", results}};
}

RunFindings runFromJson(const QJsonValue& json)
{
    RunFindings run{json["run"].toInt(),
                    fromKey<RunUse>(json["use"].toString()).value_or(RunUse::Poor),
                    gradeFromJson(json["grade"]),
                    {},
                    {}};
    for (const Id id : resultIds()) {
        if (const QJsonValue result = json["results"][QLatin1String(quantity(id).key)]; result.isObject())
            run.values[id] = result["value"].toDouble();
    }
    for (const QJsonValue site : json["borrowed"].toArray())
        run.borrowed.push_back(fromKey<Site>(site.toString()).value_or(Site::Carotid));
    return run;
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
            {"code", warning.code},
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
    return {{"results", results},
            {"missing", missing},
            {"quality", qualityToJson(findings, wording)},
            {"warnings", warnings},
            {"sensitivity", sensitivities},
            {"interpretation", interpretation},
            {"summary", summary},
            {"runs", runs}};
}

Findings findingsFromJson(const QJsonObject& json)
{
    Findings findings;
    const QJsonObject results = json["results"].toObject();
    const QJsonObject missing = json["missing"].toObject();
    for (const Id id : resultIds()) {
        const QLatin1String key(quantity(id).key);
        if (results.contains(key))
            findings.results[id] = resultFromJson(results[key]);
        else if (missing.contains(key))
            findings.missing[id] = Text::fromJson(missing[key]);
    }
    findings.grade = gradeFromJson(json["quality"]["grade"]);
    for (const QJsonValue recording : json["quality"]["recordings"].toArray())
        findings.recordings.push_back(qualityFromJson(recording));
    for (const QJsonValue warning : json["warnings"].toArray()) {
        findings.warnings.push_back({warning["code"].toString(), gradeFromJson(warning["best_grade"]),
                                     fromKey<Site>(warning["site"].toString()), Text::fromJson(warning["message"]),
                                     warning["run"].toInt(), placeFromJson(warning["place"])});
    }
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
