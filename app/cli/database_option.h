#pragma once

#include "app/cli/command.h"
#include "core/store/database.h"

namespace subendo::cli {

void declareDatabase(Arguments& arguments);
/// The database that --db names, or else the one that the window uses.
[[nodiscard]] Location databaseOf(const Arguments& arguments);

/// If a server wants a password that libpq's own files do not give, it is asked for on the terminal.
[[nodiscard]] std::unique_ptr<Database> openDatabase(Location location, Opening opening = Opening::Existing);

} // namespace subendo::cli
