#pragma once

#include "tests/support/checks.h"

namespace subendo::test {

/// An EDF file with the channels "ecg" and "carotid" at 1 kHz and 60 bpm. The pulse's codes are its values, and it has
/// one spike of 30000 at 100.5 s.
[[nodiscard]] QString putLongEdf(const Folder& folder, int seconds);

} // namespace subendo::test
