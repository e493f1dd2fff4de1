#include "core/indices/transfer_function.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

#include <numbers>

using namespace subendo;
using namespace subendo::test;

class TestPeripheral : public QObject {
    Q_OBJECT

private slots:
    /// At 60 bpm the harmonics fall on the table's rows, so a wave can be sent up the arm by hand.
    void theTransferFunctionUndoesTheArm()
    {
        struct Harmonic {
            double hz, size, phase, gain, lag;
        };
        Signal aorta{std::vector<double>(1201, 100), 1000};
        Signal wrist = aorta;
        for (const Harmonic& h : {Harmonic{1, 14, -1.9, 1.11, -0.35},
                                  {2, 7, -2.6, 1.47, -0.66},
                                  {3, 3, -3.0, 2.03, -1.22},
                                  {4, 1, -3.3, 3.10, -2.43}}) {
            for (std::size_t i = 0; i < aorta.size(); ++i) {
                const double angle = 2 * std::numbers::pi * h.hz * aorta.timeS(i) + h.phase;
                aorta.samples[i] += h.size * std::cos(angle);
                wrist.samples[i] += h.size * h.gain * std::cos(angle + h.lag);
            }
        }
        const Signal central = centralWave(synth::withSine(wrist, 2, 12), {0.1, 1.1}, Periphery::Radial);
        CHECK_NEAR(extremes(central.samples).second, extremes(aorta.samples).second, 0.02);
        CHECK_NEAR(extremes(central.samples).first, extremes(aorta.samples).first, 0.02);
    }

    void anArmAloneGivesEstimatesUnderTheirOwnKeys()
    {
        Exam exam = synth::Subject().exam();
        const Findings full = analyse(exam).findings;
        CHECK_NEAR(*full.value(Id::PeripheralSbpGap), *full.value(Id::PeripheralSbp) - *full.value(Id::CentralSbp),
                   1e-9);
        QCOMPARE(full.headlines(1).at(0), Id::SevrNew);

        exam.recordings.erase(exam.recordings.begin(), exam.recordings.begin() + 2);
        const Findings arm = analyse(exam).findings;
        QCOMPARE(arm.grade, Grade::Good);
        QCOMPARE(arm.headlines(3), (std::vector{Id::PeripheralSbp, Id::PeripheralPp, Id::PeripheralSevr}));
        QVERIFY(!arm.value(Id::CentralSbp) && !arm.value(Id::SevrOld) && arm.value(Id::HeartRate));
        QVERIFY(arm.value(Id::PeripheralSbp) < 128.0 && arm.value(Id::PeripheralSbp) > 110.0);
        for (const Id id : arm.headlines(3))
            QVERIFY(arm.results.at(id).origin == Origin::Estimated && arm.results.at(id).rangeParts.size() > 1);

        exam.cuffReadings.clear();
        CHECK_CONTAINS(analyse(exam).findings.missing.at(Id::PeripheralSbp), "cuff");
        Traces& traces = exam.recordings[0].traces;
        traces.pulse = SignalPtr(synth::scaled(synth::pulse({}, synth::Subject().brachial()), 50, 80));
        traces.unit = Unit::Mmhg;
        CHECK_NEAR(valueOf(analyse(exam), Id::PeripheralSbp), *arm.value(Id::PeripheralSbp), 0.5);
    }

    void theNotchHasAPulseWaveVelocityOfItsOwn()
    {
        const synth::Heart heart;
        Exam exam = synth::Subject().exam();
        exam.put(
            synth::recording(Site::Femoral, synth::pulse(heart, {.delayMs = 160, .lvetMs = 288}), synth::ecg(heart)));
        CHECK_NEAR(valueOf(analyse(exam), Id::Pwv), 8, 0.15);
        CHECK_NEAR(valueOf(analyse(exam), Id::NotchPwv), 10, 0.3);
        exam.put(
            synth::recording(Site::Femoral, synth::pulse(heart, {.delayMs = 160, .rebound = 0}), synth::ecg(heart)));
        CHECK_CONTAINS(analyse(exam).findings.missing.at(Id::NotchPwv), "clear notch");
    }
};

SUBENDO_TEST(TestPeripheral)
#include "test_peripheral.moc"
