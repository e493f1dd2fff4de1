#pragma once

#include "ui/common/figure_view.h"
#include "ui/common/widgets.h"
#include "ui/document/workspace.h"

class QPushButton;
class QStackedLayout;

namespace subendo {

/// The saved visits of the open exam's patient: a table, trends, and two mean beats overlaid.
class HistoryPage : public QWidget {
    Q_OBJECT
public:
    explicit HistoryPage(Workspace& workspace);

signals:
    void openWanted(qint64 examId, int revision);
    void fileWanted();

private:
    void refresh();
    [[nodiscard]] bool isUpToDate();
    void fillTable(const std::vector<Visit>& visits);
    void overlaySelected();
    void openSelected();

    Workspace& workspace_;
    QStackedLayout* stack_;
    PlainLabel* empty_;
    QTreeWidget* visits_;
    FigureView* trends_;
    FigureView* overlay_;
    qint64 shownPatient_ = -1;
    std::vector<qint64> shownRevisions_;
};

} // namespace subendo
