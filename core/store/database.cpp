#include "core/store/database.h"

#include "core/store/ledger.h"

#include <QDir>
#include <QTemporaryDir>

namespace subendo {

Database::Database(Location location, Opening opening, const std::vector<Migration>& fileMigrations)
    : location_(std::move(location)), user_(loginName())
{
    if (isOnServer())
        openServer(opening);
    else
        openFile(opening, fileMigrations);
}

Database::~Database() = default;

Error Database::fromTheFuture() const
{
    return Error(Text::tr("A newer version of Subendo wrote this database, which is left untouched. Update "
                          "Subendo to open it."))
        .about(location_.shown());
}

void Database::setUser(const QString& user)
{
    if (!isOnServer())
        user_ = user.isEmpty() ? loginName() : user;
}

Rows Database::run(const QByteArray& statement, const QVariantList& values)
{
    return connection_->run(statement, values);
}

QVariant Database::scalar(const QByteArray& statement, const QVariantList& values)
{
    Rows rows = run(statement, values);
    return rows.next() ? rows.value(0) : QVariant();
}

qint64 Database::insert(const QByteArray& statement, const QVariantList& values)
{
    qint64 row = 0;
    // SQLite checks the references only once the last row has been fetched.
    for (Rows rows = run(statement + " RETURNING id", values); rows.next();)
        row = rows.value(0).toLongLong();
    return row;
}

Transaction::Transaction(Database& database, Access access) : database_(database), open_(database.depth_ == 0)
{
    // What was changed outside a transaction is not Subendo's doing, and must not be sealed with the next one.
    if (open_ && access == Access::Write && database_.sealing_ && !database_.isOnServer())
        forgetChanges(database_);
    if (open_)
        database_.connection_->begin(access);
    ++database_.depth_;
}

Transaction::~Transaction()
{
    --database_.depth_;
    if (open_)
        database_.connection_->rollBack();
}

void Transaction::commit()
{
    if (open_ && database_.sealing_)
        sealChanges(database_);
    if (open_)
        database_.connection_->commit();
    open_ = false;
}

LongRead::LongRead(Database& database) : database_(database), outermost_(database.depth_ == 0)
{
    if (outermost_ && !database.isReadOnly())
        database.connection().letOthersWrite();
    reading_.emplace(database, Access::Read);
}

LongRead::~LongRead()
{
    reading_.reset();
    if (outermost_)
        database_.connection().endLongRead();
}

Opening openingFor(const Location& location)
{
    return isRemembered(location) ? Opening::Existing : Opening::OrCreate;
}

QString loginName()
{
    return qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", QDir::home().dirName()));
}

} // namespace subendo
