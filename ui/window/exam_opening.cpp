#include "ui/window/exam_commands.h"

#include "core/analysis/analyse.h"
#include "core/files/exam_file.h"
#include "core/formats/echo_file.h"
#include "core/store/patients.h"

#include "ui/common/dialogs.h"
#include "ui/common/patient_banner.h"
#include "ui/import/import_dialog.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QSettings>

namespace subendo {
namespace {

/// The row of the patient whom an exam file names beyond doubt, or 0. The exam takes their lasting conditions.
qint64 lookUpPatient(const std::function<std::unique_ptr<Database>()>& connect, Exam& exam)
{
    try {
        const std::unique_ptr<Database> database = exam.patient.id.isEmpty() ? nullptr : connect();
        const auto record = database ? Patients(*database).find(exam.patient.id) : std::nullopt;
        if (!record || !identityConflict(record->patient, exam.patient).isEmpty())
            return 0;
        takeConditions(PatientFile::of(*database, record->row).facts(), exam);
        return record->row;
    } catch (const Error&) {
        // The file opens without the database too, and filing it settles the patient.
        return 0;
    }
}

} // namespace

std::vector<Demo> demos()
{
    return {{"carotid", Text::tr("Carotid, femoral and brachial")},
            {"runs", Text::tr("Two runs")},
            {"catheter", Text::tr("Catheter beside carotid")},
            {"radial", Text::tr("Radial pulse")},
            {"brachial", Text::tr("Central pressure from the arm")},
            {"ultrasound", Text::tr("Local carotid stiffness")},
            {"echoes", Text::tr("Raw ultrasound")}};
}

QString demoPath(const QString& name)
{
    return QCoreApplication::applicationDirPath() + "/../share/subendo/demo/" + name + ".json";
}

ExamCommands::ExamCommands(Workspace& workspace, QWidget* window)
    : QObject(window), workspace_(workspace), document_(workspace.document()), window_(window)
{
}

QStringList ExamCommands::recentFiles()
{
    return QSettings().value("recentFiles").toStringList();
}

void ExamCommands::openPaths(const QStringList& paths)
{
    if (paths.isEmpty())
        return;
    const auto exam = std::ranges::find_if(paths, [](const QString& path) {
        return path.endsWith(".json", Qt::CaseInsensitive) || QFileInfo(path).isDir();
    });
    if (exam != paths.end()) {
        openFile(*exam);
        return;
    }
    QStringList stacks;
    if (paths.size() == 1 && paths.first().endsWith(".mat", Qt::CaseInsensitive) &&
        !attemptInBackground(window_, Text::tr("Reading the recording…"),
                             [&](Progress& progress) { stacks = echoVariablesIn(paths.first(), &progress); }))
        return;
    if (!stacks.isEmpty()) {
        importEchoes(paths.first());
        return;
    }
    const auto target = askWhereRecordingsBelong();
    if (target == Target::NewExam)
        startExam(paths);
    else if (target == Target::OpenExam)
        addRecordings(paths);
}

std::optional<ExamCommands::Target> ExamCommands::askWhereRecordingsBelong()
{
    if (!document_.isOpen() || document_.isSigned())
        return Target::NewExam;
    return choose<Target>(window_, Text::tr("Where do these recordings belong?"),
                          {Text::tr("In a new exam"), Target::NewExam},
                          {Text::tr("In the open exam"), Target::OpenExam});
}

bool ExamCommands::load(const QString& path, FileRole role)
{
    const bool asDemo = role == FileRole::Demo;
    Exam exam;
    Analysis analysis;
    qint64 row = 0;
    const auto job = [&, connect = workspace_.connector()](Progress& progress) {
        exam = loadExamFile(path, &progress);
        progress.report(0, 0);
        row = asDemo ? 0 : lookUpPatient(connect, exam);
        analysis = analyse(exam);
    };
    if (!settleUnsavedWork() || !attemptInBackground(window_, Text::tr("Opening the exam…"), job))
        return false;
    const QString file = QFileInfo(examFileAt(path)).absoluteFilePath();
    document_.open(asDemo ? withoutSources(exam) : exam, std::move(analysis), {asDemo ? QString() : file, {}, row});
    confirmedNotices_.clear();
    if (!asDemo)
        noteRecentFile(file);
    return true;
}

void ExamCommands::noteRecentFile(const QString& path)
{
    QStringList recent = recentFiles();
    recent.removeAll(path);
    QSettings().setValue("recentFiles", (QStringList{path} + recent).mid(0, 8));
}

bool ExamCommands::openFile(const QString& path)
{
    return load(path, FileRole::Exam);
}

bool ExamCommands::openDemo(const QString& name)
{
    return name == "echoes" ? openEchoDemo() : load(demoPath(name), FileRole::Demo);
}

bool ExamCommands::openStored(qint64 examId, int revision)
{
    StoredExam stored;
    Analysis analysis;
    const auto job = [&, connect = workspace_.connector()](Progress&) {
        stored = Exams(*connect()).load(examId, revision);
        analysis = analyse(stored.exam);
    };
    if (!settleUnsavedWork() || !attemptInBackground(window_, Text::tr("Opening the exam…"), job))
        return false;
    document_.open(stored.exam, std::move(analysis), {{}, stored.revision, stored.revision.patientRow},
                   stored.findings);
    confirmedNotices_.clear();
    return true;
}

bool ExamCommands::startExam(const QStringList& recordings, qint64 patientRow, const VisitDetails& ordered)
{
    Exam exam;
    exam.visit = ordered;
    ImportDialog dialog(exam, window_);
    if (recordings.isEmpty() || !settleUnsavedWork() || !dialog.addFiles(recordings))
        return false;
    const auto row = settlePatient(exam, dialog.namedPatient(), patientRow);
    if (!row)
        return false;
    dialog.setPatient(exam.patient);
    setPatientOf(dialog, PatientLine::of(exam.patient, exam.conditions));
    if (dialog.exec() != QDialog::Accepted)
        return false;
    dialog.applyTo(exam);
    Analysis analysis;
    if (!confirmRecordings(&dialog, exam, *row, 0) ||
        !attemptInBackground(window_, Text::tr("Finding the landmarks…"), [&](Progress&) { analysis = analyse(exam); }))
        return false;
    openNew(exam, std::move(analysis), *row);
    return true;
}

void ExamCommands::openNew(const Exam& exam, Analysis analysis, qint64 patientRow)
{
    document_.open(exam, std::move(analysis), {{}, {}, patientRow});
    document_.markUnsaved();
    emit started();
}

bool ExamCommands::openNext()
{
    const auto open = document_.home().revision;
    for (const Revision& revision :
         workspace_.store().await([](Database& database) { return Exams(database).pending(); })) {
        if (!open || open->examId != revision.examId)
            return openStored(revision.examId);
    }
    return close();
}

bool ExamCommands::addRecordings(const QStringList& paths)
{
    ImportDialog dialog(document_.exam(), window_);
    if (!dialog.addFiles(paths) || dialog.exec() != QDialog::Accepted)
        return false;
    Exam exam = document_.exam();
    dialog.applyTo(exam);
    const Home home = document_.home();
    Exam added = exam;
    std::erase_if(added.recordings,
                  [this](const Recording& own) { return std::ranges::count(document_.exam().recordings, own) > 0; });
    Analysis analysis = document_.analysis();
    if (!confirmRecordings(window_, added, home.patientRow, home.revision ? home.revision->examId : 0) ||
        !attemptInBackground(window_, Text::tr("Finding the landmarks…"),
                             [&](Progress&) { analysis = analyse(exam, &analysis); }))
        return false;
    if (document_.home().patientRow > 0)
        document_.takePatient(exam.patient);
    document_.replace(Text::tr("Import recordings"), exam, std::move(analysis));
    return true;
}

bool ExamCommands::close()
{
    if (!settleUnsavedWork())
        return false;
    document_.close();
    return true;
}

bool ExamCommands::settleUnsavedWork()
{
    document_.cancelPreview();
    if (!document_.isModified())
        return true;
    const auto work = choose<Work>(window_, Text::tr("The open exam has unsaved changes."),
                                   {Text::tr("Save"), Work::Keep}, {Text::tr("Discard the changes"), Work::Discard});
    return work == Work::Discard || (work == Work::Keep && save());
}

void ExamCommands::offerRecovery()
{
    attempt(window_, [this] {
        while (const auto exam = document_.isModified() ? std::nullopt : workspace_.abandonedExam()) {
            const QString who = displayName(exam->patient);
            const auto work =
                choose<Work>(window_,
                             Text::tr("Subendo did not close properly, and kept an unsaved exam: %1.")
                                 .arg(who.isEmpty() ? Text::tr("Patient not named").str() : who),
                             {Text::tr("Continue with it"), Work::Keep}, {Text::tr("Discard it"), Work::Discard});
            if (work == Work::Keep)
                workspace_.resumeAbandoned();
            if (work != Work::Discard)
                return;
            workspace_.discardAbandoned();
        }
    });
}

} // namespace subendo

#include "moc_exam_commands.cpp"
