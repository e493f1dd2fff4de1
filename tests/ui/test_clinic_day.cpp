#include "core/store/filing.h"
#include "tests/support/synth.h"
#include "tests/support/window_driver.h"
#include "ui/common/figure_view.h"

#include <QtWidgets>

using namespace subendo;
using namespace subendo::test;

/// From the queue to a signed report, and the slips on the way that could end in a wrong one.
class TestClinicDay : public QObject {
    Q_OBJECT

    [[nodiscard]] Database& database() const { return app_->database(); }
    [[nodiscard]] ExamCommands& commands() const { return app_->window().commands(); }

    static Exam examOf(const QString& id, unsigned seed)
    {
        Exam exam = synth::Subject{{.seconds = 14, .jitter = 0.02, .seed = seed}, {.rateHz = 250}, 0.002}.exam();
        exam.patient = {id, "Name " + id, Sex::Male, QDate(1966, 1, 2)};
        return exam;
    }

    [[nodiscard]] QStringList filesOf(const Exam& exam, const QString& folder) const
    {
        QStringList paths;
        for (const Recording& recording : exam.recordings) {
            if (recording.site != Site::Brachial)
                paths << app_->fileOf(recording,
                                      QString("%1/%2%3.csv").arg(folder, keyOf(recording.site)).arg(recording.run));
        }
        return paths;
    }

    [[nodiscard]] qint64 file(const Exam& exam, Signature signature = Signature::Draft) const
    {
        const qint64 examId = fileExam(database(), exam, {.signature = signature}).revision.examId;
        emit app_->window().workspace().storeChanged();
        return examId;
    }

    [[nodiscard]] QString banner(const QWidget* within = nullptr) const
    {
        return app_->find<QLabel>("bannerName", within).text();
    }

    std::unique_ptr<WindowDriver> app_;

private slots:
    void init() { app_ = std::make_unique<WindowDriver>(); }

    void cleanup()
    {
        QVERIFY(app_->allExpectedCame());
        app_.reset();
    }

    void sixLooseFilesOfAKnownPatientAreSignedInTwelveClicks()
    {
        static_cast<void>(file(examOf("A", 50), Signature::Signed));
        const qint64 waiting = file(examOf("B", 51));
        int clicks = 0;
        const auto click = [&](QWidget& widget, QPoint at = {}) {
            ++clicks;
            QVERIFY(widget.isVisible() && widget.isEnabled());
            QTest::mouseClick(&widget, Qt::LeftButton, {}, at);
            QApplication::processEvents();
        };
        const auto clickOk = [&](QDialog& dialog) {
            click(*dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok));
        };
        app_->expect([&](QDialog& dialog) {
            auto& list = app_->find<QTreeWidget>("patients", &dialog);
            click(*list.viewport(), list.visualItemRect(list.findItems("(A)", Qt::MatchContains).at(0)).center());
            clickOk(dialog);
        });
        app_->expect([&](QDialog& dialog) {
            CHECK_CONTAINS(banner(&dialog), "Name A");
            clickOk(dialog);
        });
        QStringList urls;
        std::ranges::transform(filesOf(synth::examWithRuns({60, 61, 62}), "loose"), std::back_inserter(urls), urlOf);
        QCOMPARE(urls.size(), 6);
        app_->drop(urls);
        QTest::keyClicks(app_->window().focusWidget(), "130");
        app_->key(Qt::Key_Tab);
        QTest::keyClicks(app_->window().focusWidget(), "80");
        auto& steps = *app_->find<QTabWidget>("steps").tabBar();
        click(steps, steps.tabRect(1).center());
        for (int recording = 0; recording < 6; ++recording)
            click(app_->find("confirm"));
        app_->expect([&](QDialog& sheet) {
            QVERIFY(!app_->find("reservations", &sheet).isVisible());
            clickOk(sheet);
        });
        click(app_->find("signButton"));
        QVERIFY2(clicks <= 12, qPrintable(QString::number(clicks)));
        const QString report = app_->signedReport("A_" + QDate::currentDate().toString(Qt::ISODate), 1);
        for (const char* words : {"Name A (A)", "Signed off by tester", "7.9"})
            CHECK_CONTAINS(report, words);
        app_->click("nextExamButton");
        QCOMPARE(app_->document().home().revision->examId, waiting);
    }

    void theNextVisitRemembersStenosisAndAsksAboutFibrillation()
    {
        Exam first = examOf("A", 1);
        first.conditions = {Condition::AorticStenosis, Condition::AtrialFibrillation};
        static_cast<void>(file(first, Signature::Signed));
        app_->expectPatient("A");
        app_->expectMessage("Is it present today?", "Not today");
        app_->expectDialog("importDialog");
        QVERIFY(commands().startExam(filesOf(examOf("A", 2), "second")));
        QVERIFY(app_->document().exam().conditions == std::set{Condition::AorticStenosis});
        CHECK_CONTAINS(app_->headline("grade"), "Poor");
    }

    void aTypedIdBringsTheRecordsConditionsToTheSheet()
    {
        Exam first = examOf("A", 1);
        first.conditions = {Condition::AorticStenosis};
        static_cast<void>(file(first, Signature::Signed));
        app_->expectPatient();
        app_->expectDialog("importDialog");
        QVERIFY(commands().startExam(filesOf(examOf("A", 2), "second")));
        app_->type("patient.id", "A");
        app_->expectMessage("Aortic stenosis", "Continue");
        app_->expectDialog("signDialog", [&](QDialog& sheet) {
            QVERIFY(app_->find<QCheckBox>("aortic_stenosis", &sheet).isChecked());
        });
        app_->trigger("sign");
        QCOMPARE(Exams(database()).load(2).revision.grade, Grade::Poor);
    }

    void anotherPatientsFilesAreNotAddedAsASecondRunUnasked()
    {
        const QStringList theirs = filesOf(examOf("B", 2), "theirs");
        static_cast<void>(file(examOf("B", 3)));
        app_->expectPatient("B");
        app_->expectDialog("importDialog");
        QVERIFY(commands().startExam(theirs) && commands().save());
        QVERIFY(commands().openStored(file(examOf("A", 1))));
        app_->expectDialog("importDialog");
        app_->expectMessage("Name B (B)", "Cancel");
        QVERIFY(!commands().addRecordings(theirs));
        QCOMPARE(app_->document().exam().recordings.size(), 3U);
    }

    void patientCommandsActOnTheOpenPatient()
    {
        const qint64 examId = file(examOf("A", 1));
        static_cast<void>(file(examOf("B", 2)));
        QVERIFY(commands().openStored(examId));
        auto& list = app_->find<QTreeWidget>("patientList");
        QVERIFY(!list.isVisible());
        list.setCurrentItem(list.findItems("(B)", Qt::MatchContains).at(0));
        app_->expectDialog("patientDialog", [&](QDialog& dialog) {
            QCOMPARE(app_->find<QLineEdit>("id", &dialog).text(), "A");
            app_->click("paced_rhythm", &dialog);
        });
        app_->trigger("editPatient");
        CHECK_CONTAINS(banner(), "Name A");
        QVERIFY(PatientFile::of(database(), 1).facts().conditions.contains(Condition::PacedRhythm));
    }

    void aLookalikeIsNotCreatedUnasked()
    {
        static_cast<void>(file(examOf("A", 1)));
        app_->expectDialog("patientDialog", [&](QDialog& dialog) {
            for (const auto& [field, text] : {std::pair{"id", "Z9"}, {"name", "name a"}, {"born", "1966-01-02"}})
                app_->type(field, text, &dialog);
        });
        app_->expectMessage("Name A (A)", "The same person");
        app_->trigger("newPatient");
        QVERIFY(!Patients(database()).find("Z9"));
    }

    void enterDoesNotSignAPoorExam()
    {
        Exam exam = examOf("A", 1);
        exam.conditions = {Condition::AorticStenosis};
        for (Recording& recording : exam.recordings)
            recording.confirmedBy = "tester";
        QVERIFY(commands().openStored(file(exam)));
        app_->expect([&](QDialog& sheet) {
            CHECK_CONTAINS(app_->find<QLabel>("signWarnings", &sheet).text().toLower(), "aortic stenosis");
            app_->find<QPlainTextEdit>("signComment", &sheet).setPlainText("Kept");
            QTest::keyClick(&app_->find("signer", &sheet), Qt::Key_Return);
            QVERIFY(!sheet.isVisible());
        });
        app_->trigger("sign");
        QVERIFY(!Exams(database()).load(1).revision.isSigned);
        QCOMPARE(app_->document().exam().comment, "Kept");
    }

    void aSignedExamChangesOnlyByAnAmendmentThatIsPrinted()
    {
        QVERIFY(commands().openStored(file(examOf("A", 1), Signature::Signed)));
        const QString signedTile = app_->headline("sevr_new_pct");
        app_->key(Qt::Key_2, Qt::ControlModifier);
        auto& view = app_->find<FigureView>("meanBeatView");
        const auto dragNotch = [&] {
            const auto& marks = view.figure().at(0).dots;
            const QPoint notch =
                view.toPixel(0, std::ranges::max(marks, {}, [](const auto& dot) { return dot.at.x(); }).at).toPoint();
            QTest::mousePress(&view, Qt::LeftButton, Qt::ShiftModifier, notch);
            QTest::mouseMove(&view, notch + QPoint(12, 0));
            QTest::mouseRelease(&view, Qt::LeftButton, Qt::ShiftModifier, notch + QPoint(12, 0));
        };
        dragNotch();
        QVERIFY(app_->headline("sevr_new_pct") == signedTile && !app_->document().isModified());

        app_->expectDialog("amendDialog",
                           [&](QDialog& dialog) { app_->type("answer", "The <notch> was early", &dialog); });
        app_->trigger("amend");
        dragNotch();
        QVERIFY(app_->headline("sevr_new_pct") != signedTile);
        app_->expectDialog("signDialog");
        app_->trigger("sign");
        CHECK_CONTAINS(app_->signedReport("A_2026-03-04_rev2", 1), "The <notch> was early");
        QVERIFY(commands().openStored(1, 1));
        QCOMPARE(app_->headline("sevr_new_pct"), signedTile);
    }

    void anExportGetsItsLightOnceItIsWholeAndIsFiledOnlyWhenAsked()
    {
        static_cast<void>(file(examOf("A", 1)));
        Exam exam = examOf("A", 2);
        Traces& femoral = exam.recordings[1].traces;
        femoral.pulse = SignalPtr(synth::scaled(*femoral.pulse, -1, 0));
        const QByteArray carotid = contentOf(app_->fileOf(exam.recordings[0], "whole.csv"));
        static_cast<void>(app_->fileOf(exam.recordings[1], "device/femoral.csv"));
        app_->expectFileDialog(app_->folder().filePath("device"));
        app_->click("watchFolder");
        auto& list = app_->find<QTreeWidget>("arrivals");
        const auto light = [&](const char* name) {
            const auto rows = list.findItems(name, Qt::MatchExactly);
            return rows.isEmpty() ? QString() : rows.first()->text(3) + rows.first()->text(4);
        };
        QFile written(app_->folder().filePath("device/carotid.csv"));
        QVERIFY(written.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
        qsizetype at = 0;
        // The device is still writing when the other file appears.
        for (; light("femoral.csv").isEmpty() && at < carotid.size(); at += 100) {
            written.write(carotid.mid(at, 100));
            QTest::qWait(50);
        }
        CHECK_CONTAINS(light("femoral.csv"), "Poor");
        QCOMPARE(light("carotid.csv"), "");
        written.write(carotid.mid(at));
        written.close();
        QTRY_VERIFY_WITH_TIMEOUT(light("carotid.csv").contains("Good"), 60000);
        QCOMPARE(app_->find<QTreeWidget>("pending").topLevelItemCount(), 1);

        const auto before = filesIn(app_->folder().filePath("device"));
        list.setCurrentItem(list.findItems("carotid.csv", Qt::MatchExactly).at(0));
        app_->expectPatient("A");
        app_->expectDialog("importDialog");
        app_->click("startFromArrivals");
        QVERIFY(commands().save() && commands().close());
        QTRY_COMPARE_WITH_TIMEOUT(list.topLevelItemCount(), 1, 60000);
        QCOMPARE(app_->find<QTreeWidget>("pending").topLevelItemCount(), 2);
        QCOMPARE(filesIn(app_->folder().filePath("device")), before);
    }
};

SUBENDO_TEST(TestClinicDay)
#include "test_clinic_day.moc"
