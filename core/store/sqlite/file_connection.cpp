#include "core/store/sqlite/file_connection.h"

#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QUuid>

namespace subendo {
namespace {

Text causeOf(const QSqlError& error)
{
    enum Code {
        Busy = 5,
        Locked = 6,
        ReadOnly = 8,
        InputOutput = 10,
        Corrupt = 11,
        Full = 13,
        CannotOpen = 14,
        NotADatabase = 26
    };
    switch (error.nativeErrorCode().toInt() & 0xFF) {
    case Busy:
    case Locked:
        return Text::tr("Another program, or another Subendo window, holds the database. Nothing was changed; try "
                        "again when it has finished.");
    case ReadOnly:
        return Text::tr(
            "The database is read-only. Nothing was changed; check the permissions of the file and its folder.");
    case Full:
    case InputOutput:
        return Text::tr("The disk is full or failing. Nothing was changed; free some space and try again.");
    case Corrupt:
    case NotADatabase:
        return Text::tr("The file is damaged or is not a database. It is left untouched; restore a backup.");
    case CannotOpen:
        return Text::tr("The database cannot be opened. Check the permissions of the file and its folder.");
    default:
        return Text::tr("The database reports: %1").arg(error.text());
    }
}

class FileCursor : public Rows::Cursor {
public:
    FileCursor(QSqlQuery query, QString shownAs) : query_(std::move(query)), shownAs_(std::move(shownAs)) {}

    bool next() override
    {
        if (query_.next())
            return true;
        if (query_.lastError().isValid())
            throw Error(causeOf(query_.lastError())).about(shownAs_);
        return false;
    }

    [[nodiscard]] QVariant value(int column) const override
    {
        return query_.isNull(column) ? QVariant() : query_.value(column);
    }

private:
    QSqlQuery query_;
    QString shownAs_;
};

class FileConnection : public Connection {
public:
    explicit FileConnection(QString shownAs)
        : handle_(QSqlDatabase::addDatabase("QSQLITE", QUuid::createUuid().toString())), shownAs_(std::move(shownAs))
    {
    }

    ~FileConnection() override
    {
        const QString name = handle_.connectionName();
        handle_ = {};
        QSqlDatabase::removeDatabase(name);
    }

    Q_DISABLE_COPY_MOVE(FileConnection)

    void open(const QString& file)
    {
        handle_.setDatabaseName(file);
        handle_.setConnectOptions("QSQLITE_BUSY_TIMEOUT=8000");
        if (!handle_.open())
            throw Error(causeOf(handle_.lastError())).about(shownAs_);
        // EXTRA also syncs the folder when the journal goes, which is the moment of the commit.
        for (const char* setting : {"PRAGMA foreign_keys = ON", "PRAGMA synchronous = EXTRA",
                                    "PRAGMA secure_delete = ON", "PRAGMA temp_store = MEMORY"})
            run(setting, {});
    }

    Rows run(const QByteArray& statement, const QVariantList& values) override
    {
        QSqlQuery query(handle_);
        query.setForwardOnly(true);
        if (!query.prepare(QString::fromLatin1(statement)))
            throw Error(causeOf(query.lastError())).about(shownAs_);
        // Qt binds an unset QString as NULL.
        for (const QVariant& value : values)
            query.addBindValue(
                value.typeId() == QMetaType::QString && value.toString().isEmpty() ? QVariant(QString("")) : value);
        if (!query.exec())
            throw Error(causeOf(query.lastError())).about(shownAs_);
        return Rows(std::make_unique<FileCursor>(std::move(query), shownAs_));
    }

    void begin(Access access) override { run(access == Access::Write ? "BEGIN IMMEDIATE" : "BEGIN", {}); }
    void commit() override { run("COMMIT", {}); }
    /// This fails only if SQLite has rolled back already.
    void rollBack() noexcept override { QSqlQuery(handle_).exec("ROLLBACK"); }

    bool isSound() override
    {
        Rows pages = run("PRAGMA integrity_check", {});
        return pages.next() && pages.value(0) == "ok" && !run("PRAGMA foreign_key_check", {}).next();
    }

    qint64 lastNumber(const QByteArray& table) override
    {
        Rows rows = run("SELECT seq FROM sqlite_sequence WHERE name = ?", {QString(table)});
        return rows.next() ? rows.value(0).toLongLong() : 0;
    }

    void setLastNumber(const QByteArray& table, qint64 number) override
    {
        run("DELETE FROM sqlite_sequence WHERE name = ?", {QString(table)});
        run("INSERT INTO sqlite_sequence (name, seq) VALUES (?, ?)", {QString(table), number});
    }

private:
    QSqlDatabase handle_;
    QString shownAs_;
};

} // namespace

std::unique_ptr<Connection> connectToFile(const QString& file, const QString& shownAs)
{
    auto connection = std::make_unique<FileConnection>(shownAs);
    connection->open(file);
    return connection;
}

} // namespace subendo
