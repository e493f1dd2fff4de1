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
        {AuditAction::Exported, "exported", Text::tr("Exported or printed")},
        {AuditAction::BackedUp, "backed_up", Text::tr("Backup written")},
        {AuditAction::Restored, "restored", Text::tr("Restored from a backup")},
        {AuditAction::LedgerStarted, "ledger_started", Text::tr("Earlier records sealed")},
        {AuditAction::ServerNoted, "server_noted", Text::tr("Noted by the server")},
        {AuditAction::Acknowledged, "acknowledged", Text::tr("Findings acknowledged")},
    };
    return names;
}

QString timestampNow()
{
    return QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs);
}

void recordAudit(Database& database, AuditAction action, qint64 patientRow, qint64 examId, const QString& detail)
{
    database.run("INSERT INTO audit (at, who, action, patient_id, exam_id, detail, salt) "
                 "VALUES (?, ?, ?, ?, ?, ?, hex(randomblob(16)))",
                 {timestampNow(), database.user(), keyOf(action), rowOrNull(patientRow), rowOrNull(examId), detail});
}

void recordOutput(Database& database, AuditAction action, const std::vector<qint64>& examIds, const QString& detail)
{
    if (database.isReadOnly())
        return;
    Transaction transaction(database);
    if (examIds.empty())
        recordAudit(database, action, 0, 0, detail);
    for (const qint64 examId : examIds)
        recordAudit(database, action,
                    database.scalar("SELECT patient_id FROM exams WHERE id = ?", {examId}).toLongLong(), examId,
                    detail);
    transaction.commit();
}

std::vector<AuditEntry> auditTrail(Database& database, qint64 patientRow)
{
    std::vector<AuditEntry> entries;
    const QByteArray select = "SELECT at, who, action, exam_id, detail FROM audit WHERE patient_id ";
    Rows query = patientRow > 0 ? database.run(select + "= ? ORDER BY id DESC", {patientRow})
                                : database.run(select + "IS NULL ORDER BY id DESC");
    while (query.next()) {
        entries.push_back({QDateTime::fromString(query.value(0).toString(), Qt::ISODateWithMs),
                           query.value(1).toString(),
                           fromKey<AuditAction>(query.value(2).toString()).value_or(AuditAction::ExamSaved),
                           query.value(3).toLongLong(), query.value(4).toString()});
    }
    return entries;
}

} // namespace subendo
