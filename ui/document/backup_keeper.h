#pragma once

#include "core/store/location.h"
#include "core/text/progress.h"

#include <QDate>
#include <QTimer>

#include <future>

namespace subendo {

/// Makes a database file's daily backup in the background, in the folder that the preferences name.
class BackupKeeper : public QObject {
    Q_OBJECT
public:
    struct State {
        /// Invalid if the folder has none.
        QDate last;
        /// Why the last try failed.
        Text problem;
    };

    explicit BackupKeeper(Location file);
    ~BackupKeeper() override;
    Q_DISABLE_COPY_MOVE(BackupKeeper)

    /// Makes today's backup unless it exists. A timer does so shortly after the start, and then every hour.
    void check();
    [[nodiscard]] bool isBusy() const { return job_.valid(); }
    /// None before the first look at the folder.
    [[nodiscard]] const std::optional<State>& state() const { return state_; }

signals:
    void changed();

private:
    Location file_;
    std::optional<State> state_;
    QTimer schedule_;
    QTimer polling_;
    Progress progress_;
    /// On another thread, since even a look at a network folder can take long.
    std::future<State> job_;
};

} // namespace subendo
