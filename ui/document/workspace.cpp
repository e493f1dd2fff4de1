#include "ui/document/workspace.h"

#include "core/pipeline/analyse.h"
#include "core/store/backup.h"
#include "core/store/patients.h"
#include "core/store/visits.h"
#include "ui/common/preferences.h"

#include <QApplication>
#include <QScopedValueRollback>

namespace subendo {

Workspace::Workspace(Location database, const QString& recoveryRoot)
    : location_(std::move(database)), recoveryRoot_(recoveryRoot),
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
        if (serverWait_.isWaiting() || QApplication::activeModalWidget() != nullptr ||
            QApplication::activePopupWidget() != nullptr || QApplication::mouseButtons() != Qt::NoButton)
            return;
        refreshTimer_.stop();
        emit serverChanged();
    });
    for (const auto signal : {&Workspace::storeChanged, &Workspace::serverChanged})
        connect(this, signal, this, [this] { fileOf_ = {-1, -1}; });
    connect(&document_, &ExamDocument::opened, this, [this] { fileOf_ = {-1, -1}; });
    watchServer();
}

void Workspace::watchServer()
{
    serverWatch_ = location_.isServer() ? std::make_unique<ServerWatch>(location_) : nullptr;
    if (serverWatch_)
        connect(serverWatch_.get(), &ServerWatch::changed, &refreshTimer_, qOverload<>(&QTimer::start));
}

Database& Workspace::database()
{
    if (opening_)
        throw Error(Text::tr("Waiting for the server…"));
    if (!database_) {
        const QScopedValueRollback opening(opening_, true);
        try {
            database_ = std::make_unique<Database>(location_, openingFor(location_));
        } catch (const PasswordNeeded&) {
            needsPassword_ = true;
            throw;
        }
    }
    database_->setUser(Preferences::load().reviewer);
    return *database_;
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
    database_ = std::make_unique<Database>(location);
    const bool sameServer = location.isServer() && location.name() == location_.name();
    location_ = location;
    needsPassword_ = false;
    rememberDatabase(location_);
    watchServer();
    if (!sameServer)
        emit databaseReplaced();
    emit storeChanged();
}

QString Workspace::restoreDatabase(const QString& backupPath)
{
    database_.reset();
    QString kept = subendo::restoreDatabase(backupPath, location_.name(), Preferences::load().reviewer);
    emit databaseReplaced();
    emit storeChanged();
    return kept;
}

const PatientFile* Workspace::patientFile()
{
    const Home& home = document_.home();
    if (const std::pair wanted(home.patientRow, home.revision ? home.revision->examId : 0);
        std::exchange(fileOf_, wanted) != wanted) {
        file_.reset();
        fileProblem_ = {};
        try {
            if (wanted.first > 0)
                file_ = PatientFile::of(database(), wanted.first).without(wanted.second);
        } catch (const Error& error) {
            fileProblem_ = error.text();
        }
    }
    return file_ ? &*file_ : nullptr;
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
        const auto patient =
            work.home["database"] == location_.name() ? Patients(database()).find(work.exam.patient.id) : std::nullopt;
        if (patient && patient->row == work.home["patient_row"].toInteger()) {
            home.patientRow = patient->row;
            const std::vector<Revision> revisions = Exams(database()).revisions(work.home["exam_id"].toInteger());
            if (!revisions.empty() && revisions.front().patientRow == patient->row) {
                home.revision = revisions.front();
                home.revision->row = work.home["revision_row"].toInteger();
            }
        }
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
