#pragma once

#include "core/findings/findings.h"

namespace subendo {

/// The results as tab-separated text, for a spreadsheet or a letter.
[[nodiscard]] QString resultsAsTable(const Findings& findings);

} // namespace subendo
