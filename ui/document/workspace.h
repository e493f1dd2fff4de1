#pragma once

#include "core/store/record.h"
#include "core/store/recovery.h"
#include "ui/document/backup_keeper.h"
#include "ui/document/exam_document.h"
#include "ui/document/server_watch.h"
#include "ui/document/store_worker.h"

#include <QTimer>

namespace subendo {

/// What the window works on: one exam, one database, and the copy of unsaved work.
class Workspace : public QObject {
    Q_OBJECT
public:
    Workspace(Location database, const QString& recoveryRoot);

    [[nodiscard]] ExamDocument& document() { return document_; }
    [[nodiscard]] const ExamDocument& document() const { return document_; }
    [[nodiscard]] StoreWorker& store() { return *store_; }
    /// Null on a server, which its administrator backs up.
    [[nodiscard]] BackupKeeper* backups() { return backups_.get(); }
    [[nodiscard]] const Location& location() const { return location_; }

    /// Makes a function that opens a second connection, for a long job on a thread of its own.
    [[nodiscard]] std::function<std::unique_ptr<Database>()> connector() const;
    /// Keeps the present database if the other cannot be opened. The choice holds at the next start too.
    void switchDatabase(const Location& location);
    /// Returns the name under which the replaced database is kept.
    QString restoreDatabase(const QString& backupPath);
    /// The open exam's patient, without that exam. Null if it has none, if it is still being read, or if `fileProblem`
    /// says why it cannot be.
    [[nodiscard]] const PatientFile* patientFile();
    [[nodiscard]] const Text& fileProblem() const { return fileProblem_; }
    /// The open exam's findings, with the changes since its patient's earlier visits.
    [[nodiscard]] Findings comparedFindings();

    /// Work that a crashed window left behind, if any. Follow with one of the next two, or with neither to leave it.
    [[nodiscard]] std::optional<Exam> abandonedExam();
    void resumeAbandoned();
    void discardAbandoned();
    /// Writes the copy of unsaved work now; a timer does so shortly after every edit.
    void keepRecoveryCopy();

signals:
    /// Patients or exams were added, changed or removed.
    void storeChanged();
    /// Something was saved on the server, perhaps by another workstation. It may not concern what is on show.
    void serverChanged();
    /// Another database is in use, in which no number means what it did.
    void databaseReplaced();
    void patientFileRead();
    void backupsChanged();
    void siteChanged();
    void recoveryFailed(const QString& message);

private:
    /// Starts what works beside the connection: the watch of a server, or the backups of a file.
    void attend();
    void readPatientFile();

    Location location_;

    std::unique_ptr<ServerWatch> serverWatch_;
    QTimer refreshTimer_;
    QString recoveryRoot_;
    std::unique_ptr<StoreWorker> store_;
    std::unique_ptr<BackupKeeper> backups_;
    ExamDocument document_;
    /// The patient and the exam that `file_` is read for.
    std::pair<qint64, qint64> fileOf_;
    std::optional<PatientFile> file_;
    Text fileProblem_;
    StoreRequest fileRequest_;
    std::unique_ptr<RecoveryFolder> recovery_;
    std::unique_ptr<RecoveryFolder> abandoned_;
    QTimer recoveryTimer_;
};

} // namespace subendo
