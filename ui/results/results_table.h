#pragma once

#include "ui/common/widgets.h"
#include "ui/document/exam_document.h"

namespace subendo {

/// Every result by group. Selecting one shows its formula with this patient's numbers.
class ResultsTable : public QWidget {
public:
    explicit ResultsTable(ExamDocument& document);
    void refresh();
    void select(Id id);

private:
    void explain();

    ExamDocument& document_;
    QTreeWidget* tree_;
    PlainLabel* details_;
    std::vector<Id> shown_;
};

} // namespace subendo
