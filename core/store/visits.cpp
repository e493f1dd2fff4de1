#include "core/store/visits.h"

#include "core/quality/changes.h"

namespace subendo {
namespace {

/// Exams of one day are in the order in which they were filed.
bool comesBefore(const Visit& visit, qint64 examId, QDate date)
{
    const Revision& own = visit.revision;
    return own.examId != examId && (own.date < date || (own.date == date && (examId == 0 || own.examId < examId)));
}

} // namespace

void carryOverFromLastVisit(Database& database, qint64 patientRow, Exam& exam)
{
    Exams exams(database);
    const std::vector<Revision> visits = exams.latest(patientRow);
    if (visits.empty())
        return;
    const Exam last = exams.loadWithoutSamples(visits.back());
    exam.conditions = last.conditions;
    exam.inputs.heightCm = last.inputs.heightCm;
}

Changes changesSince(const std::vector<Visit>& visits, qint64 examId, const Exam& exam, const Findings& findings)
{
    std::vector<Occasion> earlier;
    for (const Visit& visit : visits) {
        if (comesBefore(visit, examId, exam.date))
            earlier.push_back({visit.exam, visit.findings});
    }
    return changesSince(earlier, {exam, findings});
}

std::vector<Visit> visitsUpTo(Database& database, qint64 patientRow, qint64 examId, const Exam& exam,
                              const Findings& findings)
{
    std::vector<Visit> visits = Exams(database).history(patientRow);
    std::erase_if(visits, [&](const Visit& visit) { return !comesBefore(visit, examId, exam.date); });
    Visit own{{}, findings, exam};
    own.revision.date = exam.date;
    if (!own.findings.changes)
        own.findings.changes = changesSince(visits, examId, exam, findings);
    visits.push_back(std::move(own));
    return visits;
}

} // namespace subendo
