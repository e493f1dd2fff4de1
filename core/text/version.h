#pragma once

#include <QString>

namespace subendo {

/// Such as "1.0.0". It changes whenever results do.
[[nodiscard]] QString releaseNumber();
/// The commit that this was built from, with ".modified" after it if the sources differed.
[[nodiscard]] QString buildCommit();
/// Both, as "1.0.0+0123abc". Revisions and reports carry it.
[[nodiscard]] inline QString programVersion()
{
    return releaseNumber() + '+' + buildCommit();
}

} // namespace subendo
