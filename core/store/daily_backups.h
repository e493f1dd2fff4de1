#pragma once

#include "core/store/verification.h"

namespace subendo {

/// One database's daily backups in a folder. Other files there are never touched.
class DailyBackups {
public:
    DailyBackups(QString folder, const Location& database);

    /// The days that have one, the newest first.
    [[nodiscard]] std::vector<QDate> days() const;
    [[nodiscard]] QString pathFor(QDate day) const;
    /// Writes and verifies the day's backup. If it is sound, only the newest seven stay, and the first of each of the
    /// last three months that have any. Throws if it is not sound, and keeps it all the same.
    void make(Database& database, QDate today, Progress& progress) const;

private:
    QString folder_;
    /// Tells this database's backups from those of another with the same name.
    QString prefix_;
};

} // namespace subendo
