#include "core/hospital/hl7_message.h"

#include "core/exam/identity.h"
#include "core/hospital/fhir_bundle.h"

#include <QRegularExpression>

namespace subendo {
namespace {

/// The delimiters, and the control characters among which are MLLP's own, become escape sequences.
QString escapedForHl7(const QString& text)
{
    static const QMap<QChar, QString> named{{u'|', "F"}, {u'^', "S"}, {u'~', "R"}, {u'\\', "E"}, {u'&', "T"}};
    // Two quotes alone would tell the receiver to delete the field.
    if (text == "\"\"")
        return R"(\X2222\)";
    QString safe;
    for (const QChar c : text) {
        if (named.contains(c))
            safe += '\\' + named[c] + '\\';
        else
            safe += c < u' '
                        ? QString(R"(\X%1\)").arg(QString::number(c.unicode(), 16).rightJustified(2, '0').toUpper())
                        : QString(c);
    }
    return safe;
}

QString hl7Components(QStringList parts)
{
    std::ranges::transform(parts, parts.begin(), escapedForHl7);
    return parts.join('^');
}

/// DICOM has the prefix before the suffix, and HL7 the other way round, so only the names proper go.
QString hl7Name(const QString& name)
{
    return hl7Components(partsOfName(name).mid(0, 3));
}

/// The fields are escaped already, and go by their numbers.
QString hl7Segment(const QString& name, const std::map<int, QString>& fields)
{
    QStringList all{name};
    // MSH's first field is the separator itself.
    const int shift = name == "MSH" ? 1 : 0;
    for (const auto& [number, value] : fields) {
        all.resize(number - shift);
        all << value;
    }
    return all.join('|') + '\r';
}

QString hl7Time(const QDateTime& moment)
{
    return moment.toUTC().toString("yyyyMMddHHmmss") + "+0000";
}

QString hl7Number(Id id, double value)
{
    return QString::number(value, 'f', quantity(id).decimals);
}

/// It follows the report's verdict, or else the whole of the value's range, so what is borderline gets none.
QString abnormalFlag(const Findings& findings, Id id, const Result& result)
{
    if (const auto own = std::ranges::find(findings.conclusions, std::optional(id), &Conclusion::id);
        own != findings.conclusions.end()) {
        if (own->verdict == Verdict::Abnormal)
            return lowIsHarmful(own->topic) ? "L" : "H";
        return own->verdict == Verdict::Normal ? "N" : "";
    }
    if (!result.reference || !result.range)
        return {};
    const double high = result.reference->high.value_or(Limit::none);
    if (result.range->high < result.reference->low || result.range->low > high)
        return result.range->low > high ? "H" : "L";
    return result.range->low >= result.reference->low && result.range->high <= high ? "N" : "";
}

/// The limit that the flag goes by.
QString normalRange(const Findings& findings, Id id, const Result& result)
{
    if (const auto own = std::ranges::find(findings.conclusions, std::optional(id), &Conclusion::id);
        own != findings.conclusions.end())
        return own->threshold ? (lowIsHarmful(own->topic) ? '>' : '<') + QString::number(*own->threshold) : QString();
    if (!result.reference)
        return {};
    const QString low = hl7Number(id, result.reference->low);
    return result.reference->high ? low + '-' + hl7Number(id, *result.reference->high) : '>' + low;
}

QString observationsOf(const HospitalRecord& record, const QString& status)
{
    QString segments;
    int number = 0;
    for (const Id id : record.findings.headlines(quantityCount)) {
        const Result* result = record.findings.find(id);
        if (result == nullptr)
            continue;
        QStringList code{quantity(id).key, quantity(id).label.neutral(), "99SUBENDO"};
        if (id == Id::HeartRate || id == Id::Pwv)
            code += QStringList{id == Id::Pwv ? "77196-4" : "8867-4", "", "LN"};
        // A record would show a poor value without its grade, so that stands in the note alone.
        const bool poor = result->grade == Grade::Poor;
        const QString value = hl7Number(id, result->value);
        segments += hl7Segment("OBX", {{1, QString::number(++number)},
                                       {2, "NM"},
                                       {3, hl7Components(code)},
                                       {5, poor ? QString() : value},
                                       {6, hl7Components({ucumOf(id), quantity(id).unit, "UCUM"})},
                                       {7, poor ? QString() : normalRange(record.findings, id, *result)},
                                       {8, poor ? QString() : abnormalFlag(record.findings, id, *result)},
                                       {11, poor ? "X" : status}});
        QString note =
            QString("%1 %2; quality: %3").arg(poor ? "Not reliable:" : "Value", value, keyOf(result->grade)) + "; " +
            keyOf(result->origin);
        if (result->range)
            note += QString("; 95 % range of the true value: ") + hl7Number(id, result->range->low) + " to " +
                    hl7Number(id, result->range->high);
        segments += hl7Segment("NTE", {{1, "1"}, {3, escapedForHl7(note)}});
    }
    QStringList lines = conclusionOf(record).split(QRegularExpression(R"(\r?\n)"));
    std::ranges::transform(lines, lines.begin(), escapedForHl7);
    segments += hl7Segment("OBX", {{1, QString::number(++number)},
                                   {2, "FT"},
                                   {3, "conclusion^Conclusion^99SUBENDO"},
                                   {5, lines.join(R"(\.br\)")},
                                   {11, status}});
    return segments + hl7Segment("OBX", {{1, QString::number(++number)},
                                         {2, "ED"},
                                         {3, "report^Report^99SUBENDO"},
                                         {5, "^application^pdf^Base64^" + QString::fromLatin1(record.pdf.toBase64())},
                                         {11, status}});
}

} // namespace

Hl7Message hl7MessageOf(const HospitalRecord& record)
{
    const Identifiers ids(record);
    const Revision& signature = record.signature.value();
    const Patient& patient = record.exam.patient;
    const VisitDetails& visit = record.exam.visit;
    const QString status = record.lineage.amends || record.identityCorrected ? "C" : "F";
    constexpr qsizetype longestId = 20;
    const auto shortened = [](const QUuid& uuid) { return uuid.toString(QUuid::Id128).left(longestId); };
    const QString head =
        hl7Segment("SFT", {{1, "Subendo"},
                           {2, escapedForHl7(record.computedBy())},
                           {3, "Subendo"},
                           {4, escapedForHl7(record.computedBy())}}) +
        hl7Segment("PID", {{1, "1"},
                           {3, hl7Components({patient.id, "", "", record.site.issuer, "MR"})},
                           {5, hl7Name(patient.name)},
                           {7, patient.birthDate.toString("yyyyMMdd")},
                           {8, patient.sex == Sex::Unknown ? "U" : keyOf(patient.sex).left(1).toUpper()}}) +
        hl7Segment("OBR", {{1, "1"},
                           {3, shortened(ids.ofExam("report")) + "^SUBENDO"},
                           {4, "pulse_wave_analysis^Pulse wave analysis^99SUBENDO"},
                           {7, record.exam.date.toString("yyyyMMdd") + visit.time.toString("HHmm")},
                           {13, escapedForHl7(visit.indication)},
                           {16, visit.referrer.isEmpty() ? QString() : '^' + hl7Name(visit.referrer)},
                           {18, escapedForHl7(record.accession)},
                           {22, hl7Time(signature.savedAt)},
                           {25, status},
                           {32, '&' + escapedForHl7(signature.savedBy)}});
    const QString controlId = shortened(ids.ofRevision(head + record.layout));
    const QString header = hl7Segment("MSH", {{2, R"(^~\&)"},
                                              {3, "SUBENDO"},
                                              {4, escapedForHl7(record.site.ownTitle)},
                                              {7, hl7Time(QDateTime::currentDateTime())},
                                              {9, "ORU^R01^ORU_R01"},
                                              {10, controlId},
                                              {11, record.exam.simulated ? "T" : "P"},
                                              {12, "2.5.1"},
                                              {18, "UNICODE UTF-8"}});
    return {(header + head + observationsOf(record, status)).toUtf8(), controlId};
}

Text refusalIn(const QByteArray& reply, const QString& controlId)
{
    const QStringList segments = QString::fromUtf8(reply).split(QRegularExpression(R"([\r\n]+)"));
    const QString separator = segments[0].mid(3, 1);
    const auto fieldsOf = [&](const QString& name) {
        const auto found =
            std::ranges::find_if(segments, [&](const QString& own) { return own.startsWith(name + separator); });
        return found == segments.end() ? QStringList() : found->split(separator);
    };
    const QStringList answer = fieldsOf("MSA");
    if (!segments[0].startsWith("MSH") || answer.size() < 2)
        return Text::tr("The receiver's answer is not an HL7 acknowledgement.");
    if (answer[1] != "AA" && answer[1] != "CA") {
        const QString reason = QStringList{answer[1], answer.value(3), fieldsOf("ERR").mid(1).join(' ')}.join(' ');
        return Text::tr("The receiver refused the message: %1")
            .arg(reason.left(300).remove(QRegularExpression(R"(\p{Cc})")).simplified());
    }
    return answer.value(2) == controlId ? Text() : Text::tr("The receiver acknowledged another message.");
}

} // namespace subendo
