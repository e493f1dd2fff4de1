#include "ui/document/workspace.h"

#include "core/analysis/analyse.h"
#include "core/store/backup.h"
#include "core/store/patients.h"
#include "core/store/visits.h"
#include "ui/common/preferences.h"

#include <QApplication>
#include <QScopeGuard>

namespace subendo {

namespace {

std::pair<qint64, qint64> fileWantedBy(const Home& home)
{
    return {home.patientRow, home.revision ? home.revision->examId : 0};
}

} // namespace

Workspace::Workspace(Location database, const QString& recoveryRoot)
    : location_(std::move(database)), recoveryRoot_(recoveryRoot),
      store_(std::make_unique<StoreWorker>(location_, openingFor(location_))),
      recovery_(std::make_unique<RecoveryFolder>(recoveryRoot))
{
    recoveryTimer_.setSingleShot(true);
    recoveryTimer_.setInterval(1500);
    connect(&recoveryTimer_, &QTimer::timeout, this, &Workspace::keepRecoveryCopy);
    connect(&document_, &ExamDocument::changed, this, [this] {
        if (!document_.isModified() && !document_.isPreviewing())
            recovery_->discard();
        else if (!recoveryTimer_.isActive())
            recoveryTimer_.start();
    });
    // A list must not change under a menu, a question or the mouse.
    refreshTimer_.setInterval(100);
    connect(&refreshTimer_, &QTimer::timeout, this, [this] {
        if (QApplication::activeModalWidget() != nullptr || QApplication::activePopupWidget() != nullptr ||
            QApplication::mouseButtons() != Qt::NoButton)
            return;
        refreshTimer_.stop();
        emit serverChanged();
    });
    for (const auto signal : {&Workspace::storeChanged, &Workspace::serverChanged})
        connect(this, signal, this, &Workspace::readPatientFile);
    connect(&document_, &ExamDocument::opened, this, [this] { fileOf_ = {-1, -1}; });
    attend();
}

void Workspace::attend()
{
    serverWatch_ = location_.isServer() ? std::make_unique<ServerWatch>(location_) : nullptr;
    if (serverWatch_)
        connect(serverWatch_.get(), &ServerWatch::changed, &refreshTimer_, qOverload<>(&QTimer::start));
    backups_ = location_.isServer() ? nullptr : std::make_unique<BackupKeeper>(location_);
    if (backups_)
        connect(backups_.get(), &BackupKeeper::changed, this, &Workspace::backupsChanged);
    emit backupsChanged();
}

std::function<std::unique_ptr<Database>()> Workspace::connector() const
{
    return [location = location_, user = Preferences::load().reviewer] {
        auto database = std::make_unique<Database>(location, Opening::Existing);
        database->setUser(user);
        return database;
    };
}

void Workspace::switchDatabase(const Location& location)
{
    auto opened = std::make_unique<StoreWorker>(location, Opening::OrCreate);
    opened->await([](Database&) {});
    store_ = std::move(opened);
    const bool sameServer = location.isServer() && location.name() == location_.name();
    location_ = location;

    rememberDatabase(location_);
    attend();
    if (!sameServer)
        emit databaseReplaced();
    emit storeChanged();
}

QString Workspace::restoreDatabase(const QString& backupPath)
{
    backups_.reset();
    // The worker has no connection until its first job, and the next comes only after the restore.
    store_ = std::make_unique<StoreWorker>(location_, openingFor(location_));
    const QScopeGuard resume([this] {
        attend();
        emit storeChanged();
    });
    QString kept = subendo::restoreDatabase(backupPath, location_.name(), Preferences::load().reviewer);
    emit databaseReplaced();
    return kept;
}

const PatientFile* Workspace::patientFile()
{
    if (fileOf_ != fileWantedBy(document_.home()))
        readPatientFile();
    return file_ ? &*file_ : nullptr;
}

void Workspace::readPatientFile()
{
    const std::pair wanted = fileWantedBy(document_.home());
    // The same patient's stays on show until the new one is there.
    if (std::exchange(fileOf_, wanted) != wanted) {
        file_.reset();
        fileProblem_ = {};
    }
    fileRequest_ = {};
    if (wanted.first == 0)
        return;
    const auto take = [this](std::optional<PatientFile> file, const Text& problem) {
        file_ = std::move(file);
        fileProblem_ = problem;
        emit patientFileRead();
    };
    fileRequest_ = store_->ask(
        [wanted](Database& database) { return PatientFile::of(database, wanted.first).without(wanted.second); },
        [take](const PatientFile& file) { take(file, {}); }, [take](const Text& problem) { take({}, problem); });
}

Findings Workspace::comparedFindings()
{
    const PatientFile* file = patientFile();
    Findings findings = document_.findings();
    if (!findings.changes && file != nullptr)
        findings.changes = changesSince(file->visits, fileOf_.second, document_.exam(), findings);
    return findings;
}

void Workspace::keepRecoveryCopy()
{
    if (document_.isPreviewing()) {
        recoveryTimer_.start();
        return;
    }
    if (!document_.isModified())
        return;
    const Home& home = document_.home();
    try {
        recovery_->keep({document_.exam(),
                         {{"file", home.file},
                          {"database", location_.name()},
                          {"exam_id", home.revision ? home.revision->examId : 0},
                          {"revision_row", home.revision ? home.revision->row : 0},
                          {"patient_row", home.patientRow}}});
    } catch (const std::exception& failure) {
        emit recoveryFailed(Text::tr("The copy that guards against a crash could not be written, so save your work. %1")
                                .arg(describe(failure)));
    }
}

std::optional<Exam> Workspace::abandonedExam()
{
    abandoned_.reset();
    abandoned_ = RecoveryFolder::adoptAbandoned(recoveryRoot_);
    return abandoned_ ? std::optional(abandoned_->read().exam) : std::nullopt;
}

void Workspace::resumeAbandoned()
{
    const RecoveryFolder::Work work = abandoned_->read();
    Home home{work.home["file"].toString(), {}, 0};
    try {
        if (work.home["database"] == location_.name())
            store_->await([&](Database& database) {
                const auto patient = Patients(database).find(work.exam.patient.id);
                if (!patient || patient->row != work.home["patient_row"].toInteger())
                    return;
                home.patientRow = patient->row;
                const std::vector<Revision> revisions = Exams(database).revisions(work.home["exam_id"].toInteger());
                if (!revisions.empty() && revisions.front().patientRow == patient->row) {
                    home.revision = revisions.front();
                    home.revision->row = work.home["revision_row"].toInteger();
                }
            });
    } catch (const Error&) {
        // Without its database the work opens as a new exam, and saving it will say what is wrong.
        home.patientRow = 0;
    }
    document_.open(work.exam, analyse(work.exam), home);
    document_.markUnsaved();
    recovery_ = std::move(abandoned_);
}

void Workspace::discardAbandoned()
{
    abandoned_->discard();
    abandoned_.reset();
}

} // namespace subendo

#include "moc_workspace.cpp"
