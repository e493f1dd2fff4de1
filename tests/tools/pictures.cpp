// Takes the manual's pictures from simulated exams: `pictures COHORT FOLDER`, after `simulate cohort COHORT 60`.
#include "core/files/exam_file.h"
#include "core/store/filing.h"
#include "tests/support/synth.h"
#include "tests/support/window_driver.h"
#include "ui/common/preferences.h"
#include "ui/study/study_window.h"
#include "ui/window/report_commands.h"

#include <QtWidgets>

using namespace subendo;
using namespace subendo::test;

namespace {

class Photographer {
public:
    explicit Photographer(QString folder) : folder_(std::move(folder)) {}

    void takeExam()
    {
        fileEarlierVisits();
        const QString id = Patients(database()).get(1).patient.id;
        app_.expectPatient(id);
        app_.expect([this](QDialog& dialog) { takeAndClose(dialog, "import"); });
        commands().startExam({demoFile("carotid.csv"), demoFile("femoral.csv"), demoFile("brachial.csv")});
        const qint64 examId = fileExam(database(), loadExamFile(demoPath("carotid"))).revision.examId;
        takeQueue();
        commands().openStored(examId);
        takePage(Qt::Key_1, "inputs");
        takePage(Qt::Key_2, "review");
        takePage(Qt::Key_4, "history");
        takePage(Qt::Key_3, "results");
        takePage(Qt::Key_3, "context", "pwv");
        Preferences preferences = Preferences::load();
        preferences.reportFolder = "Documents/Subendo";
        preferences.save();
        app_.expect([this](QDialog& dialog) { takeAndClose(dialog, "sign"); });
        app_.trigger("sign");
        const QString pdf = app_.folder().filePath("report.pdf");
        writeReportPdf(reportOfOpenExam(app_.window().workspace(), false), pdf);
        static_cast<void>(run("pdftoppm", {"-png", "-r", "100", "-singlefile", pdf, folder_ + "/report"}));
    }

    void takeOtherMethods()
    {
        commands().openDemo("catheter");
        takePage(Qt::Key_3, "catheter", "invasive");
        commands().openDemo("runs");
        takePage(Qt::Key_3, "runs", "interpretation");
        commands().openDemo("echoes");
        app_.expect([this](QDialog& dialog) { takeAndClose(dialog, "walls"); });
        commands().editWalls(app_.document().exam().recordings.at(0).id());
    }

    void takeStudy(const QString& cohort)
    {
        StudyWindow& study = app_.window().study();
        study.show();
        study.analyseFolder(cohort);
        study.findChild<QTabWidget*>()->setCurrentIndex(1);
        take(study, "agreement");
        study.findChild<QTabWidget*>()->setCurrentIndex(2);
        app_.click("outcomeDemo");
        take(study, "outcomes");
    }

private:
    ExamCommands& commands() { return app_.window().commands(); }
    Database& database() { return app_.database(); }
    static QString demoFile(const char* name) { return QFileInfo(demoPath("carotid")).dir().filePath(name); }

    void fileEarlierVisits()
    {
        Exam exam = loadExamFile(demoPath("carotid"));
        for (unsigned visit = 1; visit <= 2; ++visit) {
            exam.date = exam.date.addYears(-1);
            exam.inputs.ageYears = exam.inputs.ageYears.value() - 1;
            exam.recordings =
                synth::Subject{
                    {.rateBpm = 80.0 - 5 * visit, .seconds = 14, .jitter = 0.02, .seed = visit}, {.rateHz = 250}, 0.005}
                    .exam()
                    .recordings;
            fileExam(database(), exam, {.signature = Signature::Signed});
        }
    }

    void takeQueue()
    {
        for (unsigned n = 2; n <= 4; ++n) {
            Exam exam =
                synth::Subject{{.seconds = 14, .jitter = n == 3 ? 0.2 : 0.02, .seed = 10 * n}, {.rateHz = 250}, 0.005}
                    .exam();
            exam.patient.id = "SIM-" + QString::number(n);
            exam.visit.time = QTime(7 + static_cast<int>(n), 30);
            if (n < 4)
                fileExam(database(), exam);
            else
                for (const Recording& recording : exam.recordings)
                    static_cast<void>(app_.fileOf(recording, "device/" + keyOf(recording.site) + ".csv"));
        }
        emit app_.window().workspace().storeChanged();
        app_.expectFileDialog(app_.folder().filePath("device"));
        app_.click("watchFolder");
        QTest::qWait(2500);
        take(app_.window(), "queue");
    }

    void take(QWidget& widget, const QString& name) const
    {
        if (&widget != &app_.window())
            widget.resize(1120, 680);
        QTest::qWait(300);
        widget.grab().save(folder_ + '/' + name + ".png");
    }

    void takeAndClose(QDialog& dialog, const QString& name) const
    {
        QTest::qWait(1500);
        take(dialog, name);
        dialog.reject();
    }

    void takePage(Qt::Key page, const QString& name, const QString& fromWidget = {})
    {
        app_.key(page, Qt::ControlModifier);
        QTest::qWait(100);
        if (!fromWidget.isEmpty()) {
            const QWidget& top = app_.find(fromWidget, &app_.find("resultsSplitter"));
            qobject_cast<QScrollArea*>(top.parentWidget()->parentWidget()->parentWidget())
                ->verticalScrollBar()
                ->setValue(top.y());
        }
        take(app_.window(), name);
    }

    WindowDriver app_;
    QString folder_;
};

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    const QStringList words = QApplication::arguments();
    if (words.size() != 3)
        return 2;
    applyLook(Look::Light);
    Photographer photographer(words[2]);
    photographer.takeExam();
    photographer.takeOtherMethods();
    photographer.takeStudy(words[1]);
    return 0;
}
