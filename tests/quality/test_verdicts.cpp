#include "core/exam/runs.h"
#include "core/files/csv.h"
#include "core/files/exam_file.h"
#include "core/files/record_table.h"
#include "core/findings/findings_json.h"
#include "core/quality/changes.h"
#include "core/store/filing.h"
#include "core/study/anonymous.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

#include <QJsonArray>

using namespace subendo;
using namespace subendo::synth;
using namespace subendo::test;

/// Each result's own grade, the verdicts, and the change between visits.
class TestVerdicts : public QObject {
    Q_OBJECT

    /// The first letters of the grades of the new SEVR, the old one, PWV, central SBP, ICT, LVET and heart rate.
    static QString gradesOf(const Exam& exam)
    {
        const Findings findings = analyse(exam).findings;
        QString letters;
        for (const Id id : {Id::SevrNew, Id::SevrOld, Id::Pwv, Id::CentralSbp, Id::Ict, Id::Lvet, Id::HeartRate})
            letters += findings.find(id) != nullptr ? keyOf(findings.find(id)->grade).left(1) : "-";
        return letters;
    }

    static QString verdictsOf(const Exam& exam)
    {
        QStringList keys;
        for (const Conclusion& conclusion : analyse(exam).findings.conclusions)
            keys << keyOf(conclusion.verdict);
        return keys.join(' ');
    }

    static Exam usualWith(const std::function<void(Exam&)>& change, double transitMs = 60)
    {
        Exam exam = examWithRuns({transitMs});
        change(exam);
        return exam;
    }

    /// Four beats give a result, and a poor one.
    static void cutShort(Exam& exam, RecordingId id)
    {
        Traces& traces = exam.recording(id)->traces;
        for (SignalPtr* trace : {&traces.pulse, &traces.ecg})
            *trace = SignalPtr(slice(**trace, {0, 4.6}));
    }

    static Change changeBetween(const Exam& before, const Exam& now, Id id)
    {
        return changesSince({{before, analyse(before).findings}}, {now, analyse(now).findings}).at(id);
    }

private slots:
    void aResultIsGradedByWhatItRestsOn()
    {
        QCOMPARE(gradesOf(Subject().exam()), "ggggggg");
        // The travel time from the valve comes from PWV, and so ICT and the new SEVR rest on the femoral foot too.
        Exam exam = usualWith([](Exam& e) { cutShort(e, {Site::Femoral}); });
        QCOMPARE(gradesOf(exam), "pgpgpgg");
        QCOMPARE(analyse(exam).findings.grade, Grade::Poor);
        exam.inputs.carotidToNotchMm.reset();
        QCOMPARE(gradesOf(exam), "ggpgggg");
        QCOMPARE(gradesOf(usualWith([](Exam& e) { e.conditions = {Condition::AorticStenosis}; })), "ppffpfg");
        QCOMPARE(gradesOf(usualWith([](Exam& e) { e.conditions = {Condition::AtrialFibrillation}; })), "ppppppp");
        // A measured LVDP takes the place of the only term that needs the QRS onset.
        exam = usualWith([](Exam& e) { e.conditions = {Condition::LeftBundleBranchBlock}; });
        QCOMPARE(gradesOf(exam), "fgggggg");
        exam.inputs.lvdpMmhg = 12;
        QCOMPARE(gradesOf(exam), "ggggggg");
    }

    void aSensorsDelayCancelsInPwvOnlyIfBothSitesShareIt()
    {
        Exam exam = Subject{{}, {.delayMs = 200}}.exam();
        QCOMPARE(gradesOf(exam), "pffgpfg");
        exam.recording(Site::Femoral)->sensor = Sensor{{}, {5}};
        QCOMPARE(gradesOf(exam).at(2), 'p');
    }

    void independentDoubtsAboutOneMeasurementAddUp()
    {
        Exam exam = Subject{{}, {.heightJitter = 0.09}}.exam();
        QCOMPARE(gradesOf(exam).left(4), "ffff");
        exam.recordings[0].traces.namedSite = Site::Radial;
        const Findings findings = analyse(exam).findings;
        QCOMPARE(gradesOf(exam).left(4), "ppfp");
        QCOMPARE(findings.grade, Grade::Fair);
        QCOMPARE(findings.conclusions.at(0).verdict, Verdict::NotJudged);
        QCOMPARE(findings.conclusions.at(0).remark.neutral(),
                 "Unsteady beats (Carotid); Named after another site (Carotid).");
    }

    void everyResultOfTheRecordingsRestsOnThem()
    {
        for (const char* demo : {"carotid", "catheter", "radial", "brachial", "ultrasound"}) {
            Exam exam = loadExamFile(QString(SUBENDO_SOURCE_DIR "/resources/demo/%1.json").arg(demo));
            exam.settings.waveSeparation = true;
            exam.conditions = {Condition::AtrialFibrillation};
            const std::set ofInputs{Id::Bmi,           Id::Bsa,           Id::Path,        Id::Map,
                                    Id::FormFactor,    Id::AscendingPwv,  Id::ValveToSite, Id::Lvedp,
                                    Id::OxygenContent, Id::RelativeLvMass};
            for (const auto& [id, result] : analyse(exam).findings.results)
                QVERIFY2(result.grade == Grade::Poor || result.origin == Origin::Entered || ofInputs.contains(id),
                         quantity(id).key);
        }
    }

    void aVerdictNeedsTheWholeRangeOnOneSide()
    {
        const auto cuff = [](double systolic) {
            return usualWith([=](Exam& e) { e.cuffReadings = {{systolic, 70, {}}}; });
        };
        const auto on = [](const Exam& exam, Topic topic) {
            return verdictsOf(exam).section(' ', static_cast<int>(topic), static_cast<int>(topic));
        };
        QCOMPARE(on(examWithRuns({60}), Topic::Stiffness), "normal");
        QCOMPARE(on(examWithRuns({47}), Topic::Stiffness), "borderline");
        QCOMPARE(on(examWithRuns({36}), Topic::Stiffness), "abnormal");
        QCOMPARE(on(cuff(110), Topic::CentralPressure), "normal");
        QCOMPARE(on(cuff(145), Topic::CentralPressure), "borderline");
        QCOMPARE(on(cuff(190), Topic::CentralPressure), "abnormal");
        QCOMPARE(on(Subject{{}, {.delayMs = 60}}.exam(), Topic::Timing), "normal");
        QCOMPARE(on(Subject{{}, {.delayMs = 150, .lvetMs = 260}}.exam(), Topic::Timing), "abnormal");
        const auto lvdp = [](double mmhg) {
            Exam exam = Subject{{.rateBpm = 95}, {.lvetMs = 280}}.exam();
            exam.inputs.lvdpMmhg = mmhg;
            exam.inputs.irtMs = 100;
            return exam;
        };
        QCOMPARE(on(lvdp(5), Topic::Supply), "normal");
        QCOMPARE(on(lvdp(28), Topic::Supply), "borderline");
        QCOMPARE(on(lvdp(50), Topic::Supply), "abnormal");
    }

    void whatHasNoThresholdIsNotJudgedAndSaysWhy()
    {
        const QString none = "not_judged not_judged not_judged not_judged";
        const Exam child = usualWith([](Exam& e) { e.inputs.ageYears = 12; });
        const Exam radial = loadExamFile(SUBENDO_SOURCE_DIR "/resources/demo/radial.json");
        for (const Exam& exam : {child, radial, Exam()}) {
            QCOMPARE(verdictsOf(exam), none);
            for (const Conclusion& conclusion : analyse(exam).findings.conclusions)
                QVERIFY(!conclusion.remark.isEmpty() && !conclusion.threshold);
        }
        CHECK_CONTAINS(verdictsOf(usualWith([](Exam& e) { e.settings.footMethod = FootMethod::Threshold; })),
                       "normal not_judged");
    }

    void aPoorRunStillGivesItsSoundResults()
    {
        Exam exam = examWithRuns({60, 62});
        exam.recording({Site::Carotid, 2})->corrections.shifts = {{Landmark::Notch, {}, 6}};
        cutShort(exam, {Site::Femoral, 2});
        const Analysis analysis = analyse(exam);
        const Findings& findings = analysis.findings;
        QCOMPARE(findings.grade, Grade::Good);
        QCOMPARE(findings.results.at(Id::Pwv).runs, std::vector{1});
        QCOMPARE(valueOf(analysis, Id::Pwv), analysis.ofRun(1).sheet[Id::Pwv]);
        CHECK_NEAR(valueOf(analysis, Id::Lvet),
                   (analysis.ofRun(1).sheet[Id::Lvet] + analysis.ofRun(2).sheet[Id::Lvet]) / 2, 1e-9);
        QVERIFY(findings.restsOn({Site::Carotid, 2}) && !findings.restsOn({Site::Femoral, 2}));
    }

    void aRepeatOfTheArmDoesNotCountTheFirstRunTwice()
    {
        Exam exam = examWithRuns({60, 63});
        exam.recording({Site::Carotid, 2})->corrections.shifts = {{Landmark::Notch, {}, 8}};
        const Analysis two = analyse(exam);
        Recording arm = *exam.recording({Site::Brachial, 1});
        arm.run = 3;
        arm.traces.pulse = SignalPtr(scaled(*arm.traces.pulse, 2, 0));
        exam.recordings.push_back(arm);
        for (const Id id : {Id::Pwv, Id::Lvet, Id::SevrNew, Id::SevrOld})
            CHECK_NEAR(valueOf(analyse(exam), id), valueOf(two, id), 1e-3);
    }

    void aPwvAboveItsAgeGroupIsSaidToBe()
    {
        const auto remarkAt = [](double transitMs) {
            const Findings findings = analyse(usualWith([](Exam& e) { e.inputs.ageYears = 45; }, transitMs)).findings;
            return std::ranges::find(findings.conclusions, Topic::Stiffness, &Conclusion::topic)->remark.neutral();
        };
        QCOMPARE(remarkAt(30), "High for this age and blood pressure.");
        QCOMPARE(remarkAt(80), "Not high for this age and blood pressure.");
    }

    void aChangeMustExceedTheNoise()
    {
        const Exam before = examWithRuns({60});
        QVERIFY(!changeBetween(before, examWithRuns({50}), Id::Pwv).beyondNoise());
        const Change stiffer = changeBetween(before, examWithRuns({40}), Id::Pwv);
        CHECK_NEAR(stiffer.difference, 4, 0.3);
        CHECK_NEAR(stiffer.noise.value(), 0.26 * 10, 0.1);
        QVERIFY(stiffer.beyondNoise());
        // The published repeatability is a floor, and this exam's own errors are about as large.
        const double noisePct = changeBetween(before, before, Id::SevrNew).noise.value();
        QVERIFY(noisePct >= 22.1 && noisePct < 23);
        // Two cuff readings, each with an SD of 8 mmHg, carry most of their error to the centre.
        CHECK_NEAR(changeBetween(before, before, Id::CentralSbp).noise.value(), 19, 3);
    }

    void visitsThatWereMeasuredDifferentlyAreNotCompared()
    {
        const auto obstacle = [](const std::function<void(Exam&)>& change, Id id = Id::Pwv) {
            const Change found = changeBetween(examWithRuns({60}), usualWith(change, 36), id);
            return found.beyondNoise() ? "real" : found.obstacle.neutral();
        };
        QCOMPARE(obstacle([](Exam& e) { e.inputs.carotidToFemoralMm = 620; }), "real");
        QCOMPARE(obstacle([](Exam& e) { e.inputs.carotidToFemoralMm = 640; }), "tape distances of 600 and 640 mm");
        QCOMPARE(obstacle([](Exam& e) { e.recordings[0].sensor = Sensor{{}, {2}}; }), "another sensor");
        QCOMPARE(obstacle([](Exam& e) { e.settings.mapMethod = MapMethod::FortyOne; }),
                 "another method for the mean pressure");
        QCOMPARE(obstacle([](Exam& e) { e.settings.footMethod = FootMethod::Threshold; }),
                 "another method for the foot");
        QCOMPARE(obstacle([](Exam& e) {
                     e.inputs.carotidToFemoralMm.reset();
                     e.inputs.notchToFemoralMm = 580;
                 }),
                 "another way of measuring the path");
        QCOMPARE(obstacle([](Exam& e) { e.inputs.lvdpMmhg = 35; }, Id::SevrNew), "LVDP was measured only once");
    }

    void theHistorySkipsAPoorResultAndASignatureKeepsItsComparison()
    {
        const Folder folder;
        const QString path = folder.filePath("p.sqlite");
        Database database(path);
        const auto file = [&](int year, Exam exam, Signature signature = Signature::Draft) {
            exam.date = {year, 3, 4};
            exam.inputs.ageYears = 60 + year - 2020;
            return fileExam(database, exam, {.signature = signature}).revision;
        };
        const auto changes = [&](int visit) {
            return cli({"history", "--db", path, "--patient", "SIM", "--format", "json"})
                .json()["exams"][visit]["changes"];
        };
        file(2020, examWithRuns({60}));
        file(2021, usualWith([](Exam& e) { cutShort(e, {Site::Femoral}); }, 61));
        const Revision sealed = file(2023, examWithRuns({40}), Signature::Signed);
        file(2025, examWithRuns({41}));
        QCOMPARE(changes(0), QJsonValue(QJsonObject()));
        QVERIFY(changes(1)["pwv_m_s"].isUndefined());
        QCOMPARE(changes(2)["lvet_ms"]["since"].toString(), "2021-03-04");
        QCOMPARE(changes(2)["pwv_m_s"]["since"].toString(), "2020-03-04");
        QVERIFY(changes(2)["pwv_m_s"]["beyond_noise"].toBool());

        const QJsonValue signedWith = changes(2);
        file(2022, examWithRuns({42}));
        file(2024, examWithRuns({62}));
        QCOMPARE(changes(3), signedWith);
        QCOMPARE(changes(5)["pwv_m_s"]["since"].toString(), "2024-03-04");
        const StoredExam stored = Exams(database).load(sealed.examId);
        QVERIFY(stored.findings.changes && !anonymous(stored.exam, stored.findings).findings.changes);
    }

    void findingsOfEarlierReleasesGiveEachResultTheExamsGrade()
    {
        const QJsonObject lvdp{{"value", 2}, {"origin", "estimated"}, {"note", Text::plain("Held").toJson()}};
        const Findings old = findingsFromJson({{"results", QJsonObject{{"lvdp_mmhg", lvdp}}},
                                               {"quality", QJsonObject{{"grade", "poor"}}},
                                               {"summary", QJsonArray{Text::plain("As signed.").toJson()}}});
        QCOMPARE(old.results.at(Id::Lvdp).grade, Grade::Poor);
        QCOMPARE(old.results.at(Id::Lvdp).flag, Flag::HeldAtLimit);
        QCOMPARE(conclusionLines(old).at(0).neutral(), "As signed.");
    }

    void studiesLeaveOutAPoorResultAndKeepTheRestOfItsExam()
    {
        const Folder folder;
        const QString path = folder.filePath("p.sqlite");
        Database database(path);
        for (int person = 0; person < 5; ++person) {
            Exam exam = examWithRuns({56.0 + person});
            exam.patient.id = QString::number(person);
            if (person == 0)
                cutShort(exam, {Site::Femoral});
            fileExam(database, exam);
        }
        QCOMPARE(cli({"study", "--db", path, "-o", folder.filePath("out")}).status, 0);
        QCOMPARE(cli({"study", "--db", path, "--include-poor", "-o", folder.filePath("all")}).status, 0);
        const RecordTable table = readRecordTable(folder.filePath("out/exams.csv"));
        QVERIFY(table.rows[0][table.column("pwv_m_s")].isEmpty() && !table.rows[0][table.column("lvet_ms")].isEmpty());
        QVERIFY(!readRecordTable(folder.filePath("all/exams.csv")).rows[0][table.column("pwv_m_s")].isEmpty());
        for (const char* name : {"out/exams.csv", "all/exams.csv"}) {
            const auto pairs = [&](const char* column, const QStringList& more = {}) {
                return cli(QStringList{"agreement", folder.filePath(name), "--first", column, "--second", "rr_ms",
                                       "--format", "json"} +
                           more)
                    .json()["pairs"]
                    .toInt();
            };
            QCOMPARE(pairs("lvet_ms"), 5);
            QCOMPARE(pairs("pwv_m_s"), 4);
            QCOMPARE(pairs("pwv_m_s", {"--include-poor"}), 5);
        }
    }
};

SUBENDO_TEST(TestVerdicts)
#include "test_verdicts.moc"
