#pragma once

namespace subendo {

/// Every program calls this first.
void prepareProcess();

} // namespace subendo
