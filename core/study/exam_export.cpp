#include "core/study/exam_export.h"

#include "core/files/exam_file.h"
#include "core/files/output_file.h"
#include "core/store/audit.h"
#include "core/study/anonymous.h"

namespace subendo {

void exportStoredExam(Database& database, qint64 examId, const Exam& exam, Identity identity, const QString& folder)
{
    const bool named = identity == Identity::Kept;
    OutputFolder target(folder);
    exportExamFolder(named ? exam : withoutIdentity(exam), folder);
    recordOutput(database, AuditAction::Exported, {examId}, named ? "portable folder" : "portable folder, anonymous");
    target.commit();
}

} // namespace subendo
