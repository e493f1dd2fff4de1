#pragma once

#include "ui/common/patient_banner.h"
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

    struct Commands {
        /// Each gets a button in the header.
        QList<QAction*> header;
        /// These stand beside the notice that calls for them.
        QAction* choosePatient;
        QAction* amend;
        QAction* next;
    };

    ExamView(Workspace& workspace, const Commands& commands);
    /// Says where the report went, and offers the next exam.
    void showSignedOff(const QString& reportPath);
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
    void refreshNotice(const PatientFile* file);

    Workspace& workspace_;
    PatientBanner* banner_;
    PlainLabel* status_;
    PlainLabel* notice_;
    QPushButton* choosePatient_;
    QPushButton* amend_;
    QPushButton* next_;
    QWidget* noticeRow_;
    QTabWidget* steps_;
    InputsPage* inputs_;
    ReviewPage* review_;
    ResultsPage* results_;
    HistoryPage* history_;
    QString reportPath_;
};

} // namespace subendo
