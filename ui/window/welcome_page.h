#pragma once

#include "ui/window/exam_commands.h"

#include <QWidget>

class QListWidget;

namespace subendo {

/// What the window shows while no exam is open.
class WelcomePage : public QWidget {
public:
    /// Each action gets a button.
    WelcomePage(ExamCommands& commands, const QList<QAction*>& starts);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* recentTitle_;
    QListWidget* recent_;
};

} // namespace subendo
