#pragma once

#include "core/store/database.h"
#include "core/text/progress.h"

namespace subendo {

/// An empty file beside another, for this user only, that goes when this does.
class ScratchFile {
public:
    explicit ScratchFile(const QString& beside);
    ~ScratchFile();
    Q_DISABLE_COPY_MOVE(ScratchFile)
    [[nodiscard]] const QString& path() const { return path_; }

private:
    QString path_;
};

/// "PATH.REASON-20260304-101500123.bak"
[[nodiscard]] QString stampedName(const QString& path, const QString& reason);

/// Writes a consistent copy as an SQLite file, even while others are working. An earlier file of that name is replaced
/// only once the copy has been read back, and `check` has not thrown.
void copyDatabase(Database& database, const QString& path, Progress& progress,
                  const std::function<void(Database& copy)>& check);
/// The same for a file of any schema, which nobody can write meanwhile.
void copyBeforeMigration(Database& database, const QString& path);

/// Replaces a database that nothing in this process has open. The backup is checked first, and the replaced file is
/// kept; its new name is returned.
QString restoreDatabase(const QString& backupPath, const QString& path, const QString& user = loginName());
/// Fills a server's empty database from a file, or from another server. If `check` throws, it stays empty.
void copyToServer(Database& source, Database& server, Progress& progress, const std::function<void()>& check);

} // namespace subendo
