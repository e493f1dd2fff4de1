#pragma once

#include "ui/common/figure_view.h"
#include "ui/common/warning_list.h"
#include "ui/results/results_table.h"
#include "ui/results/runs_box.h"

class QPlainTextEdit;

namespace subendo {

/// The pictures, warnings and interpretation, beside the table of results.
class ResultsPage : public QWidget {
    Q_OBJECT

public:
    explicit ResultsPage(ExamDocument& document);
    void showResult(Id id);
    void showWarnings();
    void showRuns();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void refreshWords();
    void adoptCatheter();
    void bringIntoView(QWidget& widget);

    ExamDocument& document_;
    /// Those that cost a grade or a result stand first, and the others after the findings.
    WarningList* warnings_;
    WarningList* notes_;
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
