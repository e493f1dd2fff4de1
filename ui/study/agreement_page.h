#pragma once

#include "core/study/pairing.h"
#include "ui/common/figure_view.h"
#include "ui/study/table_input.h"

class QCheckBox;

namespace subendo {

/// Any result against another, against the user's reference values, or against its own repeat.
class AgreementPage : public QWidget {
public:
    AgreementPage();
    void setCohort(RecordTable cohort);
    /// Throws if the file is not a table.
    void loadReference(const QString& path);

private:
    void fillChoices();
    void refresh();

    RecordTable cohort_;
    RecordTable reference_;
    Choice* first_;
    Choice* second_;
    QCheckBox* includePoor_;
    FigureView* view_;
    QTreeWidget* statistics_;
    PlainLabel* problem_;
    MissingEdit* missing_ = new MissingEdit("referenceMissing");
};

} // namespace subendo
