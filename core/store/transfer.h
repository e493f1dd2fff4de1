#pragma once

#include "core/store/database.h"
#include "core/text/progress.h"

namespace subendo {

/// Copies every row, with its number, into a database that has never held any. It is committed only once it has been
/// read back and found equal. A file must have been opened as it is; on a server it takes the tables' owner.
void transferRows(Database& source, Database& target, Progress& progress);

} // namespace subendo
