#pragma once

#include "ui/common/figure_view.h"
#include "ui/results/results_table.h"

class QPlainTextEdit;
class QPushButton;

namespace subendo {

/// The pictures, warnings and interpretation, beside the table of results.
class ResultsPage : public QWidget {
    Q_OBJECT
public:
    explicit ResultsPage(ExamDocument& document);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();
    void adoptCatheter();

    ExamDocument& document_;
    std::map<Grade, PlainLabel*> warnings_;
    FigureView* picture_;
    PlainLabel* missing_;
    PlainLabel* interpretation_;
    std::vector<FigureView*> figures_;
    QPushButton* adopt_;
    QPlainTextEdit* comment_;
    ResultsTable* table_;
};

} // namespace subendo
