#include "core/store/visits.h"

#include "core/quality/changes.h"

namespace subendo {
namespace {

/// Exams of one day and time are in the order in which they were filed.
bool comesBefore(const Visit& visit, qint64 examId, const Exam& exam)
{
    const Revision& own = visit.revision;
    return own.examId != examId && std::tuple(own.date, own.time, own.examId) <
                                       std::tuple(exam.date, exam.visit.time, examId > 0 ? examId : own.examId + 1);
}

} // namespace

Changes changesSince(const std::vector<Visit>& visits, qint64 examId, const Exam& exam, const Findings& findings)
{
    std::vector<Occasion> earlier;
    for (const Visit& visit : visits) {
        if (comesBefore(visit, examId, exam))
            earlier.push_back({visit.exam, visit.findings});
    }
    return changesSince(earlier, {exam, findings});
}

std::vector<Visit> visitsUpTo(Database& database, qint64 patientRow, qint64 examId, const Exam& exam,
                              const Findings& findings)
{
    std::vector<Visit> visits = Exams(database).history(patientRow);
    std::erase_if(visits, [&](const Visit& visit) { return !comesBefore(visit, examId, exam); });
    Visit own{{}, findings, exam};
    own.revision.date = exam.date;
    if (!own.findings.changes)
        own.findings.changes = changesSince(visits, examId, exam, findings);
    visits.push_back(std::move(own));
    return visits;
}

} // namespace subendo
