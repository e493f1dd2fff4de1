#include "core/store/exams.h"

#include "core/analysis/analyse.h"
#include "core/exam/exam_json.h"
#include "core/files/exam_file.h"
#include "core/findings/findings_json.h"
#include "core/store/audit.h"
#include "core/store/ledger.h"
#include "core/store/overlap.h"
#include "core/store/patients.h"
#include "core/store/snapshot.h"
#include "core/store/visits.h"
#include "core/text/language.h"
#include "core/text/version.h"

#include <QJsonDocument>

namespace subendo {
namespace {

QString compact(const QJsonObject& json)
{
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

SignalPtr fetchTrace(Database& database, const QString& hash)
{
    std::vector<QByteArray> parts;
    Rows query = database.run("SELECT data FROM traces WHERE hash = ? ORDER BY part", {hash});
    while (query.next())
        parts.push_back(query.value(0).toByteArray());
    return unpackTrace(parts, hash);
}

void storeTraces(Database& database, qint64 revisionRow, const Snapshot& snapshot, Signature signature)
{
    for (const auto& [hash, signal] : snapshot.traces) {
        database.run("INSERT INTO revision_traces (revision_id, hash) VALUES (?, ?)", {revisionRow, hash});
        if (database.scalar("SELECT 1 FROM traces WHERE hash = ? AND part = 0", {hash}).isValid()) {
            // Nobody signs for stored samples that are not the ones that they saw.
            if (signature == Signature::Signed)
                fetchTrace(database, hash);
            continue;
        }
        int part = 0;
        for (const QByteArray& bytes : packTrace(*signal))
            database.run("INSERT INTO traces (hash, part, data) VALUES (?, ?, ?)", {hash, part++, bytes});
    }
}

/// In portions that any statement can bind.
void forEachPortion(const std::set<qint64>& marks, const std::function<void(const QVariantList&)>& take)
{
    constexpr qsizetype mostBound = 400;
    const QVariantList all(marks.begin(), marks.end());
    for (qsizetype first = 0; first < all.size(); first += mostBound)
        take(all.mid(first, mostBound));
}

void storeMarks(Database& database, qint64 revisionRow, const Exam& exam)
{
    forEachPortion(marksOf(exam), [&](const QVariantList& marks) {
        QVariantList values;
        for (const QVariant& mark : marks)
            values << revisionRow << mark;
        database.run("INSERT INTO sample_marks (revision_id, mark) VALUES (?, ?)" +
                         QByteArray(", (?, ?)").repeated(marks.size() - 1),
                     values);
    });
}

Error examGone(qint64 examId)
{
    return Error(Text::tr("There is no exam %1, or no such revision of it, in the database.").arg(examId));
}

} // namespace

QString momentOf(const Revision& revision)
{
    return QString(Language::current().date(revision.date) + ' ' + revision.time.toString("HH:mm")).trimmed();
}

QString visitLabel(const Revision& revision)
{
    return Text::tr("%1 · no. %2").arg(momentOf(revision)).arg(revision.examId);
}

bool contradictsSignature(const Patient& present, const Revision& revision)
{
    return filledIn(revision.savedFor, present) != present;
}

std::vector<Revision> Exams::select(const char* condition, const QVariantList& values)
{
    const QByteArray statement =
        QByteArray("SELECT r.id, exam_id, patient_id, number, exam_date, grade, version, saved_by, saved_at, signed, "
                   "exam_time FROM revisions r JOIN exams e ON e.id = exam_id WHERE ") +
        condition;
    Rows query = database_.run(statement, values);
    std::vector<Revision> found;
    while (query.next()) {
        const auto text = [&](int column) { return query.value(column).toString(); };
        found.push_back({query.value(0).toLongLong(),
                         query.value(1).toLongLong(),
                         query.value(2).toLongLong(),
                         query.value(3).toInt(),
                         QDate::fromString(text(4), Qt::ISODate),
                         fromKey<Grade>(text(5)).value_or(Grade::Poor),
                         text(6),
                         text(7),
                         QDateTime::fromString(text(8), Qt::ISODateWithMs),
                         query.value(9).toBool(),
                         {},
                         {},
                         QTime::fromString(text(10), "HH:mm")});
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

qint64 Exams::successorOf(qint64 examId)
{
    // A successor always has the higher number.
    const qint64 next = database_.scalar("SELECT moved_to FROM exams WHERE id = ?", {examId}).toLongLong();
    return next > examId ? successorOf(next) : examId;
}

QJsonObject Exams::snapshotOf(const Revision& revision)
{
    return json("SELECT snapshot FROM revisions WHERE id = ?", revision.row);
}

std::vector<Revision> Exams::withDamagedContent(Progress& progress)
{
    std::set<QString> sound;
    const auto fetchOnce = [&](const QString& hash) {
        if (!sound.contains(hash) && fetchTrace(database_, hash))
            sound.insert(hash);
        return SignalPtr();
    };
    std::vector<Revision> damaged = select("TRUE ORDER BY r.id", {});
    std::erase_if(damaged, [&, done = 0.0](const Revision& revision) mutable {
        progress.report(done++, asReal(damaged.size()));
        try {
            static_cast<void>(restoreSnapshot(snapshotOf(revision), fetchOnce));
            return !json("SELECT findings FROM revisions WHERE id = ?", revision.row).isEmpty();
        } catch (const Error&) {
            return false;
        }
    });
    return damaged;
}

QString Exams::saltOf(qint64 examId)
{
    return database_
        .scalar(
            "SELECT salt FROM audit a JOIN exams e ON e.patient_id = a.patient_id AND e.id = exam_id WHERE e.id = ? "
            "ORDER BY a.id LIMIT 1",
            {examId})
        .toString();
}

std::vector<Revision> Exams::latest(qint64 patientRow, Signature least)
{
    return select("patient_id = ? AND moved_to IS NULL AND number = (SELECT max(number) FROM revisions WHERE exam_id = "
                  "e.id AND signed >= ?) ORDER BY exam_date, exam_time, exam_id",
                  {patientRow, least == Signature::Signed});
}

std::vector<Visit> Exams::history(qint64 patientRow)
{
    const Transaction reading(database_, Access::Read);
    std::vector<Visit> visits;
    for (const Revision& revision : latest(patientRow)) {
        Visit visit{revision, findingsFromJson(json("SELECT findings FROM revisions WHERE id = ?", revision.row)),
                    loadWithoutSamples(revision)};
        if (!revision.isSigned || !visit.findings.changes)
            visit.findings.changes = changesSince(visits, revision.examId, visit.exam, visit.findings);
        visits.push_back(std::move(visit));
    }
    return visits;
}

std::vector<Revision> Exams::pending()
{
    return select(
        "signed = 0 AND moved_to IS NULL AND number = (SELECT max(number) FROM revisions WHERE exam_id = e.id) "
        "ORDER BY exam_date, exam_time, exam_id",
        {});
}

std::vector<Revision> Exams::withMarks(const std::set<qint64>& marks)
{
    std::vector<Revision> found;
    forEachPortion(marks, [&](const QVariantList& values) {
        const QByteArray condition =
            "moved_to IS NULL AND r.id IN (SELECT revision_id FROM sample_marks WHERE mark IN (?" +
            QByteArray(", ?").repeated(values.size() - 1) + "))";
        std::ranges::copy(select(condition.constData(), values), std::back_inserter(found));
    });
    return found;
}

bool Exams::holdsAny(const std::set<qint64>& marks)
{
    return !withMarks(marks).empty();
}

std::optional<Exam> Exams::contentOf(const Revision& revision)
{
    // Only a fault of the content is forgiven, so the rows are read first.
    const QByteArray stored =
        database_.scalar("SELECT snapshot FROM revisions WHERE id = ?", {revision.row}).toByteArray();
    std::map<QString, std::vector<QByteArray>> parts;
    for (Rows rows =
             database_.run("SELECT hash, data FROM traces WHERE hash IN (SELECT hash FROM revision_traces WHERE "
                           "revision_id = ?) ORDER BY hash, part",
                           {revision.row});
         rows.next();)
        parts[rows.value(0).toString()].push_back(rows.value(1).toByteArray());
    try {
        return restoreSnapshot(QJsonDocument::fromJson(stored).object(),
                               [&](const QString& hash) { return unpackTrace(parts[hash], hash); });
    } catch (const Error&) {
        return std::nullopt;
    }
}

void Exams::markStoredSamples()
{
    // This runs within a migration, and so names no column that a later one adds.
    std::vector<Revision> latestOfEach;
    for (Rows rows = database_.run("SELECT max(id) FROM revisions GROUP BY exam_id"); rows.next();)
        latestOfEach.emplace_back().row = rows.value(0).toLongLong();
    for (const Revision& revision : latestOfEach) {
        if (const auto exam = contentOf(revision))
            storeMarks(database_, revision.row, *exam);
    }
}

std::vector<Revision> Exams::sharingRecordings(const Exam& exam)
{
    std::map<qint64, Revision> byExam;
    for (const Recording& recording : exam.recordings) {
        for (const Revision& old :
             select("moved_to IS NULL AND r.id IN (SELECT revision_id FROM revision_traces WHERE hash = ?)",
                    {traceHash(*recording.traces.pulse)}))
            byExam.try_emplace(old.examId, old);
    }
    std::set<qint64> compared;
    for (const Revision& old : withMarks(marksOf(exam))) {
        const auto stored =
            byExam.contains(old.examId) || !compared.insert(old.row).second ? std::nullopt : contentOf(old);
        if (stored && std::ranges::any_of(stored->recordings,
                                          [&](const Recording& theirs) { return holdsStretchOf(exam, theirs); }))
            byExam.try_emplace(old.examId, old);
    }
    std::vector<Revision> found;
    found.reserve(byExam.size());
    for (const auto& [examId, old] : byExam)
        found.push_back(revisions(examId).front());
    return found;
}

StoredExam Exams::load(qint64 examId, int number, Loading loading)
{
    const Transaction reading(database_, Access::Read);
    const auto found = number > 0 ? select("exam_id = ? AND number = ?", {examId, number}) : revisions(examId);
    if (found.empty())
        throw examGone(examId);
    const qint64 successor = successorOf(examId);
    if (successor != examId && number == 0)
        throw Error(Text::tr("Exam %1 was moved to another patient, and is now exam %2.").arg(examId).arg(successor));
    Revision revision = found.front();
    if (revision.isSigned) {
        revision.fingerprint = fingerprintOf(database_, revision.row);
        if (!isSealed(database_, revision.row, revision.fingerprint))
            throw Error(Text::tr("This signed revision was changed outside Subendo. Restore a backup."));
    }
    StoredExam stored{restoreSnapshot(snapshotOf(revision),
                                      [&](const QString& hash) {
                                          return loading == Loading::WithSamples ? fetchTrace(database_, hash)
                                                                                 : SignalPtr();
                                      }),
                      revision, findingsFromJson(json("SELECT findings FROM revisions WHERE id = ?", revision.row))};
    const Patient patient = Patients(database_).get(revision.patientRow).patient;
    stored.revision.savedFor = stored.exam.patient;
    stored.exam.patient.id = patient.id;
    stored.exam.patient.name = patient.name;
    return stored;
}

Exam Exams::loadWithoutSamples(const Revision& revision)
{
    return examFromJson(snapshotOf(revision)["exam"].toObject());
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
        detail += describeChanges(snapshotOf(earlier.front())["exam"].toObject(), snapshot.json["exam"].toObject());

    // The old draft steps aside first and goes last, so that the samples which both use stay.
    if (replaces)
        database_.run("UPDATE revisions SET number = 0 WHERE id = ?", {basisRow});
    const qint64 row = database_.insert(
        "INSERT INTO revisions (exam_id, number, exam_date, grade, version, saved_by, saved_at, signed, "
        "snapshot, findings, exam_time) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        {examId, number, exam.date.toString(Qt::ISODate), keyOf(findings.grade), programVersion(), database_.user(),
         timestampNow(), signature == Signature::Signed, compact(snapshot.json),
         compact(findingsToJson(findings, Wording::Translatable)), exam.visit.time.toString("HH:mm")});
    storeTraces(database_, row, snapshot, signature);
    storeMarks(database_, row, exam);
    if (replaces)
        database_.run("DELETE FROM revisions WHERE id = ?", {basisRow});
    Revision written = select("r.id = ?", {row}).at(0);
    written.fingerprint = fingerprintOf(database_, row);
    written.savedFor = exam.patient;
    recordAudit(database_, written.isSigned ? AuditAction::ExamSigned : AuditAction::ExamSaved, written.patientRow,
                examId, detail.join('\n'));
    return written;
}

Revision Exams::add(qint64 patientRow, const Exam& exam, const Findings& findings, Signature signature)
{
    Transaction transaction(database_);
    const qint64 examId =
        database_.insert("INSERT INTO exams (patient_id) VALUES (?)", {Patients(database_).get(patientRow).row});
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

void Exams::withdraw(qint64 examId, qint64 successorId)
{
    Transaction transaction(database_);
    database_.run("UPDATE exams SET moved_to = ? WHERE id = ?", {successorId, examId});
    // Neither entry names the other patient, who may be erased one day.
    for (const qint64 id : {examId, successorId})
        recordAudit(database_, AuditAction::ExamMoved, revisions(id).at(0).patientRow, id,
                    QString("exam %1 → exam %2").arg(examId).arg(successorId));
    transaction.commit();
}

void Exams::eraseFromMovedExams(qint64 patientRow)
{
    Transaction transaction(database_);
    std::map<qint64, QDateTime> movedAt;
    for (const AuditEntry& entry : auditTrail(database_, patientRow)) {
        if (entry.action == AuditAction::ExamMoved)
            movedAt.try_emplace(entry.examId, entry.at);
    }
    for (const auto& [examId, at] : movedAt) {
        const std::vector<Revision> all = revisions(examId);
        if (all.empty() || all.front().patientRow == patientRow)
            continue;
        if (all.front().savedAt <= at) {
            Exam exam = withoutSources(load(examId, all.front().number).exam);
            exam.patient = Patients(database_).get(all.front().patientRow).patient;
            write(examId, 0, exam, analyse(exam).findings, Signature::Draft);
        }
        for (const Revision& revision : all) {
            if (revision.savedAt <= at)
                database_.run("DELETE FROM revisions WHERE id = ?", {revision.row});
        }
        database_.run(
            "UPDATE audit SET detail = 'erased with another patient' WHERE patient_id = ? AND exam_id = ? AND "
            "(action = 'exam_moved' OR instr(detail, 'patient.') > 0 OR instr(detail, '.file') > 0)",
            {all.front().patientRow, examId});
    }
    transaction.commit();
}

void Exams::removeDraft(qint64 examId, qint64 seenRow)
{
    Transaction transaction(database_);
    const std::vector<Revision> all = revisions(examId);
    if (all.empty() || all.front().isSigned)
        throw Error(Text::tr("Only a draft can be deleted. A signed exam can be moved to another patient."));
    if (seenRow > 0 && all.front().row != seenRow)
        throw Error(
            Text::tr("%1 has saved this exam meanwhile. Nothing was deleted; look again.").arg(all.front().savedBy));
    database_.run("DELETE FROM revisions WHERE id = ?", {all.front().row});
    database_.run("DELETE FROM filed_contents WHERE exam_id = ? AND number = ?", {examId, all.front().number});
    if (all.size() == 1) {
        for (const Revision& back : select("moved_to = ? LIMIT 1", {examId}))
            recordAudit(database_, AuditAction::ExamMoved, back.patientRow, back.examId,
                        QString("exam %1 → exam %2").arg(examId).arg(back.examId));
        database_.run("UPDATE exams SET moved_to = NULL WHERE moved_to = ?", {examId});
        database_.run("DELETE FROM exams WHERE id = ?", {examId});
    }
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
