#pragma once

#include "core/formats/recording_file.h"

namespace subendo {

/// Raw ultrasound that is still in its file.
struct EchoFile {
    Scan scan;
    Samples echoes;
};

/// Every Error names the file.
[[nodiscard]] EchoFile openEchoFile(const QString& path, const EchoSource& source, Progress* progress = nullptr);
/// The names of a MATLAB file's arrays that are large enough to be echoes. Empty for any other file.
[[nodiscard]] QStringList echoVariablesIn(const QString& path, Progress* progress = nullptr);

} // namespace subendo
