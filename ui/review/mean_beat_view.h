#pragma once

#include "ui/review/landmark_view.h"

namespace subendo {

/// All beats behind their mean. Moving a landmark here moves it on every beat.
class MeanBeatView : public LandmarkView {
    Q_OBJECT
public:
    explicit MeanBeatView(ReviewState& state);
    void refresh();

protected:
    [[nodiscard]] MarkRef ownMark() const override { return {state().mark().landmark, std::nullopt}; }
    void wheelEvent(QWheelEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    /// What the picture was drawn from; panning the recording does not change it.
    struct Drawn {
        std::shared_ptr<const Track> track;
        std::optional<MarkRef> mark;
        bool derivatives = false;
        std::array<std::optional<double>, 4> results;
        bool operator==(const Drawn&) const = default;
    };
    void redraw();

    Drawn drawn_;
    std::optional<Range> zoomMs_;
    SignalPtr zoomedPulse_;
};

} // namespace subendo
