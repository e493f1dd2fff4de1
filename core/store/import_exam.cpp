#include "core/exam/analysis.h"
#include "core/exam/exam_json.h"
#include "core/io/exam_file.h"
#include "core/store/exams.h"
#include "core/store/patients.h"
#include "core/store/snapshot.h"

namespace subendo {
namespace {

PatientRecord patientFor(Patients& patients, const Patient& patient, std::vector<Warning>& warnings)
{
    if (auto known = patients.find(patient.id)) {
        if (const Text conflict = identityConflict(known->patient, patient); !conflict.isEmpty())
            throw Error(Text::tr("The database has another person under this ID. %1 Correct the ID or the details.")
                            .arg(conflict))
                .about("patient.id");
        known->patient = filledIn(known->patient, patient);
        patients.update(*known);
        return *known;
    }
    PatientRecord record = patients.get(patients.create({0, patient, {}, {}}));
    for (const PatientRecord& other : patients.likelyDuplicates(record))
        warnings.push_back(
            {"duplicate_patient",
             Grade::Good,
             {},
             Text::tr("%1 may be the same person. Merge the two if so.").arg(displayName(other.patient))});
    return record;
}

bool sameContent(const Exam& a, const Exam& b)
{
    const auto samePulse = [](const Recording& x, const Recording& y) {
        const auto same = [](const SignalPtr& p, const SignalPtr& q) { return p && q ? sameSamples(*p, *q) : p == q; };
        return same(x.traces.pulse, y.traces.pulse) && same(x.traces.ecg, y.traces.ecg) &&
               x.traces.unit == y.traces.unit;
    };
    return examToJson(withoutSources(a)) == examToJson(withoutSources(b)) &&
           std::ranges::equal(a.recordings, b.recordings, samePulse);
}

} // namespace

Imported importExam(Database& database, Exam exam)
{
    if (exam.patient.id.isEmpty())
        throw Error(Text::tr("A patient in the history needs an ID. Enter one.")).about("patient.id");
    Imported imported;
    const bool dated = exam.date.isValid();
    if (!dated) {
        exam.date = QDate::currentDate();
        imported.warnings.push_back(
            {"no_date",
             Grade::Good,
             {},
             Text::tr("The exam has no date and is filed under today's. Correct it in the window if need be.")});
    }
    Analysis analysis = analyseStrictly(exam);

    Transaction transaction(database);
    Patients patients(database);
    Exams exams(database);
    const PatientRecord record = patientFor(patients, exam.patient, imported.warnings);
    exam.patient = record.patient;
    std::optional<Revision> earlier;
    for (const Revision& other : exams.sharingRecordings(exam)) {
        if (other.patientRow == record.row && (!dated || other.date == exam.date)) {
            earlier = other;
            exam.date = other.date;
        }
        imported.warnings.push_back(
            {"duplicate_recordings",
             Grade::Good,
             {},
             Text::tr("The same recordings are already in exam %1 of %2. Check that this is intended.")
                 .arg(other.examId)
                 .arg(displayName(patients.get(other.patientRow).patient))});
    }
    analysis = analyse(exam, &analysis);
    imported.unchanged = earlier && sameContent(exams.load(earlier->examId).exam, exam);
    if (imported.unchanged) {
        imported.revision = *earlier;
    } else if (earlier) {
        // No row is named as the basis, so a draft that was reviewed in the window stays too.
        earlier->row = 0;
        imported.revision = exams.save(*earlier, exam, analysis.findings);
    } else {
        imported.revision = exams.add(record.row, exam, analysis.findings);
    }
    transaction.commit();
    return imported;
}

} // namespace subendo
