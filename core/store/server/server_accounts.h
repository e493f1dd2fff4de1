#pragma once

#include "core/store/database.h"

namespace subendo {

/// The part of the server's version 2 with which it seals drafts, and writes its own audit entries.
[[nodiscard]] Migration accountsOnTheServer();

} // namespace subendo
