#include "app/cli/database_option.h"
#include "app/cli/long_job.h"
#include "core/store/server/rights.h"
#include "core/store/verification.h"

#include <QFileInfo>

namespace subendo::cli {
namespace {

void declareSetup(Arguments& arguments)
{
    declareDatabase(arguments);
    arguments.option("reader", "LOGINS", Text::tr("who may look, print and export; names with commas between them"));
    arguments.option("reviewer", "LOGINS", Text::tr("who may also file, edit and sign"));
    arguments.option("administrator", "LOGINS",
                     Text::tr("who may also merge and delete patients, and move signed exams"));
    arguments.option("revoke", "LOGINS", Text::tr("who loses all rights"));
}

void runSetup(const Arguments& arguments)
{
    const Location server = databaseOf(arguments);
    if (!server.isServer())
        throw Arguments::misuse("db", Text::tr("A file needs no set-up. Name a server, as postgresql://…"));
    std::map<QString, Rights> people;
    for (const auto& rights : namesOf<Rights>()) {
        const char* option = rights.value == Rights::None ? "revoke" : rights.key;
        for (const QString& login : arguments.list(option)) {
            if (people.try_emplace(login, rights.value).first->second != rights.value)
                throw Arguments::misuse(option, Text::tr("“%1” is named for two kinds of rights.").arg(login));
        }
    }
    const auto database = openDatabase(server, Opening::OrCreate);
    setUpRights(*database, people);

    QJsonObject json;
    std::vector<QStringList> rows;
    for (const auto& [login, rights] : peopleOf(*database)) {
        json[login] = keyOf(rights);
        rows.push_back({"  " + login, labelOf(rights)});
    }
    if (arguments.wantsJson()) {
        printJson({{"database", server.name()}, {"logins", json}});
        return;
    }
    print(Text::tr("%1 is set up.").arg(server.name()));
    printTable(rows);
}

void declareCopy(Arguments& arguments)
{
    declareDatabase(arguments);
    arguments.option("to", "DATABASE", Text::tr("a new file, or a server's empty database"));
}

void runCopy(const Arguments& arguments)
{
    Location target(arguments.required("to"));
    if (!target.isServer() && QFileInfo::exists(target.name()))
        throw Error(Text::tr("This file exists, and is not overwritten. Choose another name.")).about(target.shown());
    const auto source = openDatabase(databaseOf(arguments));
    if (target.isServer())
        target = openDatabase(target, Opening::OrCreate)->location();
    Verification found;
    runLongJob([&](Progress& progress) { found = backUpAndVerify(*source, target, progress); });
    if (arguments.wantsJson())
        printJson({{"database", target.name()}, {"sound", found.sound()}, {"head", shortHash(found.head)}});
    const Text outcome =
        Text::plain("%1\n%2").arg(Text::tr("Wrote %1.").arg(target.shown())).arg(joined(found.describe(), "\n"));
    if (!found.sound())
        throw Error(outcome);
    if (!arguments.wantsJson())
        print(outcome);
}

} // namespace

Command setupCommand()
{
    return {"setup", "", Text::tr("Make the tables on a PostgreSQL server, and give people their rights."),
            declareSetup, runSetup};
}

Command copyCommand()
{
    return {"copy", "", Text::tr("Copy a whole database to a file or a server, and verify the copy."), declareCopy,
            runCopy};
}

} // namespace subendo::cli
