#include "core/files/output_file.h"

#include "core/files/overwrite_guard.h"
#include "core/system/file_system.h"

#include <QDir>

namespace subendo {

Error cannotWrite(const QString& path, const QString& cause)
{
    return Error(Text::tr("The file cannot be written: %1").arg(cause)).about(QDir::toNativeSeparators(path));
}

QString causeOfFailure(const QFileDevice& file)
{
    const QString words = file.errorString();
    return words.isEmpty() || words == QFile().errorString() ? Text::tr("the disk is full or failing.").str() : words;
}

OutputFile::OutputFile(const QString& path, FileKind kind) : file_(path)
{
    requireReplaceable(path, kind);
    requireNotHeldOpen(path);
    if (!file_.open(QIODevice::WriteOnly))
        fail(causeOfFailure(file_));
    if (kind == FileKind::Database || kind == FileKind::Scratch)
        restrictToOwner(file_);
}

void OutputFile::write(QByteArrayView bytes)
{
    if (file_.write(bytes.data(), bytes.size()) != bytes.size())
        fail(causeOfFailure(file_));
}

void OutputFile::copyFrom(const QString& source)
{
    QFile from(source);
    QByteArray chunk(1 << 20, Qt::Uninitialized);
    qint64 count = from.open(QIODevice::ReadOnly | QIODevice::Unbuffered) ? 1 : -1;
    while (count > 0 && (count = from.read(chunk.data(), chunk.size())) > 0)
        write(QByteArrayView(chunk).first(count));
    if (count < 0 || from.error() != QFile::NoError) {
        file_.cancelWriting();
        throw Error(Text::tr("The file cannot be read: %1").arg(from.errorString()))
            .about(QDir::toNativeSeparators(source));
    }
}

void OutputFile::sync()
{
    // QSaveFile::commit() ignores a failed flush before Qt 6.8.2 (QTBUG-132332), and a failed sync in every version.
    if (!file_.flush())
        fail(causeOfFailure(file_));
    if (!syncToDisk(file_))
        fail(qt_error_string());
}

void OutputFile::commit()
{
    sync();
    requireNotHeldOpen(file_.fileName());
    if (!file_.commit())
        fail(causeOfFailure(file_));
    syncFolderOf(file_.fileName());
}

void OutputFile::fail(const QString& cause)
{
    file_.cancelWriting();
    throw cannotWrite(file_.fileName(), cause);
}

void writeWholeFile(const QString& path, QByteArrayView bytes, FileKind kind)
{
    OutputFile file(path, kind);
    file.write(bytes);
    file.commit();
}

void makeFolder(const QString& path)
{
    if (!QDir().mkpath(path))
        throw Error(Text::tr("The folder cannot be created. Check its place and your permissions."))
            .about(QDir::toNativeSeparators(path));
}

void requireNotHeldOpen(const QString& path)
{
    if (isHeldOpen(path))
        throw Error(Text::tr("The file is open in another program, and is left as it was. Close it there, or choose "
                             "another name."))
            .about(QDir::toNativeSeparators(path));
}

OutputFolder::OutputFolder(QString path) : path_(std::move(path)), existed_(QFileInfo::exists(path_))
{
    makeFolder(path_);
    if (!QDir(path_).isEmpty())
        throw Error(Text::tr("The folder is not empty. Choose a new one, so that nothing is overwritten."))
            .about(QDir::toNativeSeparators(path_));
}

OutputFolder::~OutputFolder()
{
    // Half an export would pass for a whole one, and block the next try.
    if (QDir folder(path_); !committed_) {
        for (const QString& name : folder.entryList({"*.csv", "*-picture.json", "exam.json"}, QDir::Files))
            folder.remove(name);
        if (!existed_)
            QDir().rmdir(path_);
    }
}

} // namespace subendo
