#include "ui/window/main_window.h"

#include "core/text/version.h"
#include "ui/common/dialogs.h"
#include "ui/common/manual.h"
#include "ui/figures/results_text.h"
#include "ui/hospital/site_dialog.h"
#include "ui/patients/patients_panel.h"
#include "ui/sensors/sensor_dialog.h"
#include "ui/study/study_window.h"
#include "ui/window/exam_view.h"
#include "ui/window/preferences_dialog.h"
#include "ui/window/report_commands.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>

#include <QMenuBar>

namespace subendo {

void MainWindow::makeFileMenu()
{
    QMenu& menu = *menuBar()->addMenu(Text::tr("&File"));
    add(menu, Needs::Nothing, "newExam", Text::tr("New exam from recordings…"), QKeySequence::New,
        [this] { exams_->startExam(askRecordings()); });
    add(menu, Needs::Nothing, "open", Text::tr("Open an exam file…"), QKeySequence::Open,
        [this] { exams_->openPaths(askOpenPaths(this, Text::tr("Open an exam file"), "JSON (*.json);;* (*)")); });
    QMenu* recent = menu.addMenu(Text::tr("Recent files"));
    connect(&menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : ExamCommands::recentFiles())
            recent->addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this,
                              [this, path] { exams_->openFile(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* simulated = menu.addMenu(Text::tr("Simulated exams"));
    for (const Demo& demo : demos())
        simulated->addAction(demo.label, this, [this, name = demo.name] { exams_->openDemo(name); });
    addAction(
        action(this, "demo", Text::tr("Try a simulated exam"), {}, [this] { exams_->openDemo(demos().front().name); }));
    add(menu, Needs::UnsignedExam, "addRecordings", Text::tr("Add recordings…"), Qt::CTRL | Qt::Key_I,
        [this] { exams_->addRecordings(askRecordings()); });
    add(menu, Needs::Nothing, "importEchoes", Text::tr("Import raw ultrasound…"), {},
        [this] { exams_->importEchoes(askOpenPaths(this, Text::tr("Raw ultrasound"), {}).value(0)); });
    menu.addSeparator();
    add(menu, Needs::UnsignedExam, "save", Text::tr("Save"), QKeySequence::Save, [this] { exams_->save(); });
    add(menu, Needs::UnsignedExam, "saveToHistory", Text::tr("Save to the patient's history"), Qt::CTRL | Qt::Key_D,
        [this] { exams_->saveToHistory(); });
    add(menu, Needs::Exam, "saveAs", Text::tr("Save as an exam file…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S,
        [this] { exams_->saveAsFile(); });
    add(menu, Needs::Exam, "export", Text::tr("Export to a portable folder…"), {}, [this] { exams_->exportFolder(); });
    add(menu, Needs::UnsignedExam, "sign", Text::tr("Sign off…"), Qt::CTRL | Qt::Key_G,
        [this] { exams_->saveToHistory(Signature::Signed); });
    add(menu, Needs::SignedExam, "amend", Text::tr("Amend…"), {}, [this] { exams_->amend(); });
    add(menu, Needs::Nothing, "nextExam", Text::tr("Next exam"), Qt::CTRL | Qt::SHIFT | Qt::Key_G,
        [this] { exams_->openNext(); });
    menu.addSeparator();
    QMenu& database = *menu.addMenu(Text::tr("Database"));
    add(database, Needs::Nothing, "backUp", Text::tr("Back up…"), {}, [this] { store_.backUp(); });
    add(database, Needs::Nothing, "backupFolder", Text::tr("Folder for daily backups…"), {},
        [this] { store_.chooseBackupFolder(); });
    add(database, Needs::Nothing, "restore", Text::tr("Restore a backup…"), {}, [this] { store_.restore(); });
    add(database, Needs::Nothing, "openDatabase", Text::tr("Open another…"), {}, [this] { store_.openDatabase(); });
    add(database, Needs::Nothing, "newDatabase", Text::tr("Create another…"), {}, [this] { store_.newDatabase(); });
    add(database, Needs::Nothing, "connect", Text::tr("Connect to a server…"), {},
        [this] { store_.connectToServer(); });
    add(database, Needs::Nothing, "verify", Text::tr("Verify"), {}, [this] { store_.verify(); });
    add(database, Needs::Nothing, "deletions", Text::tr("Log of deletions, backups and restores…"), {},
        [this] { store_.showAudit(0); });
    menu.addSeparator();
    add(menu, Needs::Exam, "close", Text::tr("Queue"), QKeySequence::Close, [this] { exams_->close(); });
    add(menu, Needs::Nothing, "quit", Text::tr("Quit"), Qt::CTRL | Qt::Key_Q, [this] {
        close();
    })->setMenuRole(QAction::QuitRole);
}

void MainWindow::makeEditAndViewMenus()
{
    QMenu& edit = *menuBar()->addMenu(Text::tr("&Edit"));
    const QUndoStack& stack = workspace_.document().undoStack();
    edit.addAction(stack.createUndoAction(this, Text::tr("Undo:")));
    edit.actions().last()->setShortcuts(QKeySequence::Undo);
    edit.addAction(stack.createRedoAction(this, Text::tr("Redo:")));
    QList<QKeySequence> redoKeys = QKeySequence::keyBindings(QKeySequence::Redo);
    for (const QKeySequence& key :
         {QKeySequence(Qt::CTRL | Qt::Key_Y), QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_Z)}) {
        if (!redoKeys.contains(key))
            redoKeys << key;
    }
    edit.actions().last()->setShortcuts(redoKeys);
    edit.addSeparator();
    add(edit, Needs::Exam, "copyResults", Text::tr("Copy the results as a table"), Qt::CTRL | Qt::SHIFT | Qt::Key_C,
        [this] { QApplication::clipboard()->setText(resultsAsTable(workspace_.document().findings())); });
    edit.addSeparator();
    add(edit, Needs::Nothing, "sensorProfiles", Text::tr("Sensor profiles…"), {}, [this] { editSensorProfiles(this); });
    add(edit, Needs::Nothing, "hospital", Text::tr("Hospital systems…"), {}, [this] {
        editHospitalSite(this);
        emit workspace_.siteChanged();
        emit workspace_.storeChanged();
    });
    add(edit, Needs::Nothing, "preferences", Text::tr("Preferences…"), Qt::CTRL | Qt::Key_Comma, [this] {
        editPreferences(this);
        // Queued, so that a new palette has reached the pages before they colour their text.
        QMetaObject::invokeMethod(&workspace_.document(), &ExamDocument::changed, Qt::QueuedConnection);
    })->setMenuRole(QAction::PreferencesRole);

    QMenu& view = *menuBar()->addMenu(Text::tr("&View"));
    int step = 0;
    for (const Text& name : {Text::tr("Inputs"), Text::tr("Waveforms"), Text::tr("Results"), Text::tr("History")}) {
        add(view, Needs::Exam, "", name, Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + step),
            [this, step] { view_->showStep(static_cast<ExamView::Step>(step)); });
        ++step;
    }
}

void MainWindow::makePatientMenu()
{
    QMenu& menu = *menuBar()->addMenu(Text::tr("&Patient"));
    add(menu, Needs::Nothing, "newPatient", Text::tr("New patient…"), Qt::CTRL | Qt::SHIFT | Qt::Key_N,
        [this] { patients_->selectPatient(store_.newPatient()); });
    add(menu, Needs::Patient, "newVisit", Text::tr("New exam for this patient…"), {},
        [this] { exams_->startExam(askRecordings(), currentPatient()); });
    add(menu, Needs::Patient, "editPatient", Text::tr("Edit the patient's record…"), {},
        [this] { store_.editPatient(currentPatient()); });
    add(menu, Needs::Patient, "audit", Text::tr("Audit trail…"), {}, [this] { store_.showAudit(currentPatient()); });
    menu.addSeparator();
    add(menu, Needs::AnyExam, "moveExam", Text::tr("Move the exam to another patient…"), {}, [this] {
        if (currentExam() > 0)
            store_.moveExam(currentExam());
        else
            exams_->choosePatient();
    });
    addAction(
        action(this, "choosePatient", Text::tr("Choose the patient…"), {}, [this] { named("moveExam")->trigger(); }));
    add(menu, Needs::StoredExam, "deleteDraft", Text::tr("Delete the draft…"), {},
        [this] { store_.deleteDraft(currentExam()); });
    add(menu, Needs::Patient, "mergePatient", Text::tr("Merge into another patient…"), {},
        [this] { store_.mergePatient(currentPatient()); });
    add(menu, Needs::Patient, "deletePatient", Text::tr("Delete the patient…"), {},
        [this] { store_.deletePatient(currentPatient()); });
    patients_->setCommands(menu.actions());
    menu.addSeparator();
    add(menu, Needs::Nothing, "find", Text::tr("Find a patient"), QKeySequence::Find, [this] {
        if (exams_->close())
            patients_->setFocus();
    })->setShortcuts({QKeySequence(QKeySequence::Find), QKeySequence(Qt::Key_F9)});
}

void MainWindow::makeReportMenu()
{
    QMenu& menu = *menuBar()->addMenu(Text::tr("&Report"));
    const auto with = [this](void (*command)(QWidget*, const Report&)) {
        return [this, command] {
            Report report = reportOfOpenExam(workspace_, named("anonymous")->isChecked());
            report.brief = named("brief")->isChecked();
            command(this, report);
        };
    };
    add(menu, Needs::Exam, "preview", Text::tr("Preview the report…"), Qt::CTRL | Qt::Key_R, with(previewReport));
    add(menu, Needs::Exam, "print", Text::tr("Print…"), QKeySequence::Print, with(printReportWithDialog));
    add(menu, Needs::Exam, "pdf", Text::tr("Save as PDF…"), Qt::CTRL | Qt::Key_E, with(saveReportAsPdf));
    add(menu, Needs::Exam, "dicom", Text::tr("Save as DICOM…"), {}, with(saveReportAsDicom));
    add(menu, Needs::Exam, "fhir", Text::tr("Save as FHIR…"), {}, with(saveReportAsFhir));
    menu.addSeparator();
    add(menu, Needs::Nothing, "brief", Text::tr("Page 1 only"), {}, [] {})->setCheckable(true);
    add(menu, Needs::Nothing, "anonymous", Text::tr("Leave out identifying details"), {}, [] {})->setCheckable(true);
}

void MainWindow::makeStudyAndHelpMenus()
{
    QMenu& studies = *menuBar()->addMenu(Text::tr("&Study"));
    add(studies, Needs::Nothing, "study", Text::tr("Cohort, agreement and outcomes…"), {}, [this] { study().show(); });
    add(studies, Needs::Nothing, "reviewNext", Text::tr("Next exam to review"), Qt::CTRL | Qt::Key_J,
        [this] { study().hasCohort() ? study().reviewNext() : study().show(); });

    QMenu& help = *menuBar()->addMenu(Text::tr("&Help"));
    add(help, Needs::Nothing, "help", Text::tr("Manual"), QKeySequence::HelpContents,
        [this] { showManual(this, workspace_.document().isOpen() ? view_->helpTopic() : "manual.md"); });
    add(help, Needs::Nothing, "keys", Text::tr("Keys for the review"), {}, [this] {
        showNotice(
            this,
            Text::tr("Up, Down: choose a landmark\nLeft, Right: move it by 1 ms (with Shift, 5 ms)\nPage Up, Page "
                     "Down: previous or next beat\nN: next doubtful beat\nO: take the other of two notches\nX: "
                     "exclude or restore the beat or stretch\nS: select a stretch\nA, Delete: add or delete a "
                     "beat\nR, Shift+R: reset the landmark or the recording\nI: flip the ECG\n+, −, F: zoom in, "
                     "zoom out, fit\nCtrl+Left, Ctrl+Right: pan\nC, D: caliper, derivatives\nEsc: cancel a "
                     "drag\nCtrl+Enter: confirm and go to the next site"));
    });
    add(help, Needs::Nothing, "about", Text::tr("About Subendo"), {}, [this] {
        showNotice(this, Text::tr("Subendo %1\nFree software under the GNU GPL, version 3 or later, without any "
                                  "warranty.\n\n%2\n\nDatabase: %3")
                             .arg(programVersion())
                             .arg(Text::tr("Subendo is not a certified medical device, and has not been compared with "
                                           "a catheter in a patient study."))
                             .arg(workspace_.location().shown()));
    })->setMenuRole(QAction::AboutRole);
}

} // namespace subendo
