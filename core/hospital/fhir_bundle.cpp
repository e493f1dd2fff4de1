#include "core/hospital/fhir_bundle.h"

#include "core/exam/identity.h"

#include <QJsonArray>

namespace subendo {
namespace {

constexpr auto loinc = "http://loinc.org";

/// docs/hospital.md lists their codes.
enum class OwnCodes { Results = 1, Parts, Grades, Origins };

QString terminology(const char* name)
{
    return QString("http://terminology.hl7.org/CodeSystem/") + name;
}

QJsonObject coding(const QString& system, const QString& code, const QString& display)
{
    return {{"system", system}, {"code", code}, {"display", display}};
}

QJsonObject ownCoding(OwnCodes system, const QString& code, const QString& display)
{
    return coding(QString("urn:oid:%1.%2").arg(oidOf(subendoUuid())).arg(static_cast<int>(system)), code, display);
}

QJsonObject coded(const QJsonObject& oneCoding)
{
    return {{"coding", QJsonArray{oneCoding}}};
}

QJsonArray listOf(const QJsonObject& only)
{
    return {only};
}

QString urnOf(const QUuid& uuid)
{
    return "urn:uuid:" + uuid.toString(QUuid::WithoutBraces);
}

QJsonObject uuidIdentifier(const QUuid& uuid)
{
    return {{"system", "urn:ietf:rfc:3986"}, {"value", urnOf(uuid)}};
}

QJsonObject typedIdentifier(const char* code, const char* display, const QString& value)
{
    return {{"type", coded(coding(terminology("v2-0203"), code, display))}, {"value", value}};
}

/// FHIR has no empty strings or lists.
QJsonObject withoutEmpty(QJsonObject json)
{
    for (const QString& key : json.keys()) {
        if (const QJsonValue value = json[key];
            value == QJsonArray() || (value.isString() && value.toString().trimmed().isEmpty()))
            json.remove(key);
    }
    return json;
}

QJsonObject quantityOf(Id id, double value)
{
    // Two more decimals than the report, so that a receiver's rounding agrees with it.
    return withoutEmpty({{"value", QString::number(value, 'f', quantity(id).decimals + 2).toDouble()},
                         {"unit", quantity(id).unit},
                         {"system", "http://unitsofmeasure.org"},
                         {"code", ucumOf(id)}});
}

class BundleWriter {
public:
    explicit BundleWriter(const HospitalRecord& record) : record_(record), ids_(record) {}

    QJsonObject bundle()
    {
        requireValidAccession(record_.accession);
        add("Patient", "patient", patient());
        add("Device", "device",
            {{"deviceName", listOf({{"name", "Subendo"}, {"type", "model-name"}})},
             {"version", listOf({{"value", record_.computedBy()}})},
             {"note", listOf({{"text", "Subendo is not a certified medical device."}})}});
        QJsonArray results;
        for (const Id id : record_.findings.headlines(quantityCount)) {
            if (const Result* result = record_.findings.find(id)) {
                add("Observation", quantity(id).key, observation(id, *result));
                results.append(reference(quantity(id).key));
            }
        }
        add("DiagnosticReport", "report", report(results));
        return {{"resourceType", "Bundle"},
                {"identifier", uuidIdentifier(ids_.ofRevision("bundle"))},
                {"type", "collection"},
                {"entry", entries_}};
    }

private:
    /// A draft that follows a signature has identifiers of its own, or it would overwrite the final report.
    [[nodiscard]] QUuid idOf(const QString& purpose) const
    {
        const bool apart =
            !record_.signature && record_.lineage.firstSignedId && purpose != "patient" && purpose != "device";
        return ids_.ofExam(apart ? "draft " + purpose : purpose);
    }

    void add(const char* type, const char* purpose, QJsonObject resource)
    {
        resource["resourceType"] = type;
        resource["id"] = idOf(purpose).toString(QUuid::WithoutBraces);
        if (record_.exam.simulated)
            resource["meta"] =
                QJsonObject{{"security", listOf(coding(terminology("v3-ActReason"), "HTEST", "test health data"))}};
        entries_.append(QJsonObject{{"fullUrl", urnOf(idOf(purpose))}, {"resource", withoutEmpty(resource)}});
    }

    [[nodiscard]] QJsonObject reference(const char* purpose) const { return {{"reference", urnOf(idOf(purpose))}}; }

    [[nodiscard]] QJsonObject patient() const
    {
        const Patient& person = record_.exam.patient;
        QJsonObject json{{"gender", person.sex == Sex::Unknown ? "unknown" : keyOf(person.sex)},
                         {"birthDate", person.birthDate.toString(Qt::ISODate)}};
        QJsonObject identifier = typedIdentifier("MR", "Medical record number", person.id);
        identifier["system"] = record_.site.issuerUri;
        if (!person.id.trimmed().isEmpty())
            json["identifier"] = listOf(withoutEmpty(identifier));
        const QStringList parts = partsOfName(person.name);
        const QStringList given = parts.mid(1, 2).join(' ').split(' ', Qt::SkipEmptyParts);
        if (!person.name.trimmed().isEmpty())
            json["name"] = listOf(withoutEmpty({{"text", person.name},
                                                {"family", parts.size() > 1 ? parts[0] : QString()},
                                                {"given", QJsonArray::fromStringList(given)}}));
        return json;
    }

    /// What a report and its observations have in common. Their identifiers stay, so that a later revision replaces an
    /// earlier one.
    [[nodiscard]] QJsonObject event(const char* purpose) const
    {
        const std::optional<Revision>& signature = record_.signature;
        const char* status = record_.lineage.amends ? "amended" : "final";
        status = record_.identityCorrected ? "corrected" : status;
        status = signature ? status : "preliminary";
        return {{"identifier", listOf(uuidIdentifier(idOf(purpose)))},
                {"status", record_.retracted ? "entered-in-error" : status},
                {"subject", reference("patient")},
                {"effectiveDateTime", record_.exam.date.toString(Qt::ISODate)},
                {"issued", signature ? signature->savedAt.toString(Qt::ISODateWithMs) : QString()}};
    }

    [[nodiscard]] QJsonArray components(Id id, const Result& result) const
    {
        const auto part = [](const char* code, const char* display) {
            return coded(ownCoding(OwnCodes::Parts, code, display));
        };
        QJsonArray parts;
        if (result.range)
            parts.append(QJsonObject{{"code", part("range_95", "95 % range of the true value")},
                                     {"valueRange", QJsonObject{{"low", quantityOf(id, result.range->low)},
                                                                {"high", quantityOf(id, result.range->high)}}}});
        const auto addGrade = [&](const QJsonObject& code, Grade grade) {
            parts.append(QJsonObject{
                {"code", code},
                {"valueCodeableConcept", coded(ownCoding(OwnCodes::Grades, keyOf(grade), labelOf(grade).neutral()))}});
        };
        addGrade(part("grade", "Quality of the exam"), record_.findings.grade);
        parts.append(QJsonObject{{"code", part("origin", "How the value was obtained")},
                                 {"valueCodeableConcept", coded(ownCoding(OwnCodes::Origins, keyOf(result.origin),
                                                                          labelOf(result.origin).neutral()))}});
        addGrade(part("result_grade", "Quality of this result"), result.grade);
        return parts;
    }

    [[nodiscard]] QJsonObject observation(Id id, const Result& result) const
    {
        const QString label = quantity(id).label.neutral();
        QJsonArray codings{ownCoding(OwnCodes::Results, quantity(id).key, label)};
        // LOINC's heart rate makes an observation a vital sign, which must have a date.
        const bool vitalSign = id == Id::HeartRate && record_.exam.date.isValid();
        if (vitalSign)
            codings.prepend(coding(loinc, "8867-4", "Heart rate"));
        if (id == Id::Pwv)
            codings.prepend(coding(loinc, "77196-4", "Pulse wave velocity"));

        QJsonObject json = event(quantity(id).key);
        json["category"] =
            listOf(coded(coding(terminology("observation-category"), vitalSign ? "vital-signs" : "procedure",
                                vitalSign ? "Vital Signs" : "Procedure")));
        json["code"] = QJsonObject{{"coding", codings}, {"text", label}};
        json["device"] = reference("device");
        json["valueQuantity"] = quantityOf(id, result.value);
        // The profile for vital signs allows no coded component, so there the grades and the origin are words.
        const QJsonArray parts = components(id, result);
        json["component"] = !vitalSign ? parts : (result.range ? QJsonArray{parts.first()} : QJsonArray());
        const QString words = QString("Quality of this result: %1; of the exam: %2. The value is %3. ")
                                  .arg(keyOf(result.grade), keyOf(record_.findings.grade), keyOf(result.origin));
        if (const QString note = (vitalSign ? words : QString()) + result.note.neutral(); !note.isEmpty())
            json["note"] = listOf({{"text", note.trimmed()}});
        if (const auto& usual = result.reference) {
            QJsonObject range{{"low", quantityOf(id, usual->low)}, {"text", usual->basis.neutral()}};
            if (usual->high)
                range["high"] = quantityOf(id, *usual->high);
            json["referenceRange"] = listOf(withoutEmpty(range));
        }
        return json;
    }

    [[nodiscard]] QJsonObject report(const QJsonArray& results) const
    {
        QJsonObject json = event("report");
        if (!record_.accession.trimmed().isEmpty())
            json["identifier"] = json["identifier"].toArray()
                                 << typedIdentifier("ACSN", "Accession ID", record_.accession);
        json["code"] = coded(ownCoding(OwnCodes::Results, "pulse_wave_analysis", "Pulse wave analysis"));
        json["result"] = results;
        json["conclusion"] = record_.retracted ? "This report was filed under the wrong patient, and is withdrawn."
                                               : conclusionOf(record_);
        if (record_.signature && !record_.signature->savedBy.isEmpty())
            json["resultsInterpreter"] = listOf({{"display", record_.signature->savedBy}});
        if (!record_.pdf.isEmpty())
            json["presentedForm"] =
                listOf({{"contentType", "application/pdf"}, {"data", QString::fromLatin1(record_.pdf.toBase64())}});
        return json;
    }

    const HospitalRecord& record_;
    Identifiers ids_;
    QJsonArray entries_;
};

} // namespace

QString ucumOf(Id id)
{
    static const std::map<QString, QString> codes{{"", "1"},      {"%", "%"},         {"ms", "ms"},
                                                  {"m/s", "m/s"}, {"mmHg", "mm[Hg]"}, {"bpm", "/min"},
                                                  {"mm", "mm"},   {"MPa", "MPa"},     {"MPa⁻¹", "/MPa"}};
    return codes.at(quantity(id).unit);
}

QJsonObject fhirBundleOf(const HospitalRecord& record)
{
    return BundleWriter(record).bundle();
}

} // namespace subendo
