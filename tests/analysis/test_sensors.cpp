#include "core/exam/exam_json.h"
#include "core/exam/sensor_description.h"
#include "core/files/exam_file.h"
#include "core/store/snapshot.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

#include <QJsonArray>

using namespace subendo;
using namespace subendo::synth;
using namespace subendo::test;
using enum Id;

class TestSensors : public QObject {
    Q_OBJECT

    static Exam sensed(const SensorResponse& response, bool declared)
    {
        Exam exam = Subject{{.jitter = 0.02}, {}, 0.002}.exam();
        for (Recording& recording : exam.recordings) {
            recording.traces.pulse = SignalPtr(throughSensor(*recording.traces.pulse, response));
            if (declared)
                recording.sensor = Sensor{"Probe", response};
        }
        return exam;
    }

    static void addSensors()
    {
        QTest::addColumn<SensorResponse>("response");
        QTest::newRow("late") << SensorResponse{45};
        QTest::newRow("high-pass") << SensorResponse{0, Cutoff{0.7, 1}};
        QTest::newRow("second-order high-pass") << SensorResponse{0, Cutoff{0.4, 2}};
        QTest::newRow("low-pass") << SensorResponse{0, {}, Cutoff{12, 2}};
        QTest::newRow("early, with both") << SensorResponse{-40, Cutoff{0.5, 1}, Cutoff{20, 1}};
    }

    static Exam withSensorKey(const QJsonValue& value)
    {
        const Exam sound = Subject().exam();
        QJsonObject json = examToJson(sound);
        QJsonObject carotid = json["recordings"][0].toObject();
        carotid["sensor"] = value;
        json["recordings"] = QJsonArray{carotid};
        Exam exam = examFromJson(json);
        exam.recordings[0].traces = sound.recordings[0].traces;
        return exam;
    }

private slots:
    void aDeclaredSensorIsUndone_data() { addSensors(); }
    void aDeclaredSensorIsUndone()
    {
        QFETCH(SensorResponse, response);
        const Analysis clean = analyse(sensed({}, false));
        const Exam exam = sensed(response, true);
        const Signal stored = *exam.recordings[0].traces.pulse;
        const Analysis undone = analyse(exam);
        CHECK_NEAR(valueOf(undone, SevrNew), valueOf(clean, SevrNew), 1.5);
        CHECK_NEAR(valueOf(undone, Ict), valueOf(clean, Ict), 2);
        CHECK_NEAR(valueOf(undone, Lvet), valueOf(clean, Lvet), 4);
        QVERIFY2(undone.findings.grade == Grade::Good, qPrintable(codesOf(undone.findings)));
        QVERIFY(sameSamples(stored, *exam.recordings[0].traces.pulse));

        const Analysis ignored = analyse(sensed(response, false));
        QVERIFY(std::abs(valueOf(ignored, SevrNew) - valueOf(clean, SevrNew)) > 3 ||
                std::abs(valueOf(ignored, Ict) - valueOf(clean, Ict)) > 10);
        QCOMPARE(valueOf(analyse(exam, &ignored), SevrNew), valueOf(undone, SevrNew));
    }

    void aLongRecordingIsUndoneWithoutSeams()
    {
        const SensorResponse response{0, Cutoff{0.7, 1}, Cutoff{15, 2}};
        const Signal clean = pulse({.seconds = 1300}, {.rateHz = 250});
        const Signal undone = withoutSensor(throughSensor(clean, response), response);
        const double offset = meanOver(undone, {100, 1200}) - meanOver(clean, {100, 1200});
        for (int second = 60; second < 1240; ++second)
            CHECK_NEAR(meanOver(undone, {1.0 * second, second + 0.3}) - offset,
                       meanOver(clean, {1.0 * second, second + 0.3}), 0.01);
    }

    void aSensorIsMeasuredAgainstAReference_data() { addSensors(); }
    void aSensorIsMeasuredAgainstAReference()
    {
        QFETCH(SensorResponse, response);
        const Signal truth = pulse({.seconds = 30, .jitter = 0.03});
        const SensorFit fit = measureSensor(withNoise(truth, 0.003, 1),
                                            scaled(withNoise(throughSensor(truth, response), 0.003, 2), 300, 50));
        QVERIFY(fit.convincing() && fit.residualPct < fit.idealResidualPct / 3);
        CHECK_NEAR(fit.response.delayMs, response.delayMs, 1.5);
        for (const auto member : {&SensorResponse::highPass, &SensorResponse::lowPass}) {
            const Cutoff found = (fit.response.*member).value_or(Cutoff{0, 0});
            const Cutoff given = (response.*member).value_or(Cutoff{0, 0});
            QCOMPARE(found.order, given.order);
            CHECK_NEAR(found.frequencyHz, given.frequencyHz, 0.06 * given.frequencyHz);
        }
    }

    void whatIsNotOnePulseIsNotMeasured()
    {
        const Signal truth = pulse({.jitter = 0.03});
        CHECK_FAILS(measureSensor(truth, truth), "same channel");
        CHECK_FAILS(measureSensor(slice(truth, {0, 3}), slice(withNoise(truth, 0.01, 1), {0, 3})), "at least 5 s");
        CHECK_FAILS(measureSensor(truth, scaled(truth, 0, 1)), "at least 5 s");
        CHECK_CONTAINS(describeFit(measureSensor(truth, negated(truth))), "upside down");
        QVERIFY(!measureSensor(truth, pulse({.rateBpm = 75, .jitter = 0.03, .seed = 5})).convincing());
    }

    void anUndeclaredSensorShowsInTheWave()
    {
        const Findings ideal = analyse(sensed({}, false)).findings;
        QCOMPARE(codesOf(ideal), "");
        CHECK_CONTAINS(ideal.recordings[0].figures.back().shown, "assumed ideal");
        for (const auto& [code, response] : {std::pair{"sensor_droop", SensorResponse{0, Cutoff{0.7, 1}}},
                                             {"sensor_bandwidth", SensorResponse{0, {}, Cutoff{8, 2}}}}) {
            const Findings findings = analyse(sensed(response, false)).findings;
            CHECK_CONTAINS(codesOf(findings), code);
            QVERIFY(findings.grade != Grade::Good);
            QVERIFY(findings.find(SevrNew)->range->high > *ideal.value(SevrNew));
        }
    }

    void sensorsAndLeadsSurviveFilesAndTheStore()
    {
        Exam exam = sensed({-30, Cutoff{0.3, 1}, Cutoff{20, 2}}, true);
        exam.recordings[0].traces.otherLeads = {SignalPtr(ecg({.jitter = 0.02}, {.width = 1.3}))};
        const Folder folder;
        const Snapshot snapshot = takeSnapshot(exam);
        for (const Exam& copy :
             {loadExamFile(folder.put("exam", exam)),
              restoreSnapshot(snapshot.json, [&](const QString& hash) { return snapshot.traces.at(hash); })}) {
            QVERIFY(copy.recordings[0].sensor == exam.recordings[0].sensor && copy.unknownPaths.isEmpty());
            QVERIFY(analyse(copy).findings.sameNumbersAs(analyse(exam).findings));
            QCOMPARE(copy.recordings[0].traces.otherLeads.size(), 1U);
        }
    }

    void aBadSensorIsNamedAndKept()
    {
        for (const auto& [sensor, words] : {std::pair{QJsonObject{{"high_pass_hz", 70}}, "high_pass_hz: 70 is outside"},
                                            {QJsonObject{{"low_pass_order", 2}}, "low_pass_hz: This key is required"},
                                            {QJsonObject{{"delay_ms", "late"}}, "“late” is not a number"}}) {
            const Exam exam = withSensorKey(sensor);
            CHECK_FAILS(analyseStrictly(exam), words);
            QCOMPARE(examToJson(exam)["recordings"][0]["sensor"], sensor);
        }
        for (const QJsonValue& other :
             {QJsonValue("a tonometer"), QJsonValue(QJsonObject{{"delay_ms", 5}, {"hp", 1}})}) {
            const Exam exam = withSensorKey(other);
            CHECK_CONTAINS(codesOf(analyseStrictly(exam).findings), "unknown_key");
            QCOMPARE(examToJson(exam)["recordings"][0]["sensor"], other);
        }
    }
};

SUBENDO_TEST(TestSensors)
#include "test_sensors.moc"
