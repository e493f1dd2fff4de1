// Other people's recordings, which cannot be part of this repository. See docs/validation.md.
#include "core/files/trace_loader.h"
#include "tests/support/checks.h"

using namespace subendo;
using namespace subendo::test;

class TestRealRecordings : public QObject {
    Q_OBJECT

    const QString shared_ = SUBENDO_SOURCE_DIR "/../shared";

private slots:
    void initTestCase()
    {
        if (!QFileInfo::exists(shared_ + "/accept"))
            QSKIP("the real recordings are not there; see docs/validation.md");
    }

    void everyScoredCheckHolds_data()
    {
        QTest::addColumn<QStringList>("names");
        QTest::newRow("those that need no name") << QStringList();
        for (const char* name : {"grades", "icu-faults", "supply", "real-echoes", "clocks", "devices", "tables"})
            QTest::newRow(name) << QStringList{name};
    }

    void everyScoredCheckHolds()
    {
        QFETCH(QStringList, names);
        const Outcome outcome = run("python3", QStringList{shared_ + "/accept", "--cli", cliPath()} + names);
        QVERIFY2(outcome.status == 0, qPrintable(outcome.output + outcome.errors));
    }

    void wallsAreTrackedInAnotherSimulatorsEchoes()
    {
        if (run("python3", {"-c", "import numpy, scipy"}).status != 0)
            QSKIP("the simulator needs Python's numpy and scipy");
        for (const char* subject : {"age30", "age62"}) {
            const Folder folder;
            QCOMPARE(run("python3",
                         {shared_ + "/simulate_rf", shared_ + "/data/distension/" + subject + ".json", folder.path()})
                         .status,
                     0);
            const Outcome outcome = run("python3", {shared_ + "/accept", "--cli", cliPath(), "--data", folder.path()});
            QVERIFY2(outcome.status == 0, qPrintable(outcome.output + outcome.errors));
        }
    }

    void theLabChartAndOpenSignalsSamplesOpen()
    {
        const RecordingFile labChart = readRecordingFile(shared_ + "/data/formats/labchart_file.example.txt");
        QCOMPARE(labChart.blocks.size(), 6U);
        QCOMPARE(findChannel(labChart.blocks[0], {"Pressure"}).unit, "cmH2O");
        const Traces traces =
            TraceLoader().load(Source{.file = shared_ + "/data/formats/SampleECG.txt", .ecg = {"ECG"}});
        QVERIFY(detectEcg(*traces.ecg).readable());
    }

    /// There is no reference for it; these are the ranges of a healthy anaesthetised animal.
    void thePigAnalysesWithoutEcg()
    {
        const QString path = shared_ + "/data/catheter/oss1150_baseline.csv";
        const QJsonValue results =
            cli({"analyze", "--aorta", path, "--left-ventricle", path, "--format", "json"}).json()["results"];
        CHECK_NEAR(results["sevr_invasive_pct"]["value"].toDouble(), 120, 30);
        CHECK_NEAR(results["lvdp_invasive_mmhg"]["value"].toDouble(), 6, 5);
        CHECK_NEAR(results["tau_ms"]["value"].toDouble(), 40, 15);
    }
};

SUBENDO_TEST(TestRealRecordings)
#include "test_real_recordings.moc"
