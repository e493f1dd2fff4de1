#include "core/store/daily_backups.h"

#include <QCryptographicHash>
#include <QDir>

namespace subendo {

DailyBackups::DailyBackups(QString folder, const Location& database)
    : folder_(std::move(folder)),
      prefix_("subendo-daily-" +
              QString::fromLatin1(QCryptographicHash::hash((QSysInfo::machineHostName() + database.name()).toUtf8(),
                                                           QCryptographicHash::Sha256)
                                      .toHex()
                                      .left(8)) +
              '-')
{
}

QString DailyBackups::pathFor(QDate day) const
{
    return QDir(folder_).filePath(prefix_ + day.toString(Qt::ISODate) + ".sqlite");
}

std::vector<QDate> DailyBackups::days() const
{
    std::vector<QDate> found;
    for (const QString& name :
         QDir(folder_).entryList({prefix_ + "*.sqlite"}, QDir::Files, QDir::Name | QDir::Reversed)) {
        if (const QDate day = QDate::fromString(name.mid(prefix_.size()).section('.', 0, -2), Qt::ISODate);
            day.isValid() && QDir(folder_).filePath(name) == pathFor(day))
            found.push_back(day);
    }
    return found;
}

void DailyBackups::make(Database& database, QDate today, Progress& progress) const
{
    constexpr std::size_t keptDays = 7;
    constexpr std::size_t keptMonths = 3;
    // Making it would hide that its drive is gone.
    if (!QFileInfo(folder_).isDir())
        throw Error(Text::tr("The folder is not there. Check its drive, or choose another."))
            .about(QDir::toNativeSeparators(folder_));
    // What a crash has left of an earlier try holds patients' data too.
    for (const QFileInfo& left :
         QDir(folder_).entryInfoList({prefix_ + "*.sqlite.??????", prefix_ + "*.sqlite.*-journal"}, QDir::Files)) {
        if (left.lastModified().date() < today)
            QFile::remove(left.filePath());
    }
    if (const Verification found = backUpAndVerify(database, pathFor(today), progress); !found.sound())
        throw Error(Text::tr("The backup is written, but verifying it found a problem, so no older one was removed. %1")
                        .arg(found.ledger.problems.front().message));

    const std::vector<QDate> all = days();
    for (std::size_t i = 0, months = 0; i < all.size(); ++i) {
        const bool firstOfMonth = i + 1 == all.size() || all[i + 1] < QDate(all[i].year(), all[i].month(), 1);
        months += firstOfMonth ? 1 : 0;
        if (i >= keptDays && all[i] != today && !(firstOfMonth && months <= keptMonths))
            QFile::remove(pathFor(all[i]));
    }
}

} // namespace subendo
