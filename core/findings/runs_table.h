#pragma once

#include "core/findings/findings.h"

namespace subendo {

/// The runs side by side, as the window, the report and the command line show them: a row of headings, a row for each
/// run, and one for their mean or median. Empty without repeats.
[[nodiscard]] std::vector<QStringList> runsTable(const Findings& findings, std::size_t mostResults);
/// Which runs borrow which sites, or nothing.
[[nodiscard]] Text borrowingText(const Findings& findings);

} // namespace subendo
