// Verifying, backing up and exporting, while the clinic goes on.
#include "core/store/backup.h"
#include "core/store/daily_backups.h"
#include "core/store/filing.h"
#include "core/store/sqlite/file_connection.h"
#include "core/study/study_export.h"
#include "tests/support/server.h"
#include "tests/support/synth.h"

using namespace subendo;
using namespace subendo::test;

class TestLongJobs : public QObject {
    Q_OBJECT

    static int examsIn(Database& database) { return database.scalar("SELECT count(*) FROM exams").toInt(); }
    /// The file format's read version, which is 2 while it has a write-ahead log.
    [[nodiscard]] bool restsWithoutLog() const
    {
        return contentOf(database_->name()).at(19) == 1 && !QFileInfo::exists(database_->name() + "-wal");
    }

    std::unique_ptr<Folder> folder_;
    std::unique_ptr<Database> database_;
    Progress progress_;

private slots:
    void init()
    {
        database_.reset();
        folder_ = std::make_unique<Folder>();
        database_ = std::make_unique<Database>(newStore(*folder_));
        fileExam(*database_, synth::examOfPatient("Secret", 1), {.signature = Signature::Signed});
    }

    void cleanupTestCase() { database_.reset(); }

    void othersSaveDuringALongReadWhichSeesOneMoment()
    {
        {
            Database reader(database_->name());
            const LongRead reading(reader);
            QCOMPARE(examsIn(reader), 1);
            fileExam(*database_, synth::examOfPatient("B", 2));
            fileExam(*database_, synth::examOfPatient("C", 3));
            Patients(*database_).remove(1);
            QCOMPARE(verifyDatabase(reader).ledger.signedRevisions, 1);
            copyDatabase(reader, folder_->filePath("backup"), progress_, [](Database&) {});
            if (!onServer())
                CHECK_FAILS(readRecordingFile(database_->name()), "in use");
        }
        Database backup(folder_->filePath("backup"));
        QVERIFY(examsIn(backup) == 1 && verifyDatabase(backup).sound());
        QVERIFY(Exams(*database_).history(2).size() == 1 && verifyDatabase(*database_).sound());
        QVERIFY(onServer() || restsWithoutLog());
        QVERIFY(!storedBytes(*database_).contains("Secret"));
    }

    void aFileOnANetworkShareNeverUsesTheLog()
    {
        ONLY_FOR_A_FILE();
        const auto remote = connectToFile(database_->name(), "share", FilePlace::Network);
        remote->letOthersWrite();
        QVERIFY(restsWithoutLog());
        {
            // The computer that holds the file is verifying it.
            const LongRead reading(*database_);
            QCOMPARE(examsIn(*database_), 1);
            CHECK_FAILS(remote->begin(Access::Write), "holds the database");
            CHECK_FAILS(restoreDatabase(SUBENDO_SOURCE_DIR "/tests/store/fixtures/schema-2.sqlite", database_->name()),
                        onWindows ? "open in another" : "in use");
        }
        // Neither can end the log while the other has it open.
        database_ = std::make_unique<Database>(folder_->filePath("other"));
        remote->begin(Access::Write);
        remote->commit();
        QVERIFY(!QFileInfo::exists(folder_->filePath("db-wal")));
    }

    void stoppedJobsLeaveNothing()
    {
        Progress stopped;
        stopped.cancel();
        const auto before = filesIn(folder_->path()).keys();
        QVERIFY_THROWS_EXCEPTION(Cancelled, static_cast<void>(verifyDatabase(*database_, stopped)));
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 copyDatabase(*database_, folder_->filePath("copy"), stopped, [](Database&) {}));
        QVERIFY_THROWS_EXCEPTION(Cancelled, exportStudy(*database_, {{1, 1}}, {}, folder_->filePath("study"), stopped));
        QCOMPARE(filesIn(folder_->path()).keys(), before);
        Progress watched;
        QVERIFY(backUpAndVerify(*database_, folder_->filePath("copy"), watched).sound() && watched.share() > 0.5);
    }

    void ctrlCStopsACopyInGoodOrder()
    {
        if (!onServer())
            QSKIP("Only a server can hold a copy at a known place.");
        QProcess copy;
        const Transaction holding(*database_);
        database_->run("LOCK TABLE ledger");
        copy.start(cliPath(), {"copy", "--db", database_->name(), "--to", folder_->filePath("copy")});
        QTRY_VERIFY_WITH_TIMEOUT(database_->scalar("SELECT 1 FROM pg_locks WHERE NOT granted").isValid(), 60000);
        QVERIFY(!filesIn(folder_->path()).isEmpty());
        QCOMPARE(run("sh", {"-c", QString("kill -INT %1").arg(copy.processId())}).status, 0);
        QVERIFY(copy.waitForFinished());
        CHECK_CONTAINS(copy.readAllStandardError(), "Stopped; nothing was written");
        QVERIFY(filesIn(folder_->path()).isEmpty());
    }

    void aStudyWithoutBeatsReadsNoSamples()
    {
        database_->run("DELETE FROM traces");
        exportStudy(*database_, {{1, 1}}, {.pseudonyms = true}, folder_->filePath("study"), progress_);
        QCOMPARE(contentOf(folder_->filePath("study/exams.csv")).count('\n'), 2);
        CHECK_FAILS(exportStudy(*database_, {{1, 1}}, {.beats = true}, folder_->filePath("beats"), progress_),
                    "damaged");
    }

    void manyRowsComeInTheirOrder()
    {
        fileExam(*database_, synth::examOfPatient("B", 2));
        std::vector<ExamRef> exams(300, {1, 1});
        for (std::size_t i = 0; i < exams.size(); i += 7)
            exams[i].examId = 2;
        const std::vector<CohortRow> rows = storedRows(*database_, exams, PatientKey::Ids, progress_);
        for (std::size_t i = 0; i < exams.size(); ++i)
            QCOMPARE(rows.at(i).patient.id, i % 7 == 0 ? "B" : "Secret");
        exams[250].examId = 3;
        CHECK_FAILS(storedRows(*database_, exams, PatientKey::Ids, progress_), "no exam 3");
    }

    void dailyBackupsRotateOnlyWhileTheyAreSound()
    {
        ONLY_FOR_A_FILE();
        const DailyBackups backups(folder_->filePath("daily"), database_->location());
        const QDate today(2026, 6, 20);
        CHECK_FAILS(backups.make(*database_, today, progress_), "folder is not there");
        const QString foreign = folder_->put("daily/subendo-2026-01-01.sqlite", QByteArray("mine"));
        for (int age = 1; age < 120; ++age)
            folder_->put("daily/" + QFileInfo(backups.pathFor(today.addDays(-age))).fileName(), QByteArray());
        backups.make(*database_, today, progress_);
        const std::vector<QDate> days = backups.days();
        QCOMPARE(days.size(), 10U);
        QVERIFY(days[6] == QDate(2026, 6, 14) && days[7] == QDate(2026, 6, 1) && days[9] == QDate(2026, 4, 1));
        QCOMPARE(examsIn(*std::make_unique<Database>(backups.pathFor(today))), 1);
        QVERIFY(QFileInfo::exists(foreign));

        database_->run("DELETE FROM traces");
        CHECK_FAILS(backups.make(*database_, today.addDays(1), progress_), "no older one was removed");
        QCOMPARE(backups.days().size(), 11U);
    }
};

SUBENDO_TEST(TestLongJobs)
#include "test_long_jobs.moc"
