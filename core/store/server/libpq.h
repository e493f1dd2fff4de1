#pragma once

#include "core/store/location.h"

#include <libpq-fe.h>

#include <memory>

/// One of libpq's functions. The library is loaded with the first use of a server, so a file needs none of it.
#define SUBENDO_PQ(name)                                                                                               \
    ([] {                                                                                                              \
        static const auto function = reinterpret_cast<decltype(&PQ##name)>(subendo::libpqFunction("PQ" #name));        \
        return function;                                                                                               \
    }())

namespace subendo {

[[nodiscard]] QFunctionPointer libpqFunction(const char* name);

struct LibpqRelease {
    void operator()(PGconn* session) const;
    void operator()(PGresult* reply) const;
};

using Session = std::unique_ptr<PGconn, LibpqRelease>;
using Reply = std::unique_ptr<PGresult, LibpqRelease>;

/// Connects and authenticates. Off this machine, TLS with a verified certificate is the default.
[[nodiscard]] Session logIn(const Location& location);

} // namespace subendo
