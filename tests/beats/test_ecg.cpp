#include "core/beats/ecg.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

using namespace subendo;
using namespace subendo::synth;

class TestEcg : public QObject {
    Q_OBJECT

    static void addCase(const char* name, const Heart& heart, const Signal& trace, double marginMs = 2)
    {
        QTest::newRow(name) << heart << trace << marginMs;
    }

private slots:
    void findsEveryROnce_data()
    {
        QTest::addColumn<Heart>("heart");
        QTest::addColumn<Signal>("trace");
        QTest::addColumn<double>("marginMs");
        const Heart heart{.seconds = 19.9, .jitter = 0.02};
        addCase("clean", heart, ecg(heart), 0.5);
        addCase("upside down", heart, negated(ecg(heart)), 0.5);
        addCase("negative QRS", heart, ecg(heart, {.negative = true}), 0.5);
        addCase("T taller than R", heart, ecg(heart, {.tHeight = 1.4}));
        addCase("one NaN", heart, withGap(ecg(heart), {5, 5.001}));
        addCase("50 Hz hum", heart, withSine(ecg(heart), 0.8, 50));
        addCase("60 Hz hum", heart, withSine(ecg(heart), 0.8, 60));
        addCase("two summits", heart, withNoise(ecg(heart, {.secondR = 0.9}), 0.03, 3), 3);
        addCase("drift", heart, withSine(ecg(heart), 2, 0.3));
        addCase("noise", heart, withNoise(ecg(heart), 0.08, 1), 3);
        addCase("125 Hz", heart, ecg(heart, {.rateHz = 125}));
        addCase("10 kHz", heart, ecg(heart, {.rateHz = 10000}), 0.5);
        for (const double rateBpm : {35.0, 180.0}) {
            const Heart extreme{.rateBpm = rateBpm, .seconds = 19.9};
            addCase(qPrintable(QString("%1 bpm").arg(rateBpm)), extreme, ecg(extreme));
        }
        const Heart ectopic{.seconds = 19.9, .ectopics = {4, 11}};
        addCase("ectopic beats", ectopic, ecg(ectopic), 3);
        const Heart brief{.rateBpm = 60, .seconds = 3.2, .firstRS = 0.09};
        addCase("beats at both ends of a short record", brief, ecg(brief));
    }

    void findsEveryROnce()
    {
        QFETCH(Heart, heart);
        QFETCH(Signal, trace);
        QFETCH(double, marginMs);
        const EcgDetection found = detectEcg(trace);
        const std::vector<double> expectedS = heart.rTimesS();
        QCOMPARE(found.complexes.size(), expectedS.size());
        for (std::size_t i = 0; i < expectedS.size(); ++i)
            CHECK_NEAR(found.complexes[i].rS * msPerS, expectedS[i] * msPerS, marginMs);
        QVERIFY(found.readable());
        QVERIFY(!found.paced);
    }

    void aNoisyOpeningDoesNotHideWhatFollows()
    {
        const Heart heart{.seconds = 19.9};
        std::vector<double> foundS = detectEcg(withNoise(ecg(heart), 6, 1, {0, 3})).rTimesS();
        std::vector<double> expectedS = heart.rTimesS();
        for (auto* timesS : {&foundS, &expectedS})
            std::erase_if(*timesS, [](double timeS) { return timeS < 3.5; });
        QCOMPARE(foundS.size(), expectedS.size());
        CHECK_NEAR(foundS.front(), expectedS.front(), 0.002);
    }

    void findsTheOnsetAndTheWidth()
    {
        for (const double width : {1.0, 1.7}) {
            const EcgDetection found = detectEcg(withNoise(ecg({}, {.width = width}), 0.01, 1));
            CHECK_NEAR((found.complexes[5].rS - found.complexes[5].onsetS) * msPerS, 40 * width, 7);
            CHECK_NEAR(found.qrsWidthMs, 84 * width, 12);
        }
    }

    void seesPacingSpikesAndStillFindsR()
    {
        for (const double rateHz : {250.0, 1000.0}) {
            const EcgDetection found = detectEcg(withNoise(ecg({}, {.rateHz = rateHz, .spikeHeight = 2}), 0.01, 1));
            QVERIFY(found.paced);
            CHECK_NEAR(found.complexes[3].rS, Heart().rTimesS()[3], 0.003);
        }
    }

    void noiseAndSilenceAreUnreadable()
    {
        const Signal silence = scaled(ecg({}), 0, 0);
        QVERIFY(!detectEcg(silence).readable());
        QVERIFY(!detectEcg(withNoise(silence, 1, 1)).readable());
    }

    void flippingTakesTheOtherDeflection()
    {
        CHECK_NEAR(detectEcg(negated(ecg({})), {.flip = true}).complexes[2].rS, Heart().rTimesS()[2], 0.001);
        CHECK_NEAR(std::abs(detectEcg(ecg({}), {.flip = true}).complexes[2].rS - Heart().rTimesS()[2]), 0.028, 0.005);
    }
};

SUBENDO_TEST(TestEcg)
#include "test_ecg.moc"
