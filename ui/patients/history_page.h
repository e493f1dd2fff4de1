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
    struct History {
        std::vector<Visit> visits;
        /// Of the exams that have several.
        std::map<qint64, std::vector<Revision>> revisions;
    };

    void refresh();
    /// Reloads if a colleague has saved something of this patient's.
    void checkForNews();
    void reload();
    void display(const History& history, const Text& otherwise);
    void fillTable(const History& history);
    void overlaySelected();
    void openSelected();

    Workspace& workspace_;
    QStackedLayout* stack_;
    PlainLabel* empty_;
    QTreeWidget* visits_;
    FigureView* trends_;
    FigureView* overlay_;
    PlainLabel* hint_ = new PlainLabel({}, Ink::Muted);
    qint64 shownPatient_ = -1;
    bool outdated_ = false;
    std::vector<qint64> shownRevisions_;
    StoreRequest historyRequest_;
    StoreRequest newsRequest_;
    StoreRequest overlayRequest_;
};

} // namespace subendo
