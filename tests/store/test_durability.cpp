// Starts copies of itself as the writing processes.
#include "core/store/filing.h"
#include "core/store/verification.h"
#include "tests/support/server.h"
#include "tests/support/synth.h"

#include <cstdio>
#include <future>

using namespace subendo;
using namespace subendo::test;

namespace {

Exam numberedExam(unsigned number)
{
    Exam exam;
    exam.date = QDate(2026, 3, 4);
    exam.patient.id = "P" + QString::number(number % 5);
    exam.comment = QString::number(number);
    exam.recordings = {
        synth::recording(Site::Carotid, synth::withNoise(synth::pulse({.seconds = 6}), 0.01, number), std::nullopt)};
    return exam;
}

/// Acknowledges each exam once it is saved.
int writeExams(const QString& path, unsigned first, unsigned count)
{
    std::puts("started");
    std::fflush(stdout);
    Database database(path);
    for (unsigned number = first; number < first + count; ++number) {
        std::printf("%u %lld\n", number, fileExam(database, numberedExam(number)).revision.examId);
        std::fflush(stdout);
    }
    return 0;
}

} // namespace

class TestDurability : public QObject {
    Q_OBJECT

    static void startWriter(QProcess& process, const QString& path, unsigned first, unsigned count)
    {
        process.start(QCoreApplication::applicationFilePath(),
                      {"write", path, QString::number(first), QString::number(count)});
    }

    static void collect(QProcess& process, std::map<qint64, unsigned>& acknowledged)
    {
        while (process.canReadLine()) {
            if (const QList<QByteArray> words = process.readLine().trimmed().split(' '); words.size() == 2)
                QVERIFY(acknowledged.emplace(words[1].toLongLong(), words[0].toUInt()).second);
        }
    }

    /// Every exam that is there is whole, and every acknowledged one is there.
    static void checkAll(const QString& path, const std::map<qint64, unsigned>& acknowledged)
    {
        Database database(path);
        QVERIFY(verifyDatabase(database).sound());
        std::map<qint64, unsigned> present;
        for (Rows query = database.run("SELECT id FROM exams"); query.next();) {
            const StoredExam stored = Exams(database).load(query.value(0).toLongLong());
            const unsigned number = present[stored.revision.examId] = stored.exam.comment.toUInt();
            QVERIFY(sameSamples(*stored.exam.recordings.at(0).traces.pulse,
                                *numberedExam(number).recordings[0].traces.pulse));
            QVERIFY(stored.findings.value(Id::Lvet));
        }
        QVERIFY(std::ranges::includes(present, acknowledged));
        QCOMPARE(database.scalar("SELECT count(*) FROM audit WHERE action = 'exam_saved'").toULongLong(),
                 present.size());
    }

private slots:
    void aHundredKillsLoseNoAcknowledgedExam()
    {
        const Folder folder;
        const QString path = newStore(folder);
        std::mt19937 engine(3);
        std::map<qint64, unsigned> acknowledged;
        int inMidWrite = 0;
        for (unsigned round = 0; round < 100; ++round) {
            QProcess writer;
            QElapsedTimer clock;
            clock.start();
            startWriter(writer, path, 10000 * round, 10000);
            // Most rounds wait for a first exam, so that a slow machine also has some to lose.
            while (writer.waitForReadyRead(60000) && round % 10 != 0 && writer.peek(99).count('\n') < 2) {
            }
            // The pause spans an exam at this machine's speed. Some rounds then aim at the write, which is brief.
            QThread::usleep(engine() % static_cast<unsigned>(clock.nsecsElapsed() / 1000 + 1));
            const QDeadlineTimer patience(round % 5 == 1 && !onServer() ? 10000 : 0);
            while (!patience.hasExpired() && !QFileInfo::exists(path + "-journal"))
                QThread::yieldCurrentThread();
            writer.kill();
            QVERIFY(writer.waitForFinished());
            QCOMPARE(writer.readAllStandardError(), "");
            inMidWrite += QFileInfo::exists(path + "-journal") ? 1 : 0;
            collect(writer, acknowledged);
        }
        qInfo("%zu exams acknowledged; %d kills left a journal", acknowledged.size(), inMidWrite);
        QVERIFY(acknowledged.size() >= 90 && (inMidWrite > 0 || onServer()));
        checkAll(path, acknowledged);
    }

    void manyThatCreateTheFileAtOnceShareOne()
    {
        ONLY_FOR_A_FILE();
        const Folder folder;
        for (int round = 0; round < 40; ++round) {
            const QString path = folder.filePath(QString::number(round));
            std::array<std::future<qint64>, 4> rows;
            for (std::size_t i = 0; i < rows.size(); ++i)
                rows[i] = std::async(std::launch::async, [=] {
                    Database own(path);
                    return Patients(own).create({0, {.id = QString::number(i)}, {}, {}});
                });
            std::set<qint64> distinct;
            for (auto& row : rows)
                QCOMPARE(failureOf([&] { distinct.insert(row.get()); }), noFailure);
            QCOMPARE(distinct.size(), rows.size());
        }
    }

    void twoProcessesWriteAtOnce()
    {
        const Folder folder;
        const QString path = newStore(folder);
        std::array<QProcess, 2> writers;
        startWriter(writers[0], path, 0, 60);
        startWriter(writers[1], path, 1000, 60);
        std::map<qint64, unsigned> acknowledged;
        for (QProcess& writer : writers) {
            QVERIFY(writer.waitForFinished(-1));
            QCOMPARE(writer.readAllStandardError(), "");
            collect(writer, acknowledged);
        }
        QCOMPARE(acknowledged.size(), 120U);
        checkAll(path, acknowledged);
    }
};

SUBENDO_TEST(TestDurability)
static const bool registeredWriter = registerProgram(
    "write", [](const QStringList& words) { return writeExams(words[1], words[2].toUInt(), words[3].toUInt()); });

#include "test_durability.moc"
