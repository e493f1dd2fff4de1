#pragma once

#include "core/findings/findings.h"
#include "ui/common/widgets.h"

namespace subendo {

/// The four verdicts, each with its scale and the last visit.
class ConclusionView : public QWidget {
public:
    ConclusionView();
    void display(const Findings& findings);

private:
    class ScaleView;
    struct Row {
        PlainLabel* topic;
        PlainLabel* verdict;
        PlainLabel* detail;
        ScaleView* scale;
        PlainLabel* earlier;
        PlainLabel* change;
    };

    Findings findings_;
    std::vector<Row> rows_;
    PlainLabel* earlierHeading_;
    /// For findings that were stored without verdicts.
    PlainLabel* sentences_;
    PlainLabel* legend_;
};

} // namespace subendo
