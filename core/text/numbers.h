#pragma once

#include "core/text/text.h"

#include <optional>

namespace subendo {

/// A finite number as a person types it: with a decimal point or a decimal comma, whatever the locale.
[[nodiscard]] std::optional<double> parseTypedNumber(const QString& typed);

/// The shortest digits that read back as the same value.
[[nodiscard]] QString exactNumber(double value);
/// "p = 0.034" or "p < 0.001".
[[nodiscard]] Text pText(double p);

} // namespace subendo
