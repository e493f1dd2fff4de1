#pragma once

#include "core/measurement/analysis.h"
#include "ui/figures/figure.h"

namespace subendo {

/// What a figure is for, which decides where it stands.
enum class FigureRole { Method, Runs, Context, Extra, Doubt };

struct NamedFigure {
    /// For the command line, and for widgets' object names.
    const char* key;
    FigureRole role;
    Text name;
    Figure figure;
    int heightPx;
};

/// A result's name and value, and whether it is poor.
[[nodiscard]] QString titled(const Findings& findings, Id id);

/// One line's echoes, with the walls as they were followed.
[[nodiscard]] Figure wallsFigure(const MMode& picture);

/// The plots of whichever methods the exam uses, apart from the SEVR picture. Those that do not apply are empty.
[[nodiscard]] std::vector<NamedFigure> resultFigures(const Exam& exam, const Analysis& analysis,
                                                     const Findings& findings);

} // namespace subendo
