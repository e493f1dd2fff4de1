#include "core/store/filing.h"

#include "core/exam/exam_json.h"
#include "core/exam/runs.h"
#include "core/files/exam_file.h"
#include "core/pipeline/analyse.h"
#include "core/store/snapshot.h"
#include "core/store/visits.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>

namespace subendo {
namespace {

/// What makes two filings of one patient the same: everything but identity, paths, and the order and names that mean
/// nothing. Without `review`, the reviewer's own work is left out too.
QString contentDigest(const QJsonObject& snapshot, bool review = true)
{
    Exam exam = withoutSources(examFromJson(snapshot["exam"].toObject()));
    exam.patient = {};
    std::map<RecordingId, QJsonObject> traces;
    for (std::size_t i = 0; i < exam.recordings.size(); ++i) {
        traces[exam.recordings[i].id()] = snapshot["traces"][static_cast<qsizetype>(i)].toObject();
        if (!review) {
            exam.recordings[i].corrections = {};
            exam.recordings[i].confirmedBy.clear();
            exam.comment.clear();
            exam.droppedRuns.clear();
        }
    }
    std::ranges::sort(exam.recordings, std::less(), &Recording::id);
    QJsonArray content{examToJson(exam)};
    QStringList clocks;
    for (auto& [id, stored] : traces) {
        const QString clock = stored["clock"].toString();
        clocks << (clock.isEmpty() ? '\n' + keyOf(id) : clock);
        stored["clock"] = clocks.indexOf(clocks.last());
        stored.remove("notes");
        stored.remove("picture");
        stored.remove("named_site");
        content.append(stored);
    }
    return QString::fromLatin1(
        QCryptographicHash::hash(QJsonDocument(content).toJson(QJsonDocument::Compact), QCryptographicHash::Sha256)
            .toHex());
}

std::set<QString> pulsesOf(const QJsonObject& snapshot)
{
    std::set<QString> hashes;
    for (const QJsonValue traces : snapshot["traces"].toArray())
        hashes.insert(traces["pulse"].toString());
    return hashes;
}

/// A reviewed draft replaces the one that was filed, so what was first filed is remembered apart.
int numberFiledAs(Database& database, qint64 examId, const QJsonObject& snapshot)
{
    Exams exams(database);
    const QString digest = contentDigest(snapshot);
    const std::vector<Revision> revisions = exams.revisions(examId);
    for (const bool review : {true, false}) {
        for (const Revision& revision : revisions) {
            if (contentDigest(exams.snapshotOf(revision), review) == digest)
                return revision.number;
        }
    }
    return database.scalar("SELECT number FROM filed_contents WHERE exam_id = ? AND digest = ?", {examId, digest})
        .toInt();
}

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

/// Ties the exam to the stored ones that share its recordings.
void findEarlier(Database& database, FilingPlan& plan, bool dated)
{
    Exams exams(database);
    for (const Revision& other : exams.sharingRecordings(plan.exam)) {
        Exam probe = plan.exam;
        probe.date = other.date;
        const QJsonObject snapshot = takeSnapshot(probe).json;
        const bool sameVisit = other.patientRow == plan.patient.row && (!dated || other.date == plan.exam.date);
        // The reviewer may have corrected the date since.
        const int filedAs =
            other.patientRow != plan.patient.row
                ? 0
                : numberFiledAs(database, other.examId, dated ? takeSnapshot(plan.exam).json : snapshot);
        // A revision must lose no recording. With another one in its place, this is a repeat measurement.
        const bool revises = sameVisit && std::ranges::includes(pulsesOf(snapshot), pulsesOf(exams.snapshotOf(other)));
        if (plan.filedAs == 0 && (filedAs > 0 || revises)) {
            plan.continues = other;
            plan.filedAs = filedAs;
        }
        plan.warnings.push_back(Warning(Code::DuplicateRecordings,
                                        {Text::number(static_cast<double>(other.examId), 0),
                                         Text::plain(displayName(Patients(database).get(other.patientRow).patient))}));
    }
    if (!plan.continues)
        return;
    if (!dated)
        plan.exam.date = plan.continues->date;
    if (plan.filedAs > 0 &&
        contentDigest(exams.snapshotOf(*plan.continues)) != contentDigest(takeSnapshot(plan.exam).json))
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

void mergeDetails(Database& database, FilingPlan& plan, bool isTheirs)
{
    Exam& exam = plan.exam;
    Patient& patient = plan.patient.patient;
    if (!isTheirs) {
        plan.conflict = conflictOf(exam, patient);
        if (plan.conflict.isEmpty() && exam.patient.birthDate.isValid() && !patient.birthDate.isValid())
            plan.conflict = conflictWithEarlierExams(database, plan.patient, exam);
        // Only an exam that names the patient by ID may add to their record. One chosen from a list may be the wrong
        // one.
        if (plan.conflict.isEmpty() && !exam.patient.id.isEmpty())
            patient = filledIn(patient, exam.patient);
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
    if (plan.exam.patient.id.isEmpty())
        throw Error(Text::tr("A patient in the history needs an ID. Enter one.")).about("patient.id");
    if (const auto known = patients.find(plan.exam.patient.id))
        return *known;
    PatientRecord record{0, plan.exam.patient, {}, {}};
    for (const PatientRecord& other : patients.likelyDuplicates(record))
        plan.warnings.push_back(Warning(Code::DuplicatePatient, {Text::plain(displayName(other.patient))}));
    return record;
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
                       latest.version == SUBENDO_VERSION &&
                       exams.loadWithoutSamples(latest).patient == plan.exam.patient &&
                       contentDigest(exams.snapshotOf(latest)) == contentDigest(takeSnapshot(plan.exam).json);
    } else if (filing.basis) {
        plan.warnings.push_back(
            Warning(Code::SavedMeanwhile, {Text::plain(latest.savedBy), Text::number(latest.number, 0)}));
    }
}

} // namespace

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
    const bool isTheirs = plan.continues && plan.continues->examId == filing.basis->examId;
    plan.patient = patientFor(database, plan.continues ? plan.continues->patientRow : filing.patientRow, plan);
    if (!plan.continues)
        findEarlier(database, plan, dated);
    mergeDetails(database, plan, isTheirs);
    noticeLaterSave(database, plan, filing);

    plan.analysis = analyse(plan.exam, earlier);
    if (Findings& findings = plan.analysis.findings; filing.signature == Signature::Signed)
        findings.changes = changesSince(exams.history(plan.patient.row), plan.continues ? plan.continues->examId : 0,
                                        plan.exam, findings);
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
    if (!filing.basis)
        database.run("INSERT INTO filed_contents (exam_id, digest, number) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                     {filed.revision.examId, contentDigest(takeSnapshot(plan.exam).json), filed.revision.number});
    transaction.commit();
    return filed;
}

Text conflictOfMove(Database& database, qint64 examId, qint64 toPatientRow)
{
    Exam exam = Exams(database).load(examId).exam;
    exam.patient.id.clear();
    return conflictOf(exam, Patients(database).get(toPatientRow).patient);
}

Revision moveExam(Database& database, qint64 examId, qint64 toPatientRow, bool overridesConflict)
{
    Transaction transaction(database);
    Exams exams(database);
    const StoredExam stored = exams.load(examId);
    if (stored.revision.patientRow == toPatientRow)
        throw Error(Text::tr("The exam already belongs to this patient."));
    if (const Text conflict = conflictOfMove(database, examId, toPatientRow); !conflict.isEmpty() && !overridesConflict)
        throw Error(conflict);

    // Paths and the file's other keys may name the first patient.
    Exam exam = withoutSources(stored.exam);
    exam.unknown.remove("patient");
    exam.patient = Patients(database).get(toPatientRow).patient;
    requireBornBy(exam.date, exam.patient.birthDate);
    Revision moved = exams.add(toPatientRow, exam, analyse(exam).findings);
    exams.withdraw(examId, moved.examId);
    transaction.commit();
    return moved;
}

} // namespace subendo
