#include "core/store/server/rights.h"

#include "core/exam/names.h"

namespace subendo {
namespace {

constexpr std::array groupRights{Rights::Reader, Rights::Reviewer, Rights::Administrator};

std::vector<const char*> privilegesOf(Rights rights)
{
    if (rights == Rights::Reader)
        return {"USAGE ON SCHEMA subendo",
                "SELECT ON state, patients, exams, revisions, traces, revision_traces, audit, ledger, filed_contents",
                "SELECT ON sample_marks, outbox",
                "SELECT ON ALL SEQUENCES IN SCHEMA subendo",
                "EXECUTE ON FUNCTION hex(bytea), hex(text), hex(bigint), instr, randomblob, seal",
                "INSERT (at, who, action, patient_id, exam_id, detail, salt) ON audit"};
    if (rights == Rights::Reviewer)
        return {"INSERT (code, name, birth_date, sex, search_key, notes, pseudonym, salt, facts) ON patients",
                "UPDATE (code, name, birth_date, sex, search_key, notes, facts) ON patients",
                "INSERT (patient_id), UPDATE (moved_to), DELETE ON exams",
                "INSERT (exam_id, number, exam_date, grade, version, saved_by, saved_at, signed) ON revisions",
                "INSERT (snapshot, findings, exam_time) ON revisions",
                "UPDATE (number), DELETE ON revisions",
                "INSERT ON traces, revision_traces, sample_marks",
                "INSERT, DELETE ON filed_contents",
                "INSERT, UPDATE, DELETE ON outbox"};
    return {"DELETE ON patients", "UPDATE (patient_id) ON exams", "UPDATE (patient_id, detail) ON audit"};
}

QString groupOf(Database& database, Rights rights)
{
    constexpr int longestName = 63;
    QString group = database.scalar("SELECT current_database()").toString() + '_' + keyOf(rights);
    if (group.toUtf8().size() > longestName)
        throw Error(Text::tr("The database's name is too long to name roles after it. Choose a shorter one."));
    return group;
}

/// A role's name cannot be bound, so the server quotes it.
QByteArray quotedRole(Database& database, const QString& role)
{
    return database.scalar("SELECT quote_ident(?)", {role}).toByteArray();
}

bool roleExists(Database& database, const QString& role)
{
    return database.scalar("SELECT 1 FROM pg_roles WHERE rolname = ?", {role}).isValid();
}

} // namespace

template <>
const std::vector<Named<Rights>>& namesOf()
{
    static const std::vector<Named<Rights>> names{{Rights::None, "none", Text::tr("No rights")},
                                                  {Rights::Reader, "reader", Text::tr("Reader")},
                                                  {Rights::Reviewer, "reviewer", Text::tr("Reviewer")},
                                                  {Rights::Administrator, "administrator", Text::tr("Administrator")}};
    return names;
}

bool ownsTables(Database& database)
{
    return database.scalar("SELECT pg_has_role(nspowner, 'USAGE') FROM pg_namespace WHERE nspname = 'subendo'")
        .toBool();
}

void setUpRights(Database& database, const std::map<QString, Rights>& people)
{
    Transaction transaction(database);
    // For anybody else, GRANT would only warn.
    if (!ownsTables(database))
        throw Error(Text::tr("Only the owner of the database's tables can do this.")).about(database.name());
    QByteArray lesser;
    for (const Rights rights : groupRights) {
        const QByteArray group = quotedRole(database, groupOf(database, rights));
        if (!roleExists(database, groupOf(database, rights)))
            database.run("CREATE ROLE " + group + " NOLOGIN");
        for (const char* privilege : privilegesOf(rights))
            database.run("GRANT " + QByteArray(privilege) + " TO " + group);
        if (!lesser.isEmpty())
            database.run("GRANT " + lesser + " TO " + group);
        lesser = group;
    }
    for (const auto& [person, wanted] : people) {
        if (!database.scalar("SELECT rolcanlogin FROM pg_roles WHERE rolname = ?", {person}).toBool())
            throw Error(Text::tr("The server has no login “%1”. Make it with PostgreSQL's createuser.").arg(person));
        for (const Rights rights : groupRights)
            database.run((rights == wanted ? "GRANT " : "REVOKE ") + quotedRole(database, groupOf(database, rights)) +
                         (rights == wanted ? " TO " : " FROM ") + quotedRole(database, person));
    }
    transaction.commit();
}

std::map<QString, Rights> peopleOf(Database& database)
{
    std::map<QString, Rights> people;
    for (const Rights rights : groupRights) {
        for (Rows rows = database.run("SELECT m.rolname FROM pg_auth_members JOIN pg_roles m ON m.oid = member JOIN "
                                      "pg_roles g ON g.oid = roleid WHERE m.rolcanlogin AND g.rolname = ?",
                                      {groupOf(database, rights)});
             rows.next();)
            people[rows.value(0).toString()] = rights;
    }
    return people;
}

} // namespace subendo
