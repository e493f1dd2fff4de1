#include "core/store/exams.h"
#include "core/store/server/rights.h"
#include "core/store/server/server_connection.h"
#include "core/store/server/server_schema.h"

namespace subendo {
namespace {

constexpr std::size_t firstServerVersionWithMarks = 2;

} // namespace

void Database::openServer(Opening opening)
{
    connection_ = connectToServer(location_);
    Rows facts = run("SELECT session_user, current_setting('transaction_read_only') = 'on', "
                     "current_setting('server_encoding') IN ('UTF8', 'SQL_ASCII') AND "
                     "current_setting('server_version_num')::int >= 130000");
    if (!facts.next() || !facts.value(2).toBool())
        throw Error(Text::tr("Subendo needs PostgreSQL 13 or later, and a database with the encoding UTF8."))
            .about(location_.shown());
    user_ = facts.value(0).toString();
    readOnly_ = facts.value(1).toBool();
    if (opening == Opening::AsItIs)
        return;

    const std::vector<Migration>& migrations = serverMigrations();
    if (const std::size_t found = serverVersion(); found < migrations.size()) {
        if (found == 0 && (opening != Opening::OrCreate ||
                           !scalar("SELECT has_database_privilege(current_database(), 'CREATE')").toBool()))
            throw Error(Text::tr("This database has no tables of Subendo. Check its name, or have its owner run "
                                 "“subendo-cli setup”."))
                .about(location_.shown());
        if (found > 0 && !ownsTables(*this))
            throw Error(Text::tr("This database is from an earlier version of Subendo. Have its owner run “subendo-cli "
                                 "setup”, which brings it up to date."))
                .about(location_.shown());
        Transaction transaction(*this);
        // Another workstation may have got here first.
        for (std::size_t step = serverVersion(); step < migrations.size(); ++step) {
            for (const char* statement : migrations[step])
                run(statement);
            if (step + 1 == firstServerVersionWithMarks)
                Exams(*this).markStoredSamples();
            run("UPDATE state SET version = version + 1");
        }
        transaction.commit();
    }
    sealing_ = true;
}

std::size_t Database::serverVersion()
{
    if (!scalar("SELECT 1 FROM pg_tables WHERE schemaname = 'subendo' AND tablename = 'state'").isValid())
        return 0;
    const std::size_t found = scalar("SELECT version FROM subendo.state").toUInt();
    if (found > serverMigrations().size())
        throw fromTheFuture();
    return found;
}

} // namespace subendo
