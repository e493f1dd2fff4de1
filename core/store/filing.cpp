#include "core/store/filing.h"

#include "core/analysis/analyse.h"
#include "core/files/exam_file.h"
#include "core/store/outbox.h"
#include "core/store/overlap.h"
#include "core/store/record.h"
#include "core/store/same_content.h"
#include "core/store/visits.h"
#include "core/text/version.h"

namespace subendo {
namespace {

/// An age that was typed in, against a birth date. A year's difference is only a birthday.
Text ageConflict(const Exam& exam, QDate birthDate)
{
    Exam born = exam;
    born.patient.birthDate = birthDate;
    if (exam.patient.birthDate.isValid() || !exam.inputs.ageYears ||
        std::abs(*exam.inputs.ageYears - *born.ageYears()) <= 1)
        return {};
    return Text::tr("The exam of %1 gives the age as %2, but the birth date %3 makes it %4.")
        .arg(exam.date.toString(Qt::ISODate))
        .arg(*exam.inputs.ageYears)
        .arg(birthDate.toString(Qt::ISODate))
        .arg(*born.ageYears());
}

Text conflictOf(const Exam& exam, const Patient& patient)
{
    const Text conflict = identityConflict(patient, exam.patient);
    return conflict.isEmpty() ? ageConflict(exam, patient.birthDate) : conflict;
}

void requireBornBy(QDate examDate, QDate birthDate)
{
    if (birthDate > examDate)
        throw Error(
            Text::tr("The exam of %1 is dated before the patient's birth on %2. Check the patient and both dates.")
                .arg(examDate.toString(Qt::ISODate))
                .arg(birthDate.toString(Qt::ISODate)));
}

/// The exam with only those recordings whose pulse the other does not have.
Exam recordingsBeyond(Exam exam, const Exam& other)
{
    std::erase_if(exam.recordings, [&](const Recording& own) {
        return std::ranges::any_of(
            other.recordings, [&](const Recording& old) { return sameValues(*own.traces.pulse, *old.traces.pulse); });
    });
    return exam;
}

std::vector<Warning> otherPatientIn(const Exam& exam, const Patient& patient)
{
    for (const Recording& recording : exam.recordings) {
        // A device has IDs of its own.
        Patient named = recording.source.patient;
        named.id.clear();
        if (!identityConflict(patient, named).isEmpty())
            return {Warning(Code::OtherPatientNamed, {Text::plain(displayName(patient))})};
    }
    return {};
}

void append(FilingPlan& plan, const std::vector<Warning>& notices)
{
    plan.warnings.insert(plan.warnings.end(), notices.begin(), notices.end());
}

Warning duplicateOf(Database& database, const Revision& other)
{
    return Warning(Code::DuplicateRecordings,
                   {Text::number(static_cast<double>(other.examId), 0),
                    Text::plain(displayName(Patients(database).get(other.patientRow).patient))});
}

/// An exam that states no conditions is the same as one that was filed with the record's, as it was then or is now.
/// One that states no method for IRT is the same as one that was filed with the earlier default.
int numberFiledWith(Database& database, const Revision& other, Exam exam, const Exam& stored, const Facts& facts)
{
    const std::set<Condition> own = exam.conditions;
    std::set<std::set<Condition>> lists{own};
    if (!exam.statesConditions())
        lists.insert({facts.conditions, stored.conditions});
    for (const std::set<Condition>& conditions : lists) {
        exam.conditions = conditions;
        if (const int number = numberFiledAs(database, other.examId, exam))
            return number;
    }
    if (!exam.irtUnstated || exam.settings.irtMethod == IrtMethod::Decay)
        return 0;
    exam.settings.irtMethod = IrtMethod::Decay;
    exam.conditions = own;
    return numberFiledWith(database, other, exam, stored, facts);
}

/// Ties the exam to the stored ones that share its recordings.
void findEarlier(Database& database, FilingPlan& plan, const Facts& facts, bool dated)
{
    Exams exams(database);
    bool asStored = false;
    for (const Revision& other : exams.sharingRecordings(plan.exam)) {
        const auto stored =
            other.patientRow == plan.patient.row && plan.filedAs == 0 ? exams.contentOf(other) : std::nullopt;
        bool isOwn = false;
        if (stored) {
            Exam probe = withStoredSamples(plan.exam, *stored);
            probe.date = dated ? plan.exam.date : other.date;
            // The reviewer may have corrected the date since, so that need not agree here.
            const int filedAs = numberFiledWith(database, other, probe, *stored, facts);
            // A revision must lose no recording. With another one in its place, this is a repeat measurement.
            const bool revises = probe.date == other.date &&
                                 std::ranges::all_of(stored->recordings,
                                                     [&](const Recording& old) { return holdsStretchOf(probe, old); });
            if (filedAs > 0 || revises) {
                plan.continues = other;
                plan.filedAs = filedAs;
                probe.conditions = probe.statesConditions() ? probe.conditions : stored->conditions;
                probe.settings.irtMethod = probe.irtUnstated ? stored->settings.irtMethod : probe.settings.irtMethod;
                asStored = contentDigest(probe) == contentDigest(*stored);
            }
            // Another stretch of the same samples is still pointed out.
            isOwn = filedAs > 0 || (revises && recordingsBeyond(*stored, probe).recordings.empty());
        }
        if (!isOwn)
            plan.warnings.push_back(duplicateOf(database, other));
    }
    if (!plan.continues)
        return;
    if (!dated)
        plan.exam.date = plan.continues->date;
    if (plan.filedAs > 0 && !asStored)
        plan.warnings.push_back(Warning(Code::ReviewedSince, {Text::number(plan.continues->number, 0)}));
    else if (plan.filedAs == 0 && plan.continues->isSigned)
        plan.warnings.push_back(Warning(Code::FollowsSigned, {Text::number(plan.continues->number, 0)}));
}

/// A birth date that is new to the record changes the results of the exams that are already there.
Text conflictWithEarlierExams(Database& database, const PatientRecord& record, const Exam& exam)
{
    Exams exams(database);
    for (const Revision& revision : exams.latest(record.row)) {
        const Exam earlier = exams.loadWithoutSamples(revision);
        if (exam.patient.birthDate > earlier.date)
            return Text::tr("The patient has an exam of %1, before this birth date.")
                .arg(earlier.date.toString(Qt::ISODate));
        if (Text conflict = ageConflict(earlier, exam.patient.birthDate); !conflict.isEmpty())
            return conflict;
    }
    return {};
}

/// How far an exam's own word about its patient goes.
enum class Claim {
    /// It is stored under this patient already.
    Settled,
    /// It carries the patient's ID, and may add to their record.
    ById,
    /// The patient was chosen from a list or named apart, and may be the wrong one.
    Chosen,
};

void mergeDetails(Database& database, FilingPlan& plan, Claim claim)
{
    Exam& exam = plan.exam;
    Patient& patient = plan.patient.patient;
    if (claim != Claim::Settled) {
        plan.conflict = conflictOf(exam, patient);
        if (plan.conflict.isEmpty() && exam.patient.birthDate.isValid() && !patient.birthDate.isValid())
            plan.conflict = conflictWithEarlierExams(database, plan.patient, exam);
        if (plan.conflict.isEmpty() && claim == Claim::ById)
            patient = filledIn(patient, exam.patient);
        else if (plan.conflict.isEmpty() && !exam.patient.name.isEmpty() && patient.name.isEmpty())
            plan.warnings.push_back(Warning(Code::OtherPatientNamed, {Text::plain(displayName(patient))}));
        if (!patient.birthDate.isValid())
            exam.inputs.ageYears = exam.ageYears();
    }
    exam.patient = patient;
    requireBornBy(exam.date, patient.birthDate);
}

PatientRecord patientFor(Database& database, qint64 row, FilingPlan& plan)
{
    Patients patients(database);
    if (row > 0)
        return patients.get(row);
    if (visibleId(plan.exam.patient.id).isEmpty())
        throw Error(Text::tr("A patient in the history needs an ID. Enter one.")).about("patient.id");
    if (const auto known = patients.find(plan.exam.patient.id))
        return *known;
    PatientRecord record{0, plan.exam.patient, {}, {}};
    record.patient.id = visibleId(record.patient.id);
    for (const PatientRecord& other : patients.likelyDuplicates(record))
        plan.warnings.push_back(Warning(Code::DuplicatePatient, {Text::plain(displayName(other.patient))}));
    return record;
}

/// What was filed with the exam before has been pointed out already.
void noticeWhatIsNew(Database& database, FilingPlan& plan, const PatientFile& file, const std::optional<Exam>& before)
{
    std::vector<Warning> notices = noticesAgainst(file, plan.exam);
    for (const Warning& old : before ? noticesAgainst(file, *before) : std::vector<Warning>())
        std::erase_if(notices, [&](const Warning& notice) { return notice.message == old.message; });
    append(plan, notices);
    append(plan, before ? noticesOfRecordings(database, recordingsBeyond(plan.exam, *before), plan.continues->examId)
                        : otherPatientIn(plan.exam, plan.exam.patient));
}

/// Somebody has saved since the exam was opened: the same user on an earlier try, or a colleague.
void noticeLaterSave(Database& database, FilingPlan& plan, const Filing& filing)
{
    if (!plan.continues || (filing.basis && filing.basis->row == plan.continues->row))
        return;
    const Revision& latest = *plan.continues;
    if (latest.savedBy == database.user()) {
        Exams exams(database);
        plan.isRetry = latest.isSigned == (filing.signature == Signature::Signed) &&
                       latest.version == programVersion() &&
                       exams.loadWithoutSamples(latest).patient == plan.exam.patient &&
                       contentDigest(exams.snapshotOf(latest)) == contentDigest(plan.exam);
    } else if (filing.basis) {
        plan.warnings.push_back(
            Warning(Code::SavedMeanwhile, {Text::plain(latest.savedBy), Text::number(latest.number, 0)}));
    }
}

} // namespace

std::vector<Warning> noticesOfRecordings(Database& database, const Exam& exam, qint64 ownExamId)
{
    const Transaction reading(database, Access::Read);
    std::vector<Warning> notices = otherPatientIn(exam, exam.patient);
    for (const Revision& other : Exams(database).sharingRecordings(exam)) {
        if (other.examId != ownExamId)
            notices.push_back(duplicateOf(database, other));
    }
    return notices;
}

FilingPlan planFiling(Database& database, Exam exam, const Filing& filing, const Analysis* earlier)
{
    const Transaction reading(database, Access::Read);
    Exams exams(database);
    FilingPlan plan;
    plan.exam = std::move(exam);
    const bool dated = plan.exam.date.isValid();
    if (!dated) {
        plan.exam.date = QDate::currentDate();
        plan.warnings.emplace_back(Code::NoDate);
    }
    // Another window may have moved the exam, merged its patient or deleted either.
    if (const auto present =
            filing.basis ? exams.revisions(exams.successorOf(filing.basis->examId)) : std::vector<Revision>();
        !present.empty())
        plan.continues = present.front();
    Claim claim = plan.exam.patient.id.isEmpty() ? Claim::Chosen : Claim::ById;
    if (!filing.patientId.isEmpty() && !sameId(std::exchange(plan.exam.patient.id, filing.patientId), filing.patientId))
        claim = Claim::Chosen;
    if (plan.continues && plan.continues->examId == filing.basis->examId)
        claim = Claim::Settled;
    plan.patient = patientFor(database, plan.continues ? plan.continues->patientRow : filing.patientRow, plan);
    const PatientFile whole{plan.patient, exams.history(plan.patient.row)};
    std::optional<Exam> before;
    if (plan.continues)
        before = exams.contentOf(*plan.continues).value_or(Exam());
    else
        findEarlier(database, plan, whole.facts(), dated);
    const qint64 examId = plan.continues ? plan.continues->examId : 0;
    mergeDetails(database, plan, claim);
    const PatientFile others = whole.without(examId);
    noticeWhatIsNew(database, plan, others, before);
    // An import does not undo a tick that the reviewer has made on the revision before it.
    append(plan, takeConditions((before ? others : whole).facts(), plan.exam));
    plan.amends = std::ranges::any_of(exams.revisions(examId), &Revision::isSigned);
    noticeLaterSave(database, plan, filing);

    plan.analysis = analyse(plan.exam, earlier);
    if (Findings& findings = plan.analysis.findings; filing.signature == Signature::Signed)
        findings.changes = changesSince(others.visits, examId, plan.exam, findings);
    if (filing.signature == Signature::Signed && !plan.analysis.problems.empty())
        throw Error(Text::tr("Correct this before signing: %1").arg(plan.analysis.problems.front().message));
    if (!filing.keepsImpossibleInputs)
        requirePossibleInputs(plan.analysis);
    return plan;
}

Filed fileExam(Database& database, const Exam& exam, const Filing& filing, const FilingPlan* approved)
{
    // The slow part comes first, so that the database is not held meanwhile.
    const Analysis earlier = approved != nullptr ? approved->analysis : analyse(exam);
    Transaction transaction(database);
    FilingPlan plan = planFiling(database, exam, filing, &earlier);
    if (!plan.conflict.isEmpty() && !filing.overridesConflict)
        throw Error(Text::tr("The database has another person under this ID. %1 Correct the ID or the details.")
                        .arg(plan.conflict))
            .about("patient.id");
    if (approved != nullptr && (plan.exam != approved->exam || plan.conflict != approved->conflict ||
                                plan.analysis.findings.changes != approved->analysis.findings.changes))
        throw Error(Text::tr("The patient's record was changed meanwhile. Nothing was saved; look again."));

    Patients patients(database);
    Exams exams(database);
    const qint64 row = plan.patient.row > 0 ? plan.patient.row : patients.create(plan.patient);
    plan.patient.row = row;
    patients.update(plan.patient);

    Filed filed{{}, plan.isRetry || (plan.filedAs > 0 && filing.signature == Signature::Draft), plan.warnings};
    if (plan.isRetry && (filing.basis || plan.continues->isSigned)) {
        filed.revision = exams.load(plan.continues->examId).revision;
    } else if (filed.unchanged) {
        const std::vector<Revision> all = exams.revisions(plan.continues->examId);
        const auto same = std::ranges::find(all, plan.filedAs, &Revision::number);
        filed.revision = same != all.end() ? *same : all.front();
    } else if (plan.continues) {
        // Only the draft that was edited is replaced. One that somebody else has saved stays.
        plan.continues->row = filing.basis ? filing.basis->row : 0;
        filed.revision = exams.save(*plan.continues, plan.exam, plan.analysis.findings, filing.signature);
    } else {
        filed.revision = exams.add(row, plan.exam, plan.analysis.findings, filing.signature);
    }
    if (filed.revision.isSigned && !filed.unchanged && !plan.exam.simulated)
        Outbox(database).add(filed.revision.row, filing.destinations);
    if (!filing.basis && !filed.unchanged)
        database.run("INSERT INTO filed_contents (exam_id, digest, number) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                     {filed.revision.examId, contentDigest(plan.exam), filed.revision.number});
    transaction.commit();
    return filed;
}

Text conflictOfMove(Database& database, qint64 examId, qint64 toPatientRow)
{
    Exam exam = Exams(database).load(examId).exam;
    exam.patient.id.clear();
    return conflictOf(exam, Patients(database).get(toPatientRow).patient);
}

Revision moveExam(Database& database, qint64 examId, qint64 toPatientRow, OnConflict onConflict)
{
    Transaction transaction(database);
    Exams exams(database);
    const StoredExam stored = exams.load(examId);
    if (stored.revision.patientRow == toPatientRow)
        throw Error(Text::tr("The exam already belongs to this patient."));
    if (const Text conflict = conflictOfMove(database, examId, toPatientRow);
        !conflict.isEmpty() && onConflict == OnConflict::Refuse)
        throw Error(conflict);

    // Paths and the file's other keys may name the first patient.
    Exam exam = withoutSources(stored.exam);
    exam.unknown.remove("patient");
    exam.amendment.clear();
    exchangeFacts(PatientFile::of(database, stored.revision.patientRow).without(examId).facts(),
                  PatientFile::of(database, toPatientRow).facts(), exam);
    exam.patient = Patients(database).get(toPatientRow).patient;
    requireBornBy(exam.date, exam.patient.birthDate);
    Revision moved = exams.add(toPatientRow, exam, analyse(exam).findings);
    exams.withdraw(examId, moved.examId);
    transaction.commit();
    return moved;
}

} // namespace subendo
