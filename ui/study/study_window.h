#pragma once

#include "core/study/study_export.h"
#include "ui/document/workspace.h"
#include "ui/study/agreement_page.h"
#include "ui/study/outcomes_page.h"

#include <QDialog>

class QTreeWidgetItem;

namespace subendo {

/// A cohort, from a folder of exam files or from the database: its list, its export and its agreement statistics.
class StudyWindow : public QDialog {
    Q_OBJECT
public:
    StudyWindow(Workspace& workspace, QWidget* parent);

    void analyseFolder(const QString& folder);
    void loadHistory();
    /// Opens the most doubtful exam that has not been opened from here, confirmed or signed.
    void reviewNext();
    [[nodiscard]] bool hasCohort() const { return !rows_.empty(); }
    /// Reads the open exam's row again, after it was saved.
    void refreshOpenExam();

signals:
    void fileWanted(const QString& path);
    void storedExamWanted(qint64 examId);

private:
    QWidget* makeCohortPage();
    void setRows(std::vector<CohortRow> rows, const QString& folder);
    void display();
    void open(std::size_t row);
    void exportCohort();

    Workspace& workspace_;
    /// Empty for a cohort from the database.
    QString folder_;
    std::vector<CohortRow> rows_;
    std::set<std::size_t> visited_;
    QTreeWidget* list_;
    FormEdit* search_;
    QCheckBox* signedOnly_;
    PlainLabel* summary_;
    AgreementPage* agreement_;
    OutcomesPage* outcomes_;
};

} // namespace subendo
