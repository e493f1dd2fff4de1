#include "core/store/audit.h"
#include "core/store/filing.h"
#include "core/store/server/server_schema.h"
#include "core/store/server/waiting.h"
#include "core/store/verification.h"
#include "core/text/progress.h"
#include "tests/support/server.h"
#include "tests/support/synth.h"

#include <QJsonArray>

using namespace subendo;
using namespace subendo::test;

/// What a shared server keeps, and who may change it.
class TestServer : public QObject {
    Q_OBJECT

    static Exam examOf(const QString& id, unsigned seed = 1)
    {
        Exam exam;
        exam.date = QDate(2026, 3, 4);
        exam.patient = {id, "Müller 王 " + id, Sex::Male, {}};
        exam.recordings = {synth::recording(
            Site::Carotid, synth::withNoise(synth::pulse({.seconds = 6}, {.rateHz = 125}), 0.01, seed), std::nullopt)};
        return exam;
    }

    static Server& server() { return Server::shared(); }
    [[nodiscard]] QString as(const QString& login) const { return server().asLogin(address_, login); }
    static qint64 count(Database& database, const char* table)
    {
        return database.scalar(QByteArray("SELECT count(*) FROM ") + table).toLongLong();
    }

    void setUpRoles() const
    {
        for (const char* login : {"rita", "Dr Anna", "bruno", "ada"})
            static_cast<void>(as(login));
        const Outcome done = cli({"setup", "--db", address_, "--reader", "rita", "--reviewer", "Dr Anna,bruno",
                                  "--administrator", "ada", "--format", "json"});
        QCOMPARE(done.errors, "");
        QCOMPARE(done.json()["logins"]["Dr Anna"], "reviewer");
    }

    /// Interrupts the save at its first wait for the server, then at its second, and so on until it gets through.
    static int saveUntilDone(Database& database, const Exam& exam, const Filing& filing,
                             const std::function<void()>& interrupt, int stride = 1)
    {
        for (int tries = 0; !QTest::currentTestFailed(); ++tries) {
            int waits = 0;
            const WhileWaiting counting([&] {
                if (waits++ == tries * stride)
                    interrupt();
            });
            try {
                fileExam(database, exam, filing);
                return tries;
            } catch (const Cancelled&) {
                continue;
            } catch (const Error& error) {
                if (!QByteArray(error.what()).contains("connection to the server"))
                    throw;
            }
        }
        return 0;
    }

    std::unique_ptr<Folder> folder_;
    QString address_;

private slots:
    void init()
    {
        folder_ = std::make_unique<Folder>();
        address_ = server().newDatabase();
    }

    void sixteenImportsForOneNewPatientMeetInAnEmptyDatabase()
    {
        std::array<QProcess, 16> imports;
        QStringList files;
        // Four of them are the same exam.
        for (unsigned i = 0; i < imports.size(); ++i)
            files << folder_->put(QString::number(i), examOf("A", std::min(i, 12U)));
        for (QProcess& process : imports)
            process.start(cliPath(), {"import", files.takeLast(), "--db", address_});
        for (QProcess& process : imports) {
            QVERIFY(process.waitForFinished(-1));
            QCOMPARE(process.readAllStandardError(), "");
        }
        Database database(address_, Opening::Existing);
        QCOMPARE(count(database, "patients"), 1);
        QCOMPARE(count(database, "revisions"), 13);
        QVERIFY(verifyDatabase(database).sound());
    }

    void onlyAnImportOrSetupStartsADatabase()
    {
        CHECK_CONTAINS(cli({"history", "--db", address_, "--patient", "A"}).errors, "no tables of Subendo");
        CHECK_FAILS(Database(as("bruno")), "no tables of Subendo");
        Database(address_).run("UPDATE state SET version = 99");
        CHECK_FAILS(Database(address_), "newer version");
    }

    void theServerSaysWhoSigned()
    {
        setUpRoles();
        Database anna(as("Dr Anna"));
        anna.setUser("The Professor");
        const Revision revision = fileExam(anna, examOf("A"), {.signature = Signature::Signed}).revision;
        QCOMPARE(revision.savedBy, "Dr Anna");
        Transaction transaction(anna);
        anna.run("INSERT INTO audit (at, who, action, patient_id, detail) VALUES ('1999', 'bruno', 'exported', 1, '')");
        anna.run("INSERT INTO revisions (exam_id, number, exam_date, grade, version, saved_by, saved_at, signed, "
                 "snapshot, findings) SELECT 1, 2, exam_date, grade, version, 'bruno', '1999', 1, snapshot, findings "
                 "FROM revisions");
        QCOMPARE(auditTrail(anna, 1).front().who, "Dr Anna");
        QCOMPARE(Exams(anna).revisions(1).front().savedBy, "Dr Anna");
        QVERIFY(std::abs(Exams(anna).revisions(1).front().savedAt.secsTo(QDateTime::currentDateTime())) < 600);
    }

    void aReviewerCannotAlterWhatIsSignedEvenThroughSql()
    {
        setUpRoles();
        Database bruno(as("bruno"));
        fileExam(bruno, examOf("A"), {.signature = Signature::Signed});
        fileExam(bruno, examOf("B", 2));
        const QByteArray before = storedBytes(Database(address_));
        for (const char* statement :
             {"UPDATE revisions SET findings = '{}'",
              "UPDATE revisions SET number = 7 WHERE signed = 1",
              "UPDATE revisions SET signed = 1 WHERE signed = 0",
              "DELETE FROM revisions",
              "DELETE FROM exams",
              "DELETE FROM patients",
              "UPDATE exams SET patient_id = 2",
              "UPDATE exams SET moved_to = 2 WHERE id = 1",
              "UPDATE patients SET id = 9 WHERE id = 1",
              "UPDATE traces SET data = ''",
              "DELETE FROM traces",
              "INSERT INTO traces SELECT hash, 99, data FROM traces WHERE part = 1",
              "DELETE FROM revision_traces",
              "UPDATE audit SET detail = ''",
              "DELETE FROM audit",
              "TRUNCATE audit",
              "DO $$ BEGIN UPDATE exams SET moved_to = 2 WHERE id = 2; DELETE FROM exams WHERE id = 2; END $$",
              "DELETE FROM ledger",
              "INSERT INTO ledger VALUES (99, '', '', 1, '', '')",
              "SELECT append_to_ledger('revision', 1, '')",
              "UPDATE state SET ledger_entries = 0",
              "ALTER TABLE revisions DISABLE TRIGGER USER",
              "DROP FUNCTION guard_revision CASCADE",
              "SET session_replication_role = replica"}) {
            const QString failure = failureOf([&] { bruno.run(statement); });
            QVERIFY2(failure.contains("may not do this") || failure.contains("cannot change"), statement);
        }
        QCOMPARE(storedBytes(Database(address_)), before);
    }

    void theServerAccountsForWhatALoginSealsItself()
    {
        setUpRoles();
        Database bruno(as("bruno"));
        Database ada(as("ada"));
        fileExam(bruno, examOf("A"), {.signature = Signature::Signed});
        fileExam(bruno, examOf("B", 2));
        const auto sealed = [](Database& login, const QByteArrayList& statements) {
            Transaction transaction(login);
            for (const QByteArray& statement : statements)
                login.run(statement);
            transaction.commit();
            Rows last =
                login.run("SELECT who || ': ' || detail FROM audit WHERE action = 'server_noted' ORDER BY id DESC");
            return last.next() ? last.value(0).toString() : QString();
        };
        QCOMPARE(sealed(bruno, {}), "");
        // An entry of the login's own making does not stand in for the server's.
        CHECK_CONTAINS(sealed(bruno, {"UPDATE patients SET name = 'Other' WHERE id = 1",
                                      "INSERT INTO audit (at, who, action, patient_id, detail) VALUES ('', '', "
                                      "'patient_edited', 1, 'notes')"}),
                       "bruno: A, Müller 王 A, male → A, Other, male");
        QCOMPARE(sealed(bruno, {"UPDATE patients SET facts = '{}' WHERE id = 2"}), "bruno: record written");
        QCOMPARE(sealed(bruno, {"DELETE FROM revisions WHERE signed = 0"}), "bruno: draft erased");
        CHECK_FAILS(sealed(bruno, {"SET CONSTRAINTS ALL IMMEDIATE", "UPDATE patients SET name = ''"}),
                    "may not do this");
        CHECK_FAILS(sealed(bruno, {"INSERT INTO audit (at, who, action, detail) VALUES ('', '', 'acknowledged', '')"}),
                    "only an administrator may acknowledge");
        QCOMPARE(sealed(ada, {"UPDATE audit SET detail = '' WHERE id = 1"}), "ada: audit entries moved or blanked: 1");
        CHECK_CONTAINS(sealed(ada, {"UPDATE exams SET patient_id = 2 WHERE id = 1"}), "ada: owner changed");
        QVERIFY(verifyDatabase(ada).sound());
        QCOMPARE(sealed(ada, {"DELETE FROM revisions"}), "ada: signed revision 1 erased or changed");
        CHECK_CONTAINS(verifyDatabase(ada).describe().at(0), "Signed revision in row 1 was changed");
        bruno.run("UPDATE patients SET code = 'Z' WHERE id = 1");
        CHECK_CONTAINS(sealed(ada, {}), "→ Z, Other");
    }

    void eachRoleCanDoItsWorkAndNoMore()
    {
        setUpRoles();
        Database rita(as("rita"));
        Database bruno(as("bruno"));
        Database ada(as("ada"));
        const Revision signedOff = fileExam(bruno, examOf("A"), {.signature = Signature::Signed}).revision;
        const Revision draft = fileExam(bruno, examOf("B", 2)).revision;
        PatientRecord record = Patients(bruno).get(draft.patientRow);
        record.patient.birthDate = QDate(1960, 1, 2);
        Patients(bruno).update(record);
        Exams(bruno).removeDraft(moveExam(bruno, draft.examId, signedOff.patientRow, OnConflict::Override).examId);
        CHECK_FAILS(moveExam(bruno, signedOff.examId, draft.patientRow, OnConflict::Override),
                    "only an administrator may move");
        CHECK_FAILS(Patients(bruno).merge(1, 2), "may not do this");
        CHECK_FAILS(Patients(bruno).remove(2), "may not do this");
        CHECK_CONTAINS(cli({"setup", "--db", as("bruno"), "--administrator", "bruno"}).errors, "Only the owner");

        CHECK_FAILS(fileExam(rita, examOf("C", 3)), "may not do this");
        CHECK_FAILS(recordOutput(rita, AuditAction::ExamSigned, {1}, {}), "only note exports");
        QCOMPARE(cli({"report", "--db", as("rita"), "--exam", "1", "-o", folder_->filePath("r.pdf")}).errors, "");
        CHECK_CONTAINS(pdfText(folder_->filePath("r.pdf")), "Signed off by bruno");
        QCOMPARE(auditTrail(rita, signedOff.patientRow).front().who, "rita");
        QCOMPARE(cli({"copy", "--db", as("rita"), "--to", folder_->filePath("backup")}).errors, "");
        CHECK_FAILS(Database(as("stranger")), "may not do this");

        moveExam(ada, signedOff.examId, draft.patientRow, OnConflict::Override);
        Patients(ada).merge(1, 2);
        Patients(ada).remove(2);
        QCOMPARE(count(ada, "traces") + count(ada, "revisions"), 0);
        QVERIFY(verifyDatabase(rita).sound());

        CHECK_CONTAINS(cli({"setup", "--db", address_, "--reader", "nobody"}).errors, "no login “nobody”");
        QCOMPARE(cli({"setup", "--db", address_, "--revoke", "rita", "--reader", "ada"}).status, 0);
        CHECK_FAILS(Database(as("rita")), "may not do this");
        CHECK_FAILS(fileExam(ada, examOf("C", 3)), "may not do this");
    }

    void twoReviewersNeverOverwriteEachOther()
    {
        setUpRoles();
        Database anna(as("Dr Anna"));
        Database bruno(as("bruno"));
        Exam exam = examOf("A");
        const Revision opened = fileExam(anna, exam).revision;
        exam.comment = "Anna's";
        fileExam(anna, exam, {.basis = opened});
        exam.comment = "Bruno's";
        CHECK_CONTAINS(fileExam(bruno, exam, {.basis = opened}).warnings.at(0).message, "Dr Anna has saved this exam");
        QCOMPARE(Exams(anna).load(1, 1).exam.comment, "Anna's");
        QCOMPARE(Exams(anna).load(1, 2).exam.comment, "Bruno's");
        CHECK_FAILS(Exams(anna).removeDraft(1, Exams(anna).load(1, 1).revision.row), "bruno has saved this exam");

        const PatientRecord seen = Patients(anna).get(1);
        Patients(anna).update({1, seen.patient, "Anna's", {}}, &seen);
        CHECK_FAILS(Patients(bruno).update({1, seen.patient, "Bruno's", {}}, &seen), "changed meanwhile");
    }

    void aRetryAfterALostReplyFilesNothingTwice()
    {
        Database database(address_);
        Database observer(address_);
        const auto loseReply = [&] {
            // The statement has been sent, and the server gets the time to carry it out.
            const WhileWaiting quiet([] {});
            while (observer
                       .scalar("SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND state = "
                               "'active' AND pid <> pg_backend_pid()")
                       .isValid())
                QThread::msleep(1);
            throw Cancelled();
        };
        Exam exam = examOf("A");
        QVERIFY(saveUntilDone(database, exam, {}, loseReply) > 10);
        QVERIFY(saveUntilDone(database, examOf("A", 2), {.signature = Signature::Signed}, loseReply) > 10);
        for (const Signature signature : {Signature::Draft, Signature::Signed, Signature::Signed}) {
            exam.comment += '+';
            const Filing filing{.basis = Exams(database).latest(Patients(database).find("A")->row).at(0),
                                .signature = signature};
            QVERIFY(saveUntilDone(database, exam, filing, loseReply) > 10);
            QVERIFY(fileExam(database, exam, filing).unchanged);
        }
        QCOMPARE(count(database, "exams"), 2);
        QCOMPARE(count(database, "revisions"), 3);
        QCOMPARE(count(database, "audit"), 6);
        QVERIFY(verifyDatabase(database).sound());
    }

    void aServerKilledDuringASaveKeepsAllOrNothing()
    {
        Database database(address_);
        fileExam(database, examOf("A"), {.signature = Signature::Signed});
        const auto killServer = [&] {
            const WhileWaiting quiet([] {});
            server().kill();
            server().startAfterKill();
            Database restarted(address_, Opening::Existing);
            QVERIFY(verifyDatabase(restarted).sound());
            QVERIFY(count(restarted, "patients") == count(restarted, "revisions") && count(restarted, "patients") > 0);
        };
        // The first wait is for BEGIN, which is simply repeated on a new connection.
        bool begun = false;
        const auto interrupt = [&] {
            if (!std::exchange(begun, true))
                throw Cancelled();
            killServer();
        };
        QVERIFY(saveUntilDone(database, examOf("B", 2), {.signature = Signature::Signed}, interrupt, 5) > 3);
        QCOMPARE(count(database, "revisions"), 2);
        QVERIFY(sameSamples(*Exams(database)
                                 .load(Exams(database).latest(Patients(database).find("B")->row).at(0).examId)
                                 .exam.recordings.at(0)
                                 .traces.pulse,
                            *examOf("B", 2).recordings[0].traces.pulse));

        server().stop();
        CHECK_FAILS(Patients(database).find("A"), "no connection to the server");
        QVERIFY(server().start());
        QVERIFY(Patients(database).find("A"));
    }

    void aCopyToTheServerAndBackIsWhole()
    {
        const QString file =
            folder_->put("file", contentOf(SUBENDO_SOURCE_DIR "/tests/store/fixtures/schema-1.sqlite"));
        QString fingerprint;
        {
            Database source(file);
            const Revision revision = fileExam(source, examOf("\uFEFFA"), {.signature = Signature::Signed}).revision;
            fingerprint = shortHash(revision.fingerprint);
            moveExam(source, revision.examId, 1, OnConflict::Override);
            Patients(source).remove(fileExam(source, examOf("Gone", 2)).revision.patientRow);
        }
        const QString back = folder_->filePath("back");
        QCOMPARE(cli({"copy", "--db", file, "--to", address_}).errors, "");
        QCOMPARE(cli({"copy", "--db", address_, "--to", back}).errors, "");
        const auto history = [](const QString& database) {
            return cli({"history", "--db", database, "--patient", "a17", "--format", "json"}).json();
        };
        QCOMPARE(history(file)["exams"].toArray().size(), 3);
        for (const QString& copy : {address_, back}) {
            QCOMPARE(history(copy), history(file));
            QCOMPARE(cli({"verify", "--db", copy, "--fingerprint", fingerprint}).errors, "");
            Database database(copy);
            QCOMPARE(Exams(database).load(1, 1).revision.savedBy,
                     Exams(*std::make_unique<Database>(file)).load(1, 1).revision.savedBy);
            // The erased exam's number is not given again.
            QCOMPARE(fileExam(database, examOf("C", 3)).revision.examId, 6);
            QVERIFY(verifyDatabase(database).sound());
            const QByteArray before = storedBytes(database);
            CHECK_CONTAINS(cli({"copy", "--db", file, "--to", copy}).errors, "is not overwritten");
            QCOMPARE(storedBytes(database), before);
        }
    }

    /// Each released schema has a fixture, which is never rewritten.
    void everySchemaVersionOfTheServerOpensWhole()
    {
        for (std::size_t version = 1; version <= serverMigrations().size(); ++version) {
            Database old(server().newDatabaseOfSchema(version), Opening::Existing);
            QVERIFY(verifyDatabase(old).sound());
            QCOMPARE(Exams(old).history(Patients(old).find("A17").value().row).size(), 2U);
            QVERIFY(Exams(old).load(1, 1).revision.isSigned);
            fileExam(old, examOf("B"), {.signature = Signature::Signed});
            QVERIFY(verifyDatabase(old).sound());
        }
    }

    void aTextThatTheServerCannotHoldIsRefusedWhole()
    {
        Database database(address_);
        CHECK_FAILS(Patients(database).create({0, {"A", QString("a") + QChar(0) + 'b', Sex::Male, {}}, {}, {}}), "NUL");
        QCOMPARE(count(database, "patients"), 0);
        fileExam(*std::make_unique<Database>(folder_->filePath("file")), [] {
            Exam exam = examOf("A");
            exam.patient.name = QString("a") + QChar(0) + 'b';
            return exam;
        }());
        CHECK_CONTAINS(cli({"copy", "--db", folder_->filePath("file"), "--to", address_}).errors,
                       "a␀b (A): A text holds the character NUL");
    }
};

SUBENDO_TEST(TestServer)
#include "test_server.moc"
