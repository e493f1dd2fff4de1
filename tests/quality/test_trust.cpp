#include "tests/support/checks.h"
#include "tests/support/synth.h"

using namespace subendo;
using namespace subendo::synth;
using namespace subendo::test;
using enum Id;

class TestTrust : public QObject {
    Q_OBJECT

    static Exam withCarotid(Signal trace, Signal leads)
    {
        Exam exam = Subject().exam();
        exam.put(recording(Site::Carotid, std::move(trace), std::move(leads)));
        return exam;
    }

    static Exam changed(const std::function<void(Exam&)>& change)
    {
        Exam exam = Subject().exam();
        change(exam);
        return exam;
    }

private slots:
    void whatVoidsTheMethodIsRecognised_data()
    {
        QTest::addColumn<Exam>("exam");
        QTest::addColumn<Grade>("grade");
        const auto row = [](const char* code, const Exam& exam, Grade grade) { QTest::newRow(code) << exam << grade; };
        const Heart bigeminy{.ectopics = {1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21}};
        row("irregular_rhythm", Subject{{.jitter = 0.2}}.exam(), Grade::Poor);
        row("bigeminy", withCarotid(pulse(bigeminy), ecg(bigeminy)), Grade::Poor);
        row("wide_qrs", withCarotid(pulse({}), ecg({}, {.width = 1.7})), Grade::Fair);
        row("pacing", withCarotid(pulse({}), ecg({}, {.spikeHeight = 1.5})), Grade::Poor);
        row("implausible_ict", Subject{{}, {.delayMs = 168}}.exam(), Grade::Fair);
        row("sites_swapped", changed([](Exam& e) { std::swap(e.recordings[0].site, e.recordings[1].site); }),
            Grade::Poor);
        row("condition", changed([](Exam& e) { e.conditions = {Condition::AorticStenosis}; }), Grade::Poor);
        row("not_studied", changed([](Exam& e) { e.inputs.weightKg = 120; }), Grade::Fair);
        row("pressure_differs", changed([](Exam& e) { e.recordings[1].cuff = {150, 85, {}}; }), Grade::Fair);
        row("heart_rate_differs", withCarotid(pulse({.rateBpm = 78}), ecg({.rateBpm = 78})), Grade::Fair);
        row("few_beats", Subject{{.seconds = 8}}.exam(), Grade::Fair);
        row("unsteady", Subject{{}, {.heightJitter = 0.09}}.exam(), Grade::Fair);
        row("transit_spread", Subject{{}, {.delayJitterMs = 7}}.exam(), Grade::Fair);
        row("not_arterial", withCarotid(ecg({.firstRS = 0.5}), ecg({})), Grade::Poor);
        row("ecg_unrelated", withCarotid(pulse({.rateBpm = 71}), ecg({})), Grade::Poor);
        row("ecg_unreadable", withCarotid(pulse({}), withNoise(scaled(ecg({}), 0, 0), 1, 1)), Grade::Fair);
        row("no_beats", withCarotid(scaled(pulse({}), 0, 3), ecg({})), Grade::Poor);
        row("stray_correction", changed([](Exam& e) { e.recordings[0].corrections.excludedS = {99}; }), Grade::Fair);
    }

    void whatVoidsTheMethodIsRecognised()
    {
        QFETCH(Exam, exam);
        QFETCH(Grade, grade);
        const Findings findings = analyse(exam).findings;
        CHECK_CONTAINS(codesOf(findings), QTest::currentDataTag());
        QVERIFY2(findings.grade == grade, qPrintable(codesOf(findings)));
        // What is wrong, and then what to do.
        for (const Warning& warning : findings.warnings)
            QVERIFY2(warning.message.neutral().contains(QRegularExpression("[.:] [A-Za-z].*\\.$")),
                     qPrintable(warning.message.neutral()));
        const bool compared =
            std::ranges::any_of(findings.results, [](const auto& entry) { return entry.second.reference.has_value(); });
        QCOMPARE(compared, grade != Grade::Poor);
        if (grade == Grade::Poor)
            QVERIFY(!joined(findings.interpretation, " ").neutral().contains("45"));
    }

    void anUpturnedPulseIsGradedPoor()
    {
        QCOMPARE(analyse(withCarotid(negated(pulse({})), ecg({}))).findings.grade, Grade::Poor);
    }

    void theMortalityThresholdIsOnlyForTheOldest()
    {
        Exam exam = Subject{{.rateBpm = 85}, {.lvetMs = 280}}.exam();
        const auto words = [&] { return joined(analyse(exam).findings.interpretation, " ").neutral(); };
        QVERIFY(valueOf(analyse(exam), SevrNew) < 100 && !words().contains("mortality"));
        exam.inputs.ageYears = 84;
        CHECK_CONTAINS(words(), "mortality");
    }

    /// The true value is what the same heart gives without any beat-to-beat variation.
    void intervalsCoverTheTruthAboutAsOftenAsTheyClaim()
    {
        constexpr int trials = 400;
        const Analysis truth = analyse(Subject{{.seconds = 14}, {.rateHz = 250}}.exam());
        std::map<Id, int> covered{{SevrNew, 0}, {SevrOld, 0}, {Pwv, 0},  {Ict, 0},
                                  {Pep, 0},     {Lvet, 0},    {Lvdp, 0}, {HeartRate, 0}};
        for (unsigned seed = 1; seed <= trials; ++seed) {
            const Subject subject{{.seconds = 14, .jitter = 0.03, .seed = seed * 7},
                                  {.rateHz = 250, .delayJitterMs = 2.5, .lvetJitterMs = 4, .heightJitter = 0.03}};
            const Findings findings = analyse(subject.exam()).findings;
            for (auto& [id, count] : covered) {
                const Interval interval = findings.results.at(id).interval.value();
                count += valueOf(truth, id) >= interval.low && valueOf(truth, id) <= interval.high ? 1 : 0;
            }
        }
        for (const auto& [id, count] : covered)
            qInfo("%s: %.1f %%", quantity(id).key, 100.0 * count / trials);
        for (const auto& [id, count] : covered)
            CHECK_NEAR(100.0 * count / trials, 95, 4);
    }

    void intervalsAreRepeatable()
    {
        const Exam exam = Subject{{.jitter = 0.03}}.exam();
        QVERIFY(analyse(exam).findings.results.at(SevrNew).interval.value() ==
                analyse(exam).findings.results.at(SevrNew).interval);
    }

    void sensitivitiesPredictWhatTheRealChangeDoes()
    {
        const Exam exam = Subject().exam();
        const Analysis base = analyse(exam);
        const auto check = [&](const char* key, const std::function<void(Exam&)>& change) {
            const auto row = std::ranges::find(base.findings.sensitivities, key, &Sensitivity::key);
            QVERIFY(row != base.findings.sensitivities.end() && std::abs(row->whenHigher) > 0.5);
            CHECK_NEAR(valueOf(analyse(changed(change)), SevrNew) - valueOf(base, SevrNew), row->whenHigher, 0.15);
        };
        check("cuff_systolic", [](Exam& e) { e.cuffReadings = {{138, 80, {}}}; });
        check("cuff_diastolic", [](Exam& e) { e.cuffReadings = {{130, 88, {}}}; });
        check("lvdp", [&](Exam& e) { e.inputs.lvdpMmhg = valueOf(base, Lvdp) + 5; });
        check("irt", [&](Exam& e) { e.inputs.irtMs = valueOf(base, Irt) + 25; });
        check("notch", [](Exam& e) { e.recordings[0].corrections.shifts = {{Landmark::Notch, {}, 10}}; });
    }
};

SUBENDO_TEST(TestTrust)
#include "test_trust.moc"
