#include "core/system/sockets.h"

#ifdef _WIN32
#include <winsock2.h>
#else
#include <poll.h>
#endif

namespace subendo {

bool waitForSocket(int socket, SocketUse use, std::chrono::milliseconds longest)
{
    pollfd wish{static_cast<decltype(pollfd::fd)>(socket),
                static_cast<short>(use == SocketUse::Reading ? POLLIN : POLLIN | POLLOUT), 0};
#ifdef _WIN32
    return WSAPoll(&wish, 1, static_cast<int>(longest.count())) > 0;
#else
    return poll(&wish, 1, static_cast<int>(longest.count())) > 0;
#endif
}

} // namespace subendo
