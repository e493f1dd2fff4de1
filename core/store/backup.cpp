#include "core/store/backup.h"

#include "core/files/output_file.h"
#include "core/store/audit.h"
#include "core/store/ledger.h"
#include "core/store/transfer.h"
#include "core/system/file_system.h"

#include <QDir>
#include <QTemporaryFile>

#include <filesystem>

namespace subendo {
namespace {

std::filesystem::path nativePath(const QString& path)
{
    return QFileInfo(path).filesystemFilePath();
}

/// Row counts that a copy must share with its source.
QVariantList censusOf(Database& database)
{
    const Transaction reading(database, Access::Read);
    QVariantList counts;
    for (const char* table : {"patients", "exams", "revisions", "traces", "audit"})
        counts << database.scalar((QByteArray("SELECT count(*) FROM ") + table));
    return counts;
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

/// Opening it also rolls back what a crash has left half done.
QString lastLinkOf(const QString& path)
{
    try {
        Database database(path, Opening::AsItIs);
        return shortHash(ledgerHead(database));
    } catch (const Error&) {
        return "unreadable";
    }
}

void vacuumInto(Database& database, const QString& copyPath, const QString& shownPath)
{
    const QVariant changesBefore = database.scalar("PRAGMA data_version");
    database.run("VACUUM INTO ?", {copyPath});
    const QVariantList census = censusOf(database);
    const bool undisturbed = database.scalar("PRAGMA data_version") == changesBefore;
    try {
        Database copy(copyPath, Opening::AsItIs);
        if (copy.scalar("PRAGMA integrity_check") != "ok" || (undisturbed && censusOf(copy) != census))
            throw Error(Text());
    } catch (const Error&) {
        throw Error(
            Text::tr("The copy is not sound, so no backup was written. The database or the disk may be damaged."))
            .about(QDir::toNativeSeparators(shownPath));
    }
}

void download(Database& server, const QString& copyPath)
{
    static_cast<void>(Database(copyPath, Opening::Scratch));
    Database copy(copyPath, Opening::AsItIs);
    transferRows(server, copy);
}

} // namespace

ScratchFile::ScratchFile(const QString& beside)
{
    QTemporaryFile file(beside + ".XXXXXX");
    if (!file.open())
        throw cannotWrite(beside, file.errorString());
    file.setAutoRemove(false);
    path_ = file.fileName();
    restrictToOwner(path_);
}

ScratchFile::~ScratchFile()
{
    QFile::remove(path_);
}

QString stampedName(const QString& path, const QString& reason)
{
    return path + '.' + reason + QDateTime::currentDateTimeUtc().toString("-yyyyMMdd-HHmmsszzz") + ".bak";
}

void copyDatabase(Database& database, const QString& path)
{
    if (sameFile(path, database.name()) || sameFile(path, defaultDatabasePath()))
        throw Error(Text::tr("A backup cannot replace the database itself. Choose another name."));
    OutputFile backup(path, FileKind::Database);
    const ScratchFile copy(path);
    if (database.isOnServer())
        download(database, copy.path());
    else
        vacuumInto(database, copy.path(), path);
    // SQLite does not sync the file that it vacuums into; OutputFile does.
    backup.copyFrom(copy.path());
    backup.commit();
}

void backUpDatabase(Database& database, const QString& path)
{
    copyDatabase(database, path);
    recordOutput(database, AuditAction::BackedUp, {}, {});
}

QString restoreDatabase(const QString& backupPath, const QString& path, const QString& user)
{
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
    QString kept = stampedName(path, "replaced");
    if (QFileInfo::exists(path))
        keepAs(path, kept);
    // A journal that could not be rolled back belongs to the old file, and would be played into the new one.
    QFile::rename(path + "-journal", kept + "-journal");
    std::error_code problem;
    std::filesystem::rename(nativePath(restored.path()), nativePath(path), problem);
    if (problem)
        throw cannotWrite(path, QString::fromLocal8Bit(problem.message().c_str()));
    syncFolderOf(path);
    return kept;
}

void copyToServer(Database& source, Database& server)
{
    Transaction transaction(server);
    transferRows(source, server);
    recordAudit(server, AuditAction::Restored, 0, 0,
                "copied from a ledger that ended at " + shortHash(ledgerHead(server)));
    transaction.commit();
}

} // namespace subendo
