#include "core/findings/findings_json.h"
#include "core/indices/formulas.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

using namespace subendo;
using namespace subendo::synth;
using namespace subendo::test;
using enum Id;

class TestAnalysis : public QObject {
    Q_OBJECT

    static Exam without(Exam exam, Site site)
    {
        std::erase_if(exam.recordings, [site](const Recording& r) { return r.site == site; });
        return exam;
    }

    static Origin originOf(const Analysis& analysis, Id id) { return analysis.findings.results.at(id).origin; }

private slots:
    void theCatalogueIsInOrderAndItsKeysAreUnique()
    {
        QCOMPARE(catalogue().size(), quantityCount);
        for (std::size_t i = 0; i < quantityCount; ++i)
            QCOMPARE(static_cast<std::size_t>(catalogue()[i].id), i);
        for (const Id id : resultIds())
            QVERIFY(resultIdOf(quantity(id).key) == id);
    }

    void aFullExamGivesWhatItsSignalsWereMadeFrom()
    {
        const Subject subject{{.rateBpm = 60}};
        const Analysis analysis = analyseStrictly(subject.exam());
        const MeanLevels central = meanLevels(subject.carotid, 1);
        const double mapMmhg = 80 + 50 * meanLevels(subject.brachial(), 1).whole;
        const double ppMmhg = (mapMmhg - 80) / central.whole;
        const double spti = (80 + ppMmhg * central.systolic) * 300;
        const double dpti = (80 + ppMmhg * central.diastolic) * 700;
        const double esbpMmhg = 80 + ppMmhg * central.notch;
        const double ictMs = 100 - 174 / (8 * (0.9627 - 0.0034 * 60));
        const double lvdpMmhg = formula::unlimitedLvdpMmhg(60, ppMmhg, mapMmhg, 700, 300, ictMs + 40);
        const double newSevr = 100 * formula::newDpti(dpti, lvdpMmhg, 700, ictMs, 80, 88, esbpMmhg) /
                               formula::newSpti(spti, ictMs, lvdpMmhg, 80);
        QCOMPARE(codesOf(analysis.findings), "");
        for (const auto& [id, expected, margin] : {std::tuple{HeartRate, 60.0, 0.05},
                                                   {Pwv, 8, 0.05},
                                                   {Map, mapMmhg, 0.5},
                                                   {CentralSbp, 80 + ppMmhg, 1},
                                                   {Lvet, 300, 3},
                                                   {Ict, ictMs, 2},
                                                   {Pep, ictMs + 40, 6},
                                                   {Lvdp, lvdpMmhg, 1.2},
                                                   {SevrOld, 100 * dpti / spti, 3},
                                                   {SevrNew, newSevr, 3},
                                                   {Aix, 20, 2}})
            CHECK_NEAR(valueOf(analysis, id), expected, margin);
        CHECK_NEAR(valueOf(analysis, StepLvdp), -100 * lvdpMmhg * 700 / spti, 2.5);
        QCOMPARE(originOf(analysis, SevrOld), Origin::Measured);
        QCOMPARE(originOf(analysis, SevrNew), Origin::Estimated);
        for (const Id id : {SevrInvasive, SevrRadial, LocalPwvNotch, ForwardWave, SevrOxygen})
            QVERIFY(!analysis.findings.applies(id));
    }

    void gainOffsetStartAndRateDoNotMatter_data()
    {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= 12; ++seed)
            QTest::addRow("%u", seed) << seed;
    }

    void gainOffsetStartAndRateDoNotMatter()
    {
        QFETCH(unsigned, seed);
        std::mt19937 engine(seed);
        const auto between = [&](double low, double high) {
            return std::lerp(low, high, static_cast<double>(engine() % 1000) / 1000);
        };
        const double rateBpm = between(52, 92);
        const Subject subject{{.rateBpm = rateBpm},
                              {.rateHz = 1000, .delayMs = between(75, 115), .lvetMs = 413 - 1.7 * rateBpm}};
        const Analysis reference = analyse(subject.exam());

        Exam rescaled = subject.exam();
        for (Recording& recording : rescaled.recordings) {
            for (SignalPtr* trace : {&recording.traces.pulse, &recording.traces.ecg})
                *trace = SignalPtr(scaled(**trace, std::pow(10, between(-4, 4)), between(-3000, 3000)));
        }
        Subject later = subject;
        later.heart.firstRS = between(0.05, 0.6);
        Subject resampled = subject;
        resampled.carotid.rateHz = std::array{128.0, 250.0, 499.3, 2000.0}.at(seed % 4);
        for (const auto& [exam, share] : {std::pair{rescaled, 1e-4}, {later.exam(), 0.003}, {resampled.exam(), 0.02}}) {
            const Analysis other = analyse(exam);
            for (const Id id : {HeartRate, Pwv, Map, CentralSbp, Lvet, Ict, SevrOld, SevrNew})
                CHECK_NEAR(valueOf(other, id), valueOf(reference, id), share * valueOf(reference, id));
        }
    }

    void withoutABrachialRecordingTheRegressionServes()
    {
        Exam exam = without(Subject().exam(), Site::Brachial);
        CHECK_NEAR(valueOf(analyse(exam), Map), 80 + 0.4155 * 50, 1e-9);
        QCOMPARE(originOf(analyse(exam), Map), Origin::Estimated);
        for (const auto& [method, mapMmhg] : {std::pair{MapMethod::OneThird, 80 + 50.0 / 3},
                                              {MapMethod::Forty, 100.0},
                                              {MapMethod::FortyOne, 100.6},
                                              {MapMethod::ThirdPlusFive, 85 + 50.0 / 3}}) {
            exam.settings.mapMethod = method;
            CHECK_NEAR(valueOf(analyse(exam), Map), mapMmhg, 1e-9);
        }
        exam.cuffReadings = {{130, 80, 97}, {134, 82, 99}};
        QCOMPARE(valueOf(analyse(exam), Map), 98.0);
        QCOMPARE(originOf(analyse(exam), Map), Origin::Entered);
    }

    void withoutAFemoralRecordingTheFixedDelayServes()
    {
        const Analysis analysis = analyse(without(Subject().exam(), Site::Femoral));
        CHECK_NEAR(valueOf(analysis, Ict), 100 - 23.6, 2);
        QCOMPARE(codesOf(analysis.findings), "fixed_delay");
        CHECK_CONTAINS(analysis.findings.missing.at(Pwv), "Femoral");
    }

    void withoutEcgThereIsOnlyTheOldSevr()
    {
        Exam exam = Subject().exam();
        const double oldPct = valueOf(analyse(exam), SevrOld);
        for (Recording& recording : exam.recordings)
            recording.traces.ecg = {};
        const Analysis analysis = analyse(exam);
        CHECK_NEAR(valueOf(analysis, SevrOld), oldPct, 0.5);
        for (const Id id : {SevrNew, Ict, Pep, Lvdp, Pwv})
            CHECK_CONTAINS(analysis.findings.missing.at(id), "ECG");
        for (Recording& recording : exam.recordings)
            recording.traces.clock = "together";
        CHECK_NEAR(valueOf(analyse(exam), Pwv), 8, 0.05);
    }

    void withoutACuffOnlyMmhgGivesPressures()
    {
        Exam exam = Subject().exam();
        exam.cuffReadings.clear();
        CHECK_CONTAINS(analyse(exam).findings.missing.at(SevrOld), "cuff");
        exam.recordings = {recording(Site::Aorta, scaled(pulse({}), 45, 70), ecg({}), Unit::Mmhg)};
        CHECK_NEAR(valueOf(analyse(exam), CentralSbp), 115, 0.3);
        CHECK_NEAR(valueOf(analyse(exam), Ict), 100, 2);
    }

    void thePathAndEnteredValues()
    {
        Exam exam = Subject().exam();
        exam.inputs.carotidToFemoralMm.reset();
        exam.inputs.notchToFemoralMm = 640;
        CHECK_NEAR(valueOf(analyse(exam), Pwv), 9, 0.06);
        CHECK_CONTAINS(analyse(exam).findings.results.at(Pwv).note, "Subtracted");
        exam.settings.irtMethod = IrtMethod::FromIct;
        const Analysis byIct = analyse(exam);
        CHECK_NEAR(valueOf(byIct, Irt), valueOf(byIct, Ict) * valueOf(byIct, Esbp) / 80, 1e-9);
        exam.inputs.lvdpMmhg = 7;
        exam.inputs.irtMs = 90;
        exam.inputs.eOverEPrime = 10;
        const Analysis entered = analyse(exam);
        QCOMPARE(valueOf(entered, Lvdp), 7.0);
        QCOMPARE(originOf(entered, Irt), Origin::Entered);
        CHECK_NEAR(valueOf(entered, Lvedp), 14.31, 1e-9);
        CHECK_CONTAINS(entered.sheet.workedFormula(Lvedp), "1.24 × 10.0 + 1.91");
    }

    void lvdpIsLimitedWithAWarning()
    {
        const Analysis analysis = analyse(Subject{{.rateBpm = 38, .seconds = 30}, {.lvetMs = 340}}.exam());
        QCOMPARE(valueOf(analysis, Lvdp), 2.0);
        CHECK_CONTAINS(codesOf(analysis.findings), "lvdp_limited");
    }

    void impossibleInputsAreNamedAndNeverUsed()
    {
        Exam exam = Subject().exam();
        exam.cuffReadings = {{80, 130, {}}};
        exam.inputs.carotidToFemoralMm = 60;
        CHECK_FAILS(analyseStrictly(exam), "cuff.systolic_mmhg");
        CHECK_FAILS(analyseStrictly(exam), "centimetres");
        const Findings findings = analyse(exam).findings;
        QVERIFY(!findings.value(SevrOld) && !findings.value(Pwv));
        QCOMPARE(codesOf(findings), "impossible_input impossible_input");
        exam = Subject().exam();
        exam.recordings[0].corrections.shifts = {{Landmark::Notch, {}, -350}};
        CHECK_FAILS(analyseStrictly(exam), "past its neighbour");
    }

    void ageComesFromTheBirthDate()
    {
        Exam exam = Subject().exam();
        exam.patient.birthDate = QDate(1956, 3, 5);
        QCOMPARE(exam.ageYears(), 69.0);
        exam.date = exam.date.addDays(1);
        QCOMPARE(exam.ageYears(), 70.0);
    }

    void reusingAnEarlierAnalysisChangesNothing()
    {
        Exam exam = Subject{{.jitter = 0.02}, {}, 0.01}.exam();
        const Analysis first = analyse(exam);
        exam.recordings[0].corrections.shifts = {{Landmark::Notch, {}, 6}};
        exam.recordings[1].corrections.flipEcg = true;
        exam.settings.footMethod = FootMethod::Threshold;
        QCOMPARE(findingsToJson(analyse(exam, &first).findings, Wording::Neutral),
                 findingsToJson(analyse(exam).findings, Wording::Neutral));
    }

    void storedFindingsComeBackWhole()
    {
        const Findings findings = analyse(without(Subject{{.jitter = 0.02}}.exam(), Site::Femoral)).findings;
        QCOMPARE(findingsToJson(findingsFromJson(findingsToJson(findings, Wording::Translatable)), Wording::Neutral),
                 findingsToJson(findings, Wording::Neutral));
    }

    void rubbishNeverGivesANonFiniteNumber()
    {
        for (unsigned seed = 0; seed < 60; ++seed) {
            const Heart heart{
                .rateBpm = 20.0 + 5 * seed, .seconds = 1.0 + seed % 9, .jitter = 0.1 * (seed % 4), .seed = seed};
            Exam exam = Subject().exam();
            exam.settings.waveSeparation = true;
            exam.recordings.clear();
            for (const auto& site : namesOf<Site>()) {
                Signal trace = withNoise(
                    scaled(pulse(heart, {.rateHz = 125}), seed % 5 == 0 ? -40 : 40.0 * (seed % 3), 5), seed % 7, seed);
                exam.put(recording(site.value, withGap(trace, {0.5, seed % 6 == 0 ? 99 : 0.6}), ecg(heart),
                                   static_cast<Unit>(seed % 3)));
            }
            for (const auto& [id, result] : analyse(exam).findings.results)
                QVERIFY(std::isfinite(result.value) && (!result.interval || std::isfinite(result.interval->high)));
        }
    }
};

SUBENDO_TEST(TestAnalysis)
#include "test_analysis.moc"
