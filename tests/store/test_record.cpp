#include "core/files/exam_file.h"
#include "core/store/filing.h"
#include "core/store/record.h"
#include "tests/support/server.h"
#include "tests/support/synth.h"

#include <QJsonArray>

using namespace subendo;
using namespace subendo::test;

/// What the patient's record remembers, and what `import` notices against it.
class TestRecord : public QObject {
    Q_OBJECT

    static Exam examOf(const QString& id, unsigned seed = 1)
    {
        Exam exam = synth::Subject{{.seconds = 14, .jitter = 0.02, .seed = seed}, {.rateHz = 125}, 0.005}.exam();
        exam.patient = {id, {}, Sex::Male, {}};
        exam.date = exam.date.addDays(seed);
        return exam;
    }

    Outcome command(const QStringList& words)
    {
        return cli(words + QStringList{"--db", database_->name(), "--format", "json"});
    }
    QString fileOf(const Exam& exam) { return folder_->put(QString::number(++files_), exam); }
    Outcome import(const Exam& exam) { return command({"import", fileOf(exam)}); }
    Exam stored(qint64 examId) { return Exams(*database_).load(examId).exam; }

    static QString notices(const Outcome& outcome)
    {
        QStringList codes;
        for (const QJsonValue warning : outcome.json()["warnings"].toArray())
            codes << warning["code"].toString();
        return outcome.status == 0 ? codes.join(' ') : QString(outcome.errors);
    }

    std::unique_ptr<Folder> folder_;
    std::unique_ptr<Database> database_;
    int files_ = 0;

private slots:
    void init()
    {
        database_.reset();
        files_ = 0;
        folder_ = std::make_unique<Folder>();
        database_ = std::make_unique<Database>(newStore(*folder_));
    }

    void cleanupTestCase() { database_.reset(); }

    void aLastingConditionIsTakenUnlessTheExamHasItsOwnList()
    {
        Exam exam = examOf("A");
        exam.conditions = {Condition::AorticStenosis, Condition::AtrialFibrillation};
        QCOMPARE(notices(import(exam)), "");
        QCOMPARE(notices(import(examOf("A", 2))), "past_arrhythmia conditions_from_record");
        QVERIFY(stored(2).conditions == std::set{Condition::AorticStenosis});
        QCOMPARE(Exams(*database_).load(2).revision.grade, Grade::Poor);
        QCOMPARE(import(examOf("A", 2)).json()["unchanged"], true);

        exam = examOf("A", 3);
        exam.noConditions = true;
        QCOMPARE(notices(import(exam)), "condition_omitted");
        QVERIFY(stored(3).conditions.empty());
        QCOMPARE(notices(import(examOf("B", 4))), "");
    }

    void whatContradictsEarlierVisitsIsPointedOut()
    {
        import(examOf("A"));
        const auto noticed = [&](const std::function<void(Exam&)>& change) {
            Exam exam = examOf("A", 2);
            change(exam);
            return codesOf({.warnings = planFiling(*database_, exam, {}).warnings});
        };
        QCOMPARE(noticed([](Exam& exam) { exam.inputs.ageYears = 61; }), "");
        QCOMPARE(noticed([](Exam& exam) { exam.inputs.ageYears = 31; }), "age_contradicts");
        QCOMPARE(noticed([](Exam& exam) { exam.date = exam.date.addYears(-9); }), "age_contradicts");
        QCOMPARE(noticed([](Exam& exam) { exam.inputs.heightCm = 174; }), "");
        QCOMPARE(noticed([](Exam& exam) { exam.inputs.heightCm = 157; }), "height_differs");
        QCOMPARE(noticed([](Exam& exam) { exam.inputs.carotidToFemoralMm = 530; }), "distance_differs");
        CHECK_CONTAINS(noticed([](Exam& exam) { exam.date = QDate::currentDate().addDays(2); }), "future_date");
        QCOMPARE(noticed([](Exam& exam) { exam.recordings[0].source.patient.sex = Sex::Female; }), "other_patient");
    }

    void aStretchOfStoredSamplesIsNoSecondVisit()
    {
        const QString whole = fileOf(examOf("A"));
        const QString cut =
            folder_->put("1/cut.json", contentOf(whole).replace(R"("file":)", R"("from_s": 1, "file":)"));
        command({"import", whole});
        QCOMPARE(notices(command({"import", cut, "--patient", "B"})).count("duplicate_recordings"), 1);
        const Outcome own = command({"import", cut});
        CHECK_CONTAINS(notices(own), "duplicate_recordings");
        QCOMPARE(own.json()["exam_id"], 1);
        QCOMPARE(own.json()["revision"], 2);
    }

    void idsAreOneAsTheEyeSeesThem()
    {
        unsigned seed = 0;
        for (const char* id : {"A17", "\uFEFFA17", "A\u200B17\u00A0", "a17\u200E"})
            import(examOf(id, ++seed));
        QCOMPARE(Patients(*database_).search({}, 9).size(), 1U);
        for (const char* id : {"90071992547409921", "90071992547409922"}) {
            const QString path = fileOf(examOf("ID", ++seed));
            command(
                {"import", folder_->put(QString("%1/bare.json").arg(files_), contentOf(path).replace("\"ID\"", id))});
            QVERIFY(Patients(*database_).find(id));
        }
    }

    void anotherIdDoesNotTakeTheExamsName()
    {
        import(examOf("B"));
        Exam exam = examOf("A", 2);
        exam.patient.name = "First";
        exam.patient.birthDate = QDate(1966, 1, 1);
        QCOMPARE(notices(command({"import", fileOf(exam), "--patient", "B"})), "other_patient");
        QVERIFY((Patients(*database_).get(1).patient == Patient{"B", {}, Sex::Male, {}}));
    }

    void anExamThatComesAgainWithoutItsCorrectionIsARevision()
    {
        Exam exam = examOf("A");
        exam.recordings[0].corrections.shifts = {{Landmark::Notch, {}, 8}};
        import(exam);
        const Outcome plain = import(examOf("A"));
        QCOMPARE(plain.json()["revision"], 2);
        QCOMPARE(notices(plain), "");
        QCOMPARE(import(exam).json()["unchanged"], true);
    }

    void anExportComesBackAsNothingNew()
    {
        Exam exam = examOf("A");
        Signal ecg = *exam.recordings[0].traces.ecg;
        ecg.samples[5] = -0.0;
        exam.recordings[0].traces.ecg = SignalPtr(ecg);
        fileExam(*database_, exam);
        command({"export", "--exam", "1", "-o", folder_->filePath("export")});
        QCOMPARE(command({"import", folder_->filePath("export/exam.json")}).json()["unchanged"], true);
    }

    void aMovedExamTakesTheOtherPatientsHeightAndLeavesNothingBehind()
    {
        Exam exam = examOf("A");
        exam.inputs.heightCm = 160;
        import(exam);
        import(examOf("B", 2));
        const qint64 blank = Patients(*database_).create({0, {"C", {}, Sex::Male, {}}, {}, {}});
        const Revision moved = moveExam(*database_, 1, 2, OnConflict::Refuse);
        QCOMPARE(stored(moved.examId).inputs.heightCm, 175.0);
        QVERIFY(!PatientFile::of(*database_, 1).facts().inputs.heightCm);
        QVERIFY(!stored(moveExam(*database_, moved.examId, blank, OnConflict::Refuse).examId).inputs.heightCm);
    }

    void aVisitsDetailsAreKeptButNeverAnonymous()
    {
        Exam exam = examOf("A");
        exam.visit = {QTime(9, 41), "Secret 1", "Secret 2", "Secret 3", "Secret 4"};
        exam.amendment = "Secret 5";
        import(exam);
        QVERIFY(stored(1).visit == exam.visit);
        command({"export", "--exam", "1", "--anonymous", "-o", folder_->filePath("out/export")});
        command({"study", "-o", folder_->filePath("out/study")});
        command({"report", "--exam", "1", "--anonymous", "-o", folder_->filePath("out/report.pdf")});
        auto outputs = filesIn(folder_->filePath("out"));
        QVERIFY(outputs.size() > 5);
        const QRegularExpression secret("Secret|09:41");
        for (const QByteArray& content : outputs)
            QVERIFY(!QString(content).contains(secret));
        const QString report = pdfText(folder_->filePath("out/report.pdf"));
        QVERIFY(report.contains("SEVR") && !report.contains(secret));
    }

    void pendingListsTheDraftsOldestFirst()
    {
        QCOMPARE(command({"pending"}).json()["exams"], QJsonArray());
        for (const auto& [seed, hour] : {std::pair{2U, 11}, {3U, 9}}) {
            Exam exam = examOf("A", seed);
            exam.date = QDate(2026, 5, 6);
            exam.visit.time = QTime(hour, 0);
            import(exam);
        }
        import(examOf("B", 4));
        fileExam(*database_, examOf("C"), {.signature = Signature::Signed});
        QStringList listed;
        for (const QJsonValue exam : command({"pending"}).json()["exams"].toArray())
            listed << exam["patient_id"].toString() + exam["time"].toString();
        QCOMPARE(listed, (QStringList{"B", "A09:00", "A11:00"}));
    }
};

SUBENDO_TEST(TestRecord)
#include "test_record.moc"
