#pragma once

#include "core/study/outcomes.h"
#include "ui/common/figure_view.h"
#include "ui/study/table_input.h"

class QCheckBox;
class QListWidget;

namespace subendo {

/// A marker against follow-up: ROC, Kaplan-Meier, Cox and linear regression.
class OutcomesPage : public QWidget {
public:
    OutcomesPage();
    void setCohort(RecordTable cohort);

private:
    void loadTable(const QString& path);
    void showDemo();
    void fillChoices();
    void refresh();

    RecordTable cohort_;
    /// Matched to the cohort; without a cohort, it is the whole table.
    RecordTable followUp_;
    Choice* time_;
    Choice* event_;
    Choice* marker_;
    QListWidget* adjust_;
    NumberEdit* cut_;
    QCheckBox* includePoor_;
    PlainLabel* problem_;
    FigureView* view_;
    QTreeWidget* statistics_;
    MissingEdit* missing_ = new MissingEdit("outcomeMissing");
};

} // namespace subendo
