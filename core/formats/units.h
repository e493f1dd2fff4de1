#pragma once

#include "core/exam/exam.h"

namespace subendo {

/// How to turn a file's unit into mmHg or mm. Anything else is arbitrary, with a factor of 1.
struct Conversion {
    Unit unit = Unit::Arbitrary;
    double factor = 1;
};

[[nodiscard]] Conversion pulseConversion(const QString& unit);
[[nodiscard]] double millivoltsPer(const QString& unit);
[[nodiscard]] std::optional<double> secondsPer(const QString& unit);
[[nodiscard]] bool isKnownUnit(const QString& unit);

} // namespace subendo
