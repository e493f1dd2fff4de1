#pragma once

#include "app/cli/command.h"
#include "core/store/database.h"

namespace subendo::cli {

/// --accession and --anonymous
void declareHospitalOptions(Arguments& arguments);
[[nodiscard]] QString accessionOf(const Arguments& arguments);

/// Names a stored exam to the drawing program, which gets the password on its standard input, where no other user can
/// see it.
[[nodiscard]] QJsonObject storedExamRequest(const Database& database, qint64 examId, int revision);

} // namespace subendo::cli
