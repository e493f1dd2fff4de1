// Prints the figures of docs/performance.md. Usage: benchmark [analysis] [window] [scaling] [store] [search] [years]
// [batch] [own]
#include "core/files/exam_file.h"
#include "core/signal/parallel.h"
#include "core/signal/summaries.h"
#include "core/store/filing.h"
#include "core/store/patients.h"
#include "core/study/batch.h"
#include "tests/support/server.h"
#include "tests/support/synth.h"
#include "tests/support/window_driver.h"
#include "ui/common/preferences.h"
#include "ui/review/landmark_view.h"

#include <QtWidgets>

#include <future>
#include <thread>

namespace {

using namespace subendo;
using namespace subendo::test;

double millisecondsOf(const std::function<void()>& action)
{
    QElapsedTimer timer;
    timer.start();
    action();
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

void measure(const char* name, int runs, const std::function<void(int)>& action)
{
    std::vector<double> timesMs;
    timesMs.reserve(static_cast<std::size_t>(runs));
    for (int run = 0; run < runs; ++run)
        timesMs.push_back(millisecondsOf([&] { action(run); }));
    std::printf("%-56s median %8.2f ms, 95th centile %8.2f ms\n", name, median(timesMs), quantile(timesMs, 0.95));
}

/// Rounded as a converter would, so that the files are of a usual size.
Exam examOf(double seconds, std::size_t sites = 3)
{
    Exam exam = synth::Subject{{.seconds = seconds, .jitter = 0.02},
                               {.rateHz = 1000, .lvetJitterMs = 3, .heightJitter = 0.02},
                               0.01}
                    .exam();
    exam.recordings.resize(sites);
    for (Recording& recording : exam.recordings) {
        for (const auto& [trace, steps] : {std::pair{&recording.traces.pulse, 100.0}, {&recording.traces.ecg, 1e5}}) {
            Signal rounded = **trace;
            for (double& sample : rounded.samples)
                sample = std::round(sample * steps) / steps;
            *trace = SignalPtr(std::move(rounded));
        }
    }
    return exam;
}

/// Queued refreshes, the layout that they change, and the paint.
void repaint()
{
    for (int pass = 0; pass < 3; ++pass)
        QApplication::processEvents();
}

void benchmarkAnalysis()
{
    const Folder folder;
    const QString path = folder.put("usual", examOf(30));
    measure("Usual exam, files to results", 50, [&](int) { static_cast<void>(analyse(loadExamFile(path))); });
    measure("The same, whole subendo-cli process", 30, [&](int) {
        static_cast<void>(cli({"analyze", path, "--format", "json"}));
    });
}

void benchmarkWindow()
{
    const WindowDriver app;
    std::printf("Window of %d × %d at scale factor %g\n", app.window().width(), app.window().height(),
                app.window().devicePixelRatioF());
    auto& state = *app.window().findChild<ReviewState*>();
    const auto open = [&](const Exam& exam) {
        app.document().open(exam, analyse(exam), {});
        QTest::qWait(200);
    };
    open(examOf(30));
    const double notchS = state.analysis()->track->mean->marks[Landmark::Notch];
    state.beginDrag({Landmark::Notch, {}});
    measure("Usual exam, dragged notch to repainted window", 100, [&](int run) {
        state.dragTo(notchS + 0.001 * (run % 20 + 1), 0);
        repaint();
    });
    state.cancelDrag();
    open(examOf(3600, 1));
    for (const auto& [name, lengthS] : {std::pair{"One hour, panning 3 s", 3.0},
                                        {"One hour, panning 30 s", 30.0},
                                        {"One hour, panning 30 min", 1800.0}}) {
        measure(name, 100, [&, viewS = lengthS](int run) {
            state.setView({run * viewS / 100, run * viewS / 100 + viewS});
            repaint();
        });
    }
    measure("One hour, zooming from all of it to 0.5 s", 100, [&](int run) {
        const double halfS = 1800 * std::pow(0.915, run);
        state.setView({1800 - halfS, 1800 + halfS});
        repaint();
    });
}

/// In MB; 0 if the command fails.
int peakMemoryOf(const QStringList& arguments)
{
    const QStringList timed{"-f", "%M", cliPath()};
    return run("/usr/bin/time", timed + arguments).errors.toInt() / 1024;
}

void benchmarkScaling()
{
    const Folder folder;
    for (const double seconds : {360.0, 3600.0, 36000.0}) {
        const QString path = folder.put(QString::number(seconds), examOf(seconds, 1));
        int peakMb = 0;
        measure(qPrintable(QString("analyze, one recording of %1 s at 1 kHz").arg(seconds)), 5, [&](int) {
            peakMb = peakMemoryOf({"analyze", path});
        });
        std::printf("  peak memory %d MB\n", peakMb);
    }
}

void benchmarkStore()
{
    const WindowDriver app;
    Database& database = app.database();
    Exam exam = synth::Subject{{.seconds = 12, .jitter = 0.02}, {.rateHz = 125}}.exam();
    const Findings findings = analyse(exam).findings;
    Transaction transaction(database);
    const QStringList names{"Rossi", "Müller", "O'Brien", "García", "Nowak", "王", "Dubois", "Jensen"};
    for (int n = 0; n < 10000; ++n) {
        exam.patient = {"P" + QString::number(n), names[n % 8] + ' ' + QString::number(n * 7919, 36), Sex::Female,
                        QDate(1940, 1, 1).addDays(n)};
        const qint64 row = Patients(database).create({0, exam.patient, {}, {}});
        for (int visit = 0; visit < 5; ++visit) {
            exam.date = QDate(2020 + visit, 1, 1);
            Exams(database).add(row, exam, findings);
        }
    }
    transaction.commit();
    std::printf("10,000 patients and 50,000 exams that share their samples: %lld MB\n",
                QFileInfo(database.name()).size() >> 20);
    auto& search = app.find<QLineEdit>("patientSearch");
    measure("Search, keystroke to repainted list", 100, [&](int run) {
        search.setText(QStringList{"m", "mull", "garcia 1", "p99", "nobody"}[run % 5]);
        app.settle();
        repaint();
    });
    measure("A patient's history", 100, [&](int run) { static_cast<void>(Exams(database).history(1 + 97 * run)); });
    measure("A process that paints the window and ends", 10, [&](int) {
        const auto done =
            run(QApplication::applicationFilePath(), {"-platform", "offscreen", "--start-on", database.name()});
        if (done.status != 0)
            qFatal("%s", qPrintable(done.errors));
    });
}

/// A search reads only the patients, so the worst case is one exam for each.
void benchmarkSearch()
{
    const Folder folder;
    for (const int patients : {50'000, 500'000}) {
        for (const QString& address : {folder.filePath(QString::number(patients)), Server::shared().newDatabase()}) {
            Database database(address);
            if (database.isOnServer())
                database.run("SET session_replication_role = replica");
            database.run(
                "INSERT INTO patients (code, name, birth_date, sex, pseudonym, search_key, notes) "
                "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ?), "
                "named AS (SELECT i, lower(hex(randomblob(4))) || ' ' || lower(hex(randomblob(4))) AS name FROM n) "
                "SELECT 'P' || i, name, '1950-01-02', 'female', 'X' || i, name || ' p' || i || ' 1950-01-02', '' FROM "
                "named",
                {patients});
            database.run("INSERT INTO exams (patient_id) SELECT id FROM patients");
            database.run("ANALYZE");
            for (const char* words : {"a", "abc 1", "p4999", "nobody"})
                measure(
                    qPrintable(
                        QString("%1, %2 exams, “%3”").arg(database.either("File", "Server")).arg(patients).arg(words)),
                    20, [&](int) { static_cast<void>(Patients(database).search(words, 200)); });
        }
    }
}

void benchmarkJobs(Database& database, const Folder& folder, const std::function<Exam()>& nextExam)
{
    std::printf("%lld exams, %lld MB\n", database.scalar("SELECT count(*) FROM exams").toLongLong(),
                QFileInfo(database.name()).size() >> 20);
    const QString output = folder.filePath("output");
    for (const QStringList& words : {QStringList{"study", "-o", output}, {"verify"}, {"copy", "--to", output}}) {
        QProcess job;
        QElapsedTimer whole;
        whole.start();
        job.start(cliPath(), words + QStringList{"--db", database.name()});
        qint64 slowestMs = 0;
        while (!job.waitForFinished(1000)) {
            const Exam exam = nextExam();
            QElapsedTimer save;
            save.start();
            fileExam(database, exam);
            slowestMs = std::max(slowestMs, save.elapsed());
        }
        if (job.exitCode() != 0)
            qFatal("%s", job.readAllStandardError().constData());
        std::printf("  %s: %.1f s; with a save each second, the slowest took %lld ms\n", qPrintable(words[0]),
                    static_cast<double>(whole.elapsed()) / 1000, slowestMs);
        QDir(output).removeRecursively();
        QFile::remove(output);
    }
}

/// Each exam has samples of its own: three 30 s recordings with ECG at 500 Hz, rounded as a converter would.
void benchmarkYears()
{
    const Folder folder;
    Database database(folder.filePath("db"));
    const Exam usual = synth::Subject{{.seconds = 30, .jitter = 0.02}, {.rateHz = 500}}.exam();
    const Findings findings = analyse(usual).findings;
    unsigned made = 0;
    const auto nextExam = [&] {
        Exam exam = usual;
        exam.patient.id = "P" + QString::number(++made);
        for (Recording& recording : exam.recordings) {
            for (SignalPtr* trace : {&recording.traces.pulse, &recording.traces.ecg}) {
                Signal own = synth::withNoise(**trace, 0.004, made);
                std::ranges::for_each(own.samples, [](double& value) { value = std::round(value * 1e4) / 1e4; });
                *trace = SignalPtr(std::move(own));
            }
        }
        return exam;
    };
    for (const unsigned exams : {400U, 4000U}) {
        for (Transaction filling(database); made < exams;) {
            const Exam exam = nextExam();
            Exams(database).add(Patients(database).create({0, exam.patient, {}, {}}), exam, findings,
                                Signature::Signed);
            if (made == exams)
                filling.commit();
        }
        benchmarkJobs(database, folder, nextExam);
    }
}

int startWindow(const QString& databasePath)
{
    const Folder recovery;
    setUpApplication();
    MainWindow window(databasePath, recovery.path());
    window.show();
    const bool shown = QTest::qWaitForWindowExposed(&window);
    while (!window.workspace().store().isIdle())
        QApplication::processEvents();
    repaint();
    return shown && window.findChild<QTreeWidget*>("patientList")->topLevelItemCount() > 0 ? 0 : 1;
}

/// What Subendo does itself, beside what the standard library offers.
void benchmarkOwnParts()
{
    const Signal noise = synth::withNoise({std::vector<double>(1 << 19), 1000, 0}, 1, 1);
    constexpr std::ptrdiff_t beatsInATemplate = 63;
    std::atomic<double> kept = 0;
    const auto medians = [&](Part part, double (*middleOf)(std::vector<double>)) {
        double sum = 0;
        for (std::size_t i = part.first; i < part.end; ++i)
            sum += middleOf({&noise.samples[i * beatsInATemplate], &noise.samples[(i + 1) * beatsInATemplate]});
        kept = sum;
    };
    measure("8000 medians, Subendo's selection", 200, [&](int) { medians({0, 0, 8000}, median); });
    measure("8000 medians, std::nth_element", 200, [&](int) {
        medians({0, 0, 8000}, [](std::vector<double> values) {
            std::nth_element(values.begin(), values.begin() + beatsInATemplate / 2, values.end());
            return values[beatsInATemplate / 2];
        });
    });
    // A long recording's analysis is some thirty jobs of about this size.
    const auto thirtyJobs = [](const char* name, const std::function<void(std::size_t)>& job) {
        measure(name, 100, [&](int) {
            for (int round = 0; round < 30; ++round)
                job(1000);
        });
    };
    thirtyJobs("30 short jobs, one thread", [&](std::size_t count) { medians({0, 0, count}, median); });
    thirtyJobs("30 short jobs, std::async", [&](std::size_t count) {
        const auto half = std::async(std::launch::async, [&] { medians({0, 0, count / 2}, median); });
        medians({1, count / 2, count}, median);
    });
    thirtyJobs("30 short jobs, the helper",
               [&](std::size_t count) { inParts(count, 0, [&](Part part) { medians(part, median); }); });
}

void benchmarkBatch()
{
    const Folder folder;
    const QString path = QDir(folder.path()).relativeFilePath(folder.put("usual", examOf(30)));
    for (unsigned threads = 1; threads <= std::thread::hardware_concurrency(); threads *= 2) {
        Progress progress;
        measure(qPrintable(QString("Batch of 200 usual exams, threads: %1").arg(threads)), 3, [&](int) {
            runBatch(folder.path(), QStringList(200, path), threads, progress, [](const CohortRow&) {});
        });
    }
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    const QStringList wanted = QApplication::arguments().mid(1);
    if (wanted.value(0) == "--start-on")
        return startWindow(wanted.value(1));
    for (const auto& [name, benchmark] : {std::pair{"analysis", &benchmarkAnalysis},
                                          {"window", &benchmarkWindow},
                                          {"scaling", &benchmarkScaling},
                                          {"store", &benchmarkStore},
                                          {"search", &benchmarkSearch},
                                          {"years", &benchmarkYears},
                                          {"batch", &benchmarkBatch},
                                          {"own", &benchmarkOwnParts}}) {
        if (wanted.isEmpty() || wanted.contains(name))
            benchmark();
    }
    return 0;
}
