#include "core/store/database.h"

#include "core/files/output_file.h"

#include "core/store/backup.h"
#include "core/store/ledger.h"

#include <QDir>
#include <QSettings>
#include <QSqlError>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QUuid>

namespace subendo {
namespace {

/// "SUBE"
constexpr int applicationId = 0x53554245;
constexpr std::size_t firstVersionWithLedger = 2;

/// The file gets its name only once it is whole, so an empty one is always a sign of damage.
void create(const QString& path, const std::vector<Migration>& migrations)
{
    makeFolder(QFileInfo(path).absolutePath());
    const ScratchFile fresh(path);
    static_cast<void>(Database(fresh.path(), Opening::Scratch, migrations));
    // This fails if another process has been quicker, and its file then serves.
    if (QFile file(fresh.path()); !file.rename(path) && !QFileInfo::exists(path))
        throw cannotWrite(path, file.errorString());
    syncFolderOf(path);
}

QSettings windowSettings()
{
    return {QSettings::defaultFormat(), QSettings::UserScope, "subendo", "subendo"};
}

QString chosenDatabasePath()
{
    return windowSettings().value("database").toString();
}

} // namespace

Database::Connection::Connection() : handle(QSqlDatabase::addDatabase("QSQLITE", QUuid::createUuid().toString())) {}

Database::Connection::~Connection()
{
    const QString name = handle.connectionName();
    handle = {};
    QSqlDatabase::removeDatabase(name);
}

Database::Database(const QString& path, Opening opening, const std::vector<Migration>& migrations)
    : path_(QFileInfo(path).absoluteFilePath()), user_(loginName())
{
    if (!QFileInfo::exists(path_)) {
        if (opening != Opening::OrCreate)
            throw Error(Text::tr("The file does not exist.")).about(QDir::toNativeSeparators(path_));
        create(path_, migrations);
    }
    readOnly_ = !QFileInfo(path_).isWritable() || !QFileInfo(QFileInfo(path_).canonicalPath()).isWritable();
    open(path_);
    if (opening == Opening::AsItIs)
        return;
    migrate(opening, migrations);
    sealing_ = migrations.size() >= firstVersionWithLedger;
    if (sealing_)
        watchSealedRows(*this);
    if (copy_)
        run("PRAGMA query_only = ON");
}

Database::~Database() = default;

void Database::open(const QString& file)
{
    connection_.handle.close();
    connection_.handle.setDatabaseName(file);
    connection_.handle.setConnectOptions("QSQLITE_BUSY_TIMEOUT=8000");
    if (!connection_.handle.open())
        throw failure(connection_.handle.lastError());
    // EXTRA also syncs the folder when the journal goes, which is the moment of the commit.
    for (const char* setting : {"PRAGMA foreign_keys = ON", "PRAGMA synchronous = EXTRA", "PRAGMA secure_delete = ON",
                                "PRAGMA temp_store = MEMORY"})
        run(setting);
}

std::size_t Database::version(Opening opening, std::size_t newest)
{
    const Transaction reading(*this, Transaction::Mode::Read);
    const bool blank = scalar("SELECT count(*) FROM sqlite_master").toInt() == 0;
    if (blank && opening != Opening::Scratch)
        throw Error(Text::tr("The database file is empty, as after a failed copy or a full disk. Restore a backup, or "
                             "delete the file to start a new database."))
            .about(path_);
    if (!blank && scalar("PRAGMA application_id").toInt() != applicationId)
        throw Error(
            Text::tr("This database belongs to another program. Choose a Subendo database, or a new file name."))
            .about(path_);
    const std::size_t found = scalar("PRAGMA user_version").toUInt();
    if (found > newest)
        throw Error(Text::tr("A newer version of Subendo wrote this database, which is left untouched. Update "
                             "Subendo to open it."))
            .about(path_);
    return found;
}

void Database::migrate(Opening opening, const std::vector<Migration>& migrations)
{
    const std::size_t first = version(opening, migrations.size());
    if (first < migrations.size() && readOnly_) {
        copy_ = std::make_unique<QTemporaryDir>();
        run("VACUUM INTO ?", {copy_->filePath("copy")});
        open(copy_->filePath("copy"));
    } else if (first < migrations.size() && opening != Opening::Scratch) {
        copyDatabase(*this, stampedName(path_, "schema" + QString::number(first)));
    }
    for (std::size_t step = first; step < migrations.size(); ++step) {
        Transaction transaction(*this);
        // Another process may have got here first.
        if (version(opening, migrations.size()) == step) {
            for (const char* statement : migrations[step])
                run(statement);
            if (step + 1 == firstVersionWithLedger)
                sealExistingRows(*this);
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

void Database::checkIntegrity()
{
    if (scalar("PRAGMA integrity_check").toString() != "ok" || scalar("PRAGMA foreign_key_check").isValid())
        throw failure(QSqlError({}, {}, QSqlError::StatementError, "11"));
}

Transaction::Transaction(Database& database, Mode mode) : database_(database), open_(database.depth_ == 0)
{
    // What was changed outside a transaction is not Subendo's doing, and must not be sealed with the next one.
    if (open_ && mode == Mode::Write && database_.sealing_)
        forgetChanges(database_);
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
    if (open_ && database_.sealing_)
        sealChanges(database_);
    if (open_)
        database_.run("COMMIT");
    open_ = false;
}

QString defaultDatabasePath()
{
    if (QString chosen = chosenDatabasePath(); !chosen.isEmpty())
        return chosen;
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/subendo/patients.sqlite";
}

void rememberDatabasePath(const QString& path)
{
    windowSettings().setValue("database", path);
}

Opening openingFor(const QString& path)
{
    return QFileInfo(path).absoluteFilePath() == chosenDatabasePath() ? Opening::Existing : Opening::OrCreate;
}

void Database::setUser(const QString& user)
{
    user_ = user.isEmpty() ? loginName() : user;
}

QString loginName()
{
    return qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", QDir::home().dirName()));
}

} // namespace subendo
