#include "core/beats/landmark_editing.h"
#include "core/findings/findings_json.h"
#include "core/study/cohort_table.h"
#include "tests/support/checks.h"
#include "tests/support/synth.h"

using namespace subendo;
using namespace subendo::synth;
using namespace subendo::test;
using enum Id;

class TestRanges : public QObject {
    Q_OBJECT

    static double halfWidth(const Findings& findings, Id id)
    {
        const Interval range = findings.results.at(id).range.value();
        return (range.high - range.low) / 2;
    }

    static double partOf(const Findings& findings, Id id, ErrorSource source)
    {
        const auto& parts = findings.results.at(id).rangeParts;
        const auto part = std::ranges::find(parts, source, &RangePart::source);
        return part == parts.end() ? 0 : part->halfWidth;
    }

    /// A bend at 300 ms, and a trough 70 ms later.
    static Signal withLateTrough(const Heart& heart)
    {
        Signal trace = pulse(heart, {.rebound = 0});
        for (const double rS : heart.rTimesS())
            trace = withBump(std::move(trace), -0.09, {rS + 0.41, rS + 0.53});
        return trace;
    }

private slots:
    void everyHeadlineHasARangeAroundItsInterval()
    {
        for (const char* demo : {"carotid", "catheter", "radial", "ultrasound"}) {
            const QJsonValue results =
                cli({"analyze", SUBENDO_SOURCE_DIR "/resources/demo/" + QString(demo) + ".json", "--format", "json"})
                    .json()["results"];
            int headlines = 0;
            for (const Id id : headlineIds()) {
                const QJsonValue result = results[quantity(id).key];
                if (!result.isObject())
                    continue;
                ++headlines;
                const double value = result["value"].toDouble();
                QVERIFY2(result["range_95"][0].toDouble(1e9) <= result["interval_95"][0].toDouble(value) + 1e-9 &&
                             result["range_95"][1].toDouble(-1e9) >= result["interval_95"][1].toDouble(value) - 1e-9,
                         quantity(id).key);
            }
            QVERIFY(headlines >= 4);
        }
    }

    void thePartsAreWhatTheRealChangesDo()
    {
        const Exam exam = Subject().exam();
        const Analysis base = analyse(exam);
        const auto effect = [&](Id id, double sd, const std::function<void(Exam&, double)>& change) {
            std::array<Exam, 2> exams{exam, exam};
            change(exams[0], -1.96 * sd);
            change(exams[1], 1.96 * sd);
            return std::abs(valueOf(analyse(exams[1]), id) - valueOf(analyse(exams[0]), id)) / 2;
        };
        const auto part = [&](Id id, ErrorSource source) { return partOf(base.findings, id, source); };
        CHECK_NEAR(part(SevrNew, ErrorSource::Lvdp),
                   effect(SevrNew, 4.5, [&](Exam& e, double by) { e.inputs.lvdpMmhg = valueOf(base, Lvdp) + by; }),
                   0.05);
        CHECK_NEAR(part(SevrNew, ErrorSource::Irt),
                   effect(SevrNew, 33, [&](Exam& e, double by) { e.inputs.irtMs = valueOf(base, Irt) + by; }), 0.05);
        CHECK_NEAR(part(SevrOld, ErrorSource::Notch),
                   effect(SevrOld, 5,
                          [](Exam& e, double by) {
                              e.recordings[0].corrections.shifts = {{Landmark::Notch, {}, by}};
                          }),
                   0.05);
        CHECK_NEAR(
            part(CentralSbp, ErrorSource::Cuff),
            std::hypot(effect(CentralSbp, 8, [](Exam& e, double by) { *e.cuffReadings[0].systolicMmhg += by; }),
                       effect(CentralSbp, 8, [](Exam& e, double by) { *e.cuffReadings[0].diastolicMmhg += by; })),
            0.05);
        CHECK_NEAR(part(Pwv, ErrorSource::Distances),
                   effect(Pwv, 15, [](Exam& e, double by) { *e.inputs.carotidToFemoralMm += by; }), 0.005);
        CHECK_NEAR(part(Ict, ErrorSource::TravelTime), 1.96 * 7.3, 0.01);
        QVERIFY(std::ranges::is_sorted(base.findings.find(SevrNew)->rangeParts, std::greater(), &RangePart::halfWidth));
    }

    void measuringNarrowsTheRangeButEstimatesKeepThePublishedWidth()
    {
        Exam exam = Subject{{.rateBpm = 110}, {.delayMs = 75, .lvetMs = 250}}.exam();
        exam.inputs.lvdpMmhg = 12;
        QVERIFY(halfWidth(analyse(exam).findings, SevrNew) >= 1.96 * 7.8);

        exam = Subject().exam();
        const Findings estimated = analyse(exam).findings;
        QVERIFY(halfWidth(estimated, SevrNew) >= 1.96 * 13.6 / 95 * *estimated.value(SevrNew));
        CHECK_CONTAINS(joined(estimated.interpretation, " "), "narrow the range most: a measured LVDP");
        exam.inputs.lvdpMmhg = estimated.value(Lvdp);
        const Findings measured = analyse(exam).findings;
        QVERIFY(halfWidth(measured, SevrNew) < 0.85 * halfWidth(estimated, SevrNew));
        QVERIFY(measured.find(SevrNew)->narrowedBy != ErrorSource::Lvdp);
        exam.recordings[0].sensor = Sensor();
        QVERIFY(halfWidth(analyse(exam).findings, Ict) < halfWidth(measured, Ict));
    }

    void theInterpretationSaysWhatItCannotTell()
    {
        Exam exam = Subject().exam();
        exam.inputs.ageYears = 84;
        exam.inputs.carotidToFemoralMm = 730;
        const QString words = joined(analyse(exam).findings.interpretation, " ");
        CHECK_CONTAINS(words, "above 45 %");
        CHECK_CONTAINS(words, "may be below 100 %");
        CHECK_CONTAINS(words, "cannot tell whether it is above the guideline threshold");
        exam.inputs.lvdpMmhg = 50;
        exam.inputs.irtMs = 220;
        CHECK_CONTAINS(joined(analyse(exam).findings.interpretation, " "), "cannot tell whether it is below 45 %");
    }

    void rangesReachTheStoreTheTableAndTheText()
    {
        const Exam exam = Subject{{.jitter = 0.02}}.exam();
        const Findings findings = analyse(exam).findings;
        const Result& sevr = *findings.find(SevrNew);
        const Result stored = *findingsFromJson(findingsToJson(findings, Wording::Translatable)).find(SevrNew);
        QVERIFY(stored.range == sevr.range && stored.narrowedBy == sevr.narrowedBy);
        QCOMPARE(rangePartsText(SevrNew, stored).str(), rangePartsText(SevrNew, sevr).str());
        const QStringList cells = cohortCells(CohortRow::of("1", exam, findings));
        QCOMPARE(cells.at(cohortColumns().indexOf("sevr_new_pct_range_high")).toDouble(), sevr.range->high);
        const Folder folder;
        const QString text = cli({"analyze", folder.put("exam", exam)}).output;
        CHECK_CONTAINS(text, '(' + rangeText(SevrNew, sevr).str() + ')');
        CHECK_CONTAINS(text, "assumed ideal");
    }

    void twoPlausibleNotchesAreBothCovered()
    {
        Exam exam = Subject().exam();
        exam.recordings = {recording(Site::Carotid, withLateTrough({}), std::nullopt)};
        const Analysis first = analyse(exam);
        CHECK_CONTAINS(codesOf(first.findings), "unclear_notch");
        QCOMPARE(first.findings.grade, Grade::Fair);
        switchNotch(exam.recordings[0].corrections, *first.site(Site::Carotid)->track);
        const Analysis second = analyse(exam);
        QVERIFY(std::abs(valueOf(first, Lvet) - valueOf(second, Lvet)) > 50);
        for (const auto& [one, other] : {std::pair{&first, &second}, {&second, &first}}) {
            const Interval range = *one->findings.find(SevrOld)->range;
            QVERIFY(range.low < valueOf(*other, SevrOld) && range.high > valueOf(*other, SevrOld));
            CHECK_NEAR(one->site(Site::Carotid)->withOtherNotch->second, valueOf(*other, SevrOld), 0.1);
        }
        switchNotch(exam.recordings[0].corrections, *second.site(Site::Carotid)->track);
        QVERIFY(exam.recordings[0].corrections.empty());
    }

    void theOtherSitesSettleTheNotch()
    {
        Exam exam = Subject().exam();
        exam.put(recording(Site::Carotid, withLateTrough({}), ecg({})));
        const Analysis analysis = analyse(exam);
        CHECK_NEAR(valueOf(analysis, Lvet), 300, 8);
        QCOMPARE(codesOf(analysis.findings), "");
    }

    void theVentricleSettlesTheAorticNotch()
    {
        // The later dip is the sharper.
        const Pulse spec{.delayMs = 70, .lvetMs = 280, .rebound = 0};
        const Signal clean = scaled(pulse({}, spec), 40, 80);
        Signal aorta = clean;
        for (const double rS : Heart().rTimesS())
            aorta = withBump(std::move(aorta), -4, {rS + 0.4, rS + 0.45});
        Exam exam;
        exam.put(recording(Site::Aorta, aorta, ecg({}), Unit::Mmhg));
        QVERIFY(valueOf(analyse(exam), Lvet) > 340);
        exam.put(
            recording(Site::LeftVentricle, withNoise(ventricle({}, clean, spec, 10, 35), 0.1, 1), ecg({}), Unit::Mmhg));
        CHECK_NEAR(valueOf(analyse(exam), Lvet), 280, 8);
    }
};

SUBENDO_TEST(TestRanges)
#include "test_ranges.moc"
