#pragma once

#include "core/hospital/network/peers.h"
#include "core/store/filing.h"
#include "ui/document/workspace.h"

#include <QSet>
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
    /// Asks whose it is, unless a patient's row is given.
    bool startExam(const QStringList& recordings, qint64 patientRow = 0, const VisitDetails& ordered = {});
    /// Finds or makes the order's patient first.
    bool startOrder(const Order& order, const QStringList& recordings);
    bool addRecordings(const QStringList& paths);
    /// Into the open exam if the user says so, and otherwise into a new one.
    bool importEchoes(const QString& path);
    bool editWalls(RecordingId id);
    bool close();
    /// Opens the oldest unsigned exam other than the open one, or else goes back to the queue.
    bool openNext();
    /// Asks whose the open exam is, which must not be stored yet.
    bool choosePatient();
    /// Asks why a signed exam is to be changed, and unlocks it.
    bool amend();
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
    /// The path is empty if the PDF could not be written.
    void signedOff(const QString& reportPath);

private:
    enum class Target { NewExam, OpenExam };
    enum class Work { Keep, Discard };
    enum class FileRole { Exam, Demo };

    static void noteRecentFile(const QString& path);
    bool load(const QString& path, FileRole role);
    bool openEchoDemo();
    /// Nothing on Cancel.
    std::optional<Target> askWhereRecordingsBelong();
    bool saveTo(const QString& path);
    /// The stored patient that the exam belongs to, asking if need be; 0 on Cancel.
    qint64 findPatient();
    /// The stored patient whom an exam file or an order names, asking if need be; 0 on Cancel.
    qint64 findPatient(const Patient& own, const Text& verb);
    bool settleDate();
    bool confirmConflict(const Text& conflict, const Patient& patient);
    /// Each notice is put to the user once for an exam.
    bool confirmNotices(QWidget* parent, const std::vector<Warning>& notices);
    /// Closes the open exam, and gives a new one the present time, its patient and what their record remembers. The row
    /// is 0 if the user only wants to look, and absent on Cancel.
    std::optional<qint64> settlePatient(Exam& exam, const Patient& named, qint64 patientRow);
    bool askAboutRhythm(const PatientFile& file, Exam& exam);
    bool confirmRecordings(QWidget* parent, const Exam& exam, qint64 patientRow, qint64 examId);
    void openNew(const Exam& exam, Analysis analysis, qint64 patientRow);
    void deliverReport(bool printed);

    Workspace& workspace_;
    ExamDocument& document_;
    QWidget* window_;
    QSet<QString> confirmedNotices_;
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
