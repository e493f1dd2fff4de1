#pragma once

#include "core/store/connection.h"
#include "core/store/location.h"

namespace subendo {

/// The connection comes back by itself after a loss, though never in the middle of a transaction.
[[nodiscard]] std::unique_ptr<Connection> connectToServer(const Location& location);

} // namespace subendo
