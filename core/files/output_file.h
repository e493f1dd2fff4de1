#pragma once

#include "core/text/error.h"

#include <QSaveFile>

namespace subendo {

/// What a file is, which decides what it may take the place of.
enum class FileKind {
    /// A table, report or picture. It never replaces a database, an exam file or a recording.
    Output,
    /// May replace another exam file too.
    ExamFile,
    /// May replace another database too. For this user only.
    Database,
    /// In a folder that Subendo keeps for itself; replaces anything. For this user only.
    Scratch,
};

/// A file that appears whole and on the disk, or not at all. Every failure is an Error that names it, and leaves the
/// earlier file as it was. Everything that Subendo writes, apart from SQLite's own changes, goes through this.
class OutputFile {
public:
    explicit OutputFile(const QString& path, FileKind kind = FileKind::Output);
    void write(QByteArrayView bytes);
    /// Appends another file.
    void copyFrom(const QString& source);
    /// Puts what is written on the disk, still without its name, so that little can fail afterwards.
    void sync();
    void commit();

private:
    [[noreturn]] void fail(const QString& cause);
    QSaveFile file_;
};

void writeWholeFile(const QString& path, QByteArrayView bytes, FileKind kind = FileKind::Output);
[[nodiscard]] Error cannotWrite(const QString& path, const QString& cause);

/// Why a write failed. Qt gives no cause for one that stops short.
[[nodiscard]] QString causeOfFailure(const QFileDevice& file);

void makeFolder(const QString& path);
/// Throws if another program keeps the file from being replaced.
void requireNotHeldOpen(const QString& path);

/// A new or empty folder, which is left as it was unless it is committed.
class OutputFolder {
public:
    explicit OutputFolder(QString path);
    ~OutputFolder();
    Q_DISABLE_COPY_MOVE(OutputFolder)
    [[nodiscard]] QString filePath(const QString& name) const { return path_ + '/' + name; }
    void commit() { committed_ = true; }

private:
    QString path_;
    bool existed_;
    bool committed_ = false;
};

} // namespace subendo
