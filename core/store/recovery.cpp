#include "core/store/recovery.h"

#include "core/files/output_file.h"
#include "core/store/snapshot.h"
#include "core/system/file_system.h"

#include <QDataStream>
#include <QDir>
#include <QJsonDocument>
#include <QUuid>

namespace subendo {
namespace {

QByteArray contentOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString partPath(const QString& folder, const QString& hash, std::size_t part)
{
    return folder + '/' + hash + '.' + QString::number(part);
}

} // namespace

RecoveryFolder::RecoveryFolder(const QString& root, const QString& name)
    : path_(root + '/' + name), lock_(path_ + ".lock")
{
    lock_.setStaleLockTime(0);
}

RecoveryFolder::RecoveryFolder(const QString& root) : RecoveryFolder(root, QUuid::createUuid().toString(QUuid::Id128))
{
}

QString RecoveryFolder::defaultRoot()
{
    return dataFolder() + "/recovery";
}

std::unique_ptr<RecoveryFolder> RecoveryFolder::adoptAbandoned(const QString& root)
{
    for (const QString& name : QDir(root).entryList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Time)) {
        std::unique_ptr<RecoveryFolder> folder(new RecoveryFolder(root, name));
        if (!folder->lock_.tryLock(0))
            continue;
        if (QFileInfo::exists(folder->path_ + "/work.json"))
            return folder;
        folder->discard();
    }
    return nullptr;
}

void RecoveryFolder::keep(const Work& work)
{
    const QString root = QFileInfo(path_).path();
    makeFolder(root);
    restrictToOwner(root);
    if (!lock_.isLocked())
        lock_.tryLock(0);
    makeFolder(path_);
    Snapshot snapshot = takeSnapshot(work.exam);
    for (const auto& [hash, signal] : snapshot.traces) {
        if (QFileInfo::exists(partPath(path_, hash, 0)))
            continue;
        // Part 0 comes last, and so stands for the whole.
        const std::vector<QByteArray> parts = packTrace(*signal);
        for (std::size_t part = parts.size(); part-- > 0;)
            writeWholeFile(partPath(path_, hash, part), parts[part], FileKind::Scratch);
    }
    snapshot.json["home"] = work.home;
    writeWholeFile(path_ + "/work.json", QJsonDocument(snapshot.json).toJson(), FileKind::Scratch);
}

RecoveryFolder::Work RecoveryFolder::read() const
{
    const QJsonObject json = QJsonDocument::fromJson(contentOf(path_ + "/work.json")).object();
    const auto fetch = [this](const QString& hash) {
        std::vector<QByteArray> parts;
        while (QFileInfo::exists(partPath(path_, hash, parts.size())))
            parts.push_back(contentOf(partPath(path_, hash, parts.size())));
        return unpackTrace(parts, hash);
    };
    return {restoreSnapshot(json, fetch), json["home"].toObject()};
}

void RecoveryFolder::discard()
{
    QDir(path_).removeRecursively();
}

} // namespace subendo
