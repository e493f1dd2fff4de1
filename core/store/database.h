#pragma once

#include "core/store/connection.h"
#include "core/store/location.h"

class QTemporaryDir;

namespace subendo {

/// The statements that take a schema from one version to the next.
using Migration = std::vector<const char*>;
/// Of the SQLite file. The first entry makes version 1. Released entries never change.
[[nodiscard]] const std::vector<Migration>& schemaMigrations();

enum class Opening {
    /// A missing file is created, whole and readable by this user only; a server's empty database gets its tables.
    OrCreate,
    /// Either is an error, so that a mistyped name or an absent drive does not start a second database.
    Existing,
    /// Without any check, migration or sealing.
    AsItIs,
    /// An existing file that nobody else knows of yet, and that needs no backup before a migration.
    Scratch,
};

/// One connection to an SQLite file or a PostgreSQL server, for one thread. Every failure is an Error that says what
/// to do.
class Database {
public:
    /// An older schema is migrated; a file's after a backup.
    explicit Database(Location location, Opening opening = Opening::OrCreate,
                      const std::vector<Migration>& fileMigrations = schemaMigrations());
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    [[nodiscard]] const Location& location() const { return location_; }
    [[nodiscard]] const QString& name() const { return location_.name(); }
    [[nodiscard]] bool isOnServer() const { return location_.isServer(); }
    [[nodiscard]] bool isReadOnly() const { return readOnly_; }
    /// The name that signatures and the audit trail record.
    [[nodiscard]] const QString& user() const { return user_; }
    /// Without a name, the account's. On a server the user is the role that logged in, whatever is said here.
    void setUser(const QString& user);

    /// Values are always bound, never written into the statement.
    Rows run(const QByteArray& statement, const QVariantList& values = {});
    /// The first column of the first row, or null.
    QVariant scalar(const QByteArray& statement, const QVariantList& values = {});
    /// Returns the new row's number.
    qint64 insert(const QByteArray& statement, const QVariantList& values);
    /// For the few things that the two dialects say differently.
    [[nodiscard]] const char* either(const char* inFile, const char* onServer) const
    {
        return isOnServer() ? onServer : inFile;
    }
    [[nodiscard]] Connection& connection() { return *connection_; }

private:
    friend class Transaction;
    friend class LongRead;

    void openFile(Opening opening, const std::vector<Migration>& migrations);
    [[nodiscard]] std::size_t fileVersion(Opening opening, std::size_t newest);
    void migrateFile(Opening opening, const std::vector<Migration>& migrations);
    void openServer(Opening opening);
    [[nodiscard]] std::size_t serverVersion();
    [[nodiscard]] Error fromTheFuture() const;

    Location location_;
    QString user_;
    bool readOnly_ = false;
    bool sealing_ = false;
    /// Holds the migrated copy of an older file that cannot be written.
    std::unique_ptr<QTemporaryDir> copy_;
    std::unique_ptr<Connection> connection_;
    int depth_ = 0;
};

/// Rolls back unless committed. One inside another joins it. Committing enters the changes in the ledger.
class Transaction {
public:
    explicit Transaction(Database& database, Access access = Access::Write);
    ~Transaction();
    Q_DISABLE_COPY_MOVE(Transaction)
    void commit();

private:
    Database& database_;
    bool open_;
};

/// A reading transaction that may take minutes, during which others can still save.
class LongRead {
public:
    explicit LongRead(Database& database);
    ~LongRead();
    Q_DISABLE_COPY_MOVE(LongRead)

private:
    Database& database_;
    bool outermost_;
    std::optional<Transaction> reading_;
};

/// A chosen database has existed, and is never silently started again.
[[nodiscard]] Opening openingFor(const Location& location);
/// The name under which the operating system knows the user.
[[nodiscard]] QString loginName();

} // namespace subendo
