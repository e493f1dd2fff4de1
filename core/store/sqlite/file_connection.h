#pragma once

#include "core/store/connection.h"

namespace subendo {

enum class FilePlace { LocalDisk, Network };

/// Errors name the file as `shownAs`. Without a place, the file system is asked.
[[nodiscard]] std::unique_ptr<Connection> connectToFile(const QString& file, const QString& shownAs,
                                                        std::optional<FilePlace> place = {});

} // namespace subendo
