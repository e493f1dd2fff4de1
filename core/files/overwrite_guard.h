#pragma once

#include "core/files/output_file.h"

namespace subendo {

/// Throws if a file of this kind would take the place of data that cannot be made again. It goes by the content of
/// what is there, so links and other spellings of a path make no difference.
void requireReplaceable(const QString& path, FileKind kind);

} // namespace subendo
