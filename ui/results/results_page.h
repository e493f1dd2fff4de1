#pragma once

#include "ui/common/conclusion_view.h"
#include "ui/common/figure_view.h"
#include "ui/common/warning_list.h"
#include "ui/document/workspace.h"
#include "ui/results/results_table.h"
#include "ui/results/runs_box.h"

class QPlainTextEdit;

namespace subendo {

/// The conclusion, the warnings and the pictures. The table of all results opens beside them on request.
class ResultsPage : public QWidget {
    Q_OBJECT

public:
    explicit ResultsPage(Workspace& workspace);
    void showResult(Id id);
    void showWarnings();
    void showRuns();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void refreshConclusion();
    void refreshWords();
    void adoptCatheter();
    void bringIntoView(QWidget& widget);

    Workspace& workspace_;
    ExamDocument& document_;
    ConclusionView* conclusion_;

    WarningList* warnings_;

    QPushButton* tableWanted_;
    FigureView* picture_;
    QLabel* interpretation_;
    RunsBox* runs_;
    std::vector<FigureView*> figures_;
    QPushButton* adopt_;
    QPlainTextEdit* comment_;
    QScrollArea* area_ = nullptr;
    ResultsTable* table_;
};

} // namespace subendo
