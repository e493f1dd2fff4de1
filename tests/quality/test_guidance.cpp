#include "tests/support/checks.h"
#include "tests/support/synth.h"

using namespace subendo;
using namespace subendo::test;

class TestGuidance : public QObject {
    Q_OBJECT

    static Exam usualExam() { return synth::examWithRuns({60}); }

    static QStringList withheld(const std::function<void(Exam&)>& mistype)
    {
        Exam exam = usualExam();
        const Findings before = analyse(exam).findings;
        mistype(exam);
        const Findings after = analyse(exam).findings;
        QStringList keys{keyOf(after.grade)};
        for (const auto& [id, result] : before.results) {
            if (after.value(id) != result.value)
                keys << (after.value(id) ? "changed" : quantity(id).key);
        }
        return keys;
    }

private slots:
    void aBadInputWithholdsOnlyWhatDependsOnIt()
    {
        QCOMPARE(withheld([](Exam& exam) { exam.inputs.heightCm = 17.5; }),
                 QStringList({"good", "bmi_kg_m2", "bsa_m2"}));
        const auto check = [](const QStringList& keys, const char* lost, const char* kept) {
            return keys.first() == "good" && keys.contains(lost) && !keys.contains(kept) && !keys.contains("changed");
        };
        // In each of these an estimate could have taken the input's place, and must not.
        QVERIFY(check(withheld([](Exam& exam) { exam.inputs.lvdpMmhg = 120; }), "sevr_new_pct", "sevr_old_pct"));
        QVERIFY(check(withheld([](Exam& exam) { exam.inputs.irtMs = 0.08; }), "sevr_new_pct", "lvdp_mmhg"));
        QVERIFY(check(withheld([](Exam& exam) { exam.inputs.ageYears = 600; }), "ict_ms", "pwv_m_s"));
        QVERIFY(check(withheld([](Exam& exam) { exam.inputs.pwvMS = 80; }), "pwv_m_s", "sevr_old_pct"));
        QVERIFY(check(withheld([](Exam& exam) {
                          exam.cuffReadings.push_back({80, 130, {}});
                      }),
                      "sevr_old_pct", "pwv_m_s"));
        QVERIFY(check(withheld([](Exam& exam) {
                          exam.recordings[0].cuff = {1300, 80, {}};
                      }),
                      "central_sbp_mmhg", "pep_ms"));
        QVERIFY(check(withheld([](Exam& exam) {
                          exam.inputs.carotidToFemoralMm = 60;
                          exam.inputs.notchToFemoralMm = 560;
                      }),
                      "pwv_m_s", "lvet_ms"));
    }

    void everyWarningHasAPlace()
    {
        Exam exam = synth::Subject{{.jitter = 0.2, .ectopics = {5}}, {.heightJitter = 0.1}}.exam();
        exam.inputs.weightKg = 7000;
        exam.unknownPaths = QStringList{"hieght"};
        exam.conditions = {Condition::PacedRhythm};
        const Analysis analysis = analyse(exam);
        std::map<QString, Place> places;
        for (const Warning& warning : analysis.findings.warnings) {
            QVERIFY2(!warning.place.empty(), qPrintable(warning.key()));
            places.try_emplace(warning.key(), warning.place);
        }
        QCOMPARE(places.at("impossible_input").field, "patient.weight_kg");
        QCOMPARE(places.at("condition").field, "conditions.paced_rhythm");
        const Place& rhythm = places.at("irregular_rhythm");
        QVERIFY(analysis.site(rhythm.recording.value())->track->find(rhythm.beatS.value())->lengthS < 0.75);
    }

    void aValueHasTheDigitsOfItsRange()
    {
        Result aix{.value = 28.74, .range = Interval{28.6, 28.9}};
        QCOMPARE(valueText(Id::Aix, aix).neutral() + rangeText(Id::Aix, aix).neutral(), "28.7 %28.6–28.9");
        aix.range = {24.2, 33.1};
        QCOMPARE(markedValue(Id::Aix, aix).neutral() + rangeText(Id::Aix, aix).neutral(), "29 %24–33");
        const auto shown = [](Id id, double value, Interval range) {
            const Result result{.value = value, .range = range};
            return joined({valueText(id, result), rangeText(id, result), marginText(id, result)}, " ").neutral();
        };
        QCOMPARE(shown(Id::Lvdp, 17.9, {7.4, 28.3}), "18 mmHg 7–28 ±10");
        QCOMPARE(shown(Id::DptiNew, 47553, {36727, 57707}), "48000 mmHg·ms 37000–58000 ±10000");
        QCOMPARE(shown(Id::Pwv, 10.62, {9.6, 11.7}), "10.6 m/s 9.6–11.7 ±1.0");
        QCOMPARE(shown(Id::Lvet, 300, {290, 345}), "300 ms 290–345 +45 −10");
        QCOMPARE(shown(Id::StepLvdp, -21.4, {-34, -9}), "-21 points -34 to -9 ±13");
    }

    void theAdviceOnNarrowingStartsWithoutACatheter()
    {
        const QString advice = narrowingAdvice(analyse(usualExam()).findings.results.at(Id::SevrNew)).neutral();
        QVERIFY2(advice.contains(QRegularExpression("^Without a catheter.*echocardiography.*With a catheter.*LVDP")),
                 qPrintable(advice));
    }

    void timesAreSetAgainstTheirExpectations()
    {
        Exam exam = synth::Subject{{.rateBpm = 70}}.exam();
        CHECK_NEAR(valueOf(analyse(exam), Id::LvetExpected), 294, 0.2);
        CHECK_NEAR(valueOf(analyse(exam), Id::PepExpected), 103, 0.1);
        CHECK_NEAR(valueOf(analyse(exam), Id::LvetExcess), 6, 3);
        exam.patient.sex = Sex::Female;
        CHECK_NEAR(valueOf(analyse(exam), Id::LvetExpected), 306, 0.2);
        CHECK_NEAR(valueOf(analyse(exam), Id::PepExpected), 105, 0.1);
        exam.patient.sex = Sex::Unknown;
        QCOMPARE(analyse(exam).findings.missing.at(Id::PepExcess).neutral(), "Needs the sex.");
    }

    void eachFindingLeadsWithAPlainSentence()
    {
        const Findings stiff = analyse(synth::examWithRuns({36})).findings;
        QCOMPARE(stiff.summary.size(), 3U);
        QCOMPARE(stiff.summary[1].neutral(), "The aorta is stiff.");
        CHECK_CONTAINS(stiff.interpretation.at(1), "above the guideline threshold");
        QCOMPARE(analyse(usualExam()).findings.summary.at(1).neutral(),
                 "Aortic stiffness is below the guideline threshold.");
    }
};

SUBENDO_TEST(TestGuidance)
#include "test_guidance.moc"
