#pragma once

#include "ui/window/store_commands.h"

#include <QMainWindow>

class QStackedWidget;

namespace subendo {

class ExamView;
class PatientsPanel;
class StudyWindow;

class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow(const Location& database, const QString& recoveryRoot);
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    [[nodiscard]] ExamCommands& commands() const { return *exams_; }
    [[nodiscard]] StoreCommands& storeCommands() { return store_; }
    [[nodiscard]] Workspace& workspace() { return workspace_; }
    [[nodiscard]] StudyWindow& study();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    enum class Needs { Nothing, Exam, UnsignedExam, SignedExam, Patient, AnyExam, StoredExam };
    QAction* add(QMenu& menu, Needs needs, const char* name, const Text& text, const QKeySequence& key,
                 const std::function<void()>& run);
    [[nodiscard]] QAction* named(const char* name) const;
    [[nodiscard]] QStringList askRecordings();

    // In main_window_menus.cpp
    void makeFileMenu();
    void makeEditAndViewMenus();
    void makePatientMenu();
    void makeReportMenu();
    void makeStudyAndHelpMenus();

    void connectPages();
    void openPatient(qint64 row);
    void refreshActions();
    /// Whom and what the Patient menu acts on: the open exam's, and only without one the list's.
    [[nodiscard]] qint64 currentPatient() const;
    [[nodiscard]] qint64 currentExam() const;

    Workspace workspace_;
    ExamCommands* exams_;
    StoreCommands store_;
    PatientsPanel* patients_;
    QDockWidget* dock_;
    QStackedWidget* stack_;
    ExamView* view_ = nullptr;
    StudyWindow* study_ = nullptr;
    std::vector<std::pair<QAction*, Needs>> actions_;
};

} // namespace subendo
