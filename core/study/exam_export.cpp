#include "core/study/exam_export.h"

#include "core/files/exam_file.h"
#include "core/files/output_file.h"
#include "core/store/audit.h"
#include "core/study/anonymous.h"

namespace subendo {

void exportExam(const Exam& exam, Identity identity, const QString& folder)
{
    exportExamFolder(identity == Identity::Kept ? exam : withoutIdentity(exam), folder);
}

void exportStoredExam(Database& database, qint64 examId, const Exam& exam, Identity identity, const QString& folder)
{
    const bool named = identity == Identity::Kept;
    OutputFolder target(folder);
    exportExam(exam, identity, folder);
    recordOutput(database, AuditAction::Exported, {examId}, named ? "portable folder" : "portable folder, anonymous");
    target.commit();
}

} // namespace subendo
