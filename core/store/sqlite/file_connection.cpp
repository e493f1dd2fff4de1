#include "core/store/sqlite/file_connection.h"

#include "core/system/file_system.h"

#include <QFileInfo>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QUuid>

namespace subendo {
namespace {

Text heldByAnother()
{
    return Text::tr("Another program, or another Subendo window, holds the database. Nothing was changed; try "
                    "again when it has finished.");
}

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
        return heldByAnother();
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

/// Those that are not in use. Preparing a short statement costs more than running it.
using PreparedQueries = std::map<QByteArray, QSqlQuery>;

class FileCursor : public Rows::Cursor {
public:
    FileCursor(QSqlQuery query, QByteArray statement, std::weak_ptr<PreparedQueries> home, QString shownAs)
        : query_(std::move(query)), statement_(std::move(statement)), home_(std::move(home)),
          shownAs_(std::move(shownAs))
    {
    }

    ~FileCursor() override
    {
        constexpr std::size_t mostKept = 100;
        // A pragma acts as it is prepared, and the values of a write would stay in memory.
        if (const auto home = home_.lock(); home && home->size() < mostKept && statement_.startsWith("SELECT")) {
            query_.finish();
            home->try_emplace(statement_, std::move(query_));
        }
    }

    Q_DISABLE_COPY_MOVE(FileCursor)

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
    QByteArray statement_;
    std::weak_ptr<PreparedQueries> home_;
    QString shownAs_;
};

/// The file rests with a rollback journal, which is safe on a network share, in a copy by hand and on a read-only disk.
/// Only during a long read does it use a write-ahead log, with which that read holds nobody up. The log needs memory
/// that all who use the file share, so it is for a local disk only.
class FileConnection : public Connection {
public:
    FileConnection(QString shownAs, FilePlace place)
        : handle_(QSqlDatabase::addDatabase("QSQLITE", QUuid::createUuid().toString())), shownAs_(std::move(shownAs)),
          place_(place)
    {
    }

    ~FileConnection() override
    {
        prepared_.reset();
        if (handle_.isOpen())
            leaveLog();
        const QString name = handle_.connectionName();
        handle_ = {};
        QSqlDatabase::removeDatabase(name);
    }

    Q_DISABLE_COPY_MOVE(FileConnection)

    void open(const QString& file)
    {
        log_ = QFileInfo(file).canonicalFilePath() + "-wal";
        handle_.setDatabaseName(file);
        handle_.setConnectOptions("QSQLITE_BUSY_TIMEOUT=8000");
        if (!handle_.open())
            throw Error(causeOf(handle_.lastError())).about(shownAs_);
        // EXTRA also syncs the folder when the journal goes, which is the moment of the commit.
        for (const char* setting : {"PRAGMA foreign_keys = ON", "PRAGMA synchronous = EXTRA",
                                    "PRAGMA secure_delete = ON", "PRAGMA temp_store = MEMORY"})
            run(setting, {});
        leaveLog();
    }

    Rows run(const QByteArray& statement, const QVariantList& values) override
    {
        auto kept = prepared_->extract(statement);
        QSqlQuery query = kept ? std::move(kept.mapped()) : QSqlQuery(handle_);
        query.setForwardOnly(true);
        if (!kept && !query.prepare(QString::fromLatin1(statement)))
            throw Error(causeOf(query.lastError())).about(shownAs_);
        // Qt binds an unset QString as NULL.
        for (const QVariant& value : values)
            query.addBindValue(
                value.typeId() == QMetaType::QString && value.toString().isEmpty() ? QVariant(QString("")) : value);
        if (!query.exec())
            throw Error(causeOf(query.lastError())).about(shownAs_);
        return Rows(std::make_unique<FileCursor>(std::move(query), statement, prepared_, shownAs_));
    }

    void begin(Access access) override
    {
        run(access == Access::Write ? "BEGIN IMMEDIATE" : "BEGIN", {});
        if (place_ == FilePlace::Network && usesLog()) {
            // Rolling back also takes the file out of the log, if nobody else is using it.
            rollBack();
            if (usesLog())
                throw Error(heldByAnother()).about(shownAs_);
            begin(access);
        }
    }

    void commit() override
    {
        run("COMMIT", {});
        leaveLog();
    }

    /// This fails only if SQLite has rolled back already.
    void rollBack() noexcept override
    {
        QSqlQuery(handle_).exec("ROLLBACK");
        leaveLog();
    }

    void letOthersWrite() override
    {
        // If the file is read-only or busy, the read works all the same.
        keepsLog_ = place_ == FilePlace::LocalDisk && QSqlQuery(handle_).exec("PRAGMA journal_mode = WAL");
    }

    void endLongRead() noexcept override
    {
        keepsLog_ = false;
        leaveLog();
    }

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
    bool usesLog()
    {
        // SQLite notices another's change of mode only when it reads.
        QSqlQuery query(handle_);
        return query.exec("PRAGMA schema_version") && query.exec("PRAGMA journal_mode") && query.next() &&
               query.value(0) == "wal";
    }

    /// Only the last to use the log can end it. The others at least bring the file up to date.
    void leaveLog()
    {
        if (!keepsLog_ && QFileInfo::exists(log_) && usesLog() &&
            !QSqlQuery(handle_).exec("PRAGMA journal_mode = DELETE") && place_ == FilePlace::LocalDisk)
            QSqlQuery(handle_).exec("PRAGMA wal_checkpoint(PASSIVE)");
    }

    QSqlDatabase handle_;
    QString shownAs_;
    FilePlace place_;
    QString log_;
    bool keepsLog_ = false;
    std::shared_ptr<PreparedQueries> prepared_ = std::make_shared<PreparedQueries>();
};

} // namespace

std::unique_ptr<Connection> connectToFile(const QString& file, const QString& shownAs, std::optional<FilePlace> place)
{
    auto connection = std::make_unique<FileConnection>(
        shownAs, place ? *place : (isOnLocalDisk(file) ? FilePlace::LocalDisk : FilePlace::Network));
    connection->open(file);
    return connection;
}

} // namespace subendo
