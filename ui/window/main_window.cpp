#include "ui/window/main_window.h"

#include "core/store/patients.h"
#include "ui/common/dialogs.h"
#include "ui/common/layout.h"
#include "ui/import/import_dialog.h"
#include "ui/inputs/inputs_page.h"
#include "ui/patients/history_page.h"
#include "ui/patients/patients_panel.h"
#include "ui/review/review_page.h"
#include "ui/study/study_window.h"
#include "ui/window/exam_view.h"
#include "ui/window/queue_page.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QMenu>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>

namespace subendo {

MainWindow::MainWindow(const Location& database, const QString& recoveryRoot)
    : workspace_(database, recoveryRoot), exams_(new ExamCommands(workspace_, this)), store_(workspace_, *exams_, this),
      patients_(new PatientsPanel(workspace_)), dock_(new QDockWidget(Text::tr("Patients"))), stack_(new QStackedWidget)
{
    setAcceptDrops(true);
    dock_->setObjectName("patientsDock");
    dock_->setFeatures(QDockWidget::NoDockWidgetFeatures);
    dock_->setWidget(patients_);
    addDockWidget(Qt::LeftDockWidgetArea, dock_);
    makeFileMenu();
    makeEditAndViewMenus();
    makePatientMenu();
    makeReportMenu();
    makeStudyAndHelpMenus();
    view_ = new ExamView(workspace_, {{named("save"), named("sign"), named("preview"), named("close")},
                                      named("choosePatient"),
                                      named("amend"),
                                      named("nextExam")});
    stack_->addWidget(scrolling(
        new QueuePage(workspace_, *exams_, {named("newExam"), named("open"), named("demo")}, *named("backupFolder"))));
    stack_->addWidget(view_);
    setCentralWidget(stack_);
    statusBar()->setSizeGripEnabled(false);
    connectPages();
    refreshActions();

    const QSettings settings;
    if (!restoreGeometry(settings.value("geometry").toByteArray()))
        resizeForText(*this, {1440, 860});
    if (!restoreState(settings.value("layout").toByteArray()))
        resizeDocks({dock_}, {forText(*this, 260)}, Qt::Horizontal);
    dock_->show();
    orderTabs(*this);
    for (QSplitter* splitter : findChildren<QSplitter*>())
        splitter->restoreState(settings.value(splitter->objectName()).toByteArray());
}

MainWindow::~MainWindow()
{
    // The pages refer to the workspace, which as a member would otherwise go before them.
    workspace_.document().disconnect();
    workspace_.document().undoStack().disconnect();
    patients_->disconnect();
    delete study_;
    delete stack_;
    delete dock_;
}

QAction* MainWindow::add(QMenu& menu, Needs needs, const char* name, const Text& text, const QKeySequence& key,
                         const std::function<void()>& run)
{
    QAction* made = action(this, name, text, key, [this, run] { attempt(this, run); });
    menu.addAction(made);
    actions_.emplace_back(made, needs);
    return made;
}

QAction* MainWindow::named(const char* name) const
{
    return findChild<QAction*>(name, Qt::FindDirectChildrenOnly);
}

QStringList MainWindow::askRecordings()
{
    return askRecordingPaths(this);
}

StudyWindow& MainWindow::study()
{
    if (study_ == nullptr) {
        study_ = new StudyWindow(workspace_, this);
        connect(study_, &StudyWindow::fileWanted, exams_, &ExamCommands::openFile);
        connect(study_, &StudyWindow::storedExamWanted, exams_, [this](qint64 examId) { exams_->openStored(examId); });
        connect(exams_, &ExamCommands::saved, study_, &StudyWindow::refreshOpenExam);
    }
    return *study_;
}

void MainWindow::connectPages()
{
    const auto tell = [this](const QString& text) { statusBar()->showMessage(text, 8000); };
    ExamDocument& document = workspace_.document();
    connect(&document, &ExamDocument::changed, this, &MainWindow::refreshActions);

    connect(&document, &ExamDocument::opened, this, [this, &document] {
        stack_->setCurrentIndex(document.isOpen() ? 1 : 0);
        // While an exam is open, no other patient is in view.
        dock_->setVisible(!document.isOpen());
        if (view_->review().isVisible())
            view_->review().setFocus();
        patients_->selectPatient(document.home().patientRow);
    });
    connect(&workspace_, &Workspace::recoveryFailed, this,
            [this](const QString& text) { statusBar()->showMessage(text); });
    connect(exams_, &ExamCommands::started, this, [this] {
        view_->showStep(ExamView::Inputs);
        view_->inputs().focusFirstEmptyField();
    });
    connect(exams_, &ExamCommands::saved, this, [this, tell] {
        tell(Text::tr("Saved."));
        patients_->selectPatient(workspace_.document().home().patientRow);
    });
    connect(exams_, &ExamCommands::signedOff, view_, &ExamView::showSignedOff);
    connect(&document, &ExamDocument::editRefused, this,
            [tell] { tell(Text::tr("This exam is signed. Choose Amend to change it.")); });
    connect(&view_->review(), &ReviewPage::hint, this, tell);
    connect(view_, &ExamView::wallsWanted, exams_, &ExamCommands::editWalls);
    connect(&view_->inputs(), &InputsPage::addRecordingsWanted, named("addRecordings"), &QAction::trigger);
    connect(&view_->inputs(), &InputsPage::editPatientWanted, named("editPatient"), &QAction::trigger);
    connect(&view_->history(), &HistoryPage::fileWanted, named("saveToHistory"), &QAction::trigger);
    connect(&view_->history(), &HistoryPage::openWanted, exams_, &ExamCommands::openStored);
    connect(patients_, &PatientsPanel::selectionChanged, this, &MainWindow::refreshActions);
    connect(patients_, &PatientsPanel::examActivated, this, [this](qint64 examId) { exams_->openStored(examId); });
    connect(patients_, &PatientsPanel::patientActivated, this, &MainWindow::openPatient);
}

void MainWindow::openPatient(qint64 row)
{
    attempt(this, [&] {
        const std::vector<Revision> exams =
            workspace_.store().await([row](Database& database) { return Exams(database).latest(row); });
        if (exams.empty())
            exams_->startExam(askRecordings(), row);
        else if (workspace_.document().home().patientRow == row || exams_->openStored(exams.back().examId))
            view_->showStep(ExamView::History);
    });
}

qint64 MainWindow::currentPatient() const
{
    const ExamDocument& document = workspace_.document();
    return document.isOpen() ? document.home().patientRow : patients_->selectedPatient();
}

qint64 MainWindow::currentExam() const
{
    const ExamDocument& document = workspace_.document();
    if (!document.isOpen())
        return patients_->selectedExam();
    return document.home().revision ? document.home().revision->examId : 0;
}

void MainWindow::refreshActions()
{
    const ExamDocument& document = workspace_.document();
    const bool open = document.isOpen();
    const std::array met{true,
                         open,
                         open && !document.isSigned(),
                         document.isSigned(),
                         currentPatient() > 0,
                         open || currentExam() > 0,
                         currentExam() > 0};
    for (const auto& [command, needs] : actions_)
        command->setEnabled(met.at(static_cast<std::size_t>(needs)));
    // A name in the title bar would show in task switchers and screen shares.
    setWindowTitle("Subendo[*]");
    setWindowModified(document.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(exams_->close());
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("layout", saveState());
    for (const QSplitter* splitter : findChildren<QSplitter*>())
        settings.setValue(splitter->objectName(), splitter->saveState());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!droppedPaths(*event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    // Later, so that the program that offered the files is not kept waiting behind a dialog.
    QMetaObject::invokeMethod(
        this, [this, paths = droppedPaths(*event)] { exams_->openPaths(paths); }, Qt::QueuedConnection);
}

} // namespace subendo

#include "moc_main_window.cpp"
