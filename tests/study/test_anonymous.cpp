#include "core/files/csv.h"
#include "core/files/exam_file.h"
#include "core/files/record_table.h"
#include "core/findings/findings_json.h"
#include "core/store/filing.h"
#include "core/study/anonymous.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

using namespace subendo;
using namespace subendo::test;

class TestAnonymous : public QObject {
    Q_OBJECT

    static Exam examOf(unsigned seed)
    {
        return synth::Subject{{.seconds = 12, .jitter = 0.02, .seed = seed}, {.rateHz = 125}}.exam();
    }

    /// Every text that a user or a file can supply holds "Zqx", or a date in 1957 or 2019.
    QString plantedExam() const
    {
        const Traces traces = examOf(1).recordings[0].traces;
        QByteArray table = "Zqx title\ntime_s,Zqx ecg (Zqx),Zqx pulse,Zqx column,Zqx lead\n";
        for (std::size_t i = 0; i < traces.pulse->size(); ++i)
            table += QString("%1,%2,%3,%4,%2\n")
                         .arg(traces.pulse->timeS(i))
                         .arg(traces.ecg->samples[i])
                         .arg(traces.pulse->samples[i])
                         .arg("Zqx said")
                         .toLatin1();
        folder_.put("Zqx folder/Zqx file.csv", table);
        return folder_.put("Zqx folder/exam.json", R"json({
            "patient": {"id": "Zqx-7731", "name": "Zqx Name", "sex": "F", "birth_date": "1957-11-23", "Zqx key": "Zqx"},
            "date": "2019-08-17", "comment": "Zqx comment", "Zqx7731": {"Zqx": "Zqx"},
            "cuff": {"systolic_mmhg": 130, "diastolic_mmhg": 80, "Zqx": 1}, "settings": {"Zqx": 1}, "measured": {"Zqx": 1},
            "recordings": [{"site": "carotid", "file": "Zqx file.csv", "pulse": "Zqx pulse", "ecg": [1, "Zqx lead"],
                            "clock": "Zqx clock", "confirmed_by": "Zqx reviewer", "Zqx": "Zqx", "cuff": {"Zqx": 1},
                            "sensor": {"name": "Zqx sensor", "delay_ms": 3, "Zqx": "Zqx"}}],
            "corrections": [{"site": "carotid", "landmark": "notch", "shift_ms": 2, "Zqx": "Zqx"}]})json");
    }

    /// The bytes as they are, with a PDF's text and the content of its compressed streams.
    static QByteArray everythingIn(const QString& path)
    {
        QByteArray bytes = contentOf(path);
        if (!bytes.startsWith("%PDF"))
            return bytes;
        QByteArray all = bytes + pdfText(path).toUtf8();
        for (qsizetype from = 0; (from = bytes.indexOf(">>\nstream\n", from)) > 0; ++from) {
            const QByteArray stream = bytes.mid(from + 10, bytes.indexOf("endstream", from) - from - 10);
            all += stream.startsWith('x') ? qUncompress(QByteArray("\0\1\0\0", 4) + stream) : QByteArray();
        }
        // Text in UTF-16 too.
        return all + QByteArray(all).replace('\0', "");
    }

    static QStringList leaksIn(const QString& place)
    {
        QStringList leaks;
        for (const QString& path : QFileInfo(place).isDir() ? filesIn(place).keys() : QStringList{place}) {
            const QByteArray bytes = (everythingIn(path) + QFileInfo(path).fileName().toUtf8()).toLower();
            for (const char* marker :
                 {"zqx ", "zqx-", "zqx7", "zqx\"", "“zqx", ".zqx", "1957-11", "nov 1957", "2019-08", "aug 2019"}) {
                if (bytes.contains(marker))
                    leaks << QFileInfo(path).fileName() + ": " + marker;
            }
        }
        return leaks;
    }

    RecordTable study(const QString& database, const QString& name, const QStringList& words) const
    {
        static_cast<void>(cli(QStringList{"study", "--db", database, "-o", folder_.filePath(name)} + words));
        return readRecordTable(folder_.filePath(name + "/exams.csv"));
    }

    Folder folder_;

private slots:
    void noPlantedMarkerReachesAnAnonymousOutput()
    {
        const QString exam = plantedExam();
        const QString path = folder_.filePath("planted.db");
        Database database(path);
        database.setUser("Zqx signer");
        PatientRecord record = Patients(database).get(
            fileExam(database, loadExamFile(exam), {.signature = Signature::Signed}).revision.patientRow);
        record.notes = "Zqx notes";
        Patients(database).update(record);
        // The file's heading is quoted in a warning.
        CHECK_CONTAINS(cli({"analyze", exam}).output, "Zqx column");

        int number = 0;
        for (const auto& [words, flag] : {std::pair{QStringList{"report", exam}, "--anonymous"},
                                          {{"report", exam, "--lang", "it"}, "--anonymous"},
                                          {{"export", "--db", path, "--exam", "1"}, "--anonymous"},
                                          {{"study", "--db", path, "--beats", "--mean-beats"}, "--pseudonyms"}}) {
            const QString named = folder_.filePath(QString("named%1").arg(++number));
            const QString masked = folder_.filePath(QString("masked%1").arg(number));
            QCOMPARE(cli(words + QStringList{"-o", named}).status, 0);
            QCOMPARE(cli(words + QStringList{"-o", masked, flag}).status, 0);
            QVERIFY(!leaksIn(named).isEmpty());
            QCOMPARE(leaksIn(masked).join(", "), "");
        }
    }

    void subendosOwnWordsAndNumbersStay()
    {
        Exam exam = examOf(1);
        exam.conditions = {Condition::LeftBundleBranchBlock};
        exam.recordings[0].sensor = Sensor{"Name", {3, Cutoff{0.1, 1}}};
        exam.recordings[1].corrections.shifts = {{Landmark::R, {}, 20}};
        std::vector<Exam> exams{exam};
        for (const char* demo : {"carotid", "catheter", "radial", "ultrasound"})
            exams.push_back(loadExamFile(SUBENDO_SOURCE_DIR "/resources/demo/" + QString(demo) + ".json"));
        for (const Exam& each : exams) {
            const Findings findings = analyse(each).findings;
            QCOMPARE(findingsToJson(anonymous(each, findings).findings, Wording::Neutral),
                     findingsToJson(findings, Wording::Neutral));
            QVERIFY(analyse(withoutIdentity(each)).findings.sameNumbersAs(findings));
        }
    }

    void rowsFollowThePseudonymsAndNotTheNames()
    {
        const QString path = folder_.filePath("order.db");
        Database database(path);
        for (unsigned n = 0; n < 12; ++n) {
            Exam exam = examOf(n);
            exam.patient.id = exam.patient.name = QChar('A' + n);
            fileExam(database, exam);
        }
        const RecordTable table = study(path, "order", {"--pseudonyms"});
        QCOMPARE(table.rows.size(), 12U);
        QVERIFY(std::ranges::is_sorted(table.rows, {},
                                       [&](const QStringList& row) { return row[table.column("patient_id")]; }));
    }

    void anAgeAboveTheCapCannotBeWorkedOut()
    {
        const QString path = folder_.filePath("old.db");
        Database database(path);
        Exam exam = examOf(1);
        exam.inputs.ageYears.reset();
        for (const auto& [id, born, year] :
             {std::tuple{"A", 1933, 2026}, {"B", 1922, 2026}, {"C", 1925, 2005}, {"C", 1925, 2026}}) {
            exam.patient = {id, {}, Sex::Male, QDate(born, 1, 1)};
            exam.date = QDate(year, 3, 4);
            fileExam(database, exam, {.signature = Signature::Signed});
        }
        const RecordTable table = study(path, "old", {"--pseudonyms"});
        std::map<int, QStringList> rows;
        for (QStringList row : table.rows) {
            const int number = row[table.column("exam")].toInt();
            row[table.column("exam")] = row[table.column("patient_id")] = "";
            rows[number] = row;
        }
        QCOMPARE(rows[1], rows[2]);
        CHECK_CONTAINS(rows[1][table.column("warnings")], "age_capped");
        QCOMPARE(rows[3][table.column("age_years")] + '|' + rows[4][table.column("days_from_first")], "80|");

        CHECK_CONTAINS(
            cli({"export", "--db", path, "--exam", "2", "--anonymous", "-o", folder_.filePath("capped")}).output,
            "computed for that age");
        CHECK_CONTAINS(loadExamFile(folder_.filePath("capped")).comment, "computed for that age");
        QStringList reports;
        for (const int born : {1933, 1922}) {
            exam.patient.birthDate = QDate(born, 1, 1);
            const QString pdf = folder_.filePath("old.pdf");
            QCOMPARE(cli({"report", folder_.put(QString::number(born), exam), "--anonymous", "-o", pdf}).status, 0);
            reports << pdfText(pdf);
        }
        QCOMPARE(reports[0], reports[1]);
    }
};

SUBENDO_TEST(TestAnonymous)
#include "test_anonymous.moc"
