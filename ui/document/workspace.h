#pragma once

#include "core/store/recovery.h"
#include "ui/document/exam_document.h"

#include <QTimer>

namespace subendo {

/// What the window works on: one exam, one database, and the copy of unsaved work.
class Workspace : public QObject {
    Q_OBJECT
public:
    Workspace(const QString& databasePath, const QString& recoveryRoot);

    [[nodiscard]] ExamDocument& document() { return document_; }
    /// Throws the reason if the database could not be opened; a later call tries again.
    [[nodiscard]] Database& database();
    [[nodiscard]] const QString& databasePath() const { return databasePath_; }
    /// Makes a function that opens a second connection, for a job on another thread.
    [[nodiscard]] std::function<std::unique_ptr<Database>()> connector() const;
    /// Keeps the present database if the other cannot be opened. The choice holds at the next start too.
    void switchDatabase(const QString& path);
    /// Returns the name under which the replaced database is kept.
    QString restoreDatabase(const QString& backupPath);

    /// Work that a crashed window left behind, if any. Follow with one of the next two, or with neither to leave it.
    [[nodiscard]] std::optional<Exam> abandonedExam();
    void resumeAbandoned();
    void discardAbandoned();
    /// Writes the copy of unsaved work now; a timer does so shortly after every edit.
    void keepRecoveryCopy();

signals:
    /// Patients or exams were added, changed or removed.
    void storeChanged();
    /// Another database is in use, in which no number means what it did.
    void databaseReplaced();
    void recoveryFailed(const QString& message);

private:
    QString databasePath_;
    QString recoveryRoot_;
    std::unique_ptr<Database> database_;
    ExamDocument document_;
    std::unique_ptr<RecoveryFolder> recovery_;
    std::unique_ptr<RecoveryFolder> abandoned_;
    QTimer recoveryTimer_;
};

} // namespace subendo
