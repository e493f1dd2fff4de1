#pragma once

#include "core/formats/reader.h"
#include "core/formats/stamps.h"

namespace subendo {

/// Whether values climb like time stamps do.
[[nodiscard]] bool looksLikeTime(const Samples& values);
[[nodiscard]] bool looksLikeTime(const std::vector<double>& values);

/// Seconds for each unit of a time column that states none, or nothing where it only counts samples at an unknown rate.
[[nodiscard]] std::optional<double> guessedTimeUnitS(double step, std::optional<double> nominalHz,
                                                     std::vector<Text>& notes);

/// Makes times of day go on counting past midnight.
void unwrapMidnight(std::vector<double>& clockS);

/// Lays channels whose samples have time stamps on an even grid, as stamps.h reads them. A loss becomes missing
/// samples; a restart or a long pause begins a new block.
[[nodiscard]] std::vector<Block> layOnTimeline(const Samples& timesS, const Block& channels, std::vector<Text>& notes);

/// The same for a file that also states its rate. That rate is exact, and stands unless the stamps contradict it.
[[nodiscard]] std::vector<Block> layOnStatedRate(Samples timesS, Block channels, double statedHz,
                                                 std::vector<Text>& notes);

} // namespace subendo
