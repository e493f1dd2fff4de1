#pragma once

#include "core/store/database.h"

namespace subendo {

/// The server's schema has versions of its own. The first entry makes version 1. Released entries never change.
[[nodiscard]] const std::vector<Migration>& serverMigrations();

} // namespace subendo
