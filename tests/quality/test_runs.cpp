#include "core/exam/exam_json.h"
#include "core/exam/runs.h"
#include "core/files/exam_file.h"
#include "core/findings/findings_json.h"
#include "core/store/filing.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace subendo;
using namespace subendo::test;

class TestRuns : public QObject {
    Q_OBJECT

    static double alone(const Exam& exam, int run, Id id) { return valueOf(analyse(examOfRun(exam, run)), id); }
    static double widthOf(const Findings& findings, Id id)
    {
        return findings.results.at(id).range->high - findings.results.at(id).range->low;
    }
    static void spoil(Exam& exam, RecordingId id)
    {
        Traces& traces = exam.recording(id)->traces;
        traces.pulse = SignalPtr(synth::scaled(*traces.pulse, -1, 0));
    }
    static Exam parsed(const char* json) { return examFromJson(QJsonDocument::fromJson(json).object()); }

private slots:
    void twoRunsGiveTheirMeanAndMoreTheirMedian()
    {
        const Exam two = synth::examWithRuns({60, 62});
        const Analysis mean = analyse(two);
        CHECK_NEAR(valueOf(mean, Id::Pwv), (480 / 60.0 + 480 / 62.0) / 2, 0.1);
        for (const auto& [id, result] : mean.findings.results)
            CHECK_NEAR(result.value, (mean.ofRun(1).sheet[id] + mean.ofRun(2).sheet[id]) / 2, 1e-9);
        QCOMPARE(mean.ofRun(2).sheet[Id::SevrNew], alone(two, 2, Id::SevrNew));
        QCOMPARE(mean.findings.runs.at(1).borrowed, std::vector{Site::Brachial});
        QCOMPARE(codesOf(mean.findings), "");
        QVERIFY(mean.findings.results.at(Id::Pwv).reference);

        const Exam three = synth::examWithRuns({60, 80, 62});
        QCOMPARE(valueOf(analyse(three), Id::Pwv), alone(three, 3, Id::Pwv));
        QCOMPARE(analyse(three).findings.grade, Grade::Good);
    }

    void runsThatDisagreeAskForAThirdAndWidenTheRange()
    {
        const Findings close = analyse(synth::examWithRuns({60, 63})).findings;
        const Findings apart = analyse(synth::examWithRuns({60, 80})).findings;
        QCOMPARE(codesOf(close), "");
        QCOMPARE(codesOf(analyse(synth::examWithRuns({60, 65})).findings), "runs_disagree");
        QCOMPARE(apart.grade, Grade::Fair);
        CHECK_CONTAINS(apart.warnings.at(0).message, "third");
        const Result& pwv = apart.results.at(Id::Pwv);
        QVERIFY(pwv.range->low < 6 && pwv.range->high > 8);
        QCOMPARE(pwv.rangeParts.front().source, ErrorSource::Runs);
        // What the runs have in common does not average away.
        QVERIFY(widthOf(close, Id::SevrNew) > 0.97 * widthOf(analyse(synth::examWithRuns({60})).findings, Id::SevrNew));
    }

    void aRepeatOfTheArmAloneIsNoThirdRun()
    {
        Exam exam = synth::examWithRuns({60, 80});
        Recording arm = *exam.recording({Site::Brachial, 1});
        arm.run = 3;
        arm.traces.pulse = SignalPtr(synth::scaled(*arm.traces.pulse, 2, 0));
        exam.recordings.push_back(arm);
        const Findings findings = analyse(exam).findings;
        QCOMPARE(findings.runsThatAre(RunUse::Used).size(), 3U);
        QCOMPARE(codesOf(findings), "runs_disagree");
    }

    void poorAndDroppedRunsAreLeftOutAndNamed()
    {
        Exam exam = synth::examWithRuns({60, 62, 61});
        spoil(exam, {Site::Carotid, 1});
        exam.droppedRuns = {3};
        const Analysis analysis = analyse(exam);
        QCOMPARE(valueOf(analysis, Id::SevrNew), alone(exam, 2, Id::SevrNew));
        QCOMPARE(analysis.run, 2);
        QCOMPARE(analysis.findings.grade, Grade::Good);
        QCOMPARE(codesOf(analysis.findings), "run_left_out run_dropped");
        CHECK_CONTAINS(analysis.findings.warnings[0].message, "Run 1 is graded poor");
        QCOMPARE(reservations(exam, analysis.findings).at(0).neutral(),
                 "Landmarks not confirmed by eye: Brachial, run 1; Carotid, run 2; Femoral, run 2.");

        exam.droppedRuns = {2, 3};
        QCOMPARE(analyse(exam).findings.grade, Grade::Poor);
        exam.droppedRuns = {1, 2, 3};
        QCOMPARE(analyse(exam).findings.grade, Grade::Poor);
        CHECK_CONTAINS(codesOf(analyse(exam).findings), "all_runs_dropped");
    }

    void aCorrectionAndAConfirmationBelongToOneRun()
    {
        Exam before = synth::examWithRuns({60, 62});
        for (Recording& recording : before.recordings)
            recording.confirmedBy = "tester";
        const Analysis first = analyse(before);
        Exam after = before;
        after.recording({Site::Carotid, 2})->corrections.shifts = {{Landmark::Notch, {}, 8}};
        after.put(*synth::examWithRuns({60, 62, 61}).recording({Site::Femoral, 3}));
        withdrawStaleConfirmations(before, after);
        QCOMPARE(reservations(after, {}).at(0).neutral(),
                 "Landmarks not confirmed by eye: Carotid, run 2; Femoral, run 3.");

        const Analysis second = analyse(after, &first);
        CHECK_NEAR(second.ofRun(2).sheet[Id::Lvet] - first.ofRun(2).sheet[Id::Lvet], 8, 0.01);
        QCOMPARE(second.ofRun(3).sheet[Id::Lvet], first.ofRun(1).sheet[Id::Lvet]);
        QCOMPARE(findingsToJson(second.findings, Wording::Neutral),
                 findingsToJson(analyse(after).findings, Wording::Neutral));
    }

    void oneFileTwiceIsNoRepeat()
    {
        Exam exam = synth::examWithRuns({60, 62});
        exam.recording({Site::Femoral, 2})->traces = exam.recording({Site::Femoral, 1})->traces;
        QCOMPARE(analyse(exam).findings.warnings.at(0).withSite().neutral().left(42),
                 "Femoral, run 2: These are the same samples");
    }

    void runsSurviveTheFileTheDatabaseAndTheExports()
    {
        const Folder folder;
        Exam exam = synth::examWithRuns({60, 62, 70});
        exam.droppedRuns = {3};
        exam.recording({Site::Femoral, 2})->corrections.shifts = {{Landmark::Foot, {}, 1}};
        const Findings findings = analyse(exam).findings;
        const QString path = folder.put("cohort/a", exam);
        QVERIFY(analyse(loadExamFile(path)).findings.sameNumbersAs(findings));

        const QString db = folder.filePath("p.sqlite");
        QCOMPARE(cli({"import", path, "--db", db}).status, 0);
        QVERIFY(cli({"import", path, "--db", db, "--format", "json"}).json()["unchanged"].toBool());
        const QJsonValue stored =
            cli({"history", "--db", db, "--patient", "SIM", "--format", "json"}).json()["exams"][0];
        QCOMPARE(stored["runs"], findingsToJson(findings, Wording::Neutral).value("runs"));
        QCOMPARE(stored["runs"][2]["use"].toString(), "dropped");

        QCOMPARE(cli({"export", "--db", db, "--exam", "1", "--anonymous", "-o", folder.filePath("out")}).status, 0);
        QVERIFY(analyse(loadExamFile(folder.filePath("out"))).findings.sameNumbersAs(findings));
        QCOMPARE(cli({"study", "--db", db, "--beats", "-o", folder.filePath("study")}).status, 0);
        CHECK_CONTAINS(contentOf(folder.filePath("study/runs.csv")), "1,3,dropped,good,");
        CHECK_CONTAINS(contentOf(folder.filePath("study/exams.csv")), ",1 2,3");
        QVERIFY(contentOf(folder.filePath("study/beats.csv")).trimmed().endsWith(",3"));
    }

    void theExamFileSaysWhatIsWrongWithARun()
    {
        CHECK_FAILS(parsed(R"({"recordings": [{"site": "carotid", "run": 2}, {"site": "carotid", "run": "2"}]})"),
                    "in run 2");
        CHECK_FAILS(parsed(R"({"recordings": [{"site": "carotid"}],
                               "corrections": [{"site": "carotid", "run": 2, "action": "flip_ecg"}]})"),
                    "no recording of its own");
        // The first release kept unknown keys, so a stored exam may have any of these.
        Exam odd = parsed(
            R"({"recordings": [{"site": "carotid", "run": "morning"}, {"site": "femoral", "run": 1.5}], "dropped_runs": [7]})");
        QCOMPARE(odd.unknownPaths.size(), 3);
        QCOMPARE(examToJson(odd)["recordings"][0]["run"].toString(), "morning");
        QCOMPARE(removeImpossibleInputs(odd).at(0).path, "recordings[femoral].run");
    }
};

SUBENDO_TEST(TestRuns)
#include "test_runs.moc"
