#include "core/files/csv.h"
#include "core/files/exam_file.h"
#include "core/files/record_table.h"
#include "core/findings/findings_json.h"
#include "core/store/filing.h"
#include "core/study/batch.h"
#include "core/study/pairing.h"
#include "core/study/study_export.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

#include <QJsonDocument>

using namespace subendo;
using namespace subendo::test;

class TestStudy : public QObject {
    Q_OBJECT

    static Exam examOf(unsigned n)
    {
        return synth::Subject{{.rateBpm = 58.0 + 3 * n, .seconds = 12, .jitter = 0.02, .seed = n},
                              {.rateHz = 125, .lvetMs = 310.0 - 5 * n}}
            .exam();
    }

    Folder cohort_;

private slots:
    /// A thousand exams that differ in their inputs and corrections, on ten sets of recordings.
    void initTestCase()
    {
        for (unsigned n = 0; n < 10; ++n)
            QFile::rename(cohort_.put(QString("signals/%1").arg(n), examOf(n)),
                          cohort_.filePath(QString("signals/%1/template").arg(n)));
        for (int n = 0; n < 1000; ++n) {
            const QByteArray signalSet = "signals/" + QByteArray::number(n % 10) + '/';
            QByteArray text = contentOf(cohort_.filePath(signalSet + "template"))
                                  .replace(R"("file": ")", R"("file": "../../)" + signalSet);
            text.replace("\"systolic_mmhg\": 130",
                         "\"systolic_mmhg\": " + QByteArray::number(n == 500 ? 60 : 110 + n / 17.0));
            text.replace("\"age_years\": 60", "\"age_years\": " + QByteArray::number(25 + n % 61));
            if (n == 3)
                text.truncate(100);
            if (n == 998)
                text.replace("femoral.csv", "lost.csv");
            cohort_.put(QString(n == 7 ? "exams/%1/S07.json" : "exams/%1/exam.json").arg(n, 4, 10, QChar('0')), text);
        }
        cohort_.put("notes.json", QByteArray(R"({"about": "the cohort"})"));
    }

    void aThousandExamsEachGetTheirOwnResults()
    {
        const Outcome outcome =
            cli({"batch", cohort_.path(), "-o", cohort_.filePath("all.csv"), "--threads", "3", "--format", "json"});
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.json()["failed"], 3);
        QCOMPARE(outcome.json()["passed_over"][0], "notes.json");
        const RecordTable table = readRecordTable(cohort_.filePath("all.csv"));
        QCOMPARE(table.rows.size(), 1000U);
        const std::map<std::size_t, QString> broken{
            {3, "not valid JSON"}, {500, "cuff.systolic_mmhg"}, {998, "lost.csv"}};
        std::map<Id, qsizetype> columns;
        for (const Id id : resultIds())
            columns[id] = table.column(quantity(id).key);
        for (std::size_t n = 0; n < 1000; ++n) {
            const QStringList& row = table.rows[n];
            QCOMPARE(row[0], QString(n == 7 ? "exams/%1/S07.json" : "exams/%1/exam.json").arg(n, 4, 10, QChar('0')));
            const QString path = cohort_.filePath(row[0]);
            if (broken.contains(n)) {
                CHECK_CONTAINS(row[table.column("error")], broken.at(n));
                QVERIFY(row[columns[Id::SevrOld]].isEmpty());
                continue;
            }
            // What the exam was made from, by the formulas of the papers.
            const auto value = [&](Id id) { return row[columns[id]].toDouble(); };
            const auto set = static_cast<double>(n % 10);
            const synth::Pulse carotid{.lvetMs = 310 - 5 * set};
            const double cycleS = 60 / (58 + 3 * set);
            const double formFactor = synth::meanLevels(synth::Subject{{}, carotid}.brachial(), cycleS).whole;
            const double pulseMmhg = 30 + static_cast<double>(n) / 17;
            CHECK_NEAR(value(Id::HeartRate), 60 / cycleS, 1.3);
            CHECK_NEAR(value(Id::Lvet), carotid.lvetMs, 5);
            CHECK_NEAR(value(Id::Pwv), 8, 0.2);
            CHECK_NEAR(value(Id::FormFactor), 100 * formFactor, 1);
            CHECK_NEAR(value(Id::Map), 80 + value(Id::FormFactor) / 100 * pulseMmhg, 0.001);
            CHECK_NEAR(value(Id::AscendingPwv) / value(Id::Pwv), 0.9627 - 0.0034 * static_cast<double>(25 + n % 61),
                       1e-9);
            const synth::MeanLevels levels = synth::meanLevels(carotid, cycleS);
            const double gain = formFactor * pulseMmhg / levels.whole;
            CHECK_NEAR(value(Id::SevrOld) / (100 * (80 + gain * levels.diastolic) * (cycleS * msPerS - carotid.lvetMs) /
                                             ((80 + gain * levels.systolic) * carotid.lvetMs)),
                       1, 0.04);
            if (n % 47 != 1)
                continue;
            const QJsonValue single = cli({"analyze", path, "--format", "json"}).json();
            for (const auto& [id, column] : columns) {
                const QJsonValue value = single["results"][quantity(id).key]["value"];
                QCOMPARE(row[column], value.isDouble() ? csvNumber(value.toDouble()) : QString());
            }
        }
    }

    void theThreadCountDoesNotChangeTheRows()
    {
        const QStringList paths = findExamFiles(cohort_.path()).paths.first(40);
        const auto rowsWith = [&](unsigned threads) {
            std::vector<QStringList> rows;
            Progress progress;
            runBatch(cohort_.path(), paths, threads, progress,
                     [&](const CohortRow& row) { rows.push_back(cohortCells(row)); });
            return rows;
        };
        QCOMPARE(rowsWith(7), rowsWith(1));
    }

    void aCancelledBatchStops()
    {
        Progress progress;
        int taken = 0;
        const auto take = [&](const CohortRow&) {
            if (++taken == 5)
                progress.cancel();
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 runBatch(cohort_.path(), findExamFiles(cohort_.path()).paths, 4, progress, take));
        QCOMPARE(taken, 5);
    }

    void theExportIsTidySafeAndDocumented()
    {
        const Folder folder;
        Database database(folder.filePath("db"));
        for (unsigned n = 0; n < 2; ++n) {
            Exam exam = examOf(n);
            exam.patient = {"-17", "=HYPERLINK(\"x\");王芳", Sex::Male, QDate(1960, 5, 6)};
            exam.comment = "+secret";
            exam.date = exam.date.addDays(30 * qint64{n});
            fileExam(database, exam);
        }
        Progress progress;
        QVERIFY(selectExams(database, "", Signature::Signed).empty() &&
                selectExams(database, "nobody", Signature::Draft).empty());
        exportStudy(database, selectExams(database, "王", Signature::Draft), {.beats = true, .meanBeats = true},
                    folder.filePath("named"), progress);
        const RecordTable exams = readRecordTable(folder.filePath("named/exams.csv"));
        const auto cell = [](const RecordTable& table, const char* column) {
            return table.rows.at(1).at(table.column(column));
        };
        QCOMPARE(cell(exams, "name"), "'=HYPERLINK(\"x\");王芳");
        QCOMPARE(cell(exams, "patient_id") + cell(exams, "comment") + cell(exams, "days_from_first"), "'-17'+secret30");
        QCOMPARE(QSet(exams.columns.begin(), exams.columns.end()).size(), exams.columns.size());
        QStringList documented;
        for (const QStringList& row : readRecordTable(folder.filePath("named/dictionary.csv")).rows)
            documented << row[1];
        const RecordTable beats = readRecordTable(folder.filePath("named/beats.csv"));
        const RecordTable means = readRecordTable(folder.filePath("named/mean_beats.csv"));
        QCOMPARE(documented,
                 exams.columns +
                     QString(contentOf(folder.filePath("named/runs.csv"))).trimmed().remove(QChar(0xFEFF)).split(',') +
                     beats.columns + means.columns);
        CHECK_NEAR(cell(beats, "notch_s").toDouble() - cell(beats, "foot_s").toDouble(), 0.31, 0.008);
        CHECK_NEAR(cell(means, "pressure_mmhg").toDouble(), 80, 3);

        exportStudy(database, {{1, 1}, {2, 1}}, {true, false, false}, folder.filePath("masked"), progress);
        const RecordTable masked = readRecordTable(folder.filePath("masked/exams.csv"));
        QCOMPARE(cell(masked, "patient_id"), Patients(database).find("-17")->pseudonym);
        QCOMPARE(cell(masked, "name") + cell(masked, "date") + cell(masked, "comment"), "");
        QCOMPARE(cell(masked, "sevr_new_pct"), cell(exams, "sevr_new_pct"));
    }

    void pairsComeFromColumnsRepeatsOrAReference()
    {
        const RecordTable cohort =
            parseRecordTable("exam,patient_id,date,grade,a,b\n1,P,2026-02-01,good,11,10\n2,P,2026-01-01,fair,12,\n3,Q,"
                             "2026-01-01,poor,13,30\n4,Q,2026-02-01,good,14,40\n");
        using Values = std::vector<double>;
        const Pairs columns = pairColumns(cohort, "a", "B", PoorExams::LeaveOut);
        QVERIFY((columns.first == Values{11, 14} && columns.poor == 1 && columns.unpaired == 1));
        CHECK_FAILS(columns.agreement(), "at least three pairs");
        const Pairs repeats = pairRepeats(cohort, "a", PoorExams::Include);
        QVERIFY((repeats.first == Values{12, 13} && repeats.second == Values{11, 14}));
        const RecordTable echo =
            parseRecordTable("Echo values\nPatient_ID;date;ICT\np;2026-01-01;70,5\nQ;2026-02-01;80\n");
        QCOMPARE(pairWithReference(cohort, "a", echo, "ict", PoorExams::LeaveOut).second, (Values{70.5, 80}));
        CHECK_FAILS(pairWithReference(cohort, "a", parseRecordTable("patient_id,x\nP,1\n"), "x", PoorExams::LeaveOut),
                    "more than one row");
        CHECK_FAILS(pairColumns(cohort, "a", "grade", PoorExams::LeaveOut), "not a number");
    }
};

SUBENDO_TEST(TestStudy)
#include "test_study.moc"
