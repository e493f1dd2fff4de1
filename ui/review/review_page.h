#pragma once

#include "ui/common/warning_list.h"

#include "ui/common/widgets.h"
#include "ui/review/mean_beat_view.h"
#include "ui/review/review_tools.h"

class QPushButton;
class QTabBar;

namespace subendo {

/// Where the reviewer confirms or corrects each site's landmarks.
class ReviewPage : public QWidget {
    Q_OBJECT
public:
    explicit ReviewPage(ExamDocument& document);
    void showPlace(const Place& place);

signals:
    void hint(const QString& text);
    void allConfirmed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeMarkEditor();
    void refresh();
    void refreshSites();
    void refreshViews();
    void refreshMarkEditor();
    void confirm();
    /// Typed times count from the beat's detected R or, without ECG, from its upstroke.
    [[nodiscard]] double markOriginS() const;

    ExamDocument& document_;
    ReviewState* state_;
    std::optional<DrawableTraces> traces_;
    QTabBar* sites_;
    SignalView* signalView_;
    OverviewStrip* overview_;
    MeanBeatView* meanView_;
    ReviewTools* tools_;
    QPushButton* confirm_;
    QPushButton* walls_ = nullptr;
    Choice* landmark_ = nullptr;
    Choice* scope_ = nullptr;
    NumberEdit* time_ = nullptr;
    QLabel* shift_ = nullptr;
    QLabel* quality_;
    WarningList* advice_;
    PlainLabel* howTo_;
};

} // namespace subendo
