#pragma once

#include "core/text/error.h"

#include <QSqlDatabase>
#include <QSqlQuery>
#include <QVariant>

namespace subendo {

/// The statements that take the schema from one version to the next.
using Migration = std::vector<const char*>;
/// The first entry makes version 1. Released entries never change.
[[nodiscard]] const std::vector<Migration>& schemaMigrations();

/// One connection to one SQLite file, for one thread. Every failure is an Error that says what to do.
class Database {
public:
    /// Creates the file, readable by this user only, or migrates it after making a backup.
    explicit Database(const QString& path, const std::vector<Migration>& migrations = schemaMigrations());
    ~Database() = default;
    Q_DISABLE_COPY_MOVE(Database)

    [[nodiscard]] const QString& path() const { return path_; }
    /// The name that the audit trail records.
    [[nodiscard]] const QString& user() const { return user_; }
    void setUser(const QString& user) { user_ = user; }

    /// Values are always bound, never written into the statement.
    QSqlQuery run(const char* statement, const QVariantList& values = {});
    /// Steps to the next row; a failure halfway is an Error, not an early end.
    bool next(QSqlQuery& query);
    /// The first column of the first row, or null.
    QVariant scalar(const char* statement, const QVariantList& values = {});

    void backUpTo(const QString& path);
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

    void migrate(const std::vector<Migration>& migrations);
    [[nodiscard]] Error failure(const QSqlError& error) const;

    QString path_;
    QString user_;
    Connection connection_;
    int depth_ = 0;
};

/// Rolls back unless committed. One inside another joins it.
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

/// In the user's data folder.
[[nodiscard]] QString defaultDatabasePath();
/// The name under which the operating system knows the user.
[[nodiscard]] QString loginName();

/// Replaces a database that nothing in this process has open. The backup is checked first, and the replaced file is
/// kept; its new name is returned.
QString restoreDatabase(const QString& backupPath, const QString& path);

} // namespace subendo
