#include "core/findings/catalogue.h"
#include "core/findings/findings_json.h"
#include "core/text/language.h"
#include "core/text/version.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

#include <QJsonArray>

using namespace subendo;
using namespace subendo::test;

class TestReport : public QObject {
    Q_OBJECT

    static Exam fullExam()
    {
        Exam exam = synth::Subject{{.jitter = 0.02}}.exam();
        exam.patient = {"A17", "O'Brien Müller <b>x</b> %2", Sex::Female, QDate(1958, 2, 3)};
        exam.recordings[0].corrections.shifts = {{Landmark::Notch, {}, 4}};
        return exam;
    }

    QString reportOf(const QString& examPath, const QStringList& options = {})
    {
        QString pdf = folder_.filePath(QString::number(++count_) + ".pdf");
        const Outcome outcome = cli(QStringList{"report", examPath, "-o", pdf} + options);
        if (outcome.status != 0)
            qWarning("%s", qPrintable(outcome.errors));
        return pdf;
    }

    QString reportOf(const Exam& exam, const QStringList& options = {})
    {
        return reportOf(folder_.put("exam" + QString::number(++count_), exam), options);
    }
    static QString info(const QString& pdf) { return QString(run("pdfinfo", {pdf}).output).simplified(); }

    Folder folder_;
    int count_ = 0;

private slots:
    void thePdfHasTheNumbersOfAnalyze_data()
    {
        QTest::addColumn<QString>("path");
        QTest::newRow("full") << folder_.put("full" + QString::number(++count_), fullExam());
        for (const char* demo : {"catheter", "radial", "ultrasound", "brachial", "runs"})
            QTest::newRow(demo) << QString(SUBENDO_SOURCE_DIR "/resources/demo/%1.json").arg(demo);
    }

    void thePdfHasTheNumbersOfAnalyze()
    {
        QFETCH(QString, path);
        const QJsonObject results = cli({"analyze", path, "--format", "json"}).json()["results"].toObject();
        QVERIFY(results.size() > 5);
        const Findings findings = findingsFromJson({{"results", results}});
        for (const char* code : {"en", "it"}) {
            const LanguageScope language{Language(code)};
            const QString text = pdfText(reportOf(path, {"--lang", code})).remove(QRegularExpression("[ ≈‡!✕]"));
            for (const QString& key : results.keys()) {
                const Id id = resultIdOf(key).value();
                CHECK_CONTAINS(
                    text, QString(quantity(id).label.str() + valueText(id, findings.results.at(id)).str()).remove(' '));
            }
        }
    }

    void pageOneStandsAloneAndPageTwoBacksItUp()
    {
        const QString pdf = reportOf(fullExam(), {"--paper", "a4"});
        CHECK_CONTAINS(info(pdf), "Pages: 3");
        // Wine's locale is American.
        CHECK_CONTAINS(info(reportOf(fullExam())), onWindows ? "(letter)" : "(A4)");

        CHECK_CONTAINS(pdfText(pdf, 1), onWindows ? "Mar 4, 2026" : "4 Mar 2026");
        for (const char* words : {"O'Brien Müller <b>x</b> %2", "130/80 mmHg", "From the old method to the new",
                                  "Quality: Good", "Not critically low", "subendocardial viability ratio (SEVR)",
                                  "Signature", "Page 1 of 3", "DRAFT", "not confirmed by eye: Carotid; Femoral"})
            CHECK_CONTAINS(pdfText(pdf, 1), words);
        for (const char* words : {"(A17)", "Page 2 of 3", "DRAFT", "Appendix", "critical value"})
            CHECK_CONTAINS(pdfText(pdf, 2), words);
        for (const char* words : {"Notch moved by 4.0 ms", "Intersecting tangents", "PWV by age", "Heart failure"})
            CHECK_CONTAINS(pdfText(pdf), words);
        CHECK_CONTAINS(pdfText(pdf), "Subendo " + programVersion());
        // Two lines of heading, and no picture: the plots are vectors.
        QCOMPARE(run("pdfimages", {"-list", pdf}).output.count('\n'), 2);
        CHECK_CONTAINS(info(reportOf(fullExam(), {"--paper", "letter"})), "(letter)");
    }

    void pageOneIsBriefAndLeadsWithTheConclusion_data()
    {
        thePdfHasTheNumbersOfAnalyze_data();
        QTest::newRow("poor") << folder_.put("shaky", synth::Subject{{.jitter = 0.2}, {.heightJitter = 0.1}}.exam());
    }

    void pageOneIsBriefAndLeadsWithTheConclusion()
    {
        QFETCH(QString, path);
        for (const char* code : {"en", "it"}) {
            const LanguageScope language{Language(code)};
            const QString pdf = reportOf(path, {"--brief", "--paper", "a4", "--lang", code});
            CHECK_CONTAINS(info(pdf), "Pages: 1");
            const QString text = pdfText(pdf);
            QVERIFY2(text.count(' ') < 380, qPrintable(QString::number(text.count(' '))));
            QVERIFY(!text.contains("…"));
            // A third of A4's height, in points.
            const QString top = run("pdftotext", {"-x", "0", "-y", "0", "-W", "600", "-H", "281", pdf, "-"}).output;
            CHECK_CONTAINS(top, labelOf(Topic::Timing));
        }
    }

    void theRunsAreListedAndThoseLeftOutNamed()
    {
        Exam exam = synth::examWithRuns({60, 62, 70});
        exam.droppedRuns = {3};
        const QString pdf = reportOf(exam, {"--anonymous"});
        CHECK_CONTAINS(pdfText(pdf, 1), "Mean of runs 1, 2");
        CHECK_CONTAINS(pdfText(pdf), "has dropped run 3");
        for (const char* words :
             {"Run 3 dropped by the reviewer", "Run 2 borrows from run 1: Brachial.", "Femoral, run 3"})
            CHECK_CONTAINS(pdfText(pdf), words);
    }

    void figuresAreWrittenInThreeFormats()
    {
        const QString exam = folder_.put("figures", synth::examWithRuns({60, 62}));
        const QString table = folder_.put("pairs.csv", "a,b\n1,2\n3,3.5\n5,7\n8,7.5\n");
        for (const auto& [suffix, start] : {std::pair{"png", "\x89PNG"}, {"svg", "<?xml"}, {"pdf", "%PDF"}}) {
            const QString path = folder_.filePath(QString("figure.") + suffix);
            if (onWindows && path.endsWith("svg")) {
                CHECK_CONTAINS(cli({"figure", exam, "-o", path}).errors, "cannot write SVG");
                continue;
            }
            QCOMPARE(cli({"figure", exam, "--site", "femoral", "-o", path}).errors, "");
            const QByteArray beats = contentOf(path);
            QVERIFY(beats.startsWith(start));
            const Outcome agreed =
                cli({"agreement", table, "--first", "a", "--second", "b", "-o", path, "--format", "json"});
            QCOMPARE(agreed.json()["pairs"].toInt(), 4);
            QVERIFY(contentOf(path).startsWith(start) && contentOf(path) != beats);
        }
        CHECK_CONTAINS(pdfText(folder_.filePath("figure.pdf")), "Bland-Altman");
        const QString pdf = folder_.filePath("figure.pdf");
        QCOMPARE(cli({"figure", exam, "--run", "2", "--lang", "it", "-o", pdf}).status, 0);
        CHECK_CONTAINS(pdfText(pdf), "Femorale");
        QVERIFY(!pdfText(pdf).contains("Brachiale"));
        CHECK_CONTAINS(cli({"figure", exam, "--kind", "invasive", "-o", pdf}).errors,
                       "It has: beats, sevr, runs, pwv, times");
        QCOMPARE(cli({"figure", exam, "-o", folder_.filePath("figure.jpg")}).status, 2);
    }

    void missingResultsAreExplained()
    {
        Exam exam = fullExam();
        exam.recordings.resize(1);
        exam.recordings[0].traces.ecg = {};
        CHECK_CONTAINS(pdfText(reportOf(exam), 1), "Needs a readable ECG");
        CHECK_CONTAINS(pdfText(reportOf(exam), 2), "PWV Needs a recording: Femoral.");
    }

    void aPoorExamHasEveryWarningAndNoThreshold()
    {
        const QString path = folder_.put("poor", synth::Subject{{.jitter = 0.2}, {.heightJitter = 0.1}}.exam());
        const QString text = pdfText(reportOf(path));
        const QJsonArray warnings = cli({"analyze", path, "--format", "json"}).json()["warnings"].toArray();
        QVERIFY(warnings.size() > 5);
        for (const QJsonValue warning : warnings)
            CHECK_CONTAINS(QString(text).remove(' '), warning["message"].toString().remove(' '));
        CHECK_CONTAINS(text, "not reliable");
        QVERIFY(!text.contains("critical value"));
    }

    void longTextFlowsOnAndNothingIsCut()
    {
        Exam exam = fullExam();
        exam.patient.name = QString("Maria Antonietta ").repeated(12) + "Ultimo";
        for (int n = 0; n < 1500; ++n)
            exam.comment += QString("<i>w%1 ").arg(n);
        const QString text = pdfText(reportOf(exam, {"--lang", "it"}));
        CHECK_CONTAINS(text, "Antonietta Ultimo");
        CHECK_CONTAINS(text, "Pagina 3 di");
        QCOMPARE(text.count("<i>w"), 1500);
    }

    void theAnonymousReportNamesNobody()
    {
        Exam exam = fullExam();
        exam.comment = "Mrs Müller";
        exam.recordings[0].confirmedBy = "Müller";
        const QString pdf = reportOf(exam, {"--anonymous"});
        const QString text = pdfText(pdf) + info(pdf);
        CHECK_CONTAINS(text, "Age: 68");
        for (const char* secret : {"Müller", "A17", "1958", "4 Mar"})
            QVERIFY2(!pdfText(pdf).contains(secret), secret);
        QVERIFY(!text.contains("Müller"));
    }
};

SUBENDO_TEST(TestReport)
#include "test_report.moc"
