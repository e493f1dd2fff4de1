#include "core/store/visits.h"

namespace subendo {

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

std::vector<Visit> visitsUpTo(Database& database, qint64 patientRow, qint64 examId, QDate date,
                              const Findings& findings)
{
    std::vector<Visit> visits = Exams(database).history(patientRow);
    std::erase_if(visits,
                  [&](const Visit& visit) { return visit.revision.date > date || visit.revision.examId == examId; });
    visits.push_back({{}, findings});
    visits.back().revision.date = date;
    return visits;
}

} // namespace subendo
