#pragma once

#include "core/formats/recording_file.h"

namespace subendo {

/// For each block, a signal for each channel that draws like the channel itself: the lowest and the highest sample of
/// each short stretch, in turn. A short channel stands for itself. One of unknown rate is timed in samples.
using Overview = std::vector<std::vector<SignalPtr>>;

/// Takes one pass over the file.
[[nodiscard]] Overview makeOverview(const RecordingFile& file, Progress* progress);

/// Every sample of a block within a span, timed as in the overview; nothing if that would be too many to hold.
[[nodiscard]] std::vector<SignalPtr> readDetail(const Block& block, Span span, Progress* progress);

} // namespace subendo
