#pragma once

#include "core/formats/reader.h"

namespace subendo {

/// Whether values climb like time stamps do.
[[nodiscard]] bool looksLikeTime(const Samples& values);
[[nodiscard]] bool looksLikeTime(const std::vector<double>& values);
/// The usual step between stamps; gaps and restarts are left out. 0 if time never moves.
[[nodiscard]] double usualStep(const Samples& stamps);
[[nodiscard]] double usualStep(const std::vector<double>& stamps);

/// Makes times of day go on counting past midnight.
void unwrapMidnight(std::vector<double>& clockS);

/// Lays channels whose samples have time stamps on an even grid. Rounding and jitter in the stamps are ignored, and
/// the rate comes from the whole span. A gap becomes missing samples; a restart or a long pause begins a new block.
[[nodiscard]] std::vector<Block> layOnTimeline(const Samples& timesS, const Block& channels, std::vector<Text>& notes);

/// The same for a file that also states its rate. That rate is exact, and stands unless the stamps contradict it.
[[nodiscard]] std::vector<Block> layOnStatedRate(Samples timesS, Block channels, double statedHz,
                                                 std::vector<Text>& notes);

} // namespace subendo
