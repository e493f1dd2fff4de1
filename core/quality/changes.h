#pragma once

#include "core/findings/findings.h"

namespace subendo {

/// An exam with its findings. It needs no samples.
struct Occasion {
    const Exam& exam;
    const Findings& findings;
};

/// Sets each result that is not poor against the last of the earlier occasions, oldest first, at which it was not poor.
[[nodiscard]] Changes changesSince(const std::vector<Occasion>& earlier, const Occasion& now);

} // namespace subendo
