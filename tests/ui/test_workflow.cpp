#include "core/store/filing.h"
#include "tests/support/long_recording.h"
#include "tests/support/synth.h"
#include "tests/support/window_driver.h"
#include "ui/common/figure_view.h"
#include "ui/study/study_window.h"

#include <QtWidgets>

using namespace subendo;
using namespace subendo::test;

class TestWorkflow : public QObject {
    Q_OBJECT

    static constexpr const char* name = "O'Brien Müller 王芳 <b>x</b>";

    [[nodiscard]] Database& database() const { return app_->database(); }
    [[nodiscard]] QString status() const { return app_->find<QLabel>("examStatus").text(); }
    static Exam examOf(unsigned seed)
    {
        return synth::Subject{{.seconds = 14, .jitter = 0.02, .seed = seed}, {.rateHz = 250}}.exam();
    }

    void drop(const QStringList& paths) const { app_->drop(paths); }

    [[nodiscard]] QString tableOf(const QString& fileName, const std::vector<Exam>& parts, Site site) const
    {
        QByteArray text = "time_s,A,B\n";
        int row = 0;
        for (const Exam& part : parts) {
            const Traces& traces = part.recording(site)->traces;
            for (std::size_t i = 0; i < traces.pulse->size(); ++i)
                text += QString("%1,%2,%3\n")
                            .arg(row++ / 250.0, 0, 'f', 3)
                            .arg(traces.ecg->samples[i])
                            .arg(traces.pulse->samples[i])
                            .toLatin1();
        }
        return app_->folder().put(fileName, text);
    }

    void openStoredDraft(unsigned seed) const
    {
        const Revision revision = fileExam(database(), examOf(seed)).revision;
        emit app_->window().workspace().storeChanged();
        QVERIFY(app_->window().commands().openStored(revision.examId));
        app_->key(Qt::Key_1, Qt::ControlModifier);
    }

    std::unique_ptr<WindowDriver> app_;

private slots:
    void init() { app_ = std::make_unique<WindowDriver>(); }

    void cleanup()
    {
        QVERIFY(app_->allExpectedCame());
        app_.reset();
    }

    void aSensorIsMeasuredNamedRememberedAndPrinted()
    {
        const SensorResponse response{30, Cutoff{0.5, 1}};
        const Exam clean = examOf(1);
        Exam filtered = clean;
        Traces& traces = filtered.recordings[0].traces;
        traces.pulse = SignalPtr(synth::throughSensor(*traces.pulse, response));
        const QString recordingFile = tableOf("carotid.csv", {filtered}, Site::Carotid);
        traces.ecg = std::exchange(traces.pulse, clean.recordings[0].traces.pulse);
        const QString benchFile = tableOf("bench.csv", {filtered}, Site::Carotid);

        app_->expectPatient();
        app_->expectDialog("importDialog", [&](QDialog& dialog) {
            auto& choice = app_->find<QComboBox>("sensor", &dialog);
            choice.setCurrentIndex(choice.count() - 1);
            emit choice.activated(choice.currentIndex());
            QCOMPARE(choice.currentText(), name);
        });
        app_->expectDialog("sensorDialog", [&](QDialog& dialog) {
            app_->type("sensorName", name, &dialog);
            app_->type("high_pass_hz", "70", &dialog);
            CHECK_CONTAINS(app_->find<QLabel>("problem", &dialog).text(), "High-pass, Hz: 70 is outside");
            app_->click("measureSensor", &dialog);
        });
        app_->expectFileDialog(benchFile);
        app_->expectDialog("measureDialog", [&](QDialog& dialog) {
            CHECK_CONTAINS(app_->find<QLabel>("verdict", &dialog).text(), "high-pass 0.");
            QCOMPARE(dialog.findChild<FigureView*>()->figure().size(), 2U);
        });
        drop({urlOf(recordingFile)});
        CHECK_NEAR(valueOf(app_->document().analysis(), Id::RToFoot), valueOf(analyse(clean), Id::RToFoot), 2);
        const QString pdf = app_->folder().filePath("report.pdf");
        app_->expectFileDialog(pdf);
        app_->trigger("pdf");
        CHECK_CONTAINS(pdfText(pdf), "Sensor (Carotid): O'Brien");

        app_->expectMessage("unsaved changes", "Discard the changes");
        app_->expectPatient();
        app_->expectDialog("importDialog");
        app_->window().commands().startExam({recordingFile});
        QCOMPARE(app_->document().exam().recordings[0].sensor.value().name, name);
    }

    void fromDroppedFilesToASignedReportAndASecondVisit()
    {
        app_->expectPatient();
        app_->expectDialog("importDialog",
                           [&](QDialog& dialog) { QCOMPARE(app_->find<QListWidget>("drafts", &dialog).count(), 2); });
        drop({urlOf(tableOf("femoral.csv", {examOf(1)}, Site::Femoral)),
              urlOf(tableOf("carotid.csv", {examOf(1)}, Site::Carotid))});
        QCOMPARE(app_->headline("sevr_new_pct"), "SEVR (new method): –");
        for (const auto& [field, text] : {std::pair{"patient.id", "A17"},
                                          {"patient.name", name},
                                          {"patient.birth_date", "1960-05-06"},
                                          {"date", "2026-01-10"},
                                          {"patient.height_cm", "171"},
                                          {"cuff1.systolic_mmhg", "130"},
                                          {"cuff1.diastolic_mmhg", "80"},
                                          {"distances_mm.carotid_to_femoral", "600"}})
            app_->type(field, text);
        QCOMPARE(app_->headline("pwv_m_s"), "PWV: 8.0 m/s");
        app_->click("left_bundle_branch_block");

        app_->expectDialog("patientDialog");
        app_->expectDialog("signDialog");
        app_->trigger("sign");
        CHECK_CONTAINS(status(), "65 years");
        CHECK_CONTAINS(status(), "Signed by tester");
        CHECK_CONTAINS(app_->find<QLabel>("bannerName").text(), name);
        QCOMPARE(app_->find<QLabel>("bannerName").textFormat(), Qt::PlainText);
        app_->trigger("find");
        app_->type("patientSearch", "MULLER");
        QCOMPARE(app_->find<QTreeWidget>("patientList").currentItem()->text(0), QString(name) + " (A17)");

        app_->expectFileDialog(tableOf("second.csv", {examOf(2)}, Site::Carotid));
        app_->expectDialog("importDialog");
        app_->trigger("newVisit");
        QVERIFY(app_->find<QCheckBox>("left_bundle_branch_block").isChecked());
        QCOMPARE(app_->document().exam().inputs.heightCm, 171.0);
        QCOMPARE(app_->window().focusWidget()->objectName(), "cuff1.systolic_mmhg");
        app_->type("cuff1.systolic_mmhg", "150");
        app_->type("cuff1.diastolic_mmhg", "85");
        app_->expectDialog("signDialog");
        app_->trigger("sign");
        app_->key(Qt::Key_4, Qt::ControlModifier);
        QCOMPARE(app_->find<QTreeWidget>("visits").topLevelItemCount(), 2);
        const Panel& trend = app_->find<FigureView>("trends").figure().at(0);
        QCOMPARE(trend.dots.size(), 2U);
        CHECK_NEAR(trend.areas.at(0).outline.boundingRect().height(), 2 * 22.1, 1e-6);
        QCOMPARE(app_->find<FigureView>("overlay").figure().at(0).labels.size(), 2U);

        app_->expectFileDialog(app_->folder().filePath("report.pdf"));
        app_->trigger("pdf");
        const QString text = pdfText(app_->folder().filePath("report.pdf"));
        CHECK_CONTAINS(text, "Signed off by tester");
        CHECK_CONTAINS(text, "Trends");
        QVERIFY(!text.contains("DRAFT"));
        app_->expect([](QDialog& dialog) {
            QCOMPARE(dialog.metaObject()->className(), "QPrintPreviewDialog");
            dialog.reject();
        });
        app_->trigger("preview");
    }

    void twoSitesAreCutFromOneRecording()
    {
        Exam second = examOf(1);
        std::swap(second.recordings[0].site, second.recordings[1].site);
        app_->expectPatient();
        app_->expectDialog("importDialog", [&](QDialog& dialog) {
            app_->type("to", "13,9", &dialog);
            app_->click("anotherSite", &dialog);
            QCOMPARE(app_->find<QComboBox>("site", &dialog).currentText(), "Femoral");
            QCOMPARE(app_->find<QLineEdit>("from", &dialog).text(), "13.9");
            app_->type("from", "14", &dialog);
        });
        QVERIFY(app_->window().commands().startExam({tableOf("long.csv", {examOf(1), second}, Site::Carotid)}));
        CHECK_NEAR(valueOf(app_->document().analysis(), Id::Transit), 60, 1);
    }

    void aLongFileIsPreviewedWholeAndThenInDetail()
    {
        app_->expectPatient();
        app_->expectDialog("importDialog", [&](QDialog& dialog) {
            dialog.resize(1120, 640);
            auto& preview = app_->find<FigureView>("preview", &dialog);
            CHECK_NEAR(preview.figure().at(1).x.high, 1800, 0.1);
            QVERIFY(preview.figure()[1].y.high > 30000);
            QWheelEvent zoom(preview.toPixel(1, {900, 0}), {}, {}, {0, 2400}, {}, Qt::ControlModifier, {}, false);
            QApplication::sendEvent(&preview, &zoom);
            QVERIFY(preview.figure()[1].curves.at(0).points.size() < 200);
            QTRY_VERIFY(preview.figure()[1].curves.at(0).points.size() > 500);
            app_->type("from", "890", &dialog);
            app_->type("to", "920", &dialog);
        });
        QVERIFY(app_->window().commands().startExam({putLongEdf(app_->folder(), 1800)}));
        QCOMPARE(app_->document().exam().recordings.at(0).traces.pulse->size(), 30001U);
        CHECK_NEAR(valueOf(app_->document().analysis(), Id::Lvet), 300, 5);
    }

    void theImportDialogProposesOneAveragedBeat()
    {
        const Signal beat = slice(synth::pulse({.rateBpm = 75}), {4.5, 5.298});
        QByteArray table = "time,carotid\n";
        for (std::size_t i = 0; i < beat.size(); ++i)
            table += QByteArray::number(beat.timeS(i)) + ',' + QByteArray::number(beat.samples[i]) + '\n';
        app_->expectPatient();
        app_->expectDialog("importDialog", [&](QDialog& dialog) {
            QVERIFY(app_->find<QAbstractButton>("meanBeat", &dialog).isChecked());
        });
        QVERIFY(app_->window().commands().startExam({app_->folder().put("beat.csv", table)}));
        CHECK_NEAR(valueOf(app_->document().analysis(), Id::Lvet), 300, 8);
        CHECK_CONTAINS(codesOf(app_->document().analysis().findings), "mean_beat");
    }

    void aMissingRateMustBeVouchedForAndIsRemembered()
    {
        const QString path = QFileInfo(app_->folder().put("bare", examOf(1))).path() + "/carotid.csv";
        app_->expectPatient();
        app_->expectDialog("importDialog", [&](QDialog& dialog) {
            QCOMPARE(app_->find<QLineEdit>("rate", &dialog).text(), "250");
            QVERIFY(!dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->isEnabled());
            app_->type("rate", "240", &dialog);
        });
        QVERIFY(app_->window().commands().startExam({path}));
        app_->expectDialog("importDialog", [&](QDialog& dialog) { app_->click("rateRight", &dialog); });
        QVERIFY(app_->window().commands().addRecordings({QString(path).replace("carotid", "femoral")}));
        QCOMPARE(app_->document().exam().recording(Site::Femoral)->traces.pulse->rateHz, 240.0);
    }

    void importAsksAboutAmbiguityAndWarnsOfAnotherPatient()
    {
        openStoredDraft(1);
        app_->expectMessage("which mark is the decimal one", "Cancel");
        QVERIFY(!app_->window().commands().addRecordings(
            {app_->folder().put("odd.txt", QByteArray("512,300\n").repeated(50))}));
        QByteArray bytes = "Surname\tFirst Name\tSex\nRossi\tAnna\tF\n\n\n";
        for (const double level : synth::pulse({}, {.rateHz = 128}).samples)
            bytes += QByteArray::number(level) + '\t' + QByteArray::number(level) + '\n';
        app_->expect([&](QDialog& dialog) {
            CHECK_CONTAINS(app_->find<QLabel>("identity", &dialog).text(), "another patient");
            dialog.accept();
            QVERIFY(dialog.isVisible());
            dialog.reject();
        });
        app_->expectMessage("Anna Rossi", "Cancel");
        QVERIFY(!app_->window().commands().addRecordings({app_->folder().put("other.txt", bytes)}));
    }

    void resultsSignedByAnotherVersionAreShownAsSigned()
    {
        const Revision draft = fileExam(database(), examOf(1)).revision;
        StoredExam stored = Exams(database()).load(draft.examId);
        stored.findings.results[Id::SevrNew].value = 77;
        Exams(database()).save(draft, stored.exam, stored.findings, Signature::Signed);
        QVERIFY(app_->window().commands().openStored(draft.examId));
        QCOMPARE(app_->headline("sevr_new_pct"), "SEVR (new method): ≈ 77 %");
        app_->expectDialog("amendDialog", [&](QDialog& dialog) { app_->type("answer", "New version", &dialog); });
        app_->trigger("amend");
        QVERIFY(app_->headline("sevr_new_pct") != "SEVR (new method): ≈ 77 %");
        app_->trigger("save");
        QCOMPARE(Exams(database()).load(draft.examId, 1).findings.value(Id::SevrNew), 77.0);
        QCOMPARE(Exams(database()).load(draft.examId).revision.number, 2);
    }

    void unsavedWorkSurvivesCancelAFailedSaveAndACrash()
    {
        openStoredDraft(1);
        app_->type("patient.weight_kg", "91");
        app_->expectMessage("unsaved changes", "Cancel");
        QVERIFY(!app_->window().close());
        app_->window().workspace().store().await([](Database& own) { own.run("PRAGMA query_only = ON"); });
        app_->expectMessage("unsaved changes", "Save");
        app_->expectMessage("read-only", "OK");
        QVERIFY(!app_->window().close());
        app_->type("patient.weight_kg", "92");
        QTRY_VERIFY(contentOf(QDir(app_->folder().filePath("recovery"))
                                  .entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)
                                  .at(0)
                                  .filePath() +
                              "/work.json")
                        .contains("\"weight_kg\": 92"));

        app_->restart();
        app_->expectMessage("did not close properly", "Continue with it");
        app_->window().commands().offerRecovery();
        app_->trigger("save");
        QCOMPARE(Exams(database()).load(1, 1).exam.inputs.weightKg, 92.0);
        app_->restart();
        app_->window().commands().offerRecovery();
        QVERIFY(!app_->document().isOpen());
    }

    void aDamagedDatabaseIsExplainedAndCanBeRestored()
    {
        openStoredDraft(1);
        app_->expectFileDialog(app_->folder().filePath("backup.sqlite"));
        app_->expectMessage("Wrote", "OK");
        app_->trigger("backUp");
        app_->folder().put("patients.sqlite", QByteArray(9000, 'x'));
        app_->restart();
        CHECK_CONTAINS(app_->find<QLabel>("patientNote").text(), "damaged");
        app_->expectFileDialog(app_->folder().filePath("backup.sqlite"));
        app_->expectMessage("Replace the database", "Restore");
        app_->expectMessage("is restored", "OK");
        app_->trigger("restore");
        QCOMPARE(app_->find<QTreeWidget>("patientList").topLevelItemCount(), 1);
    }

    void patientsAreMergedAndDeletedOnlyAfterConfirmation()
    {
        openStoredDraft(1);
        app_->trigger("close");
        app_->expectDialog("patientDialog", [&](QDialog& dialog) {
            app_->type("id", "Z9", &dialog);
            app_->type("name", "SIMULATED", &dialog);
            CHECK_CONTAINS(app_->find<QLabel>("duplicate", &dialog).text(), "Simulated (SIM)");
        });
        app_->expectMessage("Is this the same person?", "Another person");
        app_->trigger("newPatient");
        app_->expectPatient("SIM");
        app_->expectMessage("Merge SIMULATED (Z9) into Simulated (SIM)", "Merge");
        app_->trigger("mergePatient");
        auto& list = app_->find<QTreeWidget>("patientList");
        QCOMPARE(list.topLevelItemCount(), 1);
        list.setCurrentItem(list.topLevelItem(0));
        for (const char* answer : {"Cancel", "Delete for good"}) {
            QVERIFY(Patients(database()).find("SIM"));
            app_->expectMessage("for good", answer);
            app_->trigger("deletePatient");
        }
        QVERIFY(!Patients(database()).find("SIM") && !app_->document().isOpen());
    }

    void theCatheterValuesCanBeAdopted()
    {
        QVERIFY(app_->window().commands().openDemo("catheter"));
        CHECK_CONTAINS(status(), "Simulated data");
        app_->key(Qt::Key_3, Qt::ControlModifier);
        const auto gap = [&] {
            return std::abs(valueOf(app_->document().analysis(), Id::SevrNew) -
                            valueOf(app_->document().analysis(), Id::SevrInvasive));
        };
        const double before = gap();
        app_->click("adopt");
        QVERIFY(app_->find("invasive").isVisible() && !app_->find("radial").isVisible());
        QCOMPARE(app_->document().findings().results.at(Id::Lvdp).origin, Origin::Entered);
        QVERIFY(gap() < before);
    }

    void aWallIsDraggedOnTheEchoes()
    {
        QVERIFY(app_->window().commands().openDemo("echoes"));
        CHECK_NEAR(valueOf(app_->document().analysis(), Id::Imt), 0.75, 0.05);
        const LineWalls before = app_->document().exam().recordings.at(0).walls.at(0);
        app_->expectDialog("echoDialog", [&](QDialog& dialog) {
            auto& view = app_->find<FigureView>("wallView", &dialog);
            QVERIFY(!view.figure().empty());
            const QPoint wall = view.toPixel(0, {3, before.farMm}).toPoint();
            const QPoint deeper = view.toPixel(0, {3, before.farMm + 0.4}).toPoint();
            QTest::mousePress(&view, Qt::LeftButton, {}, wall);
            QTest::mouseMove(&view, deeper);
            QTest::mouseRelease(&view, Qt::LeftButton, {}, deeper);
            CHECK_CONTAINS(app_->find<QListWidget>("lines", &dialog).item(0)->text(), "by hand");
        });
        app_->click("showWalls");
        CHECK_NEAR(app_->document().exam().recordings.at(0).walls.at(0).farMm, before.farMm + 0.4, 0.05);

        const QString file = app_->document().exam().recordings.at(0).source.file;
        app_->expectFileDialog(file);
        app_->expectMessage("Where do these recordings belong", "In the open exam");
        app_->expectDialog("echoDialog", [&](QDialog& dialog) { app_->click("trackWalls", &dialog); });
        app_->trigger("importEchoes");
        QCOMPARE(runsText(app_->document().findings()).neutral(), "Mean of runs 1, 2");
    }

    void theSimulatedCohortHasOutcomes()
    {
        app_->trigger("study");
        app_->window().study().findChild<QTabWidget*>()->setCurrentIndex(2);
        app_->click("outcomeDemo");
        QCOMPARE(app_->find<FigureView>("outcomePlots").figure().back().dots.size(), 8U);
        CHECK_CONTAINS(app_->find<QTreeWidget>("outcomeStatistics").topLevelItem(1)->text(0), "People: 600");
        QCOMPARE(app_->find<FigureView>("outcomePlots").figure().at(2).labels.at(0).text, "Simulated data");
        app_->type("outcomeMissing", "sex=male");
        QVERIFY(!app_->find<QTreeWidget>("outcomeStatistics").topLevelItem(1)->text(0).contains("People: 600"));
        app_->type("outcomeCut", "500");
        CHECK_CONTAINS(app_->find<QLabel>("outcomeProblem").text(), "one side of the cut-off");
    }

    void aCohortIsReviewedDoubtfulFirst()
    {
        for (unsigned n = 1; n <= 4; ++n) {
            Exam exam = examOf(n);
            if (n == 3)
                exam.conditions = {Condition::PacedRhythm};
            app_->folder().put(QString("cohort/%1").arg(n), exam);
        }
        app_->folder().put("cohort/5/exam.json", QByteArray("{"));
        StudyWindow& study = app_->window().study();
        study.analyseFolder(app_->folder().filePath("cohort"));
        const auto& list = app_->find<QTreeWidget>("cohort");
        QCOMPARE(list.topLevelItem(0)->text(3) + list.topLevelItem(1)->text(0), "Error3/exam.json");
        CHECK_CONTAINS(app_->find<QTreeWidget>("statistics").topLevelItem(0)->text(1),
                       "3 (left out: 1 poor, 1 without");
        for (const char* expected : {"3/exam.json", "1/exam.json"}) {
            app_->trigger("reviewNext");
            QVERIFY(app_->document().home().file.endsWith(expected));
        }
    }
};

SUBENDO_TEST(TestWorkflow)
#include "test_workflow.moc"
