#include "core/files/exam_file.h"
#include "core/store/audit.h"
#include "core/store/filing.h"
#include "core/store/ledger.h"
#include "tests/support/synth.h"
#include "tests/support/window_driver.h"
#include "ui/common/figure_view.h"
#include "ui/study/study_window.h"

#include <QtWidgets>

using namespace subendo;
using namespace subendo::test;

/// The ways in which the window could put an exam under the wrong name, or lose it.
class TestPatientWorkflow : public QObject {
    Q_OBJECT

    [[nodiscard]] Database& database() const { return app_->database(); }

    static Exam examOf(const Patient& patient, unsigned seed)
    {
        Exam exam = synth::Subject{{.seconds = 12, .jitter = 0.02, .seed = seed}, {.rateHz = 125}}.exam();
        exam.patient = patient;
        return exam;
    }

    [[nodiscard]] QString report() const
    {
        const QString path = app_->folder().filePath("report.pdf");
        QFile::remove(path);
        app_->expectFileDialog(path);
        app_->trigger("pdf");
        return pdfText(path);
    }

    std::unique_ptr<WindowDriver> app_;

private slots:
    void init() { app_ = std::make_unique<WindowDriver>(); }

    void cleanup()
    {
        QVERIFY(app_->allExpectedCame());
        app_.reset();
    }

    void choosingTheWrongPatientLeavesTheirRecordAlone()
    {
        const Patient other{"B", "Other", Sex::Unknown, {}};
        const Revision theirs = fileExam(database(), examOf(other, 1)).revision;
        const Patient own{{}, {}, Sex::Female, QDate(1965, 5, 6)};
        QVERIFY(app_->window().commands().openFile(app_->folder().put("exam", examOf(own, 2))));
        const QByteArray before = contentOf(database().name());
        app_->expectPatient("B");
        app_->expect([](QDialog& dialog) { dialog.reject(); });
        app_->trigger("sign");
        QCOMPARE(contentOf(database().name()), before);
        QVERIFY(app_->document().exam().patient == own);

        app_->expectPatient("B");
        app_->trigger("saveToHistory");
        QVERIFY(Patients(database()).get(theirs.patientRow).patient == other);
        QCOMPARE(Exams(database()).revisions(theirs.examId).front().row, theirs.row);
    }

    void undoDoesNotBringAnEarlierIdentityBack()
    {
        fileExam(database(), examOf({"B", "Right", Sex::Male, {}}, 1));
        QVERIFY(app_->window().commands().openFile(app_->folder().put("exam", examOf({}, 2))));
        app_->key(Qt::Key_1, Qt::ControlModifier);
        app_->type("patient.name", "Wrong");
        app_->type("patient.weight_kg", "91");
        app_->expectPatient("B");
        app_->expectMessage("Name differs", "Continue");
        app_->trigger("saveToHistory");
        app_->document().undoStack().setIndex(0);
        QCOMPARE(app_->document().exam().inputs.weightKg, 76.0);
        const QString text = report();
        QVERIFY(text.contains("Right (B)") && text.contains("Trends") && !text.contains("Wrong"));
    }

    void aSignedReportShowsWhatWasSignedAndAMovedExamIsADraft()
    {
        const Revision revision = fileExam(database(), examOf({"A", "First", Sex::Male, QDate(1940, 5, 6)}, 1),
                                           {.signature = Signature::Signed})
                                      .revision;
        PatientRecord record = Patients(database()).get(revision.patientRow);
        record.patient.name = "Renamed";
        Patients(database()).update(record);
        Patients(database()).create({0, {"B", "Second", Sex::Male, QDate(1970, 1, 2)}, {}, {}});
        emit app_->window().workspace().storeChanged();
        QVERIFY(app_->window().commands().openStored(revision.examId));
        const QString signedText = report();
        for (const QString& words :
             {QString("First (A)"), QString("now reads: Renamed"), shortHash(revision.fingerprint)})
            CHECK_CONTAINS(signedText, words);
        QCOMPARE(auditTrail(database(), record.row).front().action, AuditAction::Exported);
        app_->trigger("anonymous");
        QVERIFY(!report().contains(QRegularExpression("First|Renamed|1940|Fingerprint")));
        app_->trigger("anonymous");

        app_->expectPatient("B");
        app_->expectMessage("Name differs", "Move");
        app_->expectMessage("cannot take that back", "Save a FHIR correction…");
        app_->expectFileDialog(app_->folder().filePath("correction.json"));
        app_->trigger("moveExam");
        const QString text = report();
        QVERIFY(text.contains("Second (B)") && text.contains("DRAFT") && text.contains("1970") &&
                !text.contains("1940"));
        const QByteArray correction = contentOf(app_->folder().filePath("correction.json"));
        QVERIFY(correction.contains("entered-in-error") && correction.contains("Renamed") &&
                !correction.contains("Second"));
    }

    void theReportMenuWritesDicomAndFhir()
    {
        const Exam exam = examOf({"A", "First", Sex::Male, {}}, 1);
        QVERIFY(app_->window().commands().openStored(
            fileExam(database(), exam, {.signature = Signature::Signed}).revision.examId));
        for (const char* format : {"dicom", "fhir"}) {
            const QString path = app_->folder().filePath(QString(format) + ".out");
            app_->expectDialog("hospitalDialog", [&](QDialog& dialog) { app_->type("accession", "ACC-17", &dialog); });
            app_->expectFileDialog(path);
            app_->trigger(format);
            QVERIFY(contentOf(path).contains("ACC-17") && contentOf(path).contains("application/pdf"));
            QCOMPARE(auditTrail(database(), 1).front().action, AuditAction::Exported);
        }
        CHECK_CONTAINS(contentOf(app_->folder().filePath("fhir.out")), R"("status": "final")");
    }

    void anotherDatabaseEmptiesTheCohortAndIsRemembered()
    {
        fileExam(database(), examOf({"A", {}, Sex::Male, {}}, 1));
        app_->window().study().loadHistory();
        QVERIFY(app_->window().study().hasCohort());
        const QString other = app_->folder().filePath("other.sqlite");
        app_->expectFileDialog(other);
        app_->trigger("newDatabase");
        QVERIFY(!app_->window().study().hasCohort());
        QCOMPARE(defaultDatabasePath(), other);

        // As when its drive is not connected.
        // Windows does not delete a file that is open.
        app_->restart();
        QVERIFY(QFile::remove(other));
        CHECK_FAILS(
            Workspace(defaultDatabasePath(), app_->folder().filePath("recovery")).store().await([](Database&) {}),
            "does not exist");
    }

    void aFullDiskKeepsTheFileTheWorkAndItsRecoveryCopy()
    {
        NOT_ON_WINDOWS("a file's size cannot be limited");
        const QString path = app_->folder().put("exam", examOf({}, 1));
        QVERIFY(app_->window().commands().openFile(path));
        app_->document().edit({}, [](Exam& exam) { exam.comment = "unsaved"; });
        app_->window().workspace().keepRecoveryCopy();
        auto& plot = app_->find<FigureView>("meanBeatView");
        const QString picture = app_->folder().filePath("plot.png");
        plot.save(picture);
        const auto kept = [&] {
            return std::tuple(filesIn(app_->folder().filePath("recovery")), contentOf(path), contentOf(picture));
        };
        const auto before = kept();
        app_->expectMessage("cannot be written", "OK");
        QString failure;
        {
            const FullDisk full;
            app_->window().commands().save();
            failure = failureOf([&] { plot.save(picture); });
        }
        CHECK_CONTAINS(failure, "cannot be written");
        QVERIFY(app_->document().isModified() && kept() == before);
    }
};

SUBENDO_TEST(TestPatientWorkflow)
#include "test_patient_workflow.moc"
