#pragma once

#include "core/store/database.h"
#include "tests/support/checks.h"

namespace subendo::test {

/// A real PostgreSQL server, in a temporary folder and on a socket there. Every login is trusted, except that
/// "guarded" needs its password.
class Server {
public:
    Server();
    ~Server();
    Q_DISABLE_COPY_MOVE(Server)

    /// The one that a test program shares.
    [[nodiscard]] static Server& shared();

    /// Returns whether it came up. Options go to `postgres`.
    bool start(const QStringList& options = {});
    void stop();
    /// Ends all its processes at once, as a power cut would.
    void kill();
    void startAfterKill();

    /// The address of a new, empty database.
    [[nodiscard]] QString newDatabase();
    /// The same, filled from the fixture of a schema version.
    [[nodiscard]] QString newDatabaseOfSchema(std::size_t version);
    /// The same database for another login, which is made if need be.
    [[nodiscard]] QString asLogin(const QString& address, const QString& login) const;
    /// As the superuser.
    void run(const QString& statement) const;
    [[nodiscard]] QString filePath(const QString& name) const { return folder_.filePath(name); }
    /// Runs a program as the account that the server runs under.
    void runAsOwner(const QString& program, const QStringList& arguments) const;
    [[nodiscard]] static QString tool(const QString& name);

private:
    [[nodiscard]] QString addressOf(const QString& database) const;

    Folder folder_;
    QProcess process_;
    int databases_ = 0;
};

/// Whether SUBENDO_TEST_STORE=server asks for the store's tests to run on PostgreSQL.
[[nodiscard]] bool onServer();
/// Where to make a new database of the kind under test.
[[nodiscard]] QString newStore(const Folder& folder, const QString& name = "db");
void backUpDatabase(Database& database, const Location& target);
/// The file, or a dump of the server's rows.
[[nodiscard]] QByteArray storedBytes(const Database& database);

} // namespace subendo::test

#define ONLY_FOR_A_FILE()                                                                                              \
    do {                                                                                                               \
        if (subendo::test::onServer())                                                                                 \
            QSKIP("This concerns the SQLite file.");                                                                   \
    } while (false)
