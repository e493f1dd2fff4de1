#include "core/signal/summaries.h"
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
        check("cuff_systolic", [](Exam& e) { e.cuffReadings = {{130 + z95 * 8, 80, {}}}; });
        check("cuff_diastolic", [](Exam& e) { e.cuffReadings = {{130, 80 + z95 * 8, {}}}; });
        check("lvdp", [&](Exam& e) { e.inputs.lvdpMmhg = valueOf(base, Lvdp) + z95 * 4.5; });
        check("irt", [&](Exam& e) { e.inputs.irtMs = valueOf(base, Irt) + z95 * 33; });
        check("notch", [](Exam& e) { e.recordings[0].corrections.shifts = {{Landmark::Notch, {}, z95 * 5}}; });

        // The range is made of the same errors.
        const Sensitivity irt = *std::ranges::find(base.findings.sensitivities, "irt", &Sensitivity::key);
        const std::vector<RangePart>& parts = base.findings.results.at(SevrNew).rangeParts;
        CHECK_NEAR(std::ranges::find(parts, ErrorSource::Irt, &RangePart::source)->halfWidth,
                   (irt.whenLower - irt.whenHigher) / 2, 1e-9);
    }
};

SUBENDO_TEST(TestTrust)
#include "test_trust.moc"
