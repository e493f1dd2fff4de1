#include "core/exam/runs.h"
#include "tests/support/synth.h"
#include "tests/support/window_driver.h"
#include "ui/common/figure_view.h"
#include "ui/common/preferences.h"

#include <QtWidgets>

using namespace subendo;
using namespace subendo::test;

/// A visit as a new user has it: several runs, and a window that says what to do next.
class TestVisit : public QObject {
    Q_OBJECT

    [[nodiscard]] QString fileOf(const Recording& recording, const QString& name) const
    {
        return urlOf(app_->fileOf(recording, name));
    }

    static void tabTo(const QString& name)
    {
        for (int presses = 0; presses < 200 && QApplication::focusWidget()->objectName() != name; ++presses)
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
        QCOMPARE(QApplication::focusWidget()->objectName(), name);
    }

    /// Types into the next dialog, and presses Enter.
    void answer(const QString& dialogName, const QString& text = {}, const std::function<void(QDialog&)>& look = {})
    {
        app_->expect([=](QDialog& dialog) {
            QCOMPARE(dialog.objectName(), dialogName);
            dialog.activateWindow();
            QTRY_COMPARE(QApplication::activeWindow(), &dialog);
            if (look)
                look(dialog);
            QTest::keyClicks(QApplication::focusWidget(), text);

            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
            QVERIFY(!dialog.isVisible());
        });
    }

    void open(const Exam& exam) const { QVERIFY(app_->window().commands().openFile(app_->folder().put("exam", exam))); }
    [[nodiscard]] QString focus() const { return app_->window().focusWidget()->objectName(); }

    std::unique_ptr<WindowDriver> app_;

private slots:
    void init() { app_ = std::make_unique<WindowDriver>(); }
    void cleanup()
    {
        QVERIFY(app_->allExpectedCame());
        app_.reset();
    }

    void fromSixDroppedFilesToASignedReportByKeyboardAlone()
    {
        Preferences{.language = "en", .reportFolder = Preferences::load().reportFolder}.save();
        const Exam visit = synth::examWithRuns({60, 70, 63});
        QStringList files;
        for (const Recording& recording : visit.recordings) {
            if (recording.site != Site::Brachial)
                files.prepend(
                    fileOf(recording, QString("%1 %2.csv").arg(keyOf(recording.site)).arg(recording.run + 7)));
        }
        app_->expect([](QDialog& dialog) {
            dialog.activateWindow();
            QTRY_COMPARE(QApplication::activeWindow(), &dialog);
            tabTo("newPatient");
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Space);
        });
        answer("patientDialog", "A17");
        answer("importDialog", {}, [&](QDialog& dialog) {
            CHECK_CONTAINS(app_->find<QListWidget>("drafts", &dialog).item(5)->text(),
                           "Femoral, run 3 – femoral 10.csv");
        });
        app_->drop(files);

        app_->key(Qt::Key_Shift);
        for (const auto& [field, text] : {std::pair{"patient.age_years", "60"},
                                          {"cuff1.systolic_mmhg", "130"},
                                          {"cuff1.diastolic_mmhg", "80"},
                                          {"distances_mm.carotid_to_notch", "100"},
                                          {"distances_mm.carotid_to_femoral", "600"}}) {
            tabTo(field);
            QTest::keyClicks(QApplication::focusWidget(), text);
        }
        QCOMPARE(app_->headline("pwv_m_s"), "PWV: 7.6 m/s");

        app_->key(Qt::Key_2, Qt::ControlModifier);
        answer("reviewerDialog", "tester");
        for (int recording = 0; recording < 6; ++recording)
            app_->key(Qt::Key_Return, Qt::ControlModifier);
        tabTo("runsTable");
        app_->key(Qt::Key_Home);
        app_->key(Qt::Key_Down);
        app_->key(Qt::Key_Space);
        QCOMPARE(app_->headline("pwv_m_s"), "PWV: 7.8 m/s");
        QCOMPARE(app_->find<FigureView>("runs").figure().at(1).labels.size(), 3U);

        answer("signDialog", {}, [&](QDialog& dialog) { QVERIFY(!app_->find("reservations", &dialog).isVisible()); });
        app_->key(Qt::Key_G, Qt::ControlModifier);
        const QString pdf =
            app_->folder().filePath("reports/A17_" + QDate::currentDate().toString(Qt::ISODate) + ".pdf");
        for (const char* words : {"Signed off by tester", "Mean of runs 1, 3"})
            CHECK_CONTAINS(pdfText(pdf, 1), words);
        CHECK_CONTAINS(pdfText(pdf), "has dropped run 2");
        QVERIFY(!pdfText(pdf).contains("reservations"));
    }

    void namelessFilesAreProposedAsPairsAndAThirdRunJoinsThem()
    {
        const Exam visit = synth::examWithRuns({60, 70, 63});
        QStringList files;
        for (const Recording* recording : inRunOrder(visit)) {
            if (recording->site != Site::Brachial)
                files << fileOf(*recording, QString("rec%1.csv").arg(files.size() + 1));
        }
        app_->expectPatient();
        app_->expectDialog("importDialog");
        app_->drop(files.first(4));
        app_->type("distances_mm.carotid_to_femoral", "600");
        CHECK_CONTAINS(codesOf(app_->document().findings()), "runs_disagree");
        app_->expectMessage("Where do these recordings belong", "In the open exam");
        app_->expectDialog("importDialog");
        app_->drop(files.last(2));
        QCOMPARE(app_->headline("pwv_m_s"), "PWV: 7.6 m/s");
    }

    void aMissingTileSaysWhatItNeedsAndLeadsThere()
    {
        Exam exam = synth::examWithRuns({60});
        exam.cuffReadings.clear();
        exam.inputs.carotidToFemoralMm.reset();
        open(exam);
        app_->key(Qt::Key_3, Qt::ControlModifier);
        QVERIFY(app_->find("shape").isVisible() && app_->find("times").isVisible());
        QCOMPARE(app_->find("headline.sevr_new_pct").accessibleDescription(), "Enter the cuff pressure");
        app_->click("headline.sevr_new_pct");
        QCOMPARE(focus(), "cuff1.systolic_mmhg");
        app_->click("headline.pwv_m_s");
        QCOMPARE(focus(), "distances_mm.carotid_to_femoral");
        app_->click("headline.lvet_ms");
        CHECK_CONTAINS(app_->find<QLabel>("formula").text(), "LVET = ");
    }

    void aMistypedHeightMovesNothingAndIsLinked()
    {
        open(synth::examWithRuns({60}));
        app_->key(Qt::Key_1, Qt::ControlModifier);
        const auto places = [&] {
            QApplication::processEvents();
            QList<QPoint> all;
            for (const QLineEdit* edit : app_->window().findChildren<QLineEdit*>())
                all << edit->mapTo(&app_->window(), QPoint());
            return all;
        };
        const QList<QPoint> before = places();
        app_->type("patient.height_cm", "1.75");
        CHECK_CONTAINS(app_->find<QLabel>("inputProblems").text(), "looks like metres");
        CHECK_CONTAINS(app_->headline("grade"), "Good");
        app_->type("cuff1.diastolic_mmhg", "8o");
        CHECK_CONTAINS(app_->find<QLabel>("inputProblems").text(), "“8o” is not a number");
        QCOMPARE(places(), before);

        app_->key(Qt::Key_3, Qt::ControlModifier);
        tabTo("warnings");
        const auto& list = app_->find<QLabel>("warnings");
        for (const char* link : {"Details", "Go"}) {
            for (int presses = 0; presses < 3 && !list.selectedText().startsWith(link); ++presses)
                app_->key(Qt::Key_Tab);
            app_->key(Qt::Key_Return);
        }
        QTRY_COMPARE(focus(), "patient.height_cm");
    }

    void aWarningLeadsToItsBeat()
    {
        Exam exam = synth::examWithRuns({60, 62});
        Traces& traces = exam.recording({Site::Femoral, 2})->traces;
        traces.pulse = SignalPtr(synth::withGap(*traces.pulse, {7, 12}));
        open(exam);
        const Warning warning = app_->document().findings().warnings.at(0);
        QCOMPARE(warning.code, Code::FewBeats);
        app_->key(Qt::Key_3, Qt::ControlModifier);
        auto& list = app_->find<QLabel>("warnings");
        QVERIFY(list.text().contains("Too few beats (Femoral)") && !list.text().contains("are accepted"));
        emit list.linkActivated("0");
        QTRY_VERIFY(list.text().contains("are accepted"));
        emit list.linkActivated("1");
        QTRY_COMPARE(focus(), "signalView");
        CHECK_CONTAINS(app_->find<QTabBar>("sites").tabText(app_->find<QTabBar>("sites").currentIndex()), "Femoral 2");
        const Range view = app_->find<FigureView>("signalView").figure().at(0).x;
        QVERIFY(view.low < 7 && view.high > 7);
    }

    void signingListsWhatIsUnconfirmedOrPoorAndSoDoesTheReport()
    {
        Exam exam = synth::examWithRuns({60});
        exam.recordings[0].confirmedBy = "tester";
        exam.recordings[2].traces.pulse = SignalPtr(synth::scaled(*exam.recordings[2].traces.pulse, -1, 0));
        open(exam);
        const QString listed = "Landmarks not confirmed by eye: Femoral; Brachial. Recordings graded poor: Brachial.";
        app_->expectDialog("patientDialog");
        app_->expectDialog("signDialog", [&](QDialog& dialog) {
            CHECK_CONTAINS(app_->find<QLabel>("reservations", &dialog).text().simplified(), listed);
            QCOMPARE(app_->find<QLabel>("verdict.supply", &dialog).text(), "Not judged");
        });
        app_->trigger("sign");
        CHECK_CONTAINS(app_->signedReport("SIM_2026-03-04", 1), "Signed with these reservations: " + listed);
    }

    void resultsOpensOnTheConclusionHoweverManyWarningsThereAre()
    {
        Exam exam = synth::Subject{{.jitter = 0.2}, {.heightJitter = 0.1}}.exam();
        for (Recording second : std::vector(exam.recordings)) {
            second.run = 2;
            exam.put(second);
        }
        open(exam);
        QVERIFY(app_->document().findings().warnings.size() >= 15);
        app_->key(Qt::Key_3, Qt::ControlModifier);
        for (const char* name : {"conclusion", "warnings"})
            QTRY_COMPARE(app_->find(name).visibleRegion().boundingRect(), app_->find(name).rect());
        QVERIFY(app_->find<QLabel>("warnings").text().count("<tr") <= 6);
        QCOMPARE(app_->find<QLabel>("verdict.supply").text(), "Not judged");
        QCOMPARE(app_->find("headline.pwv_m_s").accessibleDescription(), "Poor");
        QVERIFY(!app_->find("results").isVisible());
        app_->click("allResults");
        QVERIFY(app_->find("results").isVisible());
    }

    void theHelpKeyOpensTheManualAtTheCurrentPage()
    {
        open(synth::examWithRuns({60}));
        for (const auto& [key, heading] : {std::pair{Qt::Key_1, "Enter the inputs"},
                                           {Qt::Key_2, "Check the landmarks"},
                                           {Qt::Key_3, "Read the results"},
                                           {Qt::Key_4, "Follow a patient"}}) {
            app_->key(key, Qt::ControlModifier);
            app_->key(Qt::Key_F1);
            const auto& text = app_->find<QTextBrowser>("manualText");
            CHECK_CONTAINS(text.cursorForPosition({30, 20}).block().text(), heading);
            QVERIFY(!text.document()
                         ->resource(QTextDocument::ImageResource, QUrl("images/review.png"))
                         .value<QImage>()
                         .isNull());
            app_->find("manual").close();
        }
    }
};

SUBENDO_TEST(TestVisit)
#include "test_visit.moc"
