#pragma once

#include "ui/common/widgets.h"
#include "ui/document/workspace.h"

class QMenu;
class QTreeWidgetItem;

namespace subendo {

/// The searchable list of patients, with the exams of the selected one.
class PatientsPanel : public QWidget {
    Q_OBJECT
public:
    explicit PatientsPanel(Workspace& workspace);

    /// 0 if nothing of the kind is selected.
    [[nodiscard]] qint64 selectedPatient() const;
    [[nodiscard]] qint64 selectedExam() const;
    void selectPatient(qint64 patientRow);
    /// The first two get a button; all are in the context menu.
    void setCommands(const QList<QAction*>& actions);

signals:
    void selectionChanged();
    void patientActivated(qint64 patientRow);
    void examActivated(qint64 examId);

private:
    /// Keeps the chosen patient and exam, and the scrolling.
    void refresh();
    void display(const std::vector<PatientRecord>& records);
    void listExams(qint64 patientRow);
    void showProblem(const Text& problem);

    Workspace& workspace_;
    FormEdit* search_;
    QTreeWidget* tree_;
    PlainLabel* note_;
    StoreRequest patientsRequest_;
    StoreRequest examsRequest_;
    /// To be selected once the list is there. Any patient will do for -1.
    qint64 wantedPatient_ = 0;
    qint64 wantedExam_ = 0;
};

} // namespace subendo
