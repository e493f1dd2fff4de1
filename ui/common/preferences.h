#pragma once

#include <QByteArray>
#include <QPageSize>
#include <QString>

namespace subendo {

enum class Look { System, Light, Dark };

struct Preferences {
    /// Language codes; empty follows the system, or for the report the window.
    QString language;
    QString reportLanguage;
    Look look = Look::System;
    QString reviewer;
    QString clinic;
    /// A PNG, kept here so that the report does not depend on a file that may move.
    QByteArray logo;
    QPageSize::PageSizeId paper = QPageSize::A4;
    /// Of the system's size of text.
    int textPct = 100;
    /// Where a signed report's PDF goes.
    QString reportFolder{};
    /// Where the device puts its exports; empty if none is watched.
    QString watchedFolder{};
    /// Where the daily backups of a database file go; empty if none are made.
    QString backupFolder{};

    [[nodiscard]] static Preferences load();
    void save() const;
};

/// Names the application for QSettings, and applies the saved language and look.
void setUpApplication();
void applyLook(Look look);

} // namespace subendo
