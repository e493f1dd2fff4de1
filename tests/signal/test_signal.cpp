#include "core/signal/envelope.h"
#include "core/signal/filters.h"
#include "core/signal/summaries.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

using namespace subendo;

class TestSignal : public QObject {
    Q_OBJECT

    static Signal flat(double rateHz = 500)
    {
        return {std::vector<double>(static_cast<std::size_t>(4 * rateHz)), rateHz, 0};
    }

private slots:
    void filtersDoNotMoveAPeak()
    {
        const Signal bump = synth::withBump(flat(5000), 1, {1.9513, 2.0513});
        for (const Signal& filtered :
             {lowPass(bump, 10), highPass(bump, 2), movingMean(bump, 0.05), decimated(bump, 250)})
            CHECK_NEAR(timeOfMaximumS(filtered, filtered.span()), 2.0013, 1e-4);
    }

    void humGoesRightUpToTheEnds()
    {
        for (const double mainsHz : {50.0, 60.0}) {
            const Signal clean = withoutHum(synth::withSine(flat(), 1, mainsHz));
            CHECK_NEAR(std::ranges::max(clean.samples), 0, 0.02);
        }
    }

    void aSignalWithoutHumIsLeftAlone()
    {
        const Signal ecg = synth::withNoise(synth::ecg({}), 0.01, 1);
        QVERIFY(sameSamples(withoutHum(ecg), ecg));
    }

    void gapsAreBridgedAndListed()
    {
        const double nan = std::nan("");
        Signal signal{{nan, 1, nan, nan, 4, nan}, 1, 0};
        QCOMPARE(bridgeGaps(signal), (std::vector<Span>{{0, 1}, {2, 4}, {5, 6}}));
        QCOMPARE(signal.samples, (std::vector<double>{1, 1, 2, 3, 4, 4}));
    }

    void theMeanOverAStretchIsExactForALine()
    {
        CHECK_NEAR(meanOver({{0, 1, 2, 3, 4, 5, 6}, 1, 0}, {1.25, 4.6}), 2.925, 1e-12);
    }

    void statistics()
    {
        QCOMPARE(median({5, 1, 4, 2}), 3.0);
        QCOMPARE(runningMedian(std::vector<double>{1, 9, 2, 8, 3}, 1), (std::vector<double>{2, 2, 8, 3, 3}));
        const Line line = fitLine(std::vector<double>{0, 1, 2}, std::vector<double>{1, 3, 5});
        QCOMPARE(line.at(10), 21.0);
        QCOMPARE(line.rSquared, 1.0);
    }

    void theEnvelopeFindsOneSampleAndSkipsGaps()
    {
        Signal signal = synth::withGap(flat(), {3, 3.5});
        signal.samples[777] = 9;
        const Envelope envelope(signal);
        QCOMPARE(envelope.over({0, 4}).highest, 9.0);
        QCOMPARE(envelope.over({0, 1.5}).highest, 0.0);
        QVERIFY(!envelope.over({3.1, 3.4}).valid());
    }
};

SUBENDO_TEST(TestSignal)
#include "test_signal.moc"
