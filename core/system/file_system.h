#pragma once

#include <QString>

class QFileDevice;

namespace subendo {

/// Where the database and the copies of unsaved work are, unless the user chooses otherwise. No installer touches it.
[[nodiscard]] QString dataFolder();

/// Keeps other users out of a file or folder, where the file system has rights at all. Those who administer the
/// computer keep theirs.
void restrictToOwner(const QString& path);
/// The same for an open file that has no name of its own yet.
void restrictToOwner(QFileDevice& file);

/// Whether a file lies on a disk of this computer. It is false for any file system that is not known to.
[[nodiscard]] bool isOnLocalDisk(const QString& path);

/// Whether what was written has reached the disk.
[[nodiscard]] bool syncToDisk(QFileDevice& file);
/// Makes the names in a file's folder outlast a power cut, where the system allows.
void syncFolderOf(const QString& path);

/// Windows does not replace a file that is open. This waits a moment, since a virus scanner soon lets go.
[[nodiscard]] bool isHeldOpen(const QString& path);

/// Whether a program has the file open for writing. Only Linux tells, and only of the user's own files.
[[nodiscard]] bool isBeingWritten(const QString& path);

} // namespace subendo
