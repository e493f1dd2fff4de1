#include "core/store/location.h"

#include "core/system/file_system.h"

#include <QDir>
#include <QRegularExpression>
#include <QSettings>
#include <QUrl>

namespace subendo {
namespace {

QString chosenDatabase()
{
    return windowSettings().value("database").toString();
}

QString unescaped(const QString& part)
{
    return QUrl::fromPercentEncoding(part.toUtf8());
}

} // namespace

Location::Location(const QString& pathOrUri)
    : server_(pathOrUri.contains(QRegularExpression(R"(^\s*postgres(ql)?://)"))),
      name_(server_ ? pathOrUri.trimmed() : QFileInfo(pathOrUri).absoluteFilePath())
{
    if (server_) {
        takePasswordAfterUser();
        takePasswordsInQuery();
    } else if (pathOrUri.contains(QRegularExpression(R"(^\s*(\w[\w+:]+:/|(host|dbname|user|password|service) *=))")) &&
               !QFileInfo::exists(name_)) {
        // It may hold a password, so it is neither repeated nor made into a file's name.
        throw Error(Text::tr("A server's address starts with postgresql://. Anything else must be a file's name."));
    }
}

void Location::takePasswordAfterUser()
{
    // People paste passwords without escaping them, and libpq would quote the pieces in its complaints.
    static const QRegularExpression beforeQuery(R"(^[a-z]+://[^:/?\[]*(:([^?]*))@)");
    static const QRegularExpression withQuestionMark(R"(^[a-z]+://[^:/?\[]*(:(?!\d*[/?,])([^@]*))@)");
    QRegularExpressionMatch match = beforeQuery.match(name_);
    if (!match.hasMatch())
        match = withQuestionMark.match(name_);
    if (match.hasMatch()) {
        setSecret("password", unescaped(match.captured(2)));
        name_.remove(match.capturedStart(1), match.capturedLength(1));
    }
}

void Location::takePasswordsInQuery()
{
    QStringList kept;
    for (const QString& setting : name_.section('?', 1).split('&', Qt::SkipEmptyParts)) {
        if (const QString keyword = unescaped(setting.section('=', 0, 0)).toLower(); keyword.endsWith("password"))
            setSecret(keyword, unescaped(setting.section('=', 1)));
        else
            kept << setting;
    }
    name_ = name_.section('?', 0, 0) + (kept.isEmpty() ? QString() : '?' + kept.join('&'));
}

QString Location::shown() const
{
    return server_ ? name_ : QDir::toNativeSeparators(name_);
}

void Location::setSecret(const QString& keyword, const QString& value)
{
    if (!value.isEmpty())
        secrets_[keyword] = value;
}

QSettings windowSettings()
{
    return {QSettings::defaultFormat(), QSettings::UserScope, "subendo", "subendo"};
}

QString defaultDatabasePath()
{
    if (QString chosen = chosenDatabase(); !chosen.isEmpty())
        return chosen;
    return dataFolder() + "/patients.sqlite";
}

void rememberDatabase(const Location& location)
{
    windowSettings().setValue("database", location.name());
}

bool isRemembered(const Location& location)
{
    return location.name() == chosenDatabase();
}

} // namespace subendo
