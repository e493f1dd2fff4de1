#pragma once

#include "ui/review/landmark_view.h"

namespace subendo {

/// A recording's traces, ready to be drawn at any zoom.
struct DrawableTraces {
    explicit DrawableTraces(std::shared_ptr<const DetectedRecording> recording);

    std::shared_ptr<const DetectedRecording> source;
    Envelope pulse;
    std::optional<Envelope> ecg;
};

/// ECG and pulse on one time axis, with every beat's landmarks.
class SignalView : public LandmarkView {
    Q_OBJECT
public:
    explicit SignalView(ReviewState& state);
    void refresh(const DrawableTraces* traces);
    /// Where the reviewer last clicked, if that is still in view.
    [[nodiscard]] std::optional<double> clickedS() const;

protected:
    [[nodiscard]] MarkRef ownMark() const override;
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Gesture { None, Pan, Stretch, Caliper };
    Gesture gesture_ = Gesture::None;
    double clickedS_ = -1;
};

/// The whole recording, with the part in view and the rejected beats marked. A click goes there.
class OverviewStrip : public FigureView {
    Q_OBJECT
public:
    explicit OverviewStrip(ReviewState& state);
    void refresh(const DrawableTraces* traces);

protected:
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    ReviewState& state_;
    std::shared_ptr<const Track> shownTrack_;
    int shownWidth_ = 0;
    Panel background_;
};

} // namespace subendo
