#pragma once

#include "core/files/record_table.h"
#include "core/findings/warnings.h"

namespace subendo {

/// Names the numbers in these rows of a column that are impossible for it, or that stand alone far from the rest, as
/// codes for "missing" do.
void warnOfOddValues(const RecordTable& table, qsizetype column, std::span<const Record* const> rows,
                     std::vector<Warning>& warnings);

} // namespace subendo
