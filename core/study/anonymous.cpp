#include "core/study/anonymous.h"

#include "core/analysis/analyse.h"
#include "core/findings/findings_json.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace subendo {
namespace {

/// The untranslated pieces that Subendo's messages are made with: symbols, units and fixed phrases.
const QSet<QString>& ownPieces()
{
    static const QSet<QString> pieces = [] {
        QSet<QString> all{"R"};
        for (const Quantity& row : catalogue())
            all << row.symbol.neutral() << row.label.neutral() << QString::fromUtf8(row.unit)
                << sourceOf(row.id).neutral();
        for (const auto& field : inputFields())
            all << field.label.neutral() << QString::fromUtf8(field.unit);
        return all;
    }();
    return pieces;
}

/// In stored findings, every piece of text that is not a translatable message stands under the key "plain".
QJsonValue withOwnWordsOnly(const QJsonValue& value)
{
    if (value.isArray()) {
        QJsonArray items;
        for (const QJsonValue item : value.toArray())
            items.append(withOwnWordsOnly(item));
        return items;
    }
    if (!value.isObject())
        return value;
    QJsonObject object = value.toObject();
    for (auto it = object.begin(); it != object.end(); ++it)
        it.value() = withOwnWordsOnly(it.value());
    static const QRegularExpression pattern(QStringLiteral(R"(^(%[1-9]|[ %.,;:()/–±])*$)"));
    if (const QString words = object.value("plain").toString();
        !pattern.match(words).hasMatch() && !ownPieces().contains(words))
        object["plain"] = "…";
    return object;
}

} // namespace

Text ageCapNotice(const Exam& exam)
{
    return exam.ageYears() >= oldestAnonymousYears
               ? Text::tr("The age is given as 90, and the results are computed for that age, because they would "
                          "reveal a higher one. They can differ slightly from the patient's own.")
               : Text();
}

Exam withoutIdentity(const Exam& exam)
{
    Exam bare;
    bare.patient.sex = exam.patient.sex;
    bare.inputs = exam.inputs;
    if (const auto ageYears = exam.ageYears())
        bare.inputs.ageYears = std::min(*ageYears, oldestAnonymousYears);
    bare.comment = ageCapNotice(exam).neutral();
    bare.cuffReadings = exam.cuffReadings;
    bare.settings = exam.settings;
    bare.conditions = exam.conditions;
    bare.simulated = exam.simulated;
    bare.droppedRuns = exam.droppedRuns;

    QStringList clocks;
    for (const Recording& recording : exam.recordings) {
        Recording& kept = bare.recordings.emplace_back();
        kept.site = recording.site;
        kept.run = recording.run;
        kept.walls = recording.walls;
        kept.traces.picture = recording.traces.picture;
        kept.pitchMm = recording.pitchMm;
        kept.cuff = recording.cuff;
        kept.corrections = recording.corrections;
        kept.confirmedBy = recording.confirmedBy.isEmpty() ? "" : "-";
        if (recording.sensor)
            kept.sensor = Sensor{{}, recording.response()};
        const Traces& traces = recording.traces;
        kept.traces.pulse = traces.pulse;
        kept.traces.ecg = traces.ecg;
        kept.traces.otherLeads = traces.otherLeads;
        kept.traces.lines = traces.lines;
        kept.traces.unit = traces.unit;
        kept.traces.namedSite = traces.namedSite;
        kept.traces.meanBeat = traces.meanBeat;
        kept.traces.ecgStartRounded = traces.ecgStartRounded;
        // Only which recordings share a clock matters; its name is the user's, or comes from a path.
        clocks << traces.clock;
        kept.traces.clock = traces.clock.isEmpty() ? QString() : QString::number(clocks.indexOf(traces.clock) + 1);
    }
    return bare;
}

Anonymous anonymous(const Exam& exam, const Findings& findings, const std::optional<Revision>& signature)
{
    Anonymous result{withoutIdentity(exam), findings, exam.ageYears() > oldestAnonymousYears};
    if (result.recomputed) {
        result.findings = analyse(result.exam).findings;
    } else if (signature) {
        result.signature.emplace().number = signature->number;
        result.signature->version = signature->version;
        // No output shows it, but the hospital formats derive their identifiers from it.
        result.signature->fingerprint = signature->fingerprint;
    }
    if (const Text notice = ageCapNotice(exam); !notice.isEmpty())
        result.findings.warnings.push_back(Warning(Code::AgeCapped, {notice}));
    // They hold the dates of earlier visits.
    result.findings.changes.reset();
    result.findings =
        findingsFromJson(withOwnWordsOnly(findingsToJson(result.findings, Wording::Translatable)).toObject());
    result.exam.comment.clear();
    return result;
}

} // namespace subendo
