#include "core/files/exam_file.h"
#include "core/files/output_file.h"
#include "core/store/backup.h"
#include "core/store/filing.h"
#include "core/store/recovery.h"
#include "tests/support/checks.h"
#include "tests/support/server.h"
#include "tests/support/synth.h"

#include <filesystem>

using namespace subendo;
using namespace subendo::test;

class TestWriting : public QObject {
    Q_OBJECT

    [[nodiscard]] QString at(const QString& name) const { return folder_->filePath(name); }

    std::unique_ptr<Folder> folder_;
    Exam exam_;

private slots:
    void init()
    {
        folder_ = std::make_unique<Folder>();
        exam_ = loadExamFile(folder_->put("cohort/a", synth::Subject{{.seconds = 12}, {.rateHz = 125}}.exam()));
        QCOMPARE(cli({"import", at("cohort/a/exam.json"), "--db", at("db")}).status, 0);
    }

    void aCommandThatCannotWriteSaysSoAndChangesNothing_data()
    {
        QTest::addColumn<int>("mostBytes");
        // At once, inside the buffer that Qt flushes last, and after the first flush.
        for (const int bytes : {0, 1000, 20000})
            QTest::newRow(QByteArray::number(bytes).constData()) << bytes;
    }

    void aCommandThatCannotWriteSaysSoAndChangesNothing()
    {
        NOT_ON_WINDOWS("a file's size cannot be limited");
        QFETCH(int, mostBytes);
        for (int n = 0; n < 12; ++n)
            saveExamFile(exam_, folder_->put(QString("cohort/%1/exam.json").arg(n), QByteArray()));
        const std::vector<QStringList> replacing{{"batch", at("cohort"), "-o", at("t.csv")},
                                                 {"report", at("cohort/a/exam.json"), "-o", at("r.pdf")}};
        for (const QStringList& words : replacing)
            QCOMPARE(cli(words).status, 0);
        const auto before = filesIn(folder_->path());
        std::vector<QStringList> commands{{"export", "--db", at("db"), "--exam", "1", "-o", at("export")},
                                          {"study", "--db", at("db"), "--mean-beats", "-o", at("study")},
                                          {"import", at("cohort/a/exam.json"), "--db", at("new")},
                                          {"import", at("cohort/a/exam.json"), "--db", at("db"), "--patient", "B"}};
        commands.insert(commands.end(), replacing.begin(), replacing.end());
        for (const QStringList& words : commands) {
            const Outcome outcome = [&] {
                const FullDisk full(mostBytes);
                return cli(words);
            }();
            QVERIFY2(outcome.status == 1 &&
                         outcome.errors.contains(QRegularExpression("cannot be written|disk is full")),
                     qPrintable(words[0] + ' ' + outcome.errors));
            QVERIFY2(filesIn(folder_->path()) == before, qPrintable(words[0]));
            QVERIFY2(!outcome.errors.contains("Unknown error"), qPrintable(outcome.errors));
        }
    }

    void theWindowsWritersFailLikewise()
    {
        NOT_ON_WINDOWS("a file's size cannot be limited");
        RecoveryFolder recovery(at("recovery"));
        recovery.keep({exam_, {}});
        {
            Database database(at("db"));
            backUpDatabase(database, at("backup"));
        }
        const auto before = filesIn(folder_->path());
        exam_.comment = "later";
        const std::vector<std::function<void()>> writers{[&] { saveExamFile(exam_, at("cohort/a/exam.json")); },
                                                         [&] {
                                                             recovery.keep({exam_, {}});
                                                         },
                                                         [&] { restoreDatabase(at("backup"), at("db")); },
                                                         [&] {
                                                             Database database(at("db"));
                                                             backUpDatabase(database, at("backup"));
                                                         }};
        for (const auto& write : writers) {
            const QString failure = [&] {
                const FullDisk full(100);
                return failureOf(write);
            }();
            QVERIFY2(failure.contains(QRegularExpression("cannot be written|disk is full")), qPrintable(failure));
            QVERIFY(filesIn(folder_->path()) == before);
        }
    }

    void anOutputReplacesOnlyWhatCanBeMadeAgain()
    {
        // Windows lets an ordinary user make only hard links.
        if (onWindows)
            std::filesystem::create_hard_link(at("db").toStdU16String(), at("link.csv").toStdU16String());
        else
            QVERIFY(QFile::link(at("db"), at("link.csv")));
        folder_->put("other.dat", QByteArray("\x01\0\x02\0", 4).repeated(100));
        folder_->put("other.hea", "other 1 250 200\nother.dat 16 200 16 0 0 0 0 ECG\n");
        const auto before = filesIn(folder_->path());
        for (const char* name :
             {"db", "link.csv", "cohort/a/exam.json", "cohort/a/carotid.csv", "other.dat", "other.hea"}) {
            for (const QStringList& words :
                 {QStringList{"batch", at("cohort")}, {"report", at("cohort/a/exam.json")}}) {
                const Outcome outcome = cli(words + QStringList{"-o", at(name)});
                QVERIFY2(outcome.status == 1 && outcome.errors.contains("is not overwritten"), name);
            }
        }
        Database database(at("db"));
        CHECK_FAILS(saveExamFile(exam_, at("db")), "is a database");
        CHECK_FAILS(backUpDatabase(database, at("cohort/a/femoral.csv")), "is a recording");
        CHECK_FAILS(backUpDatabase(database, at("link.csv")), "cannot replace the database");
        QVERIFY(filesIn(folder_->path()) == before);

        for (const QString& path : {at("t.csv"), at("t.csv"), folder_->put("notes.csv", "old")})
            QCOMPARE(cli({"batch", at("cohort"), "-o", path}).status, 0);
        for (int round = 0; round < 2; ++round)
            QCOMPARE(cli({"report", at("cohort/a/exam.json"), "-o", at("r.pdf")}).status, 0);
    }

    void aFileThatIsOpenElsewhereIsReplacedOrLeftWhole()
    {
        QFile viewer(folder_->put("open.csv", "earlier"));
        QVERIFY(viewer.open(QIODevice::ReadOnly));
        CHECK_CONTAINS(failureOf([&] { writeWholeFile(viewer.fileName(), "later"); }),
                       onWindows ? "open in another program" : noFailure);
        QCOMPARE(contentOf(viewer.fileName()), onWindows ? "earlier" : "later");
    }

    void namesOutsideAsciiWorkInEveryPath()
    {
        const QString exam = folder_->put("Müller 王/visita è", exam_);
        const QString database = at("Müller 王/база.sqlite");
        QCOMPARE(cli({"import", exam, "--db", database, "--patient", "Ω1"}).errors, "");
        CHECK_CONTAINS(cli({"history", "--db", database, "--patient", "Ω1"}).output, "Ω1");
        QCOMPARE(cli({"report", "--db", database, "--exam", "1", "-o", at("Müller 王/報告.pdf")}).errors, "");
        QVERIFY(contentOf(at("Müller 王/報告.pdf")).startsWith("%PDF"));
        QCOMPARE(cli({"copy", "--db", database, "--to", at("Müller 王/копия")}).errors, "");
        QVERIFY(QFileInfo::exists(restoreDatabase(at("Müller 王/копия"), database)));
        CHECK_CONTAINS(cli({"inspect", at("Müller 王/無.csv")}).errors, "無.csv");
    }

    void aReadErrorStopsACopy()
    {
        NOT_ON_WINDOWS("there is no such file");
        // The system refuses to read the start of a process's memory.
        OutputFile copy(folder_->put("copy", "earlier"));
        CHECK_FAILS(copy.copyFrom("/proc/self/mem"), "cannot be read");
        CHECK_FAILS(copy.commit(), "cannot be written");
        QCOMPARE(contentOf(at("copy")), "earlier");
    }

    void aReportThatCannotBeAuditedIsNotLeftBehind()
    {
        Database(at("db")).run(
            "CREATE TRIGGER refuse BEFORE INSERT ON audit BEGIN SELECT RAISE(ABORT, 'no entry'); END");
        const auto before = filesIn(folder_->path());
        for (const char* name : {"r.pdf", "r.dcm"})
            CHECK_CONTAINS(cli({"report", "--db", at("db"), "--exam", "1", "-o", at(name)}).errors, "no entry");
        CHECK_CONTAINS(cli({"study", "--db", at("db"), "-o", at("study")}).errors, "no entry");
        QVERIFY(filesIn(folder_->path()) == before && !QFileInfo::exists(at("study")));
        CHECK_CONTAINS(cli({"copy", "--db", at("db"), "--to", at("copy")}).output, "written, but could not be noted");
    }

    void aPipeIsNotReplaced()
    {
        NOT_ON_WINDOWS("a pipe has no place in a folder");
        QCOMPARE(run("mkfifo", {at("pipe.csv")}).status, 0);
        CHECK_CONTAINS(cli({"batch", at("cohort"), "-o", at("pipe.csv")}).errors, "a pipe or a device");
        QCOMPARE(run("test", {"-p", at("pipe.csv")}).status, 0);
    }

    void anUnsoundCopyDoesNotReplaceAGoodBackup()
    {
        Database database(at("db"));
        backUpDatabase(database, at("backup"));
        const QByteArray good = contentOf(at("backup"));
        database.run("DELETE FROM traces WHERE part = 1");
        Database damaged(at("db"));
        CHECK_FAILS(backUpDatabase(damaged, at("backup")), "not sound");
        QCOMPARE(contentOf(at("backup")), good);
    }
};

SUBENDO_TEST(TestWriting)
#include "test_writing.moc"
