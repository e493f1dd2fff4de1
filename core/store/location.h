#pragma once

#include "core/text/error.h"

#include <map>

class QSettings;

namespace subendo {

/// Where a database is: a file, or a PostgreSQL server. Passwords are kept apart from the name, which is all that may
/// be shown or stored.
class Location {
public:
    /// Takes a path, or a libpq connection URI.
    Location(const QString& pathOrUri);

    [[nodiscard]] bool isServer() const { return server_; }
    /// The absolute path, or the URI without its passwords.
    [[nodiscard]] const QString& name() const { return name_; }
    /// As messages give it.
    [[nodiscard]] QString shown() const;

    /// Under libpq's keywords.
    [[nodiscard]] const std::map<QString, QString>& secrets() const { return secrets_; }
    void setSecret(const QString& keyword, const QString& value);

private:
    void takePasswordAfterUser();
    void takePasswordsInQuery();

    bool server_ = false;
    QString name_;
    std::map<QString, QString> secrets_;
};

/// The server wants a password, or another one.
struct PasswordNeeded : Error {
    using Error::Error;
};

/// The window's settings, which the command line reads too.
[[nodiscard]] QSettings windowSettings();

/// The database that the user last chose in the window, or else the one in the user's data folder.
[[nodiscard]] QString defaultDatabasePath();
void rememberDatabase(const Location& location);
[[nodiscard]] bool isRemembered(const Location& location);

} // namespace subendo
