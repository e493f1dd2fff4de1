#pragma once

#include "app/cli/command.h"

namespace subendo::cli {

/// --accession and --anonymous
void declareHospitalOptions(Arguments& arguments);
[[nodiscard]] QString accessionOf(const Arguments& arguments);

} // namespace subendo::cli
