#pragma once

#include "core/formats/table/text_rows.h"

namespace subendo {

/// A column that counts rows or packets, and may wrap round.
struct Counter {
    /// The values without their wraps.
    std::vector<double> counts;
    std::vector<LostRows> lost;
    /// Its value stays the same within a packet.
    bool countsPackets = false;
};

/// None unless the values are whole numbers that mostly rise by one and the same step.
[[nodiscard]] std::optional<Counter> readCounter(const std::vector<double>& values);

/// Puts the rows back, as missing samples. In the columns that are listed as times, they get stamps.
void restoreRows(Columns& columns, const std::vector<LostRows>& lost, const std::vector<std::size_t>& timeColumns);
[[nodiscard]] double totalOf(const std::vector<LostRows>& lost);
[[nodiscard]] Text lostByCounter(const std::vector<LostRows>& lost);

} // namespace subendo
