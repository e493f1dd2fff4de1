#pragma once

#include "core/text/text.h"

#include <QDate>

namespace subendo {

/// A date in any usual order and spelling: 1957-11-23, 19571123, 23.11.1957, 11/23/1957, 23 Nov 1957. A time may
/// follow. Invalid if day and month could be swapped, or the century is left out.
[[nodiscard]] QDate unambiguousDate(const QString& text);

/// Why unambiguousDate gives none.
[[nodiscard]] Text dateProblem(const QString& text);

/// "9:05", "09.05" or "09:05:30", to the minute. Anything else gives an invalid time.
[[nodiscard]] QTime typedTime(const QString& typed);

} // namespace subendo
