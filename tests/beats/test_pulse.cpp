#include "core/beats/landmark_editing.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

using namespace subendo;
using namespace subendo::synth;
using enum Landmark;

class TestPulse : public QObject {
    Q_OBJECT

    static Track trackOf(const Signal& trace, const Signal* ecg, const Corrections& corrections = {},
                         const TrackOptions& options = {})
    {
        return buildTrack(detect(trace, ecg != nullptr ? *ecg : Signal()), corrections, options);
    }

    static const Beat& beatAfter(const Track& track, double rS)
    {
        return *std::ranges::find_if(track.beats, [&](const Beat& beat) { return beat.idS() > rS; });
    }

    static void addCase(const char* name, const Heart& heart, const Pulse& spec,
                        const std::function<Signal(Signal)>& spoil = {}, double marginMs = 4)
    {
        const Signal trace = spoil ? spoil(pulse(heart, spec)) : pulse(heart, spec);
        QTest::addRow("%s, with ECG", name) << heart << spec << trace << true << marginMs;
        QTest::addRow("%s, alone", name) << heart << spec << trace << false << marginMs;
    }

private slots:
    void findsEveryBeatAndItsEjectionTime_data()
    {
        QTest::addColumn<Heart>("heart");
        QTest::addColumn<Pulse>("spec");
        QTest::addColumn<Signal>("trace");
        QTest::addColumn<bool>("withEcg");
        QTest::addColumn<double>("marginMs");
        const Heart heart{.rateBpm = 60, .jitter = 0.01};
        addCase("clean", heart, {});
        addCase("peripheral", heart, {.contour = Contour::Peripheral});
        addCase("tall diastolic wave", heart, {.contour = Contour::Peripheral, .rebound = 0.3}, {}, 7);
        addCase("no trough", heart, {.rebound = 0}, {}, 8);
        addCase("a notch that comes and goes", heart, {.notchComesAndGoes = true}, {}, 8);
        addCase(
            "noise", heart, {}, [](Signal s) { return withNoise(std::move(s), 0.03, 1); }, 6);
        addCase("drift", heart, {}, [](Signal s) { return withSine(std::move(s), 0.3, 0.15); });
        addCase("hum", heart, {}, [](Signal s) { return withSine(std::move(s), 0.3, 50); });
        addCase("one NaN", heart, {}, [](Signal s) { return withGap(std::move(s), {5, 5.001}); });
        addCase("125 Hz", heart, {.rateHz = 125}, {}, 5);
        addCase("10 kHz", heart, {.rateHz = 10000});
        addCase("35 bpm", {.rateBpm = 35}, {.lvetMs = 360});
        addCase("180 bpm", {.rateBpm = 180, .firstRS = 0.04}, {.delayMs = 70, .lvetMs = 180}, {}, 6);
        addCase("a late-systolic dip", heart, {}, [=](Signal s) {
            for (const double rS : heart.rTimesS())
                s = withBump(std::move(s), -0.07, {rS + 0.29, rS + 0.34});
            return s;
        });
        addCase("a stretch of low amplitude", heart, {}, [](Signal s) {
            for (std::size_t i = s.indexAt(7.48); i < s.indexAt(12.45); ++i)
                s.samples[i] *= 0.2;
            return s;
        });
        addCase("a short record", {.rateBpm = 60, .seconds = 4.7, .firstRS = 0.06}, {});
    }

    void findsEveryBeatAndItsEjectionTime()
    {
        QFETCH(Heart, heart);
        QFETCH(Pulse, spec);
        QFETCH(Signal, trace);
        QFETCH(bool, withEcg);
        QFETCH(double, marginMs);
        const Signal leads = ecg(heart);
        const Track track = trackOf(trace, withEcg ? &leads : nullptr);
        const std::vector<double> rTimesS = heart.rTimesS();
        QCOMPARE(track.beats.size(), rTimesS.size());
        for (std::size_t i = 0; i < rTimesS.size(); ++i)
            CHECK_NEAR((track.beats[i].marks[Foot] - rTimesS[i]) * msPerS, spec.delayMs, 2 * marginMs);
        QVERIFY(track.usable() && track.mean->notchKnown);
        QCOMPARE(track.timedByEcg, withEcg);
        CHECK_NEAR(track.mean->measures.lvetMs, spec.lvetMs, marginMs);
        if (withEcg)
            CHECK_NEAR(track.mean->measures.rToFootMs, spec.delayMs, 3);
    }

    void theFootUsesTheMinimumNextToTheUpstroke()
    {
        Signal trace = pulse({});
        for (const double rS : Heart().rTimesS())
            trace = withBump(std::move(trace), -0.6, {rS + 0.55, rS + 0.85});
        const Signal leads = ecg({});
        CHECK_NEAR(trackOf(trace, &leads).mean->measures.rToFootMs, 100, 3);
    }

    void theThreeFootDetectors()
    {
        const Signal leads = ecg({});
        const auto footMs = [&](FootMethod method) {
            return trackOf(pulse({}), &leads, {}, {.footMethod = method}).mean->measures.rToFootMs;
        };
        CHECK_NEAR(footMs(FootMethod::Tangent), 100, 2);
        CHECK_NEAR(footMs(FootMethod::Threshold), 100 + 0.2 / 12 * msPerS, 2);
        CHECK_NEAR(footMs(FootMethod::SecondDerivative), 100, 2);
    }

    void keepsTheReasonForEachRejection()
    {
        const Heart heart{.rateBpm = 60, .seconds = 30, .ectopics = {4}};
        const Signal leads = ecg(heart);
        Signal trace = withBump(withGap(pulse(heart), {9.9, 10.1}), 1.2, {14.5, 14.9});
        trace = withBump(std::move(trace), 0.5, {19.95, 20.3});
        const Track track = trackOf(trace, &leads);
        const std::vector<double> rS = heart.rTimesS();
        QCOMPARE(track.beats.size(), rS.size());
        const std::map<std::size_t, Rejection> expected{
            {3, Rejection::BeforeEctopic}, {4, Rejection::Ectopic},   {5, Rejection::AfterEctopic}, {9, Rejection::Gap},
            {14, Rejection::Artefact},     {19, Rejection::OddShape}, {29, Rejection::Incomplete}};
        for (std::size_t i = 0; i < rS.size(); ++i)
            QCOMPARE(keyOf(beatAfter(track, rS[i]).rejection),
                     keyOf(expected.contains(i) ? expected.at(i) : Rejection::None));
    }

    void clippedBeatsAreRejected()
    {
        Signal trace = pulse({});
        for (double& sample : trace.samples)
            sample = std::min(sample, 0.9);
        const Track track = trackOf(trace, nullptr);
        QCOMPARE(track.beats[3].rejection, Rejection::Clipped);
        QVERIFY(!track.usable());
    }

    void aDiastolicWaveAfterAMovementIsNoBeat()
    {
        const Heart heart{.rateBpm = 60};
        const Signal trace =
            withBump(pulse(heart, {.contour = Contour::Peripheral, .rebound = 0.25}), 0.5, {8.75, 9.1});
        QCOMPARE(trackOf(trace, nullptr).beats.size(), heart.rTimesS().size());
    }

    void aFlushIsNoBeat()
    {
        Signal trace = pulse({.rateBpm = 60});
        std::fill(trace.samples.begin() + 5100, trace.samples.begin() + 5900, 3.0);
        QVERIFY(std::ranges::none_of(trackOf(trace, nullptr).beats, [](const Beat& beat) {
            return Span{10.1, 11.7}.contains(beat.idS());
        }));
    }

    void aPulseWithoutANotchGetsNone()
    {
        const Track track = trackOf(withSine(scaled(pulse({}), 0, 0), 1, 1.1), nullptr);
        QVERIFY(track.mean && !track.mean->notchKnown);
    }

    void shiftsMoveTheMeanBeatByTheirShare()
    {
        const Signal trace = pulse({});
        const Track automatic = trackOf(trace, nullptr);
        const double beatS = automatic.beats[4].idS();
        const Track moved = trackOf(trace, nullptr, {.shifts = {{Notch, {}, 8}, {Notch, beatS, 21}}});
        QCOMPARE(automatic.beatMeasures.size(), std::size_t{21});
        CHECK_NEAR(moved.mean->measures.lvetMs - automatic.mean->measures.lvetMs, 9, 1e-6);
        CHECK_NEAR(moved.beats[4].marks[Notch] - automatic.beats[4].marks[Notch], 0.029, 1e-9);
        CHECK_NEAR(moved.beats[5].marks[Notch] - automatic.beats[5].marks[Notch], 0.008, 1e-9);
    }

    void beatsCanBeDeletedAddedExcludedAndRestored()
    {
        const Signal trace = pulse({.rateBpm = 60});
        const auto accepted = [&](const Corrections& corrections) {
            return trackOf(trace, nullptr, corrections).beatMeasures.size();
        };
        const std::size_t all = accepted({});
        Corrections corrections;
        corrections.excludeStretch({3.6, 6.4});
        QCOMPARE(accepted(corrections), all - 3);
        corrections.restoreBeat(4.52);
        QCOMPARE(accepted(corrections), all - 2);
        corrections.excludeBeat(10.52);
        QCOMPARE(accepted(corrections), all - 3);
        corrections.restoreStretch({0, 20});
        QCOMPARE(accepted(corrections), all);

        Detection missing = detect(trace, {});
        missing.upstrokes.erase(missing.upstrokes.begin() + 7);
        QCOMPARE(buildTrack(missing, {}, {}).beats[6].rejection, Rejection::Irregular);
        QCOMPARE(buildTrack(missing, {.addedS = {7.53}}, {}).beatMeasures.size(), all);
        QCOMPARE(trackOf(trace, nullptr, {.deletedS = {7.52}}).beats.size(), all);
    }

    void noMoveCanPutLandmarksOutOfOrder()
    {
        const Signal leads = ecg({});
        const Detection detection = detect(pulse({}), leads);
        std::mt19937 engine(5);
        Corrections corrections;
        for (int step = 0; step < 200; ++step) {
            const Track before = buildTrack(detection, corrections, {});
            const MarkRef mark{allLandmarks.at(engine() % 6),
                               engine() % 2 == 0 ? std::nullopt : std::optional(before.beats[3].idS())};
            moveMark(corrections, before, mark,
                     timeOfMarkS(before, mark).value() + (static_cast<double>(engine() % 1000) - 500) / msPerS);
            const Track after = buildTrack(detection, corrections, {});
            for (const Marks& m : {after.mean->marks, after.beats[3].marks, after.beats[8].marks})
                QVERIFY(m[QrsOnset] < m[R] && m[R] < m[Foot] && m[Foot] < m[Peak] && m[Peak] < m[Notch] &&
                        m[Inflection] < m[Notch]);
        }
    }
};

SUBENDO_TEST(TestPulse)
#include "test_pulse.moc"
