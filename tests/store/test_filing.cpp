#include "core/files/csv.h"
#include "core/files/exam_file.h"
#include "core/files/record_table.h"
#include "core/store/audit.h"
#include "core/store/backup.h"
#include "core/store/filing.h"
#include "core/store/verification.h"
#include "core/study/study_export.h"
#include "core/text/version.h"
#include "tests/support/server.h"
#include "tests/support/synth.h"

#include <QJsonArray>

using namespace subendo;
using namespace subendo::test;

class TestFiling : public QObject {
    Q_OBJECT

    Outcome import(const Exam& exam)
    {
        return cli(
            {"import", folder_->put(QString::number(++files_), exam), "--db", database_->name(), "--format", "json"});
    }
    Outcome verify(const QStringList& words = {})
    {
        return cli(QStringList{"verify", "--db", database_->name()} + words);
    }
    void tamper(QByteArray statements)
    {
        for (const QByteArray& statement :
             statements.replace("_stay", database_->either("_stay", "_stay ON revisions")).split(';'))
            Database(database_->name(), Opening::AsItIs).run(statement);
    }
    Exams exams() { return Exams(*database_); }
    Revision save(
        qint64 examId, Signature signature, const std::function<void(Exam&)>& edit = [](Exam&) {})
    {
        StoredExam stored = exams().load(examId);
        edit(stored.exam);
        return fileExam(*database_, stored.exam, {.basis = stored.revision, .signature = signature}).revision;
    }
    Revision signedExam(const Exam& exam)
    {
        return fileExam(*database_, exam, {.signature = Signature::Signed}).revision;
    }

    std::unique_ptr<Folder> folder_;
    std::unique_ptr<Database> database_;
    int files_ = 0;

private slots:
    void init()
    {
        database_.reset();
        folder_ = std::make_unique<Folder>();
        database_ = std::make_unique<Database>(newStore(*folder_));
    }

    void cleanupTestCase() { database_.reset(); }

    void theOriginalDoesNotSupersedeItsReview_data()
    {
        QTest::addColumn<bool>("inWindow");
        QTest::newRow("the draft was edited") << true;
        QTest::newRow("a corrected file was imported") << false;
    }

    void theOriginalDoesNotSupersedeItsReview()
    {
        QFETCH(bool, inWindow);
        const Exam original = synth::examOfPatient("A");
        const auto correct = [](Exam& exam) {
            exam.recordings[0].corrections.shifts = {{Landmark::Notch, {}, 8}};
            exam.inputs.weightKg = 80;
        };
        QCOMPARE(import(original).status, 0);
        if (Exam corrected = original; !inWindow) {
            correct(corrected);
            QCOMPARE(import(corrected).json()["revision"], 2);
        }
        const Revision signedOff = save(1, Signature::Signed, correct);
        const Outcome again = import(original);
        QCOMPARE(again.json()["unchanged"], true);
        CHECK_CONTAINS(again.output, "reviewed_since");
        QCOMPARE(exams().revisions(1).front().row, signedOff.row);
    }

    void aStudyOfSignedExamsKeepsOneWithALaterDraft()
    {
        Exam exam = synth::examOfPatient("A");
        signedExam(exam);
        exam.inputs.weightKg = 90;
        CHECK_CONTAINS(import(exam).output, "follows_signed");
        QCOMPARE(cli({"study", "--db", database_->name(), "--signed", "-o", folder_->filePath("study")}).status, 0);
        const RecordTable table = readRecordTable(folder_->filePath("study/exams.csv"));
        QStringList cells;
        for (const char* column : {"status", "weight_kg", "revision", "simulated", "version"})
            cells << table.rows.at(0).at(table.column(column));
        QCOMPARE(cells, (QStringList{"signed", "76", "1", "true", programVersion()}));
    }

    void aRepeatThatReusesARecordingIsAnExamOfItsOwn()
    {
        Exam first = synth::examOfPatient("A");
        const Recording femoral = *first.recording(Site::Femoral);
        first.recordings.erase(first.recordings.begin() + 1);
        import(first);
        first.put(femoral);
        QCOMPARE(import(first).json()["revision"], 2);
        Exam repeat = synth::examOfPatient("A", 2);
        repeat.put(*first.recording(Site::Brachial));
        QCOMPARE(import(repeat).json()["exam_id"], 2);
        QCOMPARE(exams().history(1).size(), 2U);
    }

    void aChangedClockIsAChangeButAMovedFolderIsNot()
    {
        Exam exam = synth::examOfPatient("A");
        import(exam);
        QCOMPARE(import(exam).json()["unchanged"], true);
        exam.recordings[0].traces.clock = exam.recordings[1].traces.clock = "together";
        QCOMPARE(import(exam).json()["revision"], 2);
        exam.recordings[0].traces.clock = exam.recordings[1].traces.clock = "renamed";
        QCOMPARE(import(exam).json()["unchanged"], true);
    }

    void agesAndDatesMustFitTheBirth()
    {
        import(synth::examOfPatient("A", 1, QDate(1940, 5, 6)));
        import(synth::examOfPatient("B", 2));
        const QByteArray before = storedBytes(*database_);
        Exam exam = synth::examOfPatient("A", 3);
        exam.inputs.ageYears = 30;
        CHECK_CONTAINS(import(exam).errors, "gives the age as 30, but the birth date 1940-05-06 makes it 85");
        exam.inputs.ageYears.reset();
        exam.date = QDate(1939, 1, 1);
        CHECK_CONTAINS(import(exam).errors, "before the patient's birth");
        CHECK_CONTAINS(import(synth::examOfPatient("B", 3, QDate(1990, 1, 1))).errors, "gives the age as 60");
        exam.date = QDate(2070, 1, 1);
        CHECK_CONTAINS(import(exam).errors, "Age is 129");
        CHECK_FAILS(fileExam(*database_, exam, {.signature = Signature::Signed, .keepsImpossibleInputs = true}),
                    "before signing");
        QCOMPARE(storedBytes(*database_), before);
    }

    void whatIsFiledIsWhatWasApproved()
    {
        const qint64 row = fileExam(*database_, synth::examOfPatient("A")).revision.patientRow;
        const Filing filing{.patientRow = row, .signature = Signature::Signed};
        const FilingPlan plan = planFiling(*database_, synth::examOfPatient("A", 2), filing);
        PatientRecord record = Patients(*database_).get(row);
        record.patient.birthDate = QDate(1965, 1, 1);
        Patients(*database_).update(record);
        CHECK_FAILS(fileExam(*database_, synth::examOfPatient("A", 2), filing, &plan), "changed meanwhile");
    }

    void aMovedExamLeavesItsSignatureAndItsFirstPatientBehind()
    {
        const Revision first = signedExam(synth::examOfPatient("Wrong", 1, QDate(1940, 5, 6)));
        const qint64 right =
            Patients(*database_).create({0, {"Right", "Name Right", Sex::Male, QDate(1970, 1, 2)}, {}, {}});
        CHECK_FAILS(moveExam(*database_, first.examId, right, OnConflict::Refuse), "Name differs");
        const Revision undone = moveExam(*database_, first.examId, right, OnConflict::Override);
        QVERIFY(!undone.isSigned && exams().latest(first.patientRow).empty());
        QCOMPARE(exams().load(undone.examId).exam.ageYears(), 56.0);
        CHECK_CONTAINS(verify({"--fingerprint", shortHash(first.fingerprint)}).output, "no longer holds");
        exams().removeDraft(undone.examId);
        QCOMPARE(exams().latest(first.patientRow).at(0).row, first.row);

        // A window that still has the first exam open saves into the second.
        const StoredExam stale = exams().load(first.examId);
        const Revision moved = moveExam(*database_, first.examId, right, OnConflict::Override);
        CHECK_FAILS(fileExam(*database_, stale.exam, {.basis = stale.revision}), "another person");
        QCOMPARE(fileExam(*database_, stale.exam, {.basis = stale.revision, .overridesConflict = true}).revision.examId,
                 moved.examId);

        Patients(*database_).remove(first.patientRow);
        for (const char* secret : {"Wrong", "1940-05"})
            QVERIFY2(!storedBytes(*database_).contains(secret), secret);
        QCOMPARE(exams().load(moved.examId).exam.recordings.size(), 3U);
        QCOMPARE(verify().status, 0);
    }

    void erasingTheSecondPatientTakesTheWithdrawnExamToo()
    {
        const Revision first = signedExam(synth::examOfPatient("Wrong"));
        const qint64 right = Patients(*database_).create({0, {"Right", {}, Sex::Male, {}}, {}, {}});
        moveExam(*database_, first.examId, right, OnConflict::Override);
        Patients(*database_).remove(right);
        QVERIFY(!storedBytes(*database_).contains("Right"));
        QCOMPARE(database_->scalar("SELECT count(*) FROM traces").toInt(), 0);
        QCOMPARE(verify().status, 0);
    }

    void anExamMovedUnderSchemaOneLosesItsFirstPatientWithThem()
    {
        ONLY_FOR_A_FILE();
        const QString path = folder_->put("old", contentOf(SUBENDO_SOURCE_DIR "/tests/store/fixtures/schema-1.sqlite"));
        {
            Database old(path, Opening::AsItIs);
            old.run("INSERT INTO patients VALUES (2, 'B', 'Right', '', 'female', 'P2', 'right b', '')");
            old.run("UPDATE exams SET patient_id = 2 WHERE id = 1");
            old.run("UPDATE audit SET patient_id = 2 WHERE exam_id = 1");
            old.run("INSERT INTO audit SELECT NULL, ?, 'tester', 'exam_moved', id, 1, 'A17 → B' FROM patients",
                    {QDateTime(QDate(2100, 1, 1), {}, Qt::UTC).toString(Qt::ISODateWithMs)});
        }
        Database migrated(path);
        Patients(migrated).remove(1);
        // Each has a character that no digest has.
        for (const char* secret : {"A17\"", "A17 →", "Brien", "1958-"})
            QVERIFY2(!contentOf(path).contains(secret), secret);
        QCOMPARE(Exams(migrated).load(1).exam.recordings.at(0).corrections.shiftMs(Landmark::Notch, {}), 8.0);
        QVERIFY(verifyDatabase(migrated).sound());
    }

    void anEmptyOrMissingDatabaseIsNotStartedAgain()
    {
        ONLY_FOR_A_FILE();
        const QString empty = folder_->put("empty", QByteArray());
        for (const QStringList& words : {QStringList{"history", "--patient", "A"},
                                         {"verify"},
                                         {"import", folder_->put("a", synth::examOfPatient("A"))}}) {
            CHECK_CONTAINS(cli(words + QStringList{"--db", empty}).errors, "database file is empty");
            QCOMPARE(QFileInfo(empty).size(), 0);
        }
        CHECK_CONTAINS(cli({"verify", "--db", folder_->filePath("none")}).errors, "does not exist");
    }

    void changesThroughSqlAreNoticed_data()
    {
        QTest::addColumn<QString>("words");
        const auto row = [](const char* sql, const char* words) { QTest::newRow(sql) << words; };
        row("DELETE FROM revisions WHERE id = 1", "row 1 was removed");
        row("DELETE FROM patients WHERE id = 1", "Patient record 1 was removed");
        row("UPDATE audit SET who = 'other' WHERE id = 2", "Audit entry 2 was changed");
        row("DELETE FROM audit WHERE id = 2", "Audit entry 2 was removed");
        row("INSERT INTO audit (at, who, action, detail) VALUES ('', '', '', '')", "was added");
        row("UPDATE exams SET patient_id = 2", "Exam 1 was changed");
        row("UPDATE patients SET name = 'Other' WHERE id = 1", "Patient record 1 was changed");
        row("UPDATE revisions SET signed = 1 WHERE signed = 0", "row 2 was added");
        row("DROP TRIGGER signed_revisions_stay; UPDATE revisions SET grade = 'poor'", "row 1 was changed");
        row("DELETE FROM revisions WHERE id = 2", "Draft in row 2 was removed");
        row("UPDATE revisions SET exam_id = 1, number = 2 WHERE id = 2", "Draft in row 2 was changed");
        row("DELETE FROM traces WHERE part = 1", "samples or results are damaged");
        row("DELETE FROM ledger WHERE id = 2", "chain is broken");
        row("DELETE FROM revisions WHERE id = 1; DELETE FROM ledger WHERE kind = 'revision'", "chain is broken");
        row("DELETE FROM audit WHERE id = 4; DELETE FROM ledger WHERE kind = 'audit' AND row_id = 4",
            "removed from the ledger");
    }

    void changesThroughSqlAreNoticed()
    {
        QFETCH(QString, words);
        signedExam(synth::examOfPatient("A"));
        const qint64 other = fileExam(*database_, synth::examOfPatient("B", 2)).revision.patientRow;
        QCOMPARE(verify().status, 0);
        tamper(QTest::currentDataTag());
        QCOMPARE(verify().status, 1);
        CHECK_CONTAINS(verify().errors, words);
        // Later work, even on the same rows, does not cover it up.
        if (Patients(*database_).find("A"))
            Patients(*database_).remove(1);
        Patients(*database_).remove(other);
        QVERIFY(verify().status == 1 || words.contains("samples") || words.contains("row 2"));
    }

    void aFingerprintAnswersForItselfAndAFindingCanBeAcknowledged()
    {
        const QString fingerprint = shortHash(signedExam(synth::examOfPatient("A")).fingerprint);
        tamper("INSERT INTO audit (at, who, action, detail) VALUES ('', '', 'exported', '')");
        QCOMPARE(verify().status, 1);
        const Outcome own = verify({"--fingerprint", fingerprint});
        QVERIFY(own.status == 0 && own.output.contains("was added outside") &&
                own.output.contains("exam 1, revision 1"));
        CHECK_CONTAINS(verify({"--acknowledge", " "}).errors, "Say why");
        QCOMPARE(verify({"--acknowledge", "a script"}).errors, "");
        CHECK_CONTAINS(verify().output, "Acknowledged: Audit entry");
        QCOMPARE(cli({"copy", "--db", database_->name(), "--to", folder_->filePath("copy")}).errors, "");

        tamper("UPDATE audit SET who = 'other' WHERE action = 'exported'");
        QCOMPARE(verify().status, 1);
        QCOMPARE(verify({"--acknowledge", "again"}).status, 0);
        tamper("UPDATE audit SET detail = 'forged' || detail WHERE detail LIKE 'again%'");
        CHECK_CONTAINS(verify().errors, "was added outside");
        tamper("UPDATE patients SET name = 'Other'");
        CHECK_CONTAINS(verify({"--fingerprint", fingerprint}).errors, "does not hold. Patient record 1 was changed");
    }

    void aCorrectionAfterSigningShowsAsOne()
    {
        const QString fingerprint = shortHash(signedExam(synth::examOfPatient("A")).fingerprint);
        const auto exported = [&] {
            static_cast<void>(
                cli({"report", "--db", database_->name(), "--exam", "1", "-o", folder_->filePath("r.dcm")}));
            static_cast<void>(cli({"report", "--db", database_->name(), "--exam", "1", "--format", "fhir",
                                   "--without-pdf", "-o", folder_->filePath("r.json")}));
            return contentOf(folder_->filePath("r.dcm")) + contentOf(folder_->filePath("r.json"));
        };
        QVERIFY(!exported().contains("UNVERIFIED") && exported().contains("\"final\""));
        PatientRecord record = Patients(*database_).get(1);
        record.patient.name = "Somebody Else";
        Patients(*database_).update(record);
        CHECK_CONTAINS(verify({"--fingerprint", fingerprint}).output, "now reads: Somebody Else");
        QVERIFY(exported().contains("UNVERIFIED") && exported().contains("\"corrected\""));
    }

    void anAlteredSignedRevisionIsNotShown()
    {
        signedExam(synth::examOfPatient("A"));
        tamper("DROP TRIGGER signed_revisions_stay; UPDATE revisions SET saved_by = 'somebody else'");
        CHECK_FAILS(exams().load(1), "changed outside Subendo");
    }

    void erasureIsVerifiableAndRewindingShows()
    {
        backUpDatabase(*database_, folder_->filePath("backup"));
        const Revision revision = signedExam(synth::examOfPatient("Secret"));
        const QString fingerprint = shortHash(revision.fingerprint);
        const QString head = verify({"--format", "json"}).json()["head"].toString();
        CHECK_CONTAINS(verify({"--fingerprint", fingerprint.toUpper()}).output, "exam 1, revision 1");
        CHECK_CONTAINS(verify({"--fingerprint", QString(32, '0')}).errors, "No revision was signed");
        Patients(*database_).remove(revision.patientRow);
        QVERIFY(!storedBytes(*database_).toLower().contains("secret"));
        QCOMPARE(verify({"--format", "json", "--head", head}).json()["erased_patients"], 1);
        CHECK_CONTAINS(verify({"--fingerprint", fingerprint}).errors, "erased since");

        const QString path = newStore(*folder_);
        database_.reset();
        if (onServer())
            QCOMPARE(cli({"copy", "--db", folder_->filePath("backup"), "--to", path}).errors, "");
        else
            restoreDatabase(folder_->filePath("backup"), path, "owner");
        database_ = std::make_unique<Database>(path);
        QCOMPARE(auditTrail(*database_, 0).at(0).action, AuditAction::Restored);
        QCOMPARE(auditTrail(*database_, 0).at(0).who, "owner");
        QCOMPARE(verify().status, 0);
        CHECK_CONTAINS(verify({"--head", head}).errors, "does not pass through");
    }

    void exportsAreAudited()
    {
        import(synth::examOfPatient("A"));
        QCOMPARE(
            cli({"export", "--db", database_->name(), "--exam", "1", "--anonymous", "-o", folder_->filePath("export")})
                .status,
            0);
        QCOMPARE(cli({"study", "--db", database_->name(), "-o", folder_->filePath("study")}).status, 0);
        const std::vector<AuditEntry> trail = auditTrail(*database_, 1);
        QVERIFY(trail.at(0).action == AuditAction::Exported && trail.at(1).action == AuditAction::Exported);
        QCOMPARE(trail[0].detail + '|' + trail[1].detail, "study|portable folder, anonymous");
    }
};

SUBENDO_TEST(TestFiling)
#include "test_filing.moc"
