#include "core/files/exam_file.h"
#include "core/store/filing.h"
#include "core/study/anonymous.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

using namespace subendo;
using namespace subendo::test;

class TestMeanBeat : public QObject {
    Q_OBJECT

    static Exam recorded() { return synth::Subject{.heart = {.rateBpm = 75}}.exam(); }

    /// R lies at 4.4 s, and a cycle lasts 0.8 s.
    static Exam averaged(double fromS, double lengthS = 0.8)
    {
        Exam exam = recorded();
        for (Recording& recording : exam.recordings) {
            for (SignalPtr* signal : {&recording.traces.pulse, &recording.traces.ecg}) {
                Signal beat = slice(**signal, {fromS, fromS + lengthS - 1 / (*signal)->rateHz});
                beat.startS = 0;
                *signal = SignalPtr(beat);
            }
            recording.traces.meanBeat = true;
        }
        return exam;
    }

private slots:
    void oneBeatGivesWhatItsRecordingGivesWhereverItStarts()
    {
        const Analysis whole = analyse(recorded());
        for (const double fromS : {4.2, 4.4, 4.5, 4.53, 4.8}) {
            const Analysis one = analyse(averaged(fromS));
            for (const Id id : {Id::SevrNew, Id::SevrOld, Id::Ict, Id::Lvet, Id::Pwv, Id::HeartRate})
                CHECK_NEAR(valueOf(one, id), valueOf(whole, id), 0.02 * valueOf(whole, id));
            QCOMPARE(one.findings.grade, Grade::Fair);
            QCOMPARE(codesOf(one.findings), "mean_beat mean_beat mean_beat");
            const auto& sevr = one.findings.results.at(Id::SevrNew);
            QVERIFY(sevr.range && !sevr.interval);
            QVERIFY(!one.findings.results.at(Id::HeartRate).range);
        }
    }

    void withoutAnEcgTheOldSevrRemains()
    {
        Exam exam = averaged(4.5);
        for (Recording& recording : exam.recordings)
            recording.traces.ecg = {};
        const Analysis one = analyse(exam);
        CHECK_NEAR(valueOf(one, Id::SevrOld), valueOf(analyse(recorded()), Id::SevrOld), 2);
        QVERIFY(one.findings.missing.contains(Id::Pep));
    }

    void moreOrLessThanOneCycleIsPoor()
    {
        for (const double lengthS : {0.4, 1.0, 1.6})
            CHECK_CONTAINS(codesOf(analyse(averaged(4.48, lengthS)).findings), "not_one_cycle");
    }

    void itStaysOneBeatInFilesAndInTheDatabase()
    {
        const Folder folder;
        Exam exam = averaged(4.4);
        exam.patient.id = "A";
        const Findings findings = analyse(exam).findings;
        const QString path = folder.put("one", exam);
        Database database(folder.filePath("db"));
        const qint64 examId = fileExam(database, loadExamFile(path)).revision.examId;
        QVERIFY(analyse(withoutIdentity(Exams(database).load(examId).exam)).findings.sameNumbersAs(findings));
        CHECK_FAILS(loadExamFile(folder.put("one/bare.json", contentOf(path).replace("mean_beat", "other"))),
                    "“mean_beat”");
        exam = recorded();
        exam.recordings[0].traces.meanBeat = true;
        CHECK_FAILS(loadExamFile(folder.put("long", exam)), "cannot be one averaged beat");
    }
};

SUBENDO_TEST(TestMeanBeat)
#include "test_mean_beat.moc"
