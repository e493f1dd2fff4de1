#include "core/text/version.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

#include <QJsonArray>

using namespace subendo;
using namespace subendo::test;

class TestCli : public QObject {
    Q_OBJECT

    static QJsonValue json(const QStringList& arguments, const QString& language = "C.UTF-8")
    {
        const Outcome outcome = cli(arguments + QStringList{"--format", "json"}, language);
        if (outcome.status != 0)
            qWarning("%s", qPrintable(outcome.errors));
        return outcome.json();
    }

    Folder folder_;
    QString exam_;
    QString carotid_;

private slots:
    void optionsThatAnExamFileOverridesAreNamed()
    {
        const QString demo = SUBENDO_SOURCE_DIR "/resources/demo/radial.json";
        const Outcome outcome = cli({"analyze", demo, "--rate", "500", "--pulse", "x"});
        QCOMPARE(outcome.status, 0);
        CHECK_CONTAINS(outcome.output, "no effect on the recordings of an exam file: --pulse, --rate");
    }

    void initTestCase()
    {
        Exam exam = synth::Subject{{.jitter = 0.01}}.exam();
        exam.patient.name = "O'Brien Müller 王芳 <b>x</b> %1";
        exam_ = folder_.put("exam", exam);
        carotid_ = folder_.filePath("exam/carotid.csv");
    }

    void exitStatusTellsBadInputFromWrongUsage()
    {
        for (const QStringList& words : {QStringList{},
                                         {"frobnicate"},
                                         {"analyze"},
                                         {"analyze", exam_, "--nope"},
                                         {"analyze", exam_, "--format", "xml"},
                                         {"inspect", carotid_, "--rate", "fast"},
                                         {"landmarks", carotid_},
                                         {"report", exam_},
                                         {"history"}}) {
            const Outcome outcome = cli(words);
            QVERIFY2(outcome.status == 2 && outcome.output.isEmpty() && !outcome.errors.isEmpty(),
                     qPrintable(words.join(' ')));
        }
        for (const QStringList& words : {QStringList{"analyze", "absent.json"},
                                         {"report", "absent.json", "-o", folder_.filePath("x.pdf")},
                                         {"history", "--db", "absent.json", "--patient", "A"}}) {
            const Outcome outcome = cli(words);
            QCOMPARE(outcome.status, 1);
            CHECK_CONTAINS(outcome.errors, "absent.json: The file does not exist");
        }
        CHECK_CONTAINS(cli({"analyze", exam_, "--sbp", "70"}).errors, "cuff.systolic_mmhg");
    }

    void helpAndVersion()
    {
        CHECK_CONTAINS(cli({"--version"}).output, programVersion());
        const QString manual = QString(contentOf(SUBENDO_SOURCE_DIR "/packaging/subendo-cli.1")).remove('\\');
        for (const char* command : {"analyze", "inspect", "landmarks", "report", "import", "history", "export", "batch",
                                    "study", "agreement"}) {
            CHECK_CONTAINS(cli({"--help"}).output, command);
            const QString help = cli({command, "--help"}).output;
            CHECK_CONTAINS(help, "--format");
            for (const auto& option : QRegularExpression("--[a-z-]+").globalMatch(help))
                CHECK_CONTAINS(manual, option.captured());
        }
    }

    void analyzeGivesTheFixedKeys()
    {
        const QJsonValue answer = json({"analyze", exam_});
        for (const char* key : {"heart_rate_bpm", "pwv_m_s", "form_factor_pct", "map_mmhg", "central_sbp_mmhg",
                                "lvet_ms", "ict_ms", "pep_ms", "irt_ms", "lvdp_mmhg", "sevr_old_pct", "sevr_new_pct"})
            QVERIFY2(answer["results"][key]["value"].toDouble() > 0, key);
        QCOMPARE(answer["quality"]["grade"], "good");
        QCOMPARE(answer["warnings"], QJsonArray());
        CHECK_CONTAINS(
            QString(cli({"analyze", exam_}).output).simplified(),
            QString("SEVR (new method) %1 %").arg(qRound(answer["results"]["sevr_new_pct"]["value"].toDouble())));
    }

    void flagsStandInForAnExamFile()
    {
        const QJsonValue byFlags = json({"analyze",
                                         "--carotid",
                                         carotid_,
                                         "--femoral",
                                         folder_.filePath("exam/femoral.csv"),
                                         "--brachial",
                                         folder_.filePath("exam/brachial.csv"),
                                         "--rate",
                                         "500",
                                         "--sbp",
                                         "130",
                                         "--dbp",
                                         "80",
                                         "--age",
                                         "60",
                                         "--sex",
                                         "M",
                                         "--height",
                                         "175",
                                         "--weight",
                                         "76",
                                         "--carotid-to-notch",
                                         "100",
                                         "--carotid-to-femoral",
                                         "600"});
        QCOMPARE(byFlags["results"], json({"analyze", exam_})["results"]);
        CHECK_CONTAINS(byFlags["warnings"][0]["message"].toString(), "chosen automatically: pulse, ecg");
    }

    void theLocaleReachesTextButNeverJson()
    {
        NOT_ON_WINDOWS("the locale does not come from the environment");
        QCOMPARE(json({"analyze", exam_}, "it_IT.UTF-8"), json({"analyze", exam_}));
        CHECK_CONTAINS(QString(cli({"analyze", exam_}, "it_IT.UTF-8").output).simplified(),
                       "PWV carotido-femorale 8,0 m/s");
    }

    void inspectAndLandmarks()
    {
        const QJsonValue channel =
            json({"inspect", folder_.put("gap.csv", "t (s),p (kPa)\n0,1\n0.5,NaN\n1,5\n")})["channels"][0];
        QCOMPARE(channel, (QJsonObject{{"name", "p"},
                                       {"unit", "kPa"},
                                       {"rate_hz", 2},
                                       {"samples", 3},
                                       {"missing", 1},
                                       {"min", 1},
                                       {"max", 5},
                                       {"mean", 3}}));
        const QJsonValue both = json({"landmarks", carotid_, "--rate", "500", "--ecg", "ecg", "--pulse", "1"});
        CHECK_NEAR(both["ecg"][0]["r_s"].toDouble(), 0.4, 0.001);
        CHECK_NEAR(both["ecg"][0]["qrs_onset_s"].toDouble(), 0.36, 0.007);
        CHECK_NEAR(both["pulse"][0]["foot_s"].toDouble(), 0.5, 0.003);
        CHECK_NEAR(both["pulse"][0]["notch_s"].toDouble(), 0.8, 0.004);
        QCOMPARE(both["pulse"][0]["accepted"], true);
        QCOMPARE(json({"landmarks", carotid_, "--rate", "500", "--ecg", "2"})["ecg"], both["ecg"]);
        QCOMPARE(json({"landmarks", carotid_, "--rate", "500", "--pulse", "1"})["pulse"].toArray().size(),
                 both["pulse"].toArray().size());
    }

    void importHistoryAndExportAgreeWithAnalyze()
    {
        const QString db = folder_.filePath("history.sqlite");
        QCOMPARE(json({"import", exam_, "--db", db})["exam_id"], 1);
        const QJsonValue history = json({"history", "--db", db, "--patient", "SIM"});
        QCOMPARE(history["exams"][0]["date"], "2026-03-04");
        QCOMPARE(history["exams"][0]["results"], json({"analyze", exam_})["results"]);
        CHECK_CONTAINS(cli({"history", "--db", db, "--patient", "SIM"}).output, "O'Brien Müller 王芳 <b>x</b> %1");
        QCOMPARE(cli({"export", "--db", db, "--exam", "1", "-o", folder_.filePath("out")}).status, 0);
        QCOMPARE(json({"import", folder_.filePath("out"), "--db", db})["unchanged"], true);
        QCOMPARE(json({"study", "--db", db, "-o", folder_.filePath("study")})["exams"], 1);
    }

    void agreement()
    {
        const QJsonValue answer =
            json({"agreement", folder_.put("t.csv", "a;b\n1,5;1\n2,5;1\n5,5;3\n"), "--first", "a", "--second", "b"});
        QCOMPARE(answer["bias"]["value"], 1.5);
        QCOMPARE(answer["repeatability_coefficient"], 1.96);
    }

    void everyDemoIsLabelledSimulatedAndShowsItsMethod()
    {
        for (const auto& [name, key] : {std::pair{"carotid", "sevr_new_pct"},
                                        {"catheter", "sevr_invasive_pct"},
                                        {"catheter", "reflection_magnitude_pct"},
                                        {"radial", "sevr_radial_pct"},
                                        {"ultrasound", "gamma_fit"}}) {
            const QJsonValue answer =
                json({"analyze", QString(SUBENDO_SOURCE_DIR "/resources/demo/%1.json").arg(name)});
            QVERIFY2(answer["simulated"] == true && answer["quality"]["grade"] == "good" &&
                         answer["results"][key].isObject(),
                     name);
        }
    }
};

SUBENDO_TEST(TestCli)
#include "test_cli.moc"
