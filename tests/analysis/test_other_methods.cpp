#include "tests/support/checks.h"
#include "tests/support/synth.h"

using namespace subendo;
using namespace subendo::synth;
using namespace subendo::test;
using enum Id;

class TestOtherMethods : public QObject {
    Q_OBJECT

    static Exam catheterExam(bool withEcg, bool together, double ventricleGain = 1)
    {
        const Heart heart{.rateBpm = 60};
        const Heart second{.rateBpm = together ? 60.0 : 62.0, .firstRS = together ? 0.4 : 0.77};
        const Pulse spec{.delayMs = 70};
        const auto leads = [&](const Heart& of) { return withEcg ? std::optional(ecg(of)) : std::nullopt; };
        const Signal inside = ventricle(second, scaled(pulse(second, spec), 40, 80), spec, 8, 45);
        Exam exam;
        exam.recordings = {recording(Site::Aorta, scaled(pulse(heart, spec), 40, 80), leads(heart), Unit::Mmhg),
                           recording(Site::LeftVentricle, withNoise(scaled(inside, ventricleGain, 0), 0.05, 1),
                                     leads(second), Unit::Mmhg)};
        for (Recording& own : exam.recordings)
            own.traces.clock = together ? "one" : keyOf(own.site);
        return exam;
    }

    static Exam ultrasoundExam(const WallModel& wall, double speedMS)
    {
        const Heart heart{.rateBpm = 60, .seconds = 12};
        const Signal pressure = scaled(pulse(heart, {.rateHz = 800}), 50, 80);
        Exam exam;
        exam.cuffReadings = {{130, 80, 80 + 50 * meanLevels({}, 1).whole}};
        Recording& lines = exam.recordings.emplace_back(
            recording(Site::CarotidDiameter, diameterMm(pressure, wall), std::nullopt, Unit::Mm));
        lines.pitchMm = 3;
        for (int line = 0; line < 6; ++line)
            lines.traces.lines.push_back(SignalPtr(diameterMm(pressure, wall, line * 3 / speedMS / msPerS)));
        return exam;
    }

private slots:
    void invasiveSevr_data()
    {
        QTest::addColumn<Exam>("exam");
        QTest::newRow("together") << catheterExam(true, true);
        QTest::newRow("together, without ECG") << catheterExam(false, true);
        QTest::newRow("one after the other") << catheterExam(true, false);
    }

    void invasiveSevr()
    {
        QFETCH(Exam, exam);
        const MeanLevels levels = meanLevels({}, 1);
        const double esbpMmhg = 80 + 40 * levels.notch;
        const double relaxationMs = 45 * std::log(esbpMmhg / 8);
        const double contraction = 70 * (8 + 80) / 2.0;
        const double spti = contraction + 153 + (80 + 40 * levels.systolic) * 300;
        const double dpti =
            (80 + 40 * levels.diastolic) * 700 - 45 * (esbpMmhg - 8) - 8 * (630 - relaxationMs) - contraction;
        const Analysis analysis = analyse(exam);
        CHECK_NEAR(valueOf(analysis, SevrInvasive), 100 * dpti / spti, 2);
        CHECK_NEAR(valueOf(analysis, LvdpInvasive), 8, 0.3);
        CHECK_NEAR(valueOf(analysis, LvedpInvasive), 8, 2);
        CHECK_NEAR(valueOf(analysis, IctInvasive), 70, 10);
        CHECK_NEAR(valueOf(analysis, IrtInvasive), 45 * std::log(esbpMmhg / 13), 8);
        CHECK_NEAR(valueOf(analysis, Tau), 45, 2);
    }

    void invasiveSevrNeedsACommonClockAndARealVentricle()
    {
        CHECK_CONTAINS(analyse(catheterExam(false, false)).findings.missing.at(SevrInvasive), "ECG");
        CHECK_CONTAINS(codesOf(analyse(catheterExam(true, true, 1.15)).findings), "systolic_mismatch");
        Exam swapped = catheterExam(true, true);
        std::swap(swapped.recordings[0].site, swapped.recordings[1].site);
        QVERIFY(!analyse(swapped).findings.value(SevrInvasive));
    }

    void radialSevr()
    {
        const Heart heart{.rateBpm = 60};
        const Pulse spec{.delayMs = 160, .contour = Contour::Peripheral};
        const MeanLevels levels = meanLevels(spec, 1);
        const double expectedPct = 100 * (80 + 50 * levels.diastolic) * 700 / ((80 + 50 * levels.systolic) * 300);
        for (const bool withEcg : {true, false}) {
            Exam exam;
            exam.cuffReadings = {{130, 80, {}}};
            exam.recordings = {
                recording(Site::Radial, pulse(heart, spec), withEcg ? std::optional(ecg(heart)) : std::nullopt)};
            const Analysis analysis = analyse(exam);
            CHECK_NEAR(valueOf(analysis, SevrRadial), expectedPct, 3);
            CHECK_NEAR(valueOf(analysis, SevrAorticFromRadial), 0.727 * expectedPct + 47.6, 2.2);
            CHECK_CONTAINS(joined(analysis.findings.interpretation, " ").str(), "25 points off");
            CHECK_NEAR(valueOf(analysis, RadialAi), 72, 3);
            CHECK_NEAR(valueOf(analysis, DiastolicFraction), 70, 0.4);
            QVERIFY(!analysis.findings.applies(SevrNew));
        }
    }

    /// A pressure that is the triangular flow plus a slow wave has the slow wave, halved, as its backward wave.
    void waveSeparationRecoversAKnownReflection()
    {
        Signal pressure{std::vector<double>(1001), 1000, 0};
        for (std::size_t i = 0; i < pressure.size(); ++i)
            pressure.samples[i] =
                80 + 30 * std::max(0.0, std::min(pressure.timeS(i) / 0.1, (0.3 - pressure.timeS(i)) / 0.2));
        Marks marks;
        marks.set(Landmark::Foot, 0);
        marks.set(Landmark::Inflection, 0.1);
        marks.set(Landmark::Notch, 0.3);
        CHECK_NEAR(separateWaves(pressure, marks, 1).forwardAmplitudeMmhg, 30, 0.1);
        CHECK_NEAR(separateWaves(pressure, marks, 1).backwardAmplitudeMmhg, 0, 0.1);
        CHECK_NEAR(separateWaves(withBump(pressure, 24, {0, 1}), marks, 1).backwardAmplitudeMmhg, 12, 0.2);
    }

    void adjustmentsStandApartWithoutThresholds()
    {
        Exam exam = Subject().exam();
        exam.inputs.haemoglobinGDl = 10;
        exam.inputs.saturationPct = 90;
        exam.inputs.lvMassG = 260;
        const Analysis analysis = analyse(exam);
        CHECK_NEAR(valueOf(analysis, SevrOxygen), valueOf(analysis, SevrNew) / 100 * 12.06, 1e-9);
        CHECK_NEAR(valueOf(analysis, SevrLvMass), valueOf(analysis, SevrNew) * 115 * valueOf(analysis, Bsa) / 260,
                   1e-9);
        QVERIFY(!analysis.findings.results.at(SevrLvMass).reference);
    }

    void localStiffnessRecoversTheWall()
    {
        const WallModel wall{80, 40, 5, {}};
        const double notchMmhg = 80 + 50 * meanLevels({}, 1).notch;
        const double notchRatio = 1 + std::log(notchMmhg / 80) / 5;
        const double speedMS = std::sqrt(notchRatio * 5 * notchMmhg * 133.322 / 1060);
        const double strain = std::log(130.0 / 80) / 5;
        Exam exam = ultrasoundExam(wall, speedMS);
        const Analysis analysis = analyse(exam);
        for (const auto& [id, expected] : {std::pair{LocalPwvNotch, speedMS},
                                           {LocalPwvFoot, speedMS},
                                           {AlphaMap, 5.0},
                                           {AlphaNotch, 5.0},
                                           {LocalPp, 50.0},
                                           {Distensibility, 1e6 * strain / (50 * 133.322)},
                                           {Compliance, 40 * strain / (50 * 0.133322)},
                                           {BramwellHill, std::sqrt(50 * 133.322 / (1060 * strain))},
                                           {Pwv100, std::sqrt((1 + std::log(1.25) / 5) * 5 * 13332.2 / 1060)}})
            CHECK_NEAR(valueOf(analysis, id), expected, 0.04 * expected);
        QVERIFY(valueOf(analysis, BramwellHillLow) < valueOf(analysis, BramwellHill) &&
                valueOf(analysis, BramwellHill) < valueOf(analysis, BramwellHillHigh));
        // Its shoulder travels forwards, so it is no reflection.
        QVERIFY(analysis.findings.missing.contains(ReflectionDistance));

        exam.put(recording(Site::Carotid, pulse({.rateBpm = 60, .firstRS = 0.61}), std::nullopt));
        CHECK_NEAR(valueOf(analyse(exam), AlphaFit), 5, 0.1);
        std::ranges::reverse(exam.recordings[0].traces.lines);
        CHECK_CONTAINS(analyse(exam).findings.missing.at(LocalPwvNotch), "nearest the heart");
    }

    void bothExponentialModelsAreRecovered()
    {
        const auto fit = [](const WallModel& wall) {
            Signal pressures{{}, 1, 0};
            std::vector<double> areasMm2;
            for (int i = 0; i < 400; ++i) {
                areasMm2.push_back(45 - 0.025 * std::abs(i - 200));
                pressures.samples.push_back(wall.pressureMmhg(areasMm2.back()));
            }
            return fitPressureArea(areasMm2, withNoise(pressures, 0.1, 1).samples);
        };
        const PressureAreaFits single = fit({75, 40, 4, {}});
        CHECK_NEAR(single.single.model.alpha, 4, 0.02);
        QVERIFY(!single.dual);
        const PressureAreaFits dual = fit({75, 40, 3, WallModel::SecondTerm{35, 42}});
        QVERIFY(dual.dual && dual.single.rmseMmhg > 1);
        CHECK_NEAR(dual.dual->model.alpha, 3, 0.1);
        CHECK_NEAR(dual.dual->model.second->gamma, 35, 1.5);
        CHECK_NEAR(dual.dual->model.second->thresholdAreaMm2, 42, 0.15);
        CHECK_NEAR(dual.dual->rmseMmhg, 0.1, 0.02);
    }
};

SUBENDO_TEST(TestOtherMethods)
#include "test_other_methods.moc"
