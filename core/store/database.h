#pragma once

#include "core/text/error.h"

#include <QSqlDatabase>
#include <QSqlQuery>
#include <QVariant>

class QTemporaryDir;

namespace subendo {

/// The statements that take the schema from one version to the next.
using Migration = std::vector<const char*>;
/// The first entry makes version 1. Released entries never change.
[[nodiscard]] const std::vector<Migration>& schemaMigrations();

enum class Opening {
    /// A missing file is created, whole and readable by this user only.
    OrCreate,
    /// A missing file is an error, so that a mistyped name or an absent drive does not start a second database.
    Existing,
    /// Without any check or migration.
    AsItIs,
    /// An existing file that nobody else knows of yet, and that needs no backup before a migration.
    Scratch,
};

/// One connection to one SQLite file, for one thread. Every failure is an Error that says what to do.
class Database {
public:
    /// An older schema is migrated, after a backup.
    explicit Database(const QString& path, Opening opening = Opening::OrCreate,
                      const std::vector<Migration>& migrations = schemaMigrations());
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] bool isReadOnly() const { return readOnly_; }
    /// The name that the audit trail records.
    [[nodiscard]] const QString& user() const { return user_; }
    /// Without a name, the account's.
    void setUser(const QString& user);

    /// Values are always bound, never written into the statement.
    QSqlQuery run(const char* statement, const QVariantList& values = {});
    /// Steps to the next row; a failure halfway is an Error, not an early end.
    bool next(QSqlQuery& query);
    /// The first column of the first row, or null.
    QVariant scalar(const char* statement, const QVariantList& values = {});

    /// Throws unless every page and reference is sound.
    void checkIntegrity();

private:
    friend class Transaction;

    /// Closes the connection even when the constructor throws.
    struct Connection {
        Connection();
        ~Connection();
        Q_DISABLE_COPY_MOVE(Connection)
        QSqlDatabase handle;
    };

    void open(const QString& file);
    [[nodiscard]] std::size_t version(Opening opening, std::size_t newest);
    void migrate(Opening opening, const std::vector<Migration>& migrations);
    [[nodiscard]] Error failure(const QSqlError& error) const;

    QString path_;
    QString user_;
    bool readOnly_ = false;
    bool sealing_ = false;
    /// Holds the migrated copy of an older database that cannot be written.
    std::unique_ptr<QTemporaryDir> copy_;
    Connection connection_;
    int depth_ = 0;
};

/// Rolls back unless committed. One inside another joins it. Committing enters the changes in the ledger.
class Transaction {
public:
    enum class Mode { Write, Read };

    explicit Transaction(Database& database, Mode mode = Mode::Write);
    ~Transaction();
    Q_DISABLE_COPY_MOVE(Transaction)
    void commit();

private:
    Database& database_;
    bool open_;
};

/// The database that the user last chose in the window, or else the one in the user's data folder.
[[nodiscard]] QString defaultDatabasePath();
void rememberDatabasePath(const QString& path);
/// A chosen database has existed, and is never silently started again.
[[nodiscard]] Opening openingFor(const QString& path);
/// The name under which the operating system knows the user.
[[nodiscard]] QString loginName();

} // namespace subendo
