#include "core/store/database.h"

#include "core/io/output_file.h"

#include <QDateTime>
#include <QDir>
#include <QSqlError>
#include <QStandardPaths>
#include <QTemporaryFile>
#include <QUuid>

#include <filesystem>

namespace subendo {
namespace {

/// "SUBE"
constexpr int applicationId = 0x53554245;
constexpr auto ownerOnly = QFile::ReadOwner | QFile::WriteOwner;

QString stampedName(const QString& path, const QString& reason)
{
    return path + '.' + reason + QDateTime::currentDateTimeUtc().toString("-yyyyMMdd-HHmmsszzz") + ".bak";
}

Error cannotWrite(const QString& path, const QString& cause)
{
    return Error(Text::tr("The file cannot be written: %1").arg(cause)).about(QDir::toNativeSeparators(path));
}

/// An empty file beside the target, for this user only, that can take the target's place in one step.
class Replacement {
public:
    explicit Replacement(const QString& target) : target_(target), file_(target + ".XXXXXX")
    {
        if (!file_.open())
            throw cannotWrite(target_, file_.errorString());
        file_.close();
    }

    [[nodiscard]] QString path() const { return file_.fileName(); }

    void commit()
    {
        std::error_code problem;
        std::filesystem::rename(QFileInfo(path()).filesystemFilePath(), QFileInfo(target_).filesystemFilePath(),
                                problem);
        if (problem)
            throw cannotWrite(target_, QString::fromLocal8Bit(problem.message().c_str()));
    }

private:
    QString target_;
    QTemporaryFile file_;
};

void copyInto(const QString& source, const QString& target)
{
    QFile from(source);
    if (!from.open(QIODevice::ReadOnly))
        throw Error(Text::tr("The file cannot be opened: %1").arg(from.errorString()))
            .about(QDir::toNativeSeparators(source));
    OutputFile to(target);
    while (!from.atEnd() && from.error() == QFile::NoError)
        to.write(from.read(1 << 20));
    to.commit();
}

} // namespace

Database::Connection::Connection() : handle(QSqlDatabase::addDatabase("QSQLITE", QUuid::createUuid().toString())) {}

Database::Connection::~Connection()
{
    const QString name = handle.connectionName();
    handle = {};
    QSqlDatabase::removeDatabase(name);
}

Database::Database(const QString& path, const std::vector<Migration>& migrations)
    : path_(QFileInfo(path).absoluteFilePath()), user_(loginName())
{
    if (!QFileInfo::exists(path_)) {
        makeFolder(QFileInfo(path_).absolutePath());
        QFile file(path_);
        if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly, ownerOnly) && !file.exists())
            throw cannotWrite(path_, file.errorString());
    }
    connection_.handle.setDatabaseName(path_);
    connection_.handle.setConnectOptions("QSQLITE_BUSY_TIMEOUT=8000");
    if (!connection_.handle.open())
        throw failure(connection_.handle.lastError());
    // EXTRA also syncs the folder when the journal goes, which is the moment of the commit.
    for (const char* setting : {"PRAGMA foreign_keys = ON", "PRAGMA synchronous = EXTRA", "PRAGMA secure_delete = ON"})
        run(setting);
    migrate(migrations);
}

void Database::migrate(const std::vector<Migration>& migrations)
{
    const auto version = [&] {
        Transaction reading(*this, Transaction::Mode::Read);
        const bool blank = scalar("SELECT count(*) FROM sqlite_master").toInt() == 0;
        if (!blank && scalar("PRAGMA application_id").toInt() != applicationId)
            throw Error(
                Text::tr("This database belongs to another program. Choose a Subendo database, or a new file name."))
                .about(path_);
        const std::size_t found = scalar("PRAGMA user_version").toUInt();
        if (found > migrations.size())
            throw Error(Text::tr("A newer version of Subendo wrote this database, which is left untouched. Update "
                                 "Subendo to open it."))
                .about(path_);
        return found;
    };
    const std::size_t first = version();
    if (first > 0 && first < migrations.size())
        backUpTo(stampedName(path_, "schema" + QString::number(first)));
    for (std::size_t step = first; step < migrations.size(); ++step) {
        Transaction transaction(*this);
        // Another process may have got here first.
        if (version() == step) {
            for (const char* statement : migrations[step])
                run(statement);
            run(("PRAGMA application_id = " + QByteArray::number(applicationId)).constData());
            run(("PRAGMA user_version = " + QByteArray::number(static_cast<qulonglong>(step) + 1)).constData());
        }
        transaction.commit();
    }
}

QSqlQuery Database::run(const char* statement, const QVariantList& values)
{
    QSqlQuery query(connection_.handle);
    query.setForwardOnly(true);
    if (!query.prepare(QString::fromLatin1(statement)))
        throw failure(query.lastError());
    // Qt binds an unset QString as NULL.
    for (const QVariant& value : values)
        query.addBindValue(value.typeId() == QMetaType::QString && value.toString().isEmpty() ? QVariant(QString(""))
                                                                                              : value);
    if (!query.exec())
        throw failure(query.lastError());
    return query;
}

bool Database::next(QSqlQuery& query)
{
    if (query.next())
        return true;
    if (query.lastError().isValid())
        throw failure(query.lastError());
    return false;
}

QVariant Database::scalar(const char* statement, const QVariantList& values)
{
    QSqlQuery query = run(statement, values);
    return next(query) ? query.value(0) : QVariant();
}

Error Database::failure(const QSqlError& error) const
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
    Text cause = Text::tr("The database reports: %1").arg(error.text());
    switch (error.nativeErrorCode().toInt() & 0xFF) {
    case Busy:
    case Locked:
        cause = Text::tr("Another program, or another Subendo window, holds the database. Nothing was changed; try "
                         "again when it has finished.");
        break;
    case ReadOnly:
        cause = Text::tr(
            "The database is read-only. Nothing was changed; check the permissions of the file and its folder.");
        break;
    case Full:
    case InputOutput:
        cause = Text::tr("The disk is full or failing. Nothing was changed; free some space and try again.");
        break;
    case Corrupt:
    case NotADatabase:
        cause = Text::tr("The file is damaged or is not a database. It is left untouched; restore a backup.");
        break;
    case CannotOpen:
        cause = Text::tr("The database cannot be opened. Check the permissions of the file and its folder.");
        break;
    default:
        break;
    }
    return Error(cause).about(QDir::toNativeSeparators(path_));
}

void Database::backUpTo(const QString& path)
{
    if (QFileInfo(path) == QFileInfo(path_))
        throw Error(Text::tr("A backup cannot replace the database itself. Choose another name."));
    Replacement backup(path);
    run("VACUUM INTO ?", {backup.path()});
    // SQLite does not sync the file that it vacuums into; OutputFile does.
    Replacement synced(path);
    copyInto(backup.path(), synced.path());
    synced.commit();
}

void Database::checkIntegrity()
{
    if (scalar("PRAGMA integrity_check").toString() != "ok" || scalar("PRAGMA foreign_key_check").isValid())
        throw failure(QSqlError({}, {}, QSqlError::StatementError, "11"));
}

Transaction::Transaction(Database& database, Mode mode) : database_(database), open_(database.depth_ == 0)
{
    if (open_)
        database_.run(mode == Mode::Write ? "BEGIN IMMEDIATE" : "BEGIN");
    ++database_.depth_;
}

Transaction::~Transaction()
{
    --database_.depth_;
    // This fails only if SQLite has rolled back already.
    if (open_)
        QSqlQuery(database_.connection_.handle).exec("ROLLBACK");
}

void Transaction::commit()
{
    if (open_)
        database_.run("COMMIT");
    open_ = false;
}

QString defaultDatabasePath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/subendo/patients.sqlite";
}

QString loginName()
{
    return qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", QDir::home().dirName()));
}

QString restoreDatabase(const QString& backupPath, const QString& path)
{
    Replacement restored(path);
    copyInto(backupPath, restored.path());
    try {
        // SQLite would take an empty file for a new database.
        if (QFileInfo(restored.path()).size() == 0)
            throw Error(Text());
        Database(restored.path()).checkIntegrity();
    } catch (const Error&) {
        throw Error(Text::tr("This is not a sound backup that this version can open. Nothing was changed."))
            .about(QDir::toNativeSeparators(backupPath));
    }
    QString kept = stampedName(path, "replaced");
    if (QFileInfo::exists(path) && !QFile::rename(path, kept))
        throw cannotWrite(kept, Text::tr("Check the permissions of the folder."));
    // A journal left by a crash belongs to the old file, and would be played into the new one.
    QFile::rename(path + "-journal", kept + "-journal");
    restored.commit();
    return kept;
}

} // namespace subendo
