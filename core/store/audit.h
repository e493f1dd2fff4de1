#pragma once

#include "core/store/database.h"

#include <QDateTime>

namespace subendo {

enum class AuditAction {
    PatientCreated,
    PatientEdited,
    PatientsMerged,
    PatientDeleted,
    ExamSaved,
    ExamSigned,
    ExamMoved,
    DraftDeleted,
    Exported,
    BackedUp,
    Restored,
    LedgerStarted,
    /// The server has written this itself.
    ServerNoted,
    Acknowledged,
};

struct AuditEntry {
    QDateTime at;
    QString who;
    AuditAction action = AuditAction::ExamSaved;
    /// 0 if the entry is about the patient.
    qint64 examId = 0;
    QString detail;
};

/// Call inside the transaction that makes the change. 0 stands for no patient or no exam.
void recordAudit(Database& database, AuditAction action, qint64 patientRow, qint64 examId, const QString& detail);
/// Notes that data has left the database: for each of the exams or, without any, for the database as a whole. A
/// database that cannot be written can still be exported, and notes nothing.
void recordOutput(Database& database, AuditAction action, const std::vector<qint64>& examIds, const QString& detail);

/// Newest first. Row 0 gives the entries about the database as a whole, and those that deleted patients leave behind.
[[nodiscard]] std::vector<AuditEntry> auditTrail(Database& database, qint64 patientRow);

[[nodiscard]] QString timestampNow();

} // namespace subendo
