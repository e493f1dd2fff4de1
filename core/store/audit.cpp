#include "core/store/audit.h"

#include "core/exam/names.h"

namespace subendo {
namespace {

QVariant rowOrNull(qint64 row)
{
    return row > 0 ? QVariant(row) : QVariant();
}

} // namespace

template <>
const std::vector<Named<AuditAction>>& namesOf()
{
    static const std::vector<Named<AuditAction>> names{
        {AuditAction::PatientCreated, "patient_created", Text::tr("Patient created")},
        {AuditAction::PatientEdited, "patient_edited", Text::tr("Patient edited")},
        {AuditAction::PatientsMerged, "patients_merged", Text::tr("Patients merged")},
        {AuditAction::PatientDeleted, "patient_deleted", Text::tr("Patient deleted")},
        {AuditAction::ExamSaved, "exam_saved", Text::tr("Exam saved")},
        {AuditAction::ExamSigned, "exam_signed", Text::tr("Exam signed")},
        {AuditAction::ExamMoved, "exam_moved", Text::tr("Exam moved")},
        {AuditAction::DraftDeleted, "draft_deleted", Text::tr("Draft deleted")},
    };
    return names;
}

QString timestampNow()
{
    return QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs);
}

void recordAudit(Database& database, AuditAction action, qint64 patientRow, qint64 examId, const QString& detail)
{
    database.run("INSERT INTO audit (at, who, action, patient_id, exam_id, detail) VALUES (?, ?, ?, ?, ?, ?)",
                 {timestampNow(), database.user(), keyOf(action), rowOrNull(patientRow), rowOrNull(examId), detail});
}

std::vector<AuditEntry> auditTrail(Database& database, qint64 patientRow)
{
    std::vector<AuditEntry> entries;
    QSqlQuery query =
        database.run("SELECT at, who, action, exam_id, detail FROM audit WHERE patient_id IS ? ORDER BY id DESC",
                     {rowOrNull(patientRow)});
    while (database.next(query)) {
        entries.push_back({QDateTime::fromString(query.value(0).toString(), Qt::ISODateWithMs),
                           query.value(1).toString(),
                           fromKey<AuditAction>(query.value(2).toString()).value_or(AuditAction::ExamSaved),
                           query.value(3).toLongLong(), query.value(4).toString()});
    }
    return entries;
}

} // namespace subendo
