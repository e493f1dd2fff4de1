#pragma once

#include "core/store/filing.h"
#include "ui/document/workspace.h"

#include <QTemporaryDir>

class QWidget;

namespace subendo {

/// Opening, saving and signing the exam, with the questions that those need. Each returns whether it went through.
class ExamCommands : public QObject {
    Q_OBJECT
public:
    ExamCommands(Workspace& workspace, QWidget* window);

    /// Exam files open; anything else is imported as recordings, into the open exam if the user says so.
    void openPaths(const QStringList& paths);
    bool openFile(const QString& path);
    bool openDemo(const QString& name);
    bool openStored(qint64 examId, int revision = 0);
    /// For a stored patient, if a row is given.
    bool startExam(const QStringList& recordings, qint64 patientRow = 0);
    bool addRecordings(const QStringList& paths);
    /// Into the open exam if the user says so, and otherwise into a new one.
    bool importEchoes(const QString& path);
    bool editWalls(RecordingId id);
    bool close();
    /// Asks what to do with unsaved work. False if the user cancels or saving fails.
    bool settleUnsavedWork();
    void offerRecovery();

    /// To wherever the exam came from, or else to the patient's history.
    bool save();
    bool saveAsFile();
    bool saveToHistory(Signature signature = Signature::Draft);
    bool exportFolder();

    [[nodiscard]] static QStringList recentFiles();

signals:
    void saved();
    /// A new exam has its recordings and now wants its inputs.
    void started();

private:
    static void noteRecentFile(const QString& path);
    bool load(const QString& path, bool asDemo);
    bool openEchoDemo();
    /// 0 for a new exam, 1 for the open one, and -1 for Cancel.
    int askWhereRecordingsBelong();
    bool saveTo(const QString& path);
    /// The stored patient that the exam belongs to, asking if need be; 0 on Cancel.
    qint64 findPatient();
    bool settleDate();
    bool confirmFiling(const FilingPlan& plan);
    bool confirmSigning(const FilingPlan& plan);

    Workspace& workspace_;
    ExamDocument& document_;
    QWidget* window_;
    /// Holds the simulated echoes, which are too large to ship.
    std::optional<QTemporaryDir> demoFolder_;
};

struct Demo {
    const char* name;
    Text label;
};

[[nodiscard]] std::vector<Demo> demos();
[[nodiscard]] QString demoPath(const QString& name);

} // namespace subendo
