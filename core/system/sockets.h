#pragma once

#include <chrono>

namespace subendo {

enum class SocketUse { Reading, ReadingOrWriting };

/// Returns whether the socket became ready in time.
[[nodiscard]] bool waitForSocket(int socket, SocketUse use, std::chrono::milliseconds longest);

} // namespace subendo
