#pragma once

#include "ui/window/exam_commands.h"

namespace subendo {

/// Changes to patients and to the database as a whole, with their confirmations.
class StoreCommands {
public:
    StoreCommands(Workspace& workspace, ExamCommands& exams, QWidget* window)
        : workspace_(workspace), exams_(exams), window_(window)
    {
    }

    /// Returns the new patient's row, or 0.
    qint64 newPatient();
    void editPatient(qint64 row);
    void mergePatient(qint64 row);
    void deletePatient(qint64 row);
    void moveExam(qint64 examId);
    void deleteDraft(qint64 examId);
    void showAudit(qint64 row);

    void newDatabase();
    void openDatabase();
    void connectToServer();
    /// If the server in use is waiting for a password.
    void logInIfAsked();
    void backUp();
    void chooseBackupFolder();
    void restore();
    void verify();

private:
    /// Runs a change that concerns a patient. If their exam is open it is settled first and reopened afterwards.
    void change(qint64 patientRow, const std::function<bool()>& action);

    [[nodiscard]] PatientRecord recordOf(qint64 row);
    [[nodiscard]] Revision latestRevisionOf(qint64 examId);
    /// Says what must be done about the reports of a moved exam that have left Subendo.
    void offerRetraction(const Revision& revision);
    void switchTo(const QString& path);
    void copyToServer(const QString& path);

    Workspace& workspace_;
    ExamCommands& exams_;
    QWidget* window_;
};

} // namespace subendo
