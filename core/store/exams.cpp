#include "core/store/exams.h"

#include "core/exam/analysis.h"
#include "core/exam/exam_json.h"
#include "core/exam/findings_json.h"
#include "core/store/audit.h"
#include "core/store/patients.h"
#include "core/store/snapshot.h"

#include <QJsonDocument>

namespace subendo {
namespace {

QString compact(const QJsonObject& json)
{
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

void storeTraces(Database& database, qint64 revisionRow, const Snapshot& snapshot)
{
    for (const auto& [hash, signal] : snapshot.traces) {
        database.run("INSERT INTO revision_traces (revision_id, hash) VALUES (?, ?)", {revisionRow, hash});
        if (database.scalar("SELECT 1 FROM traces WHERE hash = ? AND part = 0", {hash}).isValid())
            continue;
        int part = 0;
        for (const QByteArray& bytes : packTrace(*signal))
            database.run("INSERT INTO traces (hash, part, data) VALUES (?, ?, ?)", {hash, part++, bytes});
    }
}

SignalPtr fetchTrace(Database& database, const QString& hash)
{
    std::vector<QByteArray> parts;
    QSqlQuery query = database.run("SELECT data FROM traces WHERE hash = ? ORDER BY part", {hash});
    while (database.next(query))
        parts.push_back(query.value(0).toByteArray());
    return unpackTrace(parts, hash);
}

Error examGone(qint64 examId)
{
    return Error(Text::tr("There is no exam %1, or no such revision of it, in the database.").arg(examId));
}

} // namespace

std::vector<Revision> Exams::select(const char* condition, const QVariantList& values)
{
    const QByteArray statement =
        QByteArray("SELECT r.id, exam_id, patient_id, number, exam_date, grade, version, saved_by, saved_at, signed "
                   "FROM revisions r JOIN exams e ON e.id = exam_id WHERE ") +
        condition;
    QSqlQuery query = database_.run(statement.constData(), values);
    std::vector<Revision> found;
    while (database_.next(query)) {
        const auto text = [&](int column) { return query.value(column).toString(); };
        found.push_back({query.value(0).toLongLong(), query.value(1).toLongLong(), query.value(2).toLongLong(),
                         query.value(3).toInt(), QDate::fromString(text(4), Qt::ISODate),
                         fromKey<Grade>(text(5)).value_or(Grade::Poor), text(6), text(7),
                         QDateTime::fromString(text(8), Qt::ISODateWithMs), query.value(9).toBool()});
    }
    return found;
}

QJsonObject Exams::json(const char* statement, qint64 revisionRow)
{
    const QJsonDocument document = QJsonDocument::fromJson(database_.scalar(statement, {revisionRow}).toByteArray());
    if (!document.isObject())
        throw damagedExam();
    return document.object();
}

std::vector<Revision> Exams::revisions(qint64 examId)
{
    return select("exam_id = ? ORDER BY number DESC", {examId});
}

std::vector<Revision> Exams::latest(qint64 patientRow)
{
    return select("patient_id = ? AND number = (SELECT max(number) FROM revisions WHERE exam_id = e.id) ORDER BY "
                  "exam_date, exam_id",
                  {patientRow});
}

std::vector<Visit> Exams::history(qint64 patientRow)
{
    const Transaction reading(database_, Transaction::Mode::Read);
    std::vector<Visit> visits;
    for (const Revision& revision : latest(patientRow))
        visits.push_back(
            {revision, findingsFromJson(json("SELECT findings FROM revisions WHERE id = ?", revision.row))});
    return visits;
}

std::vector<Revision> Exams::sharingRecordings(const Exam& exam)
{
    std::map<qint64, Revision> byExam;
    for (const Recording& recording : exam.recordings) {
        for (const Revision& old : select("r.id IN (SELECT revision_id FROM revision_traces WHERE hash = ?)",
                                          {traceHash(*recording.traces.pulse)}))
            byExam.try_emplace(old.examId, old);
    }
    std::vector<Revision> found;
    found.reserve(byExam.size());
    for (const auto& [examId, old] : byExam)
        found.push_back(revisions(examId).front());
    return found;
}

StoredExam Exams::load(qint64 examId, int number)
{
    const Transaction reading(database_, Transaction::Mode::Read);
    const auto found = number > 0 ? select("exam_id = ? AND number = ?", {examId, number}) : revisions(examId);
    if (found.empty())
        throw examGone(examId);
    const Revision& revision = found.front();
    StoredExam stored{restoreSnapshot(json("SELECT snapshot FROM revisions WHERE id = ?", revision.row),
                                      [this](const QString& hash) { return fetchTrace(database_, hash); }),
                      revision, findingsFromJson(json("SELECT findings FROM revisions WHERE id = ?", revision.row))};
    const Patient patient = Patients(database_).get(revision.patientRow).patient;
    stored.exam.patient.id = patient.id;
    stored.exam.patient.name = patient.name;
    return stored;
}

Exam Exams::loadWithoutSamples(const Revision& revision)
{
    return examFromJson(json("SELECT snapshot FROM revisions WHERE id = ?", revision.row)["exam"].toObject());
}

Revision Exams::write(qint64 examId, qint64 basisRow, const Exam& exam, const Findings& findings, Signature signature)
{
    if (!exam.date.isValid())
        throw Error(Text::tr("An exam in the history needs a date. Enter one."));
    const Snapshot snapshot = takeSnapshot(exam);
    const std::vector<Revision> earlier = revisions(examId);
    const bool replaces = !earlier.empty() && earlier.front().row == basisRow && !earlier.front().isSigned;
    const int number = earlier.empty() ? 1 : earlier.front().number + (replaces ? 0 : 1);
    QStringList detail{"revision " + QString::number(number)};
    if (!earlier.empty())
        detail +=
            describeChanges(json("SELECT snapshot FROM revisions WHERE id = ?", earlier.front().row)["exam"].toObject(),
                            snapshot.json["exam"].toObject());

    // The old draft steps aside first and goes last, so that the samples which both use stay.
    if (replaces)
        database_.run("UPDATE revisions SET number = 0 WHERE id = ?", {basisRow});
    const qint64 row =
        database_
            .run("INSERT INTO revisions (exam_id, number, exam_date, grade, version, saved_by, saved_at, signed, "
                 "snapshot, findings) "
                 "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                 {examId, number, exam.date.toString(Qt::ISODate), keyOf(findings.grade), QString(SUBENDO_VERSION),
                  database_.user(), timestampNow(), signature == Signature::Signed, compact(snapshot.json),
                  compact(findingsToJson(findings, Wording::Translatable))})
            .lastInsertId()
            .toLongLong();
    storeTraces(database_, row, snapshot);
    if (replaces)
        database_.run("DELETE FROM revisions WHERE id = ?", {basisRow});
    Revision written = select("r.id = ?", {row}).at(0);
    recordAudit(database_, written.isSigned ? AuditAction::ExamSigned : AuditAction::ExamSaved, written.patientRow,
                examId, detail.join('\n'));
    return written;
}

Revision Exams::add(qint64 patientRow, const Exam& exam, const Findings& findings, Signature signature)
{
    Transaction transaction(database_);
    const qint64 examId =
        database_.run("INSERT INTO exams (patient_id) VALUES (?)", {Patients(database_).get(patientRow).row})
            .lastInsertId()
            .toLongLong();
    Revision revision = write(examId, 0, exam, findings, signature);
    transaction.commit();
    return revision;
}

Revision Exams::save(const Revision& basis, const Exam& exam, const Findings& findings, Signature signature)
{
    Transaction transaction(database_);
    if (revisions(basis.examId).empty())
        throw examGone(basis.examId);
    Revision revision = write(basis.examId, basis.row, exam, findings, signature);
    transaction.commit();
    return revision;
}

void Exams::move(qint64 examId, qint64 toPatientRow)
{
    Transaction transaction(database_);
    const std::vector<Revision> all = revisions(examId);
    if (all.empty())
        throw examGone(examId);
    Patients patients(database_);
    const PatientRecord from = patients.get(all.front().patientRow);
    const PatientRecord to = patients.get(toPatientRow);
    database_.run("UPDATE exams SET patient_id = ? WHERE id = ?", {to.row, examId});
    database_.run("UPDATE audit SET patient_id = ? WHERE patient_id = ? AND exam_id = ?", {to.row, from.row, examId});
    for (const qint64 row : {from.row, to.row})
        recordAudit(database_, AuditAction::ExamMoved, row, examId, from.patient.id + " → " + to.patient.id);
    refreshDrafts(to.row);
    transaction.commit();
}

void Exams::removeDraft(qint64 examId)
{
    Transaction transaction(database_);
    const std::vector<Revision> all = revisions(examId);
    if (all.empty() || all.front().isSigned)
        throw Error(Text::tr("Only a draft can be deleted. A signed exam can be moved to another patient."));
    database_.run("DELETE FROM revisions WHERE id = ?", {all.front().row});
    if (all.size() == 1)
        database_.run("DELETE FROM exams WHERE id = ?", {examId});
    recordAudit(database_, AuditAction::DraftDeleted, all.front().patientRow, examId,
                "revision " + QString::number(all.front().number));
    transaction.commit();
}

void Exams::refreshDrafts(qint64 patientRow)
{
    Transaction transaction(database_);
    const Patient patient = Patients(database_).get(patientRow).patient;
    for (const Revision& revision : latest(patientRow)) {
        if (revision.isSigned)
            continue;
        Exam exam = load(revision.examId).exam;
        if (std::exchange(exam.patient, patient) != patient)
            write(revision.examId, revision.row, exam, analyse(exam).findings, Signature::Draft);
    }
    transaction.commit();
}

} // namespace subendo
