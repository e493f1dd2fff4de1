#pragma once

#include <QSaveFile>

namespace subendo {

/// A file that appears whole or not at all. Every failure is an Error that names it.
class OutputFile {
public:
    explicit OutputFile(const QString& path);
    void write(QByteArrayView bytes);
    void commit();

private:
    [[noreturn]] void fail() const;
    QSaveFile file_;
};

void writeWholeFile(const QString& path, QByteArrayView bytes);
void makeFolder(const QString& path);
/// Creates the folder if need be, and refuses one that holds anything.
void requireEmptyFolder(const QString& path);

} // namespace subendo
