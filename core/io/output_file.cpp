#include "core/io/output_file.h"

#include "core/text/error.h"

#include <QDir>

namespace subendo {

OutputFile::OutputFile(const QString& path) : file_(path)
{
    if (!file_.open(QIODevice::WriteOnly))
        fail();
}

void OutputFile::write(QByteArrayView bytes)
{
    if (file_.write(bytes.data(), bytes.size()) != bytes.size())
        fail();
}

void OutputFile::commit()
{
    if (!file_.commit())
        fail();
}

void OutputFile::fail() const
{
    throw Error(Text::tr("The file cannot be written: %1").arg(file_.errorString()))
        .about(QDir::toNativeSeparators(file_.fileName()));
}

void writeWholeFile(const QString& path, QByteArrayView bytes)
{
    OutputFile file(path);
    file.write(bytes);
    file.commit();
}

void makeFolder(const QString& path)
{
    if (!QDir().mkpath(path))
        throw Error(Text::tr("The folder cannot be created. Check its place and your permissions."))
            .about(QDir::toNativeSeparators(path));
}

void requireEmptyFolder(const QString& path)
{
    makeFolder(path);
    if (!QDir(path).isEmpty())
        throw Error(Text::tr("The folder is not empty. Choose a new one, so that nothing is overwritten."))
            .about(QDir::toNativeSeparators(path));
}

} // namespace subendo
