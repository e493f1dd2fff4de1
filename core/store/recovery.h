#pragma once

#include "core/exam/exam.h"

#include <QLockFile>

namespace subendo {

/// A copy of unsaved work that outlives a crash. It lies in a folder of its own, outside the database, because the
/// database may be the very thing that has failed. A lock tells a live window's folder from an abandoned one.
class RecoveryFolder {
public:
    /// A new folder below the root.
    explicit RecoveryFolder(const QString& root);
    /// Takes over the folder of a window that ended with unsaved work, if there is one.
    [[nodiscard]] static std::unique_ptr<RecoveryFolder> adoptAbandoned(const QString& root);
    [[nodiscard]] static QString defaultRoot();

    struct Work {
        Exam exam;
        /// Where the exam belongs; the window's own business.
        QJsonObject home;
    };

    void keep(const Work& work);
    [[nodiscard]] Work read() const;
    void discard();

private:
    RecoveryFolder(const QString& root, const QString& name);

    QString path_;
    QLockFile lock_;
};

} // namespace subendo
