// Takes the place of libpq.cpp and server_connection.cpp where PostgreSQL's client library is not at hand.
#include "core/store/server/server_connection.h"

namespace subendo {

std::unique_ptr<Connection> connectToServer(const Location& location)
{
    throw Error(Text::tr("This build of Subendo has no PostgreSQL client. Use a database file, or Subendo for Debian."))
        .about(location.shown());
}

} // namespace subendo
