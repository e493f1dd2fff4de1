#include "core/files/exam_file.h"
#include "core/findings/findings_json.h"
#include "core/store/audit.h"
#include "core/store/backup.h"
#include "core/store/filing.h"
#include "core/store/record.h"
#include "core/store/recovery.h"
#include "core/store/verification.h"
#include "core/text/version.h"
#include "tests/support/server.h"
#include "tests/support/synth.h"

using namespace subendo;
using namespace subendo::test;

class TestStore : public QObject {
    Q_OBJECT

    static Exam examOf(const QString& id, unsigned seed = 1)
    {
        Exam exam = synth::Subject{{.seconds = 12, .jitter = 0.02, .seed = seed}, {.rateHz = 250}, 0.005}.exam();
        exam.patient = {id, "Name " + id, Sex::Male, {}};
        return exam;
    }

    qint64 count(const char* table)
    {
        return database_->scalar((QByteArray("SELECT count(*) FROM ") + table).constData()).toLongLong();
    }
    Patients patients() { return Patients(*database_); }
    Exams exams() { return Exams(*database_); }
    Revision sign(const Revision& draft)
    {
        const StoredExam stored = exams().load(draft.examId);
        return exams().save(draft, stored.exam, stored.findings, Signature::Signed);
    }

    std::unique_ptr<Folder> folder_;
    std::unique_ptr<Database> database_;

private slots:
    void init()
    {
        database_.reset();
        folder_ = std::make_unique<Folder>();
        database_ = std::make_unique<Database>(newStore(*folder_, "new/patients.sqlite"));
        database_->setUser("tester");
    }

    void cleanupTestCase() { database_.reset(); }

    void onlyTheOwnerCanReadTheDatabaseAndItsBackup()
    {
        backUpDatabase(*database_, folder_->filePath("backup"));
        for (const QString& path :
             {onServer() ? folder_->filePath("backup") : database_->name(), folder_->filePath("backup")})
            // Wine gives the rights of a Windows user to the host's user and group.
            QCOMPARE(run("stat", {"--format=%a", path}).output, onWindows ? "770\n" : "600\n");
    }

    void namesComeBackAsTypedAndAreFoundWithoutAccents()
    {
        int number = 0;
        for (const auto& [name, typed] : {std::pair{"O'Brien", "obri"},
                                          {"Müller, Jörg", "jorg MULL"},
                                          {"王芳", "芳"},
                                          {"<b>x</b>", "<b>"},
                                          {"Robert'); DROP TABLE patients;--", "drop"},
                                          {"Søren Weiß", "weiss soren"}}) {
            const qint64 row =
                patients().create({0, {QString("%_%1").arg(++number), name, Sex::Unknown, {}}, name, {}});
            QCOMPARE(patients().get(row).patient.name, name);
            QCOMPARE(patients().get(row).notes, name);
            const auto found = patients().search(typed, 10);
            QVERIFY2(found.size() == 1 && found[0].row == row, typed);
        }
    }

    void duplicatesAreNoticed()
    {
        patients().create({0, {"A", "Anna Müller", Sex::Female, QDate(1950, 1, 2)}, {}, {}});
        const auto likely = [&](const char* name, QDate born) {
            return patients().likelyDuplicates({0, {"B", name, Sex::Unknown, born}, {}, {}}).size();
        };
        QCOMPARE(likely("MULLER anna", {}), 1U);
        QCOMPARE(likely("Anna Rossi", QDate(1950, 1, 2)), 1U);
        QCOMPARE(likely("Anna Rossi", QDate(1960, 1, 2)), 0U);
        CHECK_FAILS(patients().create({0, {"a", "Other", Sex::Male, {}}, {}, {}}), "already belongs to Anna Müller");
    }

    void anExamReopensIdenticallyAfterItsFilesAreGone()
    {
        Exam made = examOf("A");
        made.recordings[0].corrections.shifts = {{Landmark::Notch, {}, 4}};
        const Exam exam = loadExamFile(folder_->put("source", made));
        const qint64 examId = fileExam(*database_, exam).revision.examId;
        QDir(folder_->filePath("source")).removeRecursively();
        const StoredExam stored = exams().load(examId);
        for (std::size_t i = 0; i < 3; ++i)
            QVERIFY(sameSamples(*stored.exam.recordings[i].traces.pulse, *made.recordings[i].traces.pulse));
        const QJsonObject expected = findingsToJson(analyse(exam).findings, Wording::Neutral);
        QCOMPARE(findingsToJson(stored.findings, Wording::Neutral), expected);
        QCOMPARE(findingsToJson(analyse(stored.exam).findings, Wording::Neutral), expected);
        QCOMPARE(stored.revision.version, programVersion());
    }

    void importingTwiceIsNoticed()
    {
        Exam exam = examOf("A");
        const Filed first = fileExam(*database_, exam);
        const Filed again = fileExam(*database_, exam);
        QVERIFY(again.unchanged && again.revision.row == first.revision.row);
        exam.inputs.weightKg = 90;
        QCOMPARE(fileExam(*database_, exam).revision.number, 2);
        exam.patient = {"B", "", Sex::Male, {}};
        QCOMPARE(fileExam(*database_, exam).warnings.at(0).code, Code::DuplicateRecordings);
        QCOMPARE(count("exams"), 2);
        exam.patient = {"A", "Somebody Else", Sex::Male, {}};
        CHECK_FAILS(fileExam(*database_, exam), "another person");
    }

    void signedResultsNeverChange()
    {
        Exam exam = examOf("A");
        const Revision draft = fileExam(*database_, exam).revision;
        const Revision signedOff = sign(draft);
        QVERIFY(signedOff.isSigned && signedOff.number == 1);
        const double signedPct = exams().load(draft.examId).findings.value(Id::SevrNew).value();
        exam.cuffReadings = {{160, 70, {}}};
        const Revision second = exams().save(signedOff, exam, analyse(exam).findings);
        QVERIFY(!second.isSigned && second.number == 2);
        QCOMPARE(exams().load(draft.examId, 1).findings.value(Id::SevrNew), signedPct);
        QVERIFY(exams().history(draft.patientRow).at(0).findings.value(Id::SevrNew) != signedPct);
        CHECK_FAILS(database_->run("UPDATE revisions SET findings = '{}' WHERE signed = 1"), "cannot change");

        const AuditEntry last = auditTrail(*database_, draft.patientRow).front();
        QCOMPARE(last.who, onServer() ? "owner" : "tester");
        CHECK_CONTAINS(last.detail, "cuff.systolic_mmhg: 130 → 160");
        QVERIFY(std::abs(last.at.secsTo(QDateTime::currentDateTime())) < 600);
        exams().removeDraft(draft.examId);
        CHECK_FAILS(exams().removeDraft(draft.examId), "Only a draft");
        QCOMPARE(exams().load(draft.examId).exam.recordings.size(), 3U);
    }

    void twoEditorsOfOneDraftLoseNothing()
    {
        Exam exam = examOf("A");
        const Revision basis = fileExam(*database_, exam).revision;
        for (const char* comment : {"first", "second"}) {
            exam.comment = comment;
            exams().save(basis, exam, analyse(exam).findings);
        }
        QCOMPARE(exams().load(basis.examId, 1).exam.comment, "first");
        QCOMPARE(exams().load(basis.examId, 2).exam.comment, "second");
    }

    void aNewBirthDateReachesDraftsButNotSignedExams()
    {
        const Revision signedOff = sign(fileExam(*database_, examOf("A")).revision);
        const Revision draft = fileExam(*database_, examOf("A", 2)).revision;
        const auto ictOf = [&](const Revision& revision) {
            return exams().load(revision.examId).findings.value(Id::Ict).value();
        };
        const double signedMs = ictOf(signedOff);
        const double draftMs = ictOf(draft);
        PatientRecord record = patients().get(draft.patientRow);
        record.patient.birthDate = QDate(2000, 1, 1);
        patients().update(record);
        QCOMPARE(ictOf(signedOff), signedMs);
        QVERIFY(ictOf(draft) > draftMs + 2);
    }

    void mergeMoveAndDelete()
    {
        const Revision a = sign(fileExam(*database_, examOf("A")).revision);
        const Revision b = fileExam(*database_, examOf("B", 2)).revision;
        const Revision c = fileExam(*database_, examOf("Secret", 3)).revision;
        QCOMPARE(
            exams().load(moveExam(*database_, a.examId, b.patientRow, OnConflict::Override).examId).exam.patient.id,
            "B");
        // A server adds its own entries for a change of owner and for the entries that a merge moves.
        const std::size_t byServer = onServer() ? 1 : 0;
        QCOMPARE(auditTrail(*database_, a.patientRow).at(byServer).action, AuditAction::ExamMoved);
        patients().merge(b.patientRow, a.patientRow);
        QCOMPARE(exams().latest(a.patientRow).size(), 2U);
        QVERIFY(!patients().find("B"));

        const qint64 traces = count("traces");
        QVERIFY(storedBytes(*database_).contains("Secret"));
        patients().remove(c.patientRow);
        QVERIFY(!storedBytes(*database_).toLower().contains("secret"));
        QCOMPARE(count("traces"), traces * 2 / 3);
        QCOMPARE(auditTrail(*database_, 0).size(), 1 + byServer);
        QCOMPARE(exams().load(b.examId).exam.recordings.size(), 3U);
    }

    void aFailedSaveChangesNothingAndSaysWhy()
    {
        ONLY_FOR_A_FILE();
        database_->run("PRAGMA max_page_count = 30");
        CHECK_FAILS(fileExam(*database_, examOf("A")), "disk is full");
        database_->run("PRAGMA max_page_count = 1000000");
        database_->run("PRAGMA query_only = ON");
        CHECK_FAILS(fileExam(*database_, examOf("A")), "read-only");
        database_->run("PRAGMA query_only = OFF");
        database_->run("PRAGMA busy_timeout = 50");
        {
            Database second(database_->name());
            const Transaction holding(second);
            CHECK_FAILS(fileExam(*database_, examOf("A")), "holds the database");
        }
        QCOMPARE(count("patients") + count("exams") + count("traces") + count("audit"), 0);
        QCOMPARE(fileExam(*database_, examOf("A")).revision.number, 1);
    }

    void newerForeignAndCorruptDatabasesAreLeftUntouched()
    {
        ONLY_FOR_A_FILE();
        const QString path = database_->name();
        const auto refuses = [&](const char* words) {
            const QByteArray before = contentOf(path);
            CHECK_FAILS(Database(path), words);
            QCOMPARE(contentOf(path), before);
        };
        database_->run("PRAGMA user_version = 99");
        refuses("newer version");
        database_->run("PRAGMA application_id = 1");
        refuses("another program");
        database_.reset();
        folder_->put("new/patients.sqlite", QByteArray(5000, 'x'));
        refuses("damaged");
    }

    void damagedSamplesAreNeverShown()
    {
        const qint64 examId = fileExam(*database_, examOf("A")).revision.examId;
        database_->run("UPDATE traces SET data = ? WHERE part = 1", {qCompress(QByteArray(800, '\0'))});
        CHECK_FAILS(exams().load(examId), "damaged");
        CHECK_FAILS(fileExam(*database_, examOf("A"), {.signature = Signature::Signed}), "damaged");
    }

    void backupAndRestore()
    {
        ONLY_FOR_A_FILE();
        const QString path = database_->name();
        fileExam(*database_, examOf("A"));
        backUpDatabase(*database_, folder_->filePath("backup"));
        fileExam(*database_, examOf("B", 2));
        CHECK_FAILS(backUpDatabase(*database_, path), "cannot replace");
        database_.reset();
        CHECK_FAILS(restoreDatabase(folder_->put("cut", contentOf(folder_->filePath("backup")).left(20000)), path),
                    "not a sound backup");
        CHECK_FAILS(restoreDatabase(folder_->put("empty", QByteArray()), path), "not a sound backup");
        Database replaced(restoreDatabase(folder_->filePath("backup"), path));
        QVERIFY(Patients(replaced).find("B"));
        database_ = std::make_unique<Database>(path);
        QVERIFY(patients().find("A") && !patients().find("B"));
    }

    void aMigrationIsBackedUpFirstAndIsAllOrNothing()
    {
        ONLY_FOR_A_FILE();
        fileExam(*database_, examOf("A"));
        const QString path = database_->name();
        std::vector<Migration> later = schemaMigrations();
        later.push_back({"ALTER TABLE patients ADD COLUMN ward TEXT", "THIS IS NOT SQL"});
        CHECK_FAILS(Database(path, Opening::Existing, later), "syntax");
        CHECK_FAILS(database_->run("SELECT ward FROM patients"), "no such column");
        later.back().pop_back();
        QCOMPARE(
            Database(path, Opening::Existing, later).scalar("SELECT count(*) FROM patients WHERE ward IS NULL").toInt(),
            1);
        const QFileInfoList backups = QFileInfo(path).dir().entryInfoList({"*.schema*.bak"}, QDir::Files);
        Database backup(backups.at(0).filePath());
        QCOMPARE(Exams(backup).load(1).exam.patient.id, "A");
    }

    /// Each released schema has a fixture, which is never rewritten.
    void everySchemaVersionOpensWhole()
    {
        ONLY_FOR_A_FILE();
        for (std::size_t version = 1; version <= schemaMigrations().size(); ++version) {
            const QString name = QString("schema-%1.sqlite").arg(version);
            Database old(folder_->put(name, contentOf(SUBENDO_SOURCE_DIR "/tests/store/fixtures/" + name)));
            QVERIFY(verifyDatabase(old).sound());
            const PatientRecord record = Patients(old).find("A17").value();
            QVERIFY((record.patient == Patient{"A17", "O'Brien Müller 王芳 <b>x</b>", Sex::Female, QDate(1958, 2, 3)}));
            QCOMPARE(record.notes, "=1+1");
            QCOMPARE(Exams(old).history(record.row).size(), 2U);
            QCOMPARE(auditTrail(old, record.row).size(), 6U);
            const StoredExam first = Exams(old).load(1, 1);
            QVERIFY(first.revision.isSigned && !Exams(old).load(1).revision.isSigned);
            QCOMPARE(Exams(old).load(1).exam.recordings.at(0).corrections.shiftMs(Landmark::Notch, {}), 8.0);
            QCOMPARE(first.exam.recordings.at(0).traces.ecg->size(), 1500U);
            CHECK_NEAR(first.findings.value(Id::Lvet).value(), 300, 5);
            CHECK_CONTAINS(first.findings.missing.at(Id::Pwv), "Femoral");
            QVERIFY(fileExam(old, first.exam).unchanged);
            const Facts facts = PatientFile::of(old, record.row).facts();
            QCOMPARE(facts.inputs.heightCm, 175.0);
            QCOMPARE(facts.inputs.notchToFemoralMm, version >= 3 ? std::optional(550.0) : std::nullopt);
            QCOMPARE(Exams(old).pending().back().time, version >= 3 ? QTime(9, 30) : QTime());
            // Samples that were stored before the migration are recognised by a stretch of them too.
            Exam cut = first.exam;
            Traces& traces = cut.recordings.at(0).traces;
            traces.pulse = SignalPtr(slice(*traces.pulse, {1, 11}));
            QVERIFY(!Exams(old).sharingRecordings(cut).empty());
        }
    }

    void unsavedWorkOutlivesItsWindowButIsNotTakenFromALiveOne()
    {
        ONLY_FOR_A_FILE();
        const QString root = folder_->filePath("recovery");
        Exam exam = examOf("A");
        exam.comment = "unsaved";
        {
            RecoveryFolder live(root);
            live.keep({exam, {{"file", "x"}}});
            QVERIFY(!RecoveryFolder::adoptAbandoned(root));
        }
        auto found = RecoveryFolder::adoptAbandoned(root);
        QCOMPARE(found->read().exam.comment, "unsaved");
        QVERIFY(sameSamples(*found->read().exam.recordings[2].traces.pulse, *exam.recordings[2].traces.pulse));
        found->discard();
        found.reset();
        QVERIFY(!RecoveryFolder::adoptAbandoned(root));
    }
};

SUBENDO_TEST(TestStore)
#include "test_store.moc"
