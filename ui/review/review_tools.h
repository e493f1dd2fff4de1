#pragma once

#include "ui/review/signal_view.h"

#include <QToolBar>

namespace subendo {

/// The commands of the review, as a tool bar, context menu and keys.
class ReviewTools : public QToolBar {
    Q_OBJECT
public:
    /// The keys work anywhere in `page`.
    ReviewTools(ReviewState& state, SignalView& view, QWidget& page);
    void refresh();
    /// The actions that correct the recording.
    [[nodiscard]] const QList<QAction*>& corrections() const { return corrections_; }

private:
    QAction* command(const char* name, const Text& text, const QKeySequence& key, const std::function<void()>& run);
    void addNavigation();
    void addCorrections();
    void toggleExclusion();
    void addBeat();
    void chooseStretch();
    [[nodiscard]] bool selectionIsExcluded() const;

    ReviewState& state_;
    SignalView& view_;
    QWidget& page_;
    QList<QAction*> corrections_;
    QAction* caliper_ = nullptr;
    QAction* exclude_ = nullptr;
    QAction* delete_ = nullptr;
    QAction* flip_ = nullptr;
    QAction* otherNotch_ = nullptr;
    QAction* resetMark_ = nullptr;
    QAction* resetAll_ = nullptr;
};

} // namespace subendo
