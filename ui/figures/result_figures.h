#pragma once

#include "core/analysis/analysis.h"
#include "ui/figures/figure.h"

namespace subendo {

struct NamedFigure {
    /// For widgets' object names.
    const char* key;
    Text name;
    Figure figure;
    int heightPx;
};

/// The plots of whichever methods the exam uses, apart from the SEVR picture. Those that do not apply are empty.
[[nodiscard]] std::vector<NamedFigure> resultFigures(const Exam& exam, const Analysis& analysis,
                                                     const Findings& findings);

} // namespace subendo
