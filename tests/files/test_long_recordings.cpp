#include "core/files/overview.h"
#include "core/files/trace_loader.h"
#include "core/signal/summaries.h"
#include "tests/support/long_recording.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace subendo;
using namespace subendo::test;

class TestLongRecordings : public QObject {
    Q_OBJECT

    /// With so many megabytes for its data.
    static Outcome cliWithin(int megabytes, const QStringList& arguments)
    {
        return run("sh",
                   QStringList{"-c", QString(R"(ulimit -d %1; exec "$0" "$@")").arg(1024 * megabytes), cliPath()} +
                       arguments + QStringList{"--format", "json"});
    }

    Folder folder_;

private slots:
    void memoryFollowsWhatIsWanted()
    {
#ifdef SUBENDO_INSTRUMENTED
        QSKIP("sanitizers and coverage counters need memory of their own");
#endif
        NOT_ON_WINDOWS("ulimit sets the limit");
        // Each channel takes 55 MB as a signal.
        const QString path = putLongEdf(folder_, 7200);
        QCOMPARE(cliWithin(40, {"inspect", path}).json()["channels"][1]["max"].toDouble(), 30000.0);
        const auto analysed = [&](int megabytes, const QByteArray& stretch) {
            const QByteArray exam =
                R"({"recordings": [{"site": "carotid", "file": "long.edf", "pulse": 2, "ecg": 1)" + stretch + "}]}";
            return cliWithin(megabytes, {"analyze", folder_.put("exam.json", exam)});
        };
        CHECK_NEAR(analysed(40, R"(, "from_s": 7000, "to_s": 7030)").json()["results"]["lvet_ms"]["value"].toDouble(),
                   300, 5);
        CHECK_NEAR(analysed(160, "").json()["results"]["lvet_ms"]["value"].toDouble(), 300, 5);
        QCOMPARE(analysed(40, "").status, 1);
    }

    void aStretchIsWhatTheWholeHoldsThere()
    {
        Source source{.file = putLongEdf(folder_, 300), .pulse = {"carotid"}};
        const SignalPtr whole = TraceLoader().load(source).pulse;
        QCOMPARE(whole->size(), 300'000U);
        QCOMPARE(whole->samples[100'500], 30000.0);
        for (const double fromS : {0.0, 0.0004, 99.0, 99.0005, 297.9993}) {
            source.fromS = fromS;
            source.toS = fromS + 2;
            const SignalPtr part = TraceLoader().load(source).pulse;
            QCOMPARE(part->size(), fromS > 297 ? 2000U : 2001U);
            for (std::size_t i = 0; i < part->size(); ++i)
                CHECK_NEAR(part->samples[i], whole->at(fromS + part->timeS(i)), 1e-5);
        }
    }

    void theOverviewKeepsASpikeAndTheDetailEverySample()
    {
        const RecordingFile file = readInParts(putLongEdf(folder_, 300));
        const Signal pulse = *makeOverview(file, nullptr).at(0).at(1);
        QVERIFY(pulse.size() < 150'000);
        CHECK_NEAR(pulse.endS(), 300, 0.01);
        CHECK_NEAR(timeOfMaximumS(pulse, pulse.span()), 100.5, 0.01);
        QCOMPARE(extremes(pulse.samples), extremes(file.blocks[0][1].samples.read()));
        const Signal close = *readDetail(file.blocks[0], {100.2, 101}, nullptr).at(1);
        CHECK_NEAR(close.at(100.5), 30000, 1e-6);
        QVERIFY(close.size() < 810 && close.span().contains(100.2) && close.span().contains(101));
    }

    void readingReportsProgressAndCanBeCancelled()
    {
        const RecordingFile file = readRecordingFile(putLongEdf(folder_, 300));
        Progress progress;
        static_cast<void>(makeOverview(file, &progress));
        QCOMPARE(progress.share(), 1.0);
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, static_cast<void>(makeOverview(file, &progress)));
        QVERIFY(progress.share() < 0.01);
        QVERIFY_THROWS_EXCEPTION(Cancelled, static_cast<void>(file.blocks[0][0].samples.read(&progress)));
    }

    void aFileThatChangesAfterOpeningIsNotMixedUp()
    {
        const Source source{.file = putLongEdf(folder_, 300), .pulse = {"carotid"}};
        TraceLoader loader;
        QCOMPARE(loader.file(source.file, {}, {}).blocks.size(), 1U);
        QCOMPARE(putLongEdf(folder_, 400), source.file);
        CHECK_FAILS(loader.load(source), "long.edf: The file has changed");
    }
};

SUBENDO_TEST(TestLongRecordings)
#include "test_long_recordings.moc"
