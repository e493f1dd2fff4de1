#include "app/cli/database_option.h"

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace subendo::cli {
namespace {

/// Empty if nobody is there to ask.
QString askPassword([[maybe_unused]] const Location& server)
{
#ifdef Q_OS_UNIX
    if (isatty(STDIN_FILENO) != 0)
        return QString::fromLocal8Bit(
            getpass(Text::tr("Password for %1:").arg(server.name()).str().toLocal8Bit().append(' ').constData()));
#endif
    return {};
}

} // namespace

void declareDatabase(Arguments& arguments)
{
    arguments.option("db", "DATABASE", Text::tr("a file, or postgresql://…; by default, the one that the window uses"));
}

Location databaseOf(const Arguments& arguments)
{
    return arguments.has("db") ? arguments.required("db") : defaultDatabasePath();
}

std::unique_ptr<Database> openDatabase(Location location, Opening opening)
{
    try {
        return std::make_unique<Database>(location, opening);
    } catch (const PasswordNeeded&) {
        const QString password = askPassword(location);
        if (password.isEmpty())
            throw;
        location.setSecret("password", password);
        return std::make_unique<Database>(location, opening);
    }
}

} // namespace subendo::cli
