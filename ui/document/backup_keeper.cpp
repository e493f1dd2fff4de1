#include "ui/document/backup_keeper.h"

#include "core/store/daily_backups.h"
#include "ui/common/preferences.h"

namespace subendo {
namespace {

BackupKeeper::State backUpIfDue(const Location& file, const Preferences& preferences, Progress& progress)
{
    const DailyBackups backups(preferences.backupFolder, file);
    const QDate today = QDate::currentDate();
    BackupKeeper::State state;
    try {
        if (std::ranges::count(backups.days(), today) == 0) {
            Database database(file, Opening::Existing);
            database.setUser(preferences.reviewer);
            backups.make(database, today, progress);
        }
    } catch (const std::exception& failure) {
        state.problem = describe(failure);
    }
    // One that a wrong clock has dated ahead is not the last.
    for (const QDate day : backups.days())
        state.last = day <= today ? std::max(state.last, day) : state.last;
    return state;
}

} // namespace

BackupKeeper::BackupKeeper(Location file) : file_(std::move(file))
{
    using namespace std::chrono_literals;
    connect(&schedule_, &QTimer::timeout, this, &BackupKeeper::check);
    schedule_.start(3s);
    polling_.setInterval(200ms);
    connect(&polling_, &QTimer::timeout, this, [this] {
        if (job_.wait_for(0ms) != std::future_status::ready)
            return;
        polling_.stop();
        state_ = job_.get();
        emit changed();
    });
}

BackupKeeper::~BackupKeeper()
{
    progress_.cancel();
}

void BackupKeeper::check()
{
    schedule_.start(std::chrono::hours(1));
    const Preferences preferences = Preferences::load();
    if (isBusy() || preferences.backupFolder.isEmpty())
        return;
    job_ = std::async(std::launch::async, backUpIfDue, file_, preferences, std::ref(progress_));
    polling_.start();
    emit changed();
}

} // namespace subendo

#include "moc_backup_keeper.cpp"
