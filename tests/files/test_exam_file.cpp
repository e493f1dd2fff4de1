#include "core/exam/exam_json.h"
#include "core/files/exam_file.h"
#include "core/files/trace_loader.h"
#include "core/study/anonymous.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

#include <QJsonDocument>
#include <QStringEncoder>

using namespace subendo;
using namespace subendo::test;

class TestExamFile : public QObject {
    Q_OBJECT

    static constexpr const char* carotid =
        R"("recordings": [{"site": "carotid", "file": "e/carotid.csv", "pulse": "pulse", "ecg": 2, "rate_hz": 500}])";
    [[nodiscard]] Exam load(const QString& members) const
    {
        return loadExamFile(folder_.put("exam.json", ('{' + members + '}').toUtf8()));
    }
    [[nodiscard]] Exam loadWith(const QString& members) const { return load(members + ", " + carotid); }
    Folder folder_;

private slots:
    void datesInAnyUnambiguousForm()
    {
        for (const char* typed :
             {"1957-11-23", "1957/11/23", "1957-11-23T08:00", "19571123", "23.11.1957", "23/11/1957", "11/23/1957",
              "23 Nov 1957", "23-NOV-1957", "November 23, 1957", "23 novembre 1957"})
            QCOMPARE(examFromJson({{"date", typed}}).date, QDate(1957, 11, 23));
        QCOMPARE(examFromJson({{"date", "04/04/1957"}}).date, QDate(1957, 4, 4));
        CHECK_FAILS(examFromJson({{"date", "03/04/1957"}}), "Write 1957-04-03 or 1957-03-04");
        for (const char* typed : {"23.11.57", "31.02.1957", "1957-23-11"})
            CHECK_FAILS(examFromJson({{"date", typed}}), "not a date");
    }

    void anotherCodePageOrAnotherPatientIsPointedOut()
    {
        const Folder folder;
        folder.put("p.txt",
                   "Surname\tFirst Name\tSex\nMüller\tEva\tF\n\n\n" + QByteArray("1\t2\n3\t4\n").repeated(200));
        const auto notes = [&](const QByteArray& name) {
            const QByteArray json = QByteArray("{'patient': {'name': '" + name +
                                               "'}, 'recordings': [{'site': 'radial', 'file': 'p.txt', 'pulse': 1}]}")
                                        .replace('\'', '"');
            return joined(loadExamFile(folder.put("e.json", json)).recordings.at(0).traces.notes, "").str();
        };
        QCOMPARE(notes("Eva Müller"), "");
        CHECK_CONTAINS(notes("Eva M\xFCller"), "not in UTF-8");
        CHECK_CONTAINS(notes("Eva Rossi"), "another name");
    }
    void initTestCase() { folder_.put("e", synth::Subject{{.seconds = 8}}.exam()); }

    void aPortableFolderGivesEverythingBack()
    {
        Exam exam = synth::Subject{{.seconds = 8}, {}, 0.01}.exam();
        exam.put(synth::recording(Site::Radial, synth::withGap(synth::pulse({}, {.rateHz = 124.945}), {1, 2}),
                                  synth::ecg({}), Unit::Mmhg));
        exam.patient = {"A17", "O'Brien \"<b>x</b>\" 王芳", Sex::Female, QDate(1950, 1, 2)};
        exam.cuffReadings = {{130, 80, {}}, {134, 82, 99}};
        exam.conditions = {Condition::Bigeminy};
        exam.settings = {FootMethod::Threshold, MapMethod::FortyOne, IrtMethod::FromIct, true};
        exam.comment = "two\nlines";
        exam.recordings[0].cuff = {120, 70, {}};
        exam.recordings[0].confirmedBy = "reviewer";
        exam.recordings[0].corrections = {
            {{Landmark::Notch, {}, 8}, {Landmark::Foot, 2.3, -1.5}}, {1}, {2}, {3}, {4}, {{5, 6}}, true};
        const Exam back = loadExamFile(QFileInfo(folder_.put("portable", exam)).path());
        Exam comparable = withoutSources(back);
        for (std::size_t i = 0; i < exam.recordings.size(); ++i) {
            const Traces& traces = exam.recordings[i].traces;
            QVERIFY(sameSamples(*back.recordings[i].traces.pulse, *traces.pulse) &&
                    sameSamples(*back.recordings[i].traces.ecg, *traces.ecg));
            QCOMPARE(back.recordings[i].traces.unit, traces.unit);
            comparable.recordings[i].traces = traces;
        }
        QVERIFY(comparable == exam);
        CHECK_FAILS(exportExamFolder(exam, folder_.filePath("portable")), "not empty");
    }

    void recordingsMadeTogetherStaySo()
    {
        Exam exam = synth::Subject{{.seconds = 8}}.exam();
        exam.recordings[0].traces.clock = exam.recordings[1].traces.clock = "shared";
        const Exam back = loadExamFile(folder_.put("together", exam));
        QVERIFY(back.recordedTogether(Site::Carotid, Site::Femoral) &&
                !back.recordedTogether(Site::Carotid, Site::Brachial));
    }

    /// The fixture and these results came from the first release, and never change.
    void formatOneOpensWhole()
    {
        const QString path = SUBENDO_SOURCE_DIR "/tests/files/fixtures/format-1/exam.json";
        const Analysis analysis = analyseStrictly(loadExamFile(path));
        CHECK_NEAR(valueOf(analysis, Id::SevrNew), 115.69, 0.1);
        CHECK_NEAR(valueOf(analysis, Id::Lvet), 291.29, 0.1);
        QCOMPARE(contentOf(folder_.put("again", loadExamFile(path))), contentOf(path));
    }

    void withoutIdentityLeavesNothingThatNamesThePatient()
    {
        Exam exam = loadWith(
            R"("patient": {"id": "A17", "name": "Rossi", "birth_date": "1930-01-02", "ward": "Rossi"}, "date": "2026-03-04", "comment": "Rossi")");
        exam.recordings[0].traces.clock = "Rossi";
        const QString text = contentOf(folder_.put("anonymous", withoutIdentity(exam)));
        for (const char* secret : {"A17", "Rossi", "1930", "2026", "e/carotid"})
            QVERIFY2(!text.contains(secret), secret);
        CHECK_CONTAINS(text, "\"age_years\": 90");
    }

    void whatPeopleTypeIsUnderstood()
    {
        const QString text =
            QString(
                R"({"Patient": {"id": 17, "sex": "F", "age_years": "68", "weight_kg": "66,5", "height_cm": null}, %1})")
                .arg(carotid);
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE}) {
            const Exam exam = loadExamFile(folder_.put(
                "typed.json", QByteArray(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text))));
            QVERIFY((exam.patient == Patient{"17", "", Sex::Female, {}}));
            QVERIFY((exam.inputs == Inputs{.ageYears = 68, .weightKg = 66.5}));
        }
        QCOMPARE(loadWith(R"("patient": {"sex": "Female"})").patient.sex, Sex::Female);
    }

    void unknownKeysAreReportedAndSurviveSaving()
    {
        const Exam exam = loadWith(R"("ward": 3, "cuff": {"systolic_mmhg": 120, "diastolic_mmhg": 80, "arm": "left"})");
        QCOMPARE(exam.unknownPaths, (QStringList{"ward", "cuff.arm"}));
        CHECK_CONTAINS(codesOf(analyse(exam).findings), "unknown_key");
        saveExamFile(exam, folder_.filePath("saved.json"));
        const QJsonDocument saved = QJsonDocument::fromJson(contentOf(folder_.filePath("saved.json")));
        QCOMPARE(saved["cuff"]["arm"], "left");
        QCOMPARE(saved["ward"], 3);
        QCOMPARE(saved["recordings"][0]["file"], "e/carotid.csv");
    }

    void aRecordingThatCannotBeLoadedSaysWhy()
    {
        const auto with = [&](const QString& keys) {
            return load(QString("'recordings': [{" + keys + "}]").replace('\'', '"'));
        };
        const QString file = "'site': 'carotid', 'file': 'e/carotid.csv', ";
        CHECK_FAILS(with("'site': 'carotid', 'pulse': 1"), "file: This key is required");
        CHECK_FAILS(with(file + "'rate_hz': 500"), "pulse: This key is required");
        CHECK_FAILS(with(file + "'rate_hz': 50, 'pulse': 1"), "landmarks need 100");
        CHECK_FAILS(with(file + "'rate_hz': 500, 'pulse': 1, 'unit': 'psi'"), "“psi”");
        CHECK_FAILS(with(file + "'rate_hz': 500, 'pulse': 1, 'ecg': [2, 1]"), "both pulse and ECG");
        CHECK_FAILS(meanOfLines({SignalPtr(synth::pulse({})), SignalPtr(synth::pulse({}, {.rateHz = 250}))}),
                    "lines differ");
        CHECK_FAILS(saveExamFile({}, folder_.filePath("empty.json")), "no recordings");
        QVERIFY(!QFileInfo::exists(folder_.filePath("empty.json")));
    }

    void mistakesNameTheirKey()
    {
        CHECK_FAILS(load(""), "recordings: This key is required");
        CHECK_FAILS(load("\n\"a\": 1,,"), "Line 2");
        CHECK_FAILS(loadWith(R"("cuff": {"systolic_mmhg": "high"})"), "cuff.systolic_mmhg: “high” is not a number");
        CHECK_FAILS(loadWith(R"("date": "04/03/2026")"), "day and month could be swapped");
        CHECK_FAILS(loadWith(R"("format_version": 2)"), "newer version");
        CHECK_FAILS(loadWith(R"("corrections": [{"site": "femoral", "landmark": "foot", "shift_ms": 1}])"),
                    "corrections[1].site");
        CHECK_FAILS(load(QString(carotid).replace("\"carotid\"", "\"neck\"")),
                    "recordings[1].site: “neck” is not one of: carotid");
        CHECK_FAILS(load(QString(carotid).replace("e/carotid", "gone")), "gone.csv: The file does not exist");
        CHECK_FAILS(load(QString(carotid).replace("\"ecg\": 2", "\"ecg\": 3")), "carotid.csv: There is no channel “3”");
        CHECK_FAILS(load(QString(carotid).replace("\"ecg\": 2", "\"ecg\": 1")), "both pulse and ECG");
        CHECK_FAILS(loadExamFile(folder_.filePath("e/carotid.csv")), "not an exam file");
        CHECK_FAILS(saveExamFile(load(carotid), folder_.filePath("no/such/exam.json")), "cannot be written");
    }
};

SUBENDO_TEST(TestExamFile)
#include "test_exam_file.moc"
