#include "core/hospital/hospital_record.h"

#include "core/study/anonymous.h"

#include <QRegularExpression>

namespace subendo {

Lineage lineageOf(Database& database, const Revision& revision)
{
    Exams exams(database);
    return {exams.saltOf(revision.examId),
            std::ranges::any_of(exams.revisions(revision.examId),
                                [&](const Revision& r) { return r.isSigned && r.number < revision.number; })};
}

HospitalRecord anonymised(const HospitalRecord& record)
{
    const Anonymous bare = anonymous(record.exam, record.findings, record.signature);
    return {.exam = bare.exam,
            .findings = bare.findings,
            .signature = bare.signature,
            .lineage = record.lineage,
            .anonymous = true};
}

void requireValidAccession(const QString& accession)
{
    if (!accession.contains(QRegularExpression(R"(\A[ -\[\]-~]{0,16}\z)")))
        throw Error(Text::tr("An accession number has at most 16 plain characters, and no backslash."));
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
