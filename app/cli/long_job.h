#pragma once

#include "core/text/progress.h"

#include <functional>

namespace subendo::cli {

/// Shows the job's progress on a terminal. Ctrl+C stops it in good order, so that it leaves nothing behind.
void runLongJob(const std::function<void(Progress&)>& job);

} // namespace subendo::cli
