#include "core/store/backup.h"

#include "core/files/output_file.h"
#include "core/files/overwrite_guard.h"
#include "core/formats/file_bytes.h"
#include "core/store/audit.h"
#include "core/store/ledger.h"
#include "core/store/transfer.h"
#include "core/system/file_system.h"

#include <QDir>
#include <QTemporaryFile>

#include <filesystem>
#include <thread>

namespace subendo {
namespace {

std::filesystem::path nativePath(const QString& path)
{
    return QFileInfo(path).filesystemFilePath();
}

bool sameFile(const QString& a, const QString& b)
{
    std::error_code ignored;
    return std::filesystem::equivalent(nativePath(a), nativePath(b), ignored);
}

/// Under a second name, so that the first never stands empty.
void keepAs(const QString& path, const QString& kept)
{
    std::error_code problem;
    std::filesystem::create_hard_link(nativePath(path), nativePath(kept), problem);
    if (problem) {
        OutputFile copy(kept, FileKind::Scratch);
        copy.copyFrom(path);
        copy.commit();
    }
}

constexpr auto unreadable = "unreadable";

/// Opening it also rolls back what a crash has left half done.
QString lastLinkOf(const QString& path)
{
    try {
        Database database(path, Opening::AsItIs);
        return shortHash(ledgerHead(database));
    } catch (const Error&) {
        return unreadable;
    }
}

void putInPlace(const ScratchFile& scratch, const QString& path)
{
    std::error_code problem;
    std::filesystem::rename(nativePath(scratch.path()), nativePath(path), problem);
    if (problem)
        throw cannotWrite(path, QString::fromLocal8Bit(problem.message().c_str()));
    syncFolderOf(path);
}

/// Gigabytes that reached the disk all at once would hold up everybody's saves.
void syncWhileWritten(const std::stop_token& stop, const QString& path)
{
    QFile file(path);
    for (file.open(QIODevice::ReadWrite); !stop.stop_requested() && syncToDisk(file);)
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
}

/// `fill` writes the copy under another name.
void writeCopy(Database& database, const QString& path, const std::function<void(const QString& scratch)>& fill)
{
    if (sameFile(path, database.name()) || sameFile(path, defaultDatabasePath()))
        throw Error(Text::tr("A backup cannot replace the database itself. Choose another name."));
    requireReplaceable(path, FileKind::Database);
    const ScratchFile copy(path);
    fill(copy.path());
    // SQLite does not sync a file that it vacuums into.
    if (QFile written(copy.path()); !written.open(QIODevice::ReadWrite) || !syncToDisk(written))
        throw cannotWrite(path, qt_error_string());
    requireNotHeldOpen(path);
    putInPlace(copy, path);
}

} // namespace

ScratchFile::ScratchFile(const QString& beside)
{
    QTemporaryFile file(beside + ".XXXXXX");
    if (!file.open())
        throw cannotWrite(beside, causeOfFailure(file));
    file.setAutoRemove(false);
    path_ = file.fileName();
    restrictToOwner(path_);
}

ScratchFile::~ScratchFile()
{
    for (const char* ending : {"", "-journal", "-wal", "-shm"})
        QFile::remove(path_ + ending);
}

QString stampedName(const QString& path, const QString& reason)
{
    return path + '.' + reason + QDateTime::currentDateTimeUtc().toString("-yyyyMMdd-HHmmsszzz") + ".bak";
}

void copyDatabase(Database& database, const QString& path, Progress& progress,
                  const std::function<void(Database& copy)>& check)
{
    writeCopy(database, path, [&](const QString& scratch) {
        static_cast<void>(Database(scratch, Opening::Scratch));
        Database copy(scratch, Opening::AsItIs);
        // What is wrong with the original is for the check to find, and must not prevent its backup.
        copy.run("PRAGMA foreign_keys = OFF");
        const std::jthread trickle(syncWhileWritten, scratch);
        transferRows(database, copy, progress);
        const Transaction reading(copy, Access::Read);
        check(copy);
    });
}

void copyBeforeMigration(Database& database, const QString& path)
{
    writeCopy(database, path, [&](const QString& scratch) {
        database.run("VACUUM INTO ?", {scratch});
        if (Database(scratch, Opening::AsItIs).scalar("PRAGMA integrity_check") != "ok")
            throw Error(
                Text::tr("The copy is not sound, so no backup was written. The database or the disk may be damaged."))
                .about(QDir::toNativeSeparators(path));
    });
}

QString restoreDatabase(const QString& backupPath, const QString& path, const QString& user)
{
    if (isLiveDatabase(backupPath))
        throw Error(Text::tr("This is a database that is in use.")).about(QDir::toNativeSeparators(backupPath));
    const ScratchFile restored(path);
    OutputFile copy(restored.path(), FileKind::Scratch);
    copy.copyFrom(backupPath);
    copy.commit();
    try {
        Database(restored.path(), Opening::AsItIs).scalar("SELECT count(*) FROM patients");
        if (!Database(restored.path(), Opening::Scratch).connection().isSound())
            throw Error(Text());
    } catch (const Error&) {
        throw Error(Text::tr("This is not a sound backup that this version can open. Nothing was changed."))
            .about(QDir::toNativeSeparators(backupPath));
    }
    {
        Database database(restored.path(), Opening::Scratch);
        database.setUser(user);
        Transaction transaction(database);
        recordAudit(database, AuditAction::Restored, 0, 0, "the replaced ledger ended at " + lastLinkOf(path));
        transaction.commit();
    }

    requireNotHeldOpen(path);
    // Opening it ends a write-ahead log, unless another program is using that.
    if (lastLinkOf(path) != unreadable && isLiveDatabase(path))
        throw Error(Text::tr("This is a database that is in use.")).about(QDir::toNativeSeparators(path));
    QString kept = stampedName(path, "replaced");
    if (QFileInfo::exists(path))
        keepAs(path, kept);
    // A journal that could not be rolled back belongs to the old file, and would be played into the new one.
    for (const char* ending : {"-journal", "-wal", "-shm"})
        QFile::rename(path + ending, kept + ending);
    putInPlace(restored, path);
    return kept;
}

void copyToServer(Database& source, Database& server, Progress& progress, const std::function<void()>& check)
{
    Transaction transaction(server);
    transferRows(source, server, progress);
    check();
    recordAudit(server, AuditAction::Restored, 0, 0,
                "copied from a ledger that ended at " + shortHash(ledgerHead(server)));
    transaction.commit();
}

} // namespace subendo
