#include "core/hospital/hospital_record.h"

#include "core/findings/result_text.h"
#include "core/store/audit.h"
#include "core/study/anonymous.h"

#include <QRegularExpression>

namespace subendo {

QString IssuedDocument::toLine() const
{
    return QStringList{"issued", QString::number(revision), studyUid, seriesUid, instanceUid, accession}.join('\\');
}

Lineage lineageOf(Database& database, const Revision& revision)
{
    Exams exams(database);
    Lineage lineage{exams.saltOf(revision.examId)};
    qint64 patientRow = revision.patientRow;
    for (const Revision& own : exams.revisions(revision.examId)) {
        lineage.amends = lineage.amends || (own.isSigned && own.number < revision.number);
        patientRow = own.patientRow;
        if (own.isSigned)
            lineage.firstSignedId = exams.loadWithoutSamples(own).patient.id;
    }
    for (const AuditEntry& entry : auditTrail(database, patientRow)) {
        const QStringList words = entry.detail.section('\n', -1).split('\\');
        if (entry.action == AuditAction::Exported && entry.examId == revision.examId && words.size() == 6 &&
            words[0] == "issued")
            lineage.issued.insert(lineage.issued.begin(), {words[1].toInt(), words[2], words[3], words[4], words[5]});
    }
    return lineage;
}

HospitalRecord anonymised(const HospitalRecord& record)
{
    const Anonymous bare = anonymous(record.exam, record.findings, record.signature);
    return {.exam = bare.exam,
            .findings = bare.findings,
            .signature = bare.signature,
            .lineage = {record.lineage.salt, record.lineage.amends,
                        record.lineage.firstSignedId ? std::optional(QString()) : std::nullopt},
            .anonymous = true,
            .layout = record.layout};
}

void requireValidAccession(const QString& accession)
{
    if (!accession.contains(QRegularExpression(R"(\A[ -\[\]-~]{0,16}\z)")))
        throw Error(Text::tr("An accession number has at most 16 plain characters, and no backslash."));
}

bool isDicomUid(const QString& text)
{
    return text.size() <= 64 && text.contains(QRegularExpression(R"(\A\d+(\.\d+)+\z)"));
}

QString conclusionOf(const HospitalRecord& record)
{
    const Findings& findings = record.findings;
    std::vector<Text> lines = conclusionLines(findings);
    if (record.exam.simulated)
        lines.insert(lines.begin(), Text::tr("Simulated exam: these are not a patient's data."));
    if (record.identityCorrected)
        lines.push_back(Text::tr("The patient's details have changed since, and the report shows the signed ones."));
    if (!record.exam.amendment.isEmpty())
        lines.push_back(Text::tr("Amended: %1").arg(record.exam.amendment));
    if (!record.exam.comment.trimmed().isEmpty())
        lines.push_back(Text::plain(record.exam.comment));
    lines.push_back(qualityText(findings));
    std::ranges::copy(reservations(record.exam, findings), std::back_inserter(lines));
    for (const Warning& warning : findings.warnings)
        lines.push_back(warning.withSite());
    return joined(lines, "\n").neutral().trimmed();
}

Identifiers::Identifiers(const HospitalRecord& record)
    : exam_(record.lineage.salt.isEmpty()
                ? QUuid::createUuid()
                : QUuid::createUuidV5(subendoUuid(), record.lineage.salt + (record.anonymous ? " anonymous" : ""))),
      revision_(record.signature ? ofExam(record.signature->fingerprint) : QUuid::createUuid())
{
}

QUuid subendoUuid()
{
    return QUuid::fromString(QLatin1String("9cc8f952-0ba2-42c0-b273-8910fe58d1b2"));
}

QString oidOf(const QUuid& uuid)
{
    QByteArray number = uuid.toRfc4122();
    QString digits;
    do {
        unsigned remainder = 0;
        for (char& byte : number) {
            remainder = remainder * 256 + static_cast<unsigned char>(byte);
            byte = static_cast<char>(remainder / 10);
            remainder %= 10;
        }
        digits.prepend(QString::number(remainder));
    } while (number.count('\0') < number.size());
    return "2.25." + digits;
}

} // namespace subendo
