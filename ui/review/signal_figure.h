#pragma once

#include "ui/review/signal_view.h"

namespace subendo {

/// The part of the recording that is in view, and the handles of its landmarks.
[[nodiscard]] Figure signalFigure(const ReviewState& state, const DrawableTraces& traces, int widthPx,
                                  std::vector<LandmarkView::Handle>& handles);

/// Rejected beats, joined where they are closer than the given time.
[[nodiscard]] std::vector<Span> rejectedSpans(std::span<const Beat> beats, double joinWithinS);

/// Slope and curvature of a trace, each scaled to the panel. x is in the given units a second.
[[nodiscard]] Panel derivativePanel(const Signal& trace, Range x, double xPerS);
/// The tangent at the steepest upstroke and the level that it meets.
void addTangent(Panel& panel, const Upstroke& upstroke, const Scale& scale, double xPerS);

} // namespace subendo
