#pragma once

#include "tests/support/checks.h"

namespace subendo::test {

/// Under Wine, runs one of the host's programs. Wine gives those no pipes and no exit status, so files stand in.
[[nodiscard]] Outcome runOnHost(const QString& program, const QStringList& arguments);

} // namespace subendo::test
