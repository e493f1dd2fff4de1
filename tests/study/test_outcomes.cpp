#include "core/statistics/paired.h"
#include "core/study/outcomes_text.h"
#include "core/study/pairing.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

#include <QJsonArray>

using namespace subendo;
using namespace subendo::test;

/// The expected values are R's, from survival and pROC; tests/tools/against_r.py compares all the others.
class TestOutcomes : public QObject {
    Q_OBJECT

    static RecordTable cohortOf(int people) { return parseRecordTable(synth::followedCohort(people)); }
    static Outcomes studied(const RecordTable& table, const QStringList& adjust = {}, const RecordTable& followUp = {})
    {
        return studyOutcomes(table, followUp, {"days", "died", "sevr_new_pct", adjust, 100});
    }
    static RecordTable with(RecordTable table, const QString& name,
                            const std::function<QString(const QStringList&)>& cell)
    {
        table.columns << name;
        for (QStringList& row : table.rows)
            row << cell(row);
        return table;
    }
    static QString problemOf(const Outcomes& outcomes) { return outcomes.mainModel(MarkerForm::Plain).problem; }

private slots:
    void theStatisticsAreThoseOfR()
    {
        const Outcomes outcomes = studied(cohortOf(600), {"age_years", "sex", "smoking"});
        const CoxFit& fit = outcomes.mainModel(MarkerForm::Plain).fit.value();
        CHECK_NEAR(std::exp(fit.logRatios[0].value), 0.99157890, 1e-6);
        CHECK_NEAR(std::exp(fit.logRatios[2].high), 1.58542476, 1e-5);
        CHECK_NEAR(fit.schoenfeldP.value(), 0.49404651, 1e-5);
        CHECK_NEAR(outcomes.logRankChi2.value(), 4.90143320, 1e-4);
        CHECK_NEAR(outcomes.roc->areaLow, 0.52882635, 1e-6);
        CHECK_NEAR(outcomes.linear->slopes[1].low, 3.23093087, 1e-4);
        QCOMPARE(outcomes.mainModel(MarkerForm::Split).terms.at(4).neutral(), "smoking: never against current");
    }

    void smallCasesComeOutAsByHand()
    {
        const std::vector<FollowUp> people{{1, true}, {2, false}, {3, true}, {3, true}, {5, false}};
        QCOMPARE(kaplanMeier(people).at(2).share, 0.8 / 3);
        QCOMPARE(atRiskAt(kaplanMeier(people), 2.5), 3U);
        QCOMPARE(measureRoc(Values{1, 2, 2, 3}, {true, true, false, false}).area, 3.5 / 4);
        QCOMPARE(wilcoxonP(Values{1, 2, 3, 4, 5}, Values(5, 0)), 2.0 / 32);
        QCOMPARE(intraclassCorrelation(Values{1, 2, 3}, Values{2, 3, 4}).value(), 2.0 / 3);
    }

    void aThousandIsNeverTakenForAFraction()
    {
        const auto days = [](const char* text) {
            const RecordTable table = parseRecordTable(text);
            return table.number(table.rows.at(0), table.column("days")).value();
        };
        QCOMPARE(days("days,sevr\n\"1,498\",80.8\n"), 1498.0);
        QCOMPARE(days("days;sevr\n1.498;80,8\n"), 1498.0);
        QCOMPARE(days("days;sevr\n1,498;80,8\n"), 1.498);
        QCOMPARE(days("days,sevr\n1.498,80\n"), 1.498);
        for (const char* doubtful : {"days,sevr\n\"1,498\",80\n", "days;sevr\n1.498;80\n", "days;sevr\n1,498;80\n",
                                     "days;sevr\n1.498;80.8\n930;75.1\n"})
            CHECK_FAILS(days(doubtful), "a fraction or a thousand");
    }

    void codesForMissingAreNamedAndCanBeDeclared()
    {
        const auto outcomesWith = [](const QString& sevr, const QString& days, const QStringList& missing = {}) {
            QString text = "Patient Id,SEVR new pct,Days (d),died\n,%,days,\n";
            for (int i = 0; i < 60; ++i)
                text += QString("%1,%2,%3,%4\n")
                            .arg(i)
                            .arg(i % 20 == 5 ? sevr : QString("%1.5%").arg(60 + i * 7 % 90))
                            .arg(i == 9 ? days : QString::number(30 * i + 9))
                            .arg(i % 2);
            return studyOutcomes(parseRecordTable(text, {missing}), {}, {"days", "died", "sevr_new_pct", {}, 100});
        };
        const auto said = [](const Outcomes& outcomes) {
            return joined(
                       [&] {
                           std::vector<Text> all;
                           for (const Warning& own : outcomes.cohort.warnings)
                               all.push_back(own.message);
                           return all;
                       }(),
                       " ")
                .neutral();
        };
        QCOMPARE(said(outcomesWith("170", "999")), "");
        CHECK_CONTAINS(said(outcomesWith("999", "999")), "row 8, column “SEVR new pct”: 999 lies far from all other "
                                                         "values, and was used as it stands (rows with it: 3)");
        CHECK_CONTAINS(said(outcomesWith("-99", "1")), "-99 is impossible");
        CHECK_CONTAINS(said(outcomesWith("80", "9999")), "9999 lies far");
        CHECK_FAILS(outcomesWith("n.d.", "1"), "row 8, column “SEVR new pct”: “n.d.” is not a number");
        QCOMPARE(outcomesWith("n.d.", "-1", {"N.D.", "-1"}).cohort.incomplete, 4U);
        // One person really was followed for 999 days.
        QCOMPARE(outcomesWith("999.0", "999", {"999"}).cohort.incomplete, 5U);
        const Outcomes declared = outcomesWith("999", "999", {"sevr_new_pct=999"});
        QCOMPARE(declared.cohort.incomplete, 3U);
        QCOMPARE(said(declared), "");
    }

    void serialDatesMatchAndLostZerosAreNamed()
    {
        const RecordTable cohort =
            parseRecordTable("patient_id,date,x\n007,2026-03-04,1\n008,2026-03-05,2\n9,2026-03-06,3\n");
        const auto paired = [&](const char* text) {
            return pairWithReference(cohort, "x", parseRecordTable(text), "y", PoorExams::LeaveOut);
        };
        QCOMPARE(paired("Patient ID,Date,y\n007,46085,4\n008,46086.5,5\n").second, (Values{4, 5}));
        CHECK_FAILS(paired("patient_id,y\n7,4\n8,5\n9,6\n").agreement(),
                    "only by leading zeros, as “007” and “7” do: 2");
    }

    void followUpIsJoinedAndThoseLeftOutAreCounted()
    {
        const RecordTable cohort = parseRecordTable(
            "patient_id,date,grade,sevr_new_pct\nA,2021-01-01,good,70\nA,2020-01-01,good,90\n"
            "B,2020-01-01,poor,80\nC,2020-01-01,good,\nD,2020-01-01,good,100\ne,2020-01-01,fair,110\n");
        const RecordTable followUp =
            parseRecordTable("patient_id;days;died\nA;300;yes\nB;10;no\nC;20;0\nE;50,5;0\nF;1;1\n");
        const Outcomes outcomes = studied(cohort, {}, followUp);
        QCOMPARE(outcomes.cohort.marker, (Values{110, 90}));
        QCOMPARE(leftOutText(outcomes.cohort).neutral(),
                 "left out: 1 poor, 1 later exams, 1 without follow-up, 1 with a value missing");
        CHECK_FAILS(studied(cohort, {}, parseRecordTable("patient_id,days,died\nA,3,2\n")),
                    "whether the event happened");
        CHECK_FAILS(studied(cohort, {}, parseRecordTable("patient_id,days,died\nA,-3,1\n")), "before the exam");
        CHECK_FAILS(studied(cohort, {}, parseRecordTable("patient_id,days,died\nZ,3,1\n")), "Nobody");
    }

    void dataThatCannotSupportAModelGetsAMessageAndNoNumber()
    {
        CHECK_CONTAINS(problemOf(studied(cohortOf(12))), "Too few events");
        const RecordTable table = cohortOf(300);
        CHECK_CONTAINS(
            problemOf(studied(with(table, "months", [](auto& row) { return QString::number(12 * row[3].toInt()); }),
                              {"age_years", "months"})),
            "collinearity");
        CHECK_CONTAINS(problemOf(studied(table, {"simulated"})), "constant");
        const Outcomes separated = studied(
            with(table, "ward", [](auto& row) { return row[7] == "0" && row[3] < "84" ? "b" : "a"; }), {"ward"});
        CHECK_CONTAINS(problemOf(separated), "separation");
        const QJsonObject json = outcomesToJson(separated);
        QVERIFY(json["results"]["hazard_ratio"].isUndefined() && json["missing"]["hazard_ratio"].isString() &&
                json["results"]["roc_area"].isObject());
        CHECK_FAILS(studied(with(table, "kg", [](auto& row) { return row[0] == "SIM-9" ? "7o" : row[3]; }), {"kg"}),
                    "“7o” is not a number");
        CHECK_FAILS(studied(table, {"patient_id"}), "categories");
    }

    void theCommandLinePrintsAndDraws()
    {
        const Folder folder;
        const QStringList words{"outcomes", folder.put("c.csv", synth::followedCohort(200)),
                                "--time",   "days",
                                "--event",  "died",
                                "--marker", "sevr_new_pct"};
        const Outcome text = cli(words + QStringList{"--adjust", "age_years,sex", "-o", folder.filePath("plots.pdf")});
        for (const char* part :
             {"People: 200", "Sex: male against female", "Schoenfeld", "chosen on these data", "variance inflation"})
            CHECK_CONTAINS(text.output, part);
        for (const char* part :
             {"ROC area", "Numbers at risk", "SEVR (new method), for one SD, adjusted", "Simulated data"})
            CHECK_CONTAINS(pdfText(folder.filePath("plots.pdf")), part);
        QCOMPARE(cli(words + QStringList{"--adjust", "weight"}).status, 1);
        QCOMPARE(cli(words.mid(0, 6)).status, 2);
    }
};

SUBENDO_TEST(TestOutcomes)
#include "test_outcomes.moc"
