#include "core/files/output_file.h"
#include "core/store/backup.h"
#include "core/store/exams.h"
#include "core/store/ledger.h"
#include "core/store/sqlite/file_connection.h"
#include "core/system/file_system.h"

#include <QDir>
#include <QTemporaryDir>

#include <filesystem>

namespace subendo {
namespace {

/// "SUBE"
constexpr int applicationId = 0x53554245;
constexpr unsigned firstVersionWithLedger = 2;
constexpr unsigned firstVersionWithMarks = 3;

/// The file gets its name only once it is whole, so an empty one is always a sign of damage.
void createFile(const QString& path, const std::vector<Migration>& migrations)
{
    makeFolder(QFileInfo(path).absolutePath());
    // On Windows, SQLite's journal gets the folder's rights, not the file's.
    if (QFileInfo(path).absolutePath() == dataFolder())
        restrictToOwner(dataFolder());
    const ScratchFile fresh(path);
    static_cast<void>(Database(fresh.path(), Opening::Scratch, migrations));
    // A link fails if another process has been quicker, and its file then serves. QFile::rename would copy over that
    // file, so it is only for a disk without links.
    std::error_code problem;
    std::filesystem::create_hard_link(QFileInfo(fresh.path()).filesystemFilePath(),
                                      QFileInfo(path).filesystemFilePath(), problem);
    if (QFile file(fresh.path()); problem && !QFileInfo::exists(path) && !file.rename(path) && !QFileInfo::exists(path))
        throw cannotWrite(path, causeOfFailure(file));
    syncFolderOf(path);
}

} // namespace

void Database::openFile(Opening opening, const std::vector<Migration>& migrations)
{
    const QString& path = name();
    if (!QFileInfo::exists(path)) {
        if (opening != Opening::OrCreate)
            throw Error(Text::tr("The file does not exist.")).about(location_.shown());
        createFile(path, migrations);
    }
    readOnly_ = !QFileInfo(path).isWritable() || !QFileInfo(QFileInfo(path).canonicalPath()).isWritable();
    connection_ = connectToFile(path, location_.shown());
    if (opening == Opening::AsItIs)
        return;
    migrateFile(opening, migrations);
    sealing_ = migrations.size() >= firstVersionWithLedger;
    if (sealing_)
        watchSealedRows(*this);
    if (copy_)
        run("PRAGMA query_only = ON");
}

std::size_t Database::fileVersion(Opening opening, std::size_t newest)
{
    const Transaction reading(*this, Access::Read);
    const bool blank = scalar("SELECT count(*) FROM sqlite_master").toInt() == 0;
    if (blank && opening != Opening::Scratch)
        throw Error(Text::tr("The database file is empty, as after a failed copy or a full disk. Restore a backup, or "
                             "delete the file to start a new database."))
            .about(location_.shown());
    if (!blank && scalar("PRAGMA application_id").toInt() != applicationId)
        throw Error(
            Text::tr("This database belongs to another program. Choose a Subendo database, or a new file name."))
            .about(location_.shown());
    const std::size_t found = scalar("PRAGMA user_version").toUInt();
    if (found > newest)
        throw fromTheFuture();
    return found;
}

void Database::migrateFile(Opening opening, const std::vector<Migration>& migrations)
{
    const std::size_t first = fileVersion(opening, migrations.size());
    if (first < migrations.size() && readOnly_) {
        copy_ = std::make_unique<QTemporaryDir>();
        run("VACUUM INTO ?", {copy_->filePath("copy")});
        connection_ = connectToFile(copy_->filePath("copy"), location_.shown());
    } else if (first < migrations.size() && opening != Opening::Scratch) {
        copyBeforeMigration(*this, stampedName(name(), "schema" + QString::number(first)));
    }
    for (std::size_t step = first; step < migrations.size(); ++step) {
        Transaction transaction(*this);
        // Another process may have got here first.
        if (fileVersion(opening, migrations.size()) == step) {
            for (const char* statement : migrations[step])
                run(statement);
            if (step + 1 == firstVersionWithLedger)
                sealExistingRows(*this);
            if (step + 1 == firstVersionWithMarks) {
                Exams(*this).markStoredSamples();
                sealExistingDrafts(*this);
            }
            run("PRAGMA application_id = " + QByteArray::number(applicationId));
            run("PRAGMA user_version = " + QByteArray::number(static_cast<qulonglong>(step) + 1));
        }
        transaction.commit();
    }
}

} // namespace subendo
