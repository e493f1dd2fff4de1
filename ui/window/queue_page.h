#pragma once

#include "ui/common/widgets.h"
#include "ui/import/inbox.h"
#include "ui/window/exam_commands.h"

namespace subendo {

/// What the window shows while no exam is open: the new recordings, and the exams that wait to be signed.
class QueuePage : public QWidget {
public:
    /// Each action gets a button.
    QueuePage(Workspace& workspace, ExamCommands& commands, const QList<QAction*>& starts, QAction& chooseBackupFolder);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Drafts {
        std::vector<std::pair<Revision, Patient>> oldest;
        std::size_t count = 0;
    };

    QWidget* makeArrivals();
    QWidget* makeDrafts();
    void watch(const QString& folder);
    void startExam();
    void refreshArrivals();
    void refreshDrafts();
    void showDrafts(const Drafts& drafts);
    void refreshBackups();

    Workspace& workspace_;
    ExamCommands& commands_;
    Inbox inbox_;
    QTreeWidget* arrivals_;
    PlainLabel* advice_;
    QPushButton* start_;
    QPushButton* stopWatching_;
    QTreeWidget* drafts_;
    PlainLabel* draftsNote_;
    StoreRequest draftsRequest_;
    PlainLabel* backupNote_ = new PlainLabel;
    QWidget* backupRow_;
};

} // namespace subendo
