#include "core/store/filing.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

#include <numbers>

using namespace subendo;
using namespace subendo::synth;
using namespace subendo::test;

/// What the signals of patients in intensive care have, and those of healthy people do not.
class TestIllPatients : public QObject {
    Q_OBJECT

    static Analysis atTheWrist(const Signal& trace, const Signal& leads)
    {
        Exam exam = Subject().exam();
        exam.recordings = {recording(Site::Radial, trace, withNoise(leads, 0.003, 1))};

        return analyse(exam);
    }

    /// As a monitor that samples at 125 Hz shows them.
    static Signal withRingingSpikes(const Signal& leads, const std::vector<double>& timesS, double byS)
    {
        return mapped(leads, [&](const Signal& s, double timeS) {
            double level = s.at(timeS);
            for (const double spikeS : timesS) {
                const double phase = std::numbers::pi * 125 * (timeS - spikeS - byS) + 1e-9;
                level += std::abs(phase) < 32 ? 1.5 * std::sin(phase) / phase * (1 - std::abs(phase) / 32) : 0;
            }
            return level;
        });
    }

    /// After its peak, the pulse falls along `fall`, which takes the time since then and starts at 1.
    static Signal shaped(const std::function<double(double sinceS)>& fall)
    {
        const double cycleS = 60 / Heart().rateBpm;
        return mapped(pulse({}), [&](const Signal&, double timeS) {
            const double phaseS = std::fmod(timeS - Heart().firstRS - 0.15 + cycleS, cycleS);
            const double end = fall(cycleS - 0.1);
            return phaseS < 0.1 ? std::pow(std::sin(phaseS * 5 * std::numbers::pi), 2)
                                : (fall(phaseS - 0.1) - end) / (fall(0) - end);
        });
    }

private slots:
    void aRingingSpikeIsPacingAndNoBeat_data()
    {
        QTest::addColumn<double>("fromRS");
        QTest::newRow("atrial, with a long delay") << -0.3;
        QTest::newRow("atrial") << -0.18;
        QTest::newRow("ventricular") << -0.08;
    }

    void aRingingSpikeIsPacingAndNoBeat()
    {
        QFETCH(double, fromRS);
        const std::vector<double> rTimesS = Heart().rTimesS();
        for (const double rateHz : {250.0, 500.0}) {
            const EcgDetection found = detectEcg(
                withRingingSpikes(withNoise(ecg({}, {.rateHz = rateHz, .width = 1.5}), 0.003, 1), rTimesS, fromRS));
            QVERIFY(found.paced);
            QCOMPARE(found.complexes.size(), rTimesS.size());
            CHECK_NEAR(found.complexes[5].rS, rTimesS[5], 0.006);
        }
    }

    void spikesMeanPacingOnlyIfTheyKeepTime()
    {
        QVERIFY(detectEcg(withRingingSpikes(ecg({}), Heart{.rateBpm = 83}.rTimesS(), 0.2)).paced);
        QVERIFY(!detectEcg(withRingingSpikes(ecg({}), Heart{.rateBpm = 83, .jitter = 0.25}.rTimesS(), 0.2)).paced);
    }

    void aSteadyPulseOverrulesANoisyEcg()
    {
        Signal leads = ecg({});
        for (const double timeS : Heart{.rateBpm = 50, .jitter = 0.2}.rTimesS())
            leads = withBump(leads, 1.3, {timeS + 0.3, timeS + 0.35});
        const Analysis analysis = atTheWrist(pulse({}), leads);
        QCOMPARE(codesOf(analysis.findings), "ecg_unreadable");
        QCOMPARE(analysis.findings.find(Id::SevrRadial)->grade, Grade::Good);
    }

    void aStrayToneIsNoWrongRate()
    {
        for (const double toneHz : {75.0, 36.5})
            QCOMPARE(codesOf(atTheWrist(pulse({}), withSine(ecg({}, {.rateHz = 250}), 0.02, toneHz)).findings), "");
        Exam exam = Subject().exam();
        exam.recordings = {recording(Site::Radial, withSine(pulse({}), 0.01, 62.5), {})};
        QCOMPARE(codesOf(analyse(exam).findings), "");
    }

    void aShallowQStartsTheComplex()
    {
        const Signal withoutQ = withBumps(ecg({}), 0.15, {-0.04, -0.012});
        const Qrs qrs = detectEcg(withBumps(withoutQ, -0.02, {-0.045, -0.017})).complexes.at(5);
        CHECK_NEAR((qrs.rS - qrs.onsetS) * msPerS, 45, 4);
    }

    void aRoundedTroughIsOneNotch()
    {
        double lastMs = 0;
        for (const double cutoffHz : {9.0, 8.0, 7.0}) {
            const Analysis analysis =
                atTheWrist(throughSensor(pulse({}, {.rebound = 0.1}), {0, {}, Cutoff{cutoffHz, 2}}), ecg({}));
            const MeanBeat& mean = *analysis.usable(Site::Radial)->mean;
            QCOMPARE(mean.notch.form, NotchForm::Trough);
            CHECK_NEAR(mean.measures.lvetMs, lastMs > 0 ? lastMs : mean.measures.lvetMs, 12);
            lastMs = mean.measures.lvetMs;
        }
    }

    void aSmoothDownslopeIsNoGoodNotch()
    {
        const Analysis analysis = atTheWrist(
            shaped([](double s) { return 0.8 * std::exp(-std::pow(s / 0.15, 2)) + 0.2 * std::exp(-s * s / 0.2); }),
            ecg({}));
        QVERIFY(analysis.usable(Site::Radial)->mean->notch.faint);
        QCOMPARE(analysis.findings.find(Id::SevrRadial)->grade, Grade::Fair);
    }

    void aDeclaredHighPassIsNoClipping()
    {
        const SensorResponse response{0, Cutoff{0.7, 1}};
        // At a slow rate, such a sensor gives a level diastole.
        const auto within = [](double low, double high) {
            return withNoise(
                mapped(pulse({}), [=](const Signal& s, double timeS) { return std::clamp(s.at(timeS), low, high); }),
                0.004, 1);
        };
        QVERIFY(!detect(within(0.12, 1), {}).clipped.empty());
        QVERIFY(detect(within(0.12, 1), {}, {}, response).clipped.empty());
        QVERIFY(!detect(within(0, 0.85), {}, {}, response).clipped.empty());
    }

    void aMeasuredLvdpLeavesTheRelaxationAlone()
    {
        Exam exam = Subject{{.rateBpm = 90}, {.lvetMs = 270}}.exam();
        exam.inputs.lvdpMmhg = 2;
        CHECK_NEAR(valueOf(analyse(exam), Id::Irt), 88 * std::sqrt(60000.0 / 90 / 896), 0.1);
        exam.settings.irtMethod = IrtMethod::Decay;
        const Analysis decay = analyse(exam);
        CHECK_NEAR(valueOf(decay, Id::Irt), 44 * std::log(valueOf(decay, Id::Esbp) / 2), 0.1);
    }

    void theNewDefaultDoesNotReviseWhatWasFiled()
    {
        const Folder folder;
        Database database(folder.filePath("db"));
        Exam exam = Subject().exam();
        exam.settings.irtMethod = IrtMethod::Decay;
        fileExam(database, exam, {.signature = Signature::Signed});
        exam.settings.irtMethod = IrtMethod::Area;
        exam.irtUnstated = true;
        QVERIFY(fileExam(database, exam).unchanged);
        exam.irtUnstated = false;
        QCOMPARE(fileExam(database, exam).revision.number, 2);
    }

    void aFastHeartGetsNoVerdictFromTheRegression()
    {
        Exam exam = Subject{{.rateBpm = 108}, {.lvetMs = 240}}.exam();
        const Findings estimated = analyse(exam).findings;
        QCOMPARE(estimated.find(Id::SevrNew)->grade, Grade::Fair);
        QCOMPARE(estimated.conclusions.front().verdict, Verdict::NotJudged);
        exam.inputs.lvdpMmhg = 10;
        QCOMPARE(analyse(exam).findings.conclusions.front().verdict, Verdict::Normal);
    }

    void oneMeanPressureKeepsItsPlaceAmongThreeReadings()
    {
        Exam exam;
        exam.cuffReadings = {{140, 90, 110}, {125, 75, {}}, {125, 75, {}}};
        QCOMPARE(exam.cuff().meanMmhg.value(), 100.0);
    }
};

SUBENDO_TEST(TestIllPatients)
#include "test_ill_patients.moc"
