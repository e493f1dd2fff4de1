#pragma once

#include "core/findings/warnings.h"
#include "core/store/database.h"
#include "core/text/progress.h"

#include <QDateTime>
#include <QObject>
#include <QTimer>

#include <future>

namespace subendo {

/// Watches the folder into which a device exports, and grades each new recording. It only ever reads.
class Inbox : public QObject {
    Q_OBJECT
public:
    /// One recording's grade, and what to do about it.
    struct Light {
        Text site;
        Grade grade = Grade::Good;
        Text advice;
    };

    struct Arrival {
        QString path;
        qint64 bytes = 0;
        QDateTime writtenAt;
        /// When it was first seen like this.
        std::chrono::steady_clock::time_point seenAt;
        bool judged = false;
        bool filed = false;
        std::vector<Light> lights{};
        /// Why it has no lights.
        Text problem{};
        std::set<qint64> marks{};
    };

    using Connector = std::function<std::unique_ptr<Database>()>;

    /// The function gives a way to the database that is in use at the time.
    explicit Inbox(std::function<Connector()> connector);
    ~Inbox() override;
    Q_DISABLE_COPY_MOVE(Inbox)

    /// An empty path stops the watch.
    void watch(const QString& folder);
    /// Looks again at which recordings have been filed.
    void storeChanged() { storeChanged_ = true; }

    /// The files that are completely written and not yet filed, newest first.
    [[nodiscard]] std::vector<Arrival> waiting() const;
    /// Why the folder cannot be read.
    [[nodiscard]] const Text& problem() const { return state_.problem; }

    struct State {
        QString folder;
        std::vector<Arrival> arrivals{};
        Text problem{};
        bool changed = false;
    };

signals:
    void changed();

private:
    void step();

    std::function<Connector()> connector_;
    State state_;
    bool storeChanged_ = false;
    QTimer timer_;
    Progress progress_;
    /// On another thread, since a network folder or a server can keep it waiting.
    std::future<State> scan_;
};

} // namespace subendo
