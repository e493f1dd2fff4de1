#pragma once

#include <QByteArray>

namespace subendo {

enum class Stream { Output, Errors };

/// A file or pipe gets the bytes as they are; a Windows console gets the letters, whatever its code page. Returns
/// whether all was written.
bool writeUtf8(Stream stream, const QByteArray& text);

[[nodiscard]] bool errorsGoToTerminal();

/// From now on, Ctrl+C or a request to end calls this in place of ending the program. It may run at any moment and on
/// any thread.
void onInterrupt(void (*call)());

} // namespace subendo
