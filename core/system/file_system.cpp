#include "core/system/file_system.h"

#include <QDir>
#include <QStandardPaths>
#include <QStorageInfo>

#ifdef Q_OS_WIN

#include <QThread>

#include <aclapi.h>
#include <io.h>
#include <sddl.h>
#else
#include <csignal>
#include <fcntl.h>
#include <unistd.h>
#endif

namespace subendo {

QString dataFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/subendo";
}

#ifdef Q_OS_WIN

namespace {

std::wstring widePath(const QString& path)
{
    return QDir::toNativeSeparators(path).toStdWString();
}

/// As "S-1-5-21-…"; empty if it cannot be found.
QString presentUser()
{
    HANDLE token = nullptr;
    if (!OpenProcessToken(GetCurrentProcess(), TOKEN_QUERY, &token))
        return {};
    alignas(TOKEN_USER) std::array<char, sizeof(TOKEN_USER) + SECURITY_MAX_SID_SIZE> user{};
    DWORD size = 0;
    wchar_t* digits = nullptr;
    if (GetTokenInformation(token, TokenUser, user.data(), user.size(), &size))
        ConvertSidToStringSidW(reinterpret_cast<TOKEN_USER*>(user.data())->User.Sid, &digits);
    const QString name = digits != nullptr ? QString::fromWCharArray(digits) : QString();
    LocalFree(digits);
    CloseHandle(token);
    return name;
}

HANDLE handleOf(QFileDevice& file)
{
    return reinterpret_cast<HANDLE>(_get_osfhandle(file.handle()));
}

} // namespace

void restrictToOwner(const QString& path)
{
    // All rights for the user, the system and the administrators, and none inherited. A folder hands them on to what is
    // made in it.
    const QString rules = QString("D:P(A;%1;FA;;;%2)(A;%1;FA;;;SY)(A;%1;FA;;;BA)")
                              .arg(QFileInfo(path).isDir() ? "OICI" : "", presentUser());
    PSECURITY_DESCRIPTOR descriptor = nullptr;
    if (ConvertStringSecurityDescriptorToSecurityDescriptorW(rules.toStdWString().c_str(), SDDL_REVISION_1, &descriptor,
                                                             nullptr))
        SetFileSecurityW(widePath(path).c_str(), DACL_SECURITY_INFORMATION | PROTECTED_DACL_SECURITY_INFORMATION,
                         descriptor);
    LocalFree(descriptor);
}

void restrictToOwner(QFileDevice& file)
{
    std::wstring path(32768, 0);
    if (GetFinalPathNameByHandleW(handleOf(file), path.data(), static_cast<DWORD>(path.size()), 0) > 0)
        restrictToOwner(QString::fromWCharArray(path.c_str()));
}

bool syncToDisk(QFileDevice& file)
{
    // Some network drives cannot flush at all.
    return FlushFileBuffers(handleOf(file)) != 0 || GetLastError() == ERROR_INVALID_FUNCTION ||
           GetLastError() == ERROR_NOT_SUPPORTED;
}

bool isOnLocalDisk(const QString& path)
{
    std::wstring volume(32768, 0);
    return GetVolumePathNameW(widePath(QFileInfo(path).canonicalFilePath()).c_str(), volume.data(),
                              static_cast<DWORD>(volume.size())) != 0 &&
           GetDriveTypeW(volume.c_str()) == DRIVE_FIXED;
}

void syncFolderOf(const QString&) {}

bool isHeldOpen(const QString& path)
{
    for (int tries = 0; tries < 20; ++tries) {
        const HANDLE alone = CreateFileW(widePath(path).c_str(), DELETE, 0, nullptr, OPEN_EXISTING, 0, nullptr);
        if (alone != INVALID_HANDLE_VALUE)
            CloseHandle(alone);
        if (alone != INVALID_HANDLE_VALUE || GetLastError() != ERROR_SHARING_VIOLATION)
            return false;
        QThread::msleep(50);
    }
    return true;
}

#else

void restrictToOwner(const QString& path)
{
    QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner |
                                    (QFileInfo(path).isDir() ? QFile::ExeOwner : QFile::Permission()));
}

void restrictToOwner(QFileDevice& file)
{
    file.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
}

bool syncToDisk(QFileDevice& file)
{
    // Some network file systems cannot sync at all.
    return fsync(file.handle()) == 0 || errno == EINVAL || errno == ENOTSUP;
}

bool isOnLocalDisk(const QString& path)
{
    static const QByteArrayList local{"ext2",     "ext3",  "ext4",    "xfs",   "btrfs", "zfs", "f2fs",
                                      "bcachefs", "tmpfs", "overlay", "ntfs3", "exfat", "vfat"};
    return local.contains(QStorageInfo(QFileInfo(path).canonicalFilePath()).fileSystemType());
}

void syncFolderOf(const QString& path)
{
    if (const int folder = open(QFile::encodeName(QFileInfo(path).absolutePath()).constData(), O_RDONLY); folder >= 0) {
        fsync(folder);
        close(folder);
    }
}

bool isHeldOpen(const QString& /*path*/)
{
    return false;
}

#endif

bool isBeingWritten([[maybe_unused]] const QString& path)
{
#ifdef Q_OS_LINUX
    const int file = open(QFile::encodeName(path).constData(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (file < 0)
        return false;
    // A lease is refused while there is a writer. One that came during the lease would raise SIGIO, which ends the
    // process, so a harmless signal takes its place.
    const bool refused = fcntl(file, F_SETSIG, SIGURG) == 0 && fcntl(file, F_SETLEASE, F_RDLCK) != 0 && errno == EAGAIN;
    close(file);
    return refused;
#else
    return false;
#endif
}

} // namespace subendo
