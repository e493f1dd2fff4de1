#pragma once

#include "ui/common/widgets.h"
#include "ui/document/workspace.h"

class QPushButton;
class QTabWidget;

namespace subendo {

class HistoryPage;
class InputsPage;
class ResultsPage;
class ReviewPage;

/// The open exam: who and when, the headline results, and the four steps of a review.
class ExamView : public QWidget {
    Q_OBJECT
public:
    enum Step { Inputs, Waveforms, Results, History };

    /// Each action gets a button in the header.
    ExamView(Workspace& workspace, const QList<QAction*>& commands);
    void showStep(Step step);
    /// The manual's topic for the step that is shown.
    [[nodiscard]] QString helpTopic() const;

    [[nodiscard]] InputsPage& inputs() const { return *inputs_; }
    [[nodiscard]] ReviewPage& review() const { return *review_; }
    [[nodiscard]] HistoryPage& history() const { return *history_; }

signals:
    void wallsWanted(subendo::RecordingId id);

private:
    void showPlace(const Place& place);
    void refreshHeader();
    void refreshNotice();
    void startRevision();

    Workspace& workspace_;
    QLabel* title_;
    PlainLabel* status_;
    PlainLabel* notice_;
    QWidget* noticeRow_;
    QTabWidget* steps_;
    InputsPage* inputs_;
    ReviewPage* review_;
    ResultsPage* results_;
    HistoryPage* history_;
    /// The stored patient's present details, where they differ from those that were signed.
    std::optional<Patient> newerDetails_;
    qint64 checkedRevision_ = 0;
};

} // namespace subendo
