// The quick routes that long signals take, against the plain ones.
#include "core/beats/conditioning.h"
#include "core/signal/filters.h"
#include "core/signal/parallel.h"
#include "core/signal/summaries.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

#include <future>

using namespace subendo;
using namespace subendo::test;

class TestLongSignals : public QObject {
    Q_OBJECT

    static Signal noise(std::size_t count) { return synth::withNoise({Values(count), 500, 0}, 1, 7); }

private slots:
    void filteringInLanesLeavesNoSeam()
    {
        const Signal raw = noise(300'007);
        const Signal whole = lowPass(raw, 40);
        for (double fromS = 0; fromS + 2 < raw.endS(); fromS += 1) {
            const Signal piece = lowPass(slice(raw, {fromS, fromS + 2}), 40);
            for (std::size_t i = 250; i < 750; ++i)
                CHECK_NEAR(whole.samples[whole.indexAt(piece.timeS(i))], piece.samples[i], 1e-12);
        }
    }

    void evenSamplingIsTheSameCubic()
    {
        const Signal raw = noise(1000);
        for (const double rateHz : {125.0, 360.0, 500.0, 800.0, 1000.0}) {
            for (const Span span : {Span{0.1003, 0.9}, {-0.1, 0.3}, {1.7, 2.1}, {0.5, 0.512}}) {
                const Signal even = resample(raw, rateHz, span);
                for (std::size_t i = 0; i < even.size(); ++i)
                    CHECK_NEAR(even.samples[i], raw.at(even.timeS(i)), 1e-10);
            }
        }
    }

    void mediansAgreeWithSorting()
    {
        Values values = noise(4100).samples;
        for (double& value : values)
            value = std::round(3 * value);
        const Values running = runningMedian(values, 7);
        for (std::size_t i = 0; i < values.size(); ++i) {
            const double* first = &values[std::clamp<std::size_t>(i, 7, values.size() - 8) - 7];
            Values window(first, first + 15);
            QCOMPARE(median(window), running[i]);
            std::ranges::sort(window);
            QCOMPARE(running[i], window[7]);
        }
        Values sorted = values;
        std::ranges::sort(sorted);
        for (const std::size_t rank : {0U, 41U, 2049U, 4099U})
            CHECK_NEAR(quantile(values, asReal(rank) / 4099), sorted[rank], 1e-9);
    }

    void aPlateauIsFoundWhereverItLies()
    {
        for (std::size_t first = 1000; first < 1030; ++first) {
            Signal raw = noise(2100);
            std::fill_n(&raw.samples[first], 15, 9.0);
            std::fill_n(&raw.samples[1500], 14, 9.0);
            std::fill_n(&raw.samples[1800], 15, 0.5);
            QVERIFY((flatRunsAtExtremes(raw, 0.03) == std::vector{Span{raw.timeS(first), raw.timeS(first + 14)}}));
            QCOMPARE(flatRuns(raw, 0.03).size(), 2U);
        }
    }

    void everyBeatOfHalfAnHourIsFoundAndAveraged()
    {
        const synth::Heart heart{.seconds = 1800, .jitter = 0.02};
        const Track track =
            buildTrack(detect(synth::pulse(heart, {.rateHz = 125}), synth::ecg(heart, {.rateHz = 250})), {}, {});
        const Values rTimesS = heart.rTimesS();
        QVERIFY(track.beatMeasures.size() + 2 >= rTimesS.size());
        for (std::size_t i = 0; i + 1 < track.beats.size(); ++i)
            CHECK_NEAR(track.beats[i].anchorS, rTimesS[i], 0.004);
        CHECK_NEAR(track.mean->measures.lvetMs, 300, 8);
    }

    void sharedWorkIsDoneOnceAndItsFailureArrives()
    {
        const auto countAll = [] {
            std::vector<int> done(5000);
            for (int round = 0; round < 200; ++round)
                forEachIndex(50, 0,
                             [&](std::size_t i) { forEachIndex(100, 0, [&](std::size_t k) { ++done[100 * i + k]; }); });
            return std::ranges::count(done, 200);
        };
        auto other = std::async(std::launch::async, countAll);
        QCOMPARE(countAll(), 5000);
        QCOMPARE(other.get(), 5000);
        CHECK_FAILS(forEachIndex(100, 0, [](std::size_t i) { i == 77 ? throw Error(Text::plain("part")) : void(); }),
                    "part");
    }

    void anExamThatIsMovedInGivesTheSameAndOneThatIsKeptStaysWhole()
    {
        const Exam kept = synth::Subject{}.exam();
        QCOMPARE(valueOf(analyse(kept), Id::SevrNew), valueOf(analyse(synth::Subject{}.exam()), Id::SevrNew));
        QVERIFY(sameSamples(*kept.recordings[0].traces.pulse, *synth::Subject{}.exam().recordings[0].traces.pulse));
    }
};

SUBENDO_TEST(TestLongSignals)
#include "test_long_signals.moc"
