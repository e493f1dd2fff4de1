#pragma once

#include "ui/common/widgets.h"
#include "ui/document/exam_document.h"

namespace subendo {

/// The runs' results side by side. A run without its tick is dropped.
class RunsBox : public QWidget {
public:
    explicit RunsBox(ExamDocument& document);
    void refresh();

private:
    ExamDocument& document_;
    QTreeWidget* table_;
    PlainLabel* note_;
};

} // namespace subendo
