#include "core/files/exam_file.h"
#include "core/signal/filters.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

using namespace subendo;
using namespace subendo::synth;
using namespace subendo::test;
using enum Id;

/// Faults of real equipment. Each gets the right value; test_warnings has those that get a warning instead.
class TestFieldFaults : public QObject {
    Q_OBJECT

    static constexpr double noise = 0.004;

    static Exam withCarotid(const Signal& trace, const Signal& leads)
    {
        Exam exam = Subject().exam();
        exam.put(recording(Site::Carotid, withNoise(trace, noise, 1), withNoise(leads, noise, 2)));
        return exam;
    }

    static Exam withLeads(const std::array<Ecg, 3>& specs)
    {
        Exam exam = Subject().exam();
        for (std::size_t i = 0; i < specs.size(); ++i)
            exam.recordings[i].traces.ecg = SignalPtr(withNoise(ecg({}, specs.at(i)), noise, 3));
        return exam;
    }

    static Signal afterFlatLine(Signal signal, double standardDeviation)
    {
        signal.samples.insert(signal.samples.begin(), signal.countFor(45), signal.samples.front());
        return withNoise(std::move(signal), standardDeviation, 9, {0, 45});
    }

private slots:
    void theValueIsRightWithoutAWarning_data()
    {
        QTest::addColumn<Exam>("exam");
        const auto row = [](const char* name, const Exam& exam) { QTest::newRow(name) << exam; };
        row("S deeper than R", withLeads({Ecg{.sDepth = 1.3}, {.sDepth = 1.3}, {.sDepth = 1.3}}));
        row("R or S by site", withLeads({Ecg{.sDepth = 0.9}, {.sDepth = 1.15}, {.sDepth = 0.9}}));
        row("a small R at one site", withLeads({Ecg{.sDepth = 1.9}, {.sDepth = 2.6}, {.sDepth = 1.9}}));
        row("one lead reversed", withLeads({Ecg{.sDepth = 1}, {.negative = true, .sDepth = 1}, {.sDepth = 1}}));
        row("mains hum", withCarotid(withSine(pulse({}), 0.02, 60), withSine(ecg({}), 0.1, 60)));
        row("a coarse converter",
            withCarotid(
                mapped(pulse({}), [](const Signal& s, double timeS) { return std::round(150 * s.at(timeS)) / 150; }),
                ecg({})));
        for (const double flatNoise : {0.0, 0.002}) {
            Exam exam = withCarotid(pulse({}), ecg({}));
            for (SignalPtr* trace : {&exam.recordings[0].traces.pulse, &exam.recordings[0].traces.ecg})
                *trace = SignalPtr(afterFlatLine(**trace, flatNoise));
            row(flatNoise > 0 ? "a quiet opening" : "a flat opening", exam);
        }
        for (const double timeS : {7.0, 7.23, 7.41, 7.66}) {
            row(qPrintable(QString("a spike at %1 s").arg(timeS)),
                withCarotid(withBump(pulse({}), 40, {timeS - 0.002, timeS + 0.002}), ecg({})));
        }
    }

    void theValueIsRightWithoutAWarning()
    {
        QFETCH(Exam, exam);
        const Analysis clean = analyse(Subject().exam());
        const Analysis analysis = analyse(exam);
        QCOMPARE(codesOf(analysis.findings), "");
        CHECK_NEAR(valueOf(analysis, Transit), 60, 1.5);
        CHECK_NEAR(valueOf(analysis, Ict), valueOf(clean, Ict), 2);
        CHECK_NEAR(valueOf(analysis, SevrNew), valueOf(clean, SevrNew), 2);
    }

    void aFastHeartKeepsItsNotch()
    {
        const Heart heart{.rateBpm = 140};
        Signal trace = pulse(heart, {.delayMs = 70, .lvetMs = 160});
        for (const double rS : heart.rTimesS())
            trace = withBump(std::move(trace), -0.05, {rS + 0.26, rS + 0.31});
        Exam exam;
        exam.put(recording(Site::Carotid, trace, ecg(heart)));
        CHECK_NEAR(valueOf(analyse(exam), Lvet), 160, 6);
    }

    void aLaggingAortaGivesNoRelaxationTime()
    {
        const Pulse spec{.delayMs = 70};
        const Signal aorta = scaled(pulse({}, spec), 40, 80);
        Exam exam;
        exam.put(
            recording(Site::LeftVentricle, withNoise(ventricle({}, aorta, spec, 10, 35), 0.1, 1), ecg({}), Unit::Mmhg));
        exam.put(recording(Site::Aorta, throughSensor(aorta, {45}), ecg({}), Unit::Mmhg));
        const Findings findings = analyse(exam).findings;
        CHECK_CONTAINS(codesOf(findings), "aorta_lags");
        QVERIFY(findings.missing.contains(IrtInvasive) && findings.grade != Grade::Good);
        exam.recording(Site::Aorta)->sensor = Sensor{{}, {45}};
        CHECK_NEAR(valueOf(analyse(exam), IrtInvasive), 35 * std::log(107.2 / 15), 5);
    }

    void aChannelNamedAfterAnotherArteryNeedsConfirming()
    {
        const Folder folder;
        Exam exam = Subject().exam();
        exam.recordings[0].traces.namedSite = Site::Radial;
        exam = loadExamFile(folder.put("exam", exam));
        QCOMPARE(codesOf(analyse(exam).findings), "site_name");
        QCOMPARE(analyse(exam).findings.grade, Grade::Fair);
        exam.recordings[0].confirmedBy = "A";
        QCOMPARE(analyse(exam).findings.grade, Grade::Good);
    }

    void aCuffReadingInKilopascalsIsCalledThat()
    {
        for (const CuffReading& reading : {CuffReading{17.3, 10.7}, CuffReading{24, 12}}) {
            Exam exam = Subject().exam();
            exam.cuffReadings = {reading};
            CHECK_FAILS(analyseStrictly(exam), "kPa");
            QVERIFY(!failureOf([&] { static_cast<void>(analyseStrictly(exam)); }).contains("swapped"));
        }
    }

    void everyLeadHelpsWithTheOnset()
    {
        const std::vector<SignalPtr> wide{SignalPtr(ecg({}, {.width = 1.5}))};
        const std::vector<SignalPtr> broken{SignalPtr(withNoise(scaled(ecg({}), 0, 0), 1, 1))};
        for (const auto& [others, qrMs] : {std::pair{&wide, 60}, {&broken, 40}}) {
            const Qrs qrs = detectEcg(withNoise(ecg({}), noise, 1), {.otherLeads = *others}).complexes[4];
            CHECK_NEAR(qrs.rS, Heart().rTimesS()[4], 0.001);
            CHECK_NEAR((qrs.rS - qrs.onsetS) * msPerS, qrMs, 7);
        }
    }

    void aDeltaWaveThatComesAndGoesMovesOnlyItsOwnOnsets()
    {
        Signal leads = ecg({});
        const std::vector<double> rTimesS = Heart().rTimesS();
        for (std::size_t i = 0; i < rTimesS.size(); i += 3)
            leads = withBump(std::move(leads), 0.25, {rTimesS[i] - 0.085, rTimesS[i] + 0.02});
        const std::vector<Qrs> complexes = detectEcg(withNoise(leads, noise, 1)).complexes;
        for (std::size_t i = 0; i < 6; ++i)
            CHECK_NEAR((complexes[i].rS - complexes[i].onsetS) * msPerS, i % 3 == 0 ? 80 : 40, 8);
    }
};

SUBENDO_TEST(TestFieldFaults)
#include "test_field_faults.moc"
