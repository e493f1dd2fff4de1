#pragma once

#include "core/store/connection.h"

namespace subendo {

/// Messages name `shownAs`, which differs from the file when that is a temporary copy.
[[nodiscard]] std::unique_ptr<Connection> connectToFile(const QString& file, const QString& shownAs);

} // namespace subendo
