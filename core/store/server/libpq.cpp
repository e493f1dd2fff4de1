#include "core/store/server/libpq.h"

#include "core/store/server/waiting.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibrary>
#include <QRegularExpression>

#include <future>

namespace subendo {
namespace {

using LoginOptions = std::map<QByteArray, QByteArray>;

LoginOptions optionsIn(const Location& location)
{
    char* complaint = nullptr;
    PQconninfoOption* parsed = SUBENDO_PQ(conninfoParse)(location.name().toUtf8().constData(), &complaint);
    if (parsed == nullptr) {
        const QString words = QString::fromUtf8(complaint).trimmed();
        SUBENDO_PQ(freemem)(complaint);
        throw Error(Text::tr("This is not a valid address of a server: %1").arg(words));
    }
    LoginOptions options;
    for (const PQconninfoOption* option = parsed; option->keyword != nullptr; ++option) {
        if (option->val != nullptr && *option->val != 0)
            options[option->keyword] = option->val;
    }
    SUBENDO_PQ(conninfoFree)(parsed);
    return options;
}

QString optionOrVariable(const LoginOptions& options, const char* keyword)
{
    const auto found = options.find(keyword);
    return found != options.end() ? QString::fromUtf8(found->second)
                                  : qEnvironmentVariable(("PG" + QByteArray(keyword).toUpper()).constData());
}

/// A service file may name any host. For a socket, libpq ignores the TLS mode.
bool staysOnThisMachine(const LoginOptions& options)
{
    static const QRegularExpression local(R"(^(|[/@].*|localhost|127(\.\d+){3}|::1)$)");
    const QStringList hosts =
        (optionOrVariable(options, "host") + ',' + optionOrVariable(options, "hostaddr")).split(',');
    return optionOrVariable(options, "service").isEmpty() && hosts.filter(local).size() == hosts.size();
}

LoginOptions loginOptions(const Location& location)
{
    LoginOptions options = optionsIn(location);
    const auto unlessGiven = [&](const char* keyword, const char* value) {
        if (optionOrVariable(options, keyword).isEmpty())
            options[keyword] = value;
    };
    if (!staysOnThisMachine(options) && optionOrVariable(options, "sslmode").isEmpty()) {
        options["sslmode"] = "verify-full";
#ifndef Q_OS_WIN
        // Before version 16, libpq does not know the system's authorities. On Windows, any user could create this file.
        constexpr auto authorities = "/etc/ssl/certs/ca-certificates.crt";
        if (!QDir::home().exists(".postgresql/root.crt") && optionOrVariable(options, "service").isEmpty() &&
            QFile::exists(authorities))
            unlessGiven("sslrootcert", authorities);
#endif
    }
    // On Windows, libpq opens files by names in the local code page.
    for (const char* file : {"sslrootcert", "sslcert", "sslkey", "sslcrl", "passfile"}) {
        if (options.contains(file))
            options[file] = QFile::encodeName(QString::fromUtf8(options[file]));
    }
    unlessGiven("connect_timeout", "15");
    options["fallback_application_name"] = "Subendo";
    options["client_encoding"] = "UTF8";
    for (const auto& [keyword, secret] : location.secrets())
        options[keyword.toUtf8()] = secret.toUtf8();
    return options;
}

Session connectWith(const LoginOptions& options)
{
    std::vector<const char*> keywords;
    std::vector<const char*> values;
    for (const auto& [keyword, value] : options) {
        keywords.push_back(keyword.constData());
        values.push_back(value.constData());
    }
    keywords.push_back(nullptr);
    values.push_back(nullptr);
    // Only a verbose message has the code of a failed login, and only a started connection takes that setting. The
    // reset then connects in the blocking way, which honours connect_timeout.
    Session session(SUBENDO_PQ(connectStartParams)(keywords.data(), values.data(), 0));
    if (SUBENDO_PQ(status)(session.get()) != CONNECTION_BAD) {
        SUBENDO_PQ(setErrorVerbosity)(session.get(), PQERRORS_VERBOSE);
        SUBENDO_PQ(reset)(session.get());
    }
    return session;
}

} // namespace

QFunctionPointer libpqFunction(const char* name)
{
#ifdef Q_OS_WIN
    const QFunctionPointer function =
        QLibrary::resolve(QCoreApplication::applicationDirPath() + "/../bin/libpq.dll", name);
#else
    const QFunctionPointer function = QLibrary::resolve("pq", 5, name);
#endif
    if (function == nullptr)
        throw Error(Text::tr("A server needs PostgreSQL's client library, libpq, which is not installed."));
    return function;
}

void LibpqRelease::operator()(PGconn* session) const
{
    SUBENDO_PQ(finish)(session);
}

void LibpqRelease::operator()(PGresult* reply) const
{
    SUBENDO_PQ(clear)(reply);
}

Session logIn(const Location& location)
{
    // Looking up a name cannot be interrupted, so whoever gives up leaves the thread to end by itself.
    std::packaged_task<Session()> attempt([options = loginOptions(location)] { return connectWith(options); });
    std::future<Session> outcome = attempt.get_future();
    std::thread(std::move(attempt)).detach();
    do {
        WhileWaiting::notify();
    } while (outcome.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready);

    Session session = outcome.get();
    if (SUBENDO_PQ(status)(session.get()) == CONNECTION_OK) {
        SUBENDO_PQ(setNoticeProcessor)
        (
            session.get(), [](void*, const char*) {}, nullptr);
        SUBENDO_PQ(setnonblocking)(session.get(), 1);
        return session;
    }
    const QString verbose = QString::fromUtf8(SUBENDO_PQ(errorMessage)(session.get()));
    static const QRegularExpression codeAndSource(R"((?<=  )[0-9A-Z]{5}: |\n.*\.c:\d+)");
    const QString words = QString(verbose).remove(codeAndSource).simplified();
    if (SUBENDO_PQ(connectionNeedsPassword)(session.get()) != 0)
        throw PasswordNeeded(Error(Text::tr("The server asks for a password.")).about(location.shown()).text());
    const Error refusal =
        Error(Text::tr("There is no connection to the server: %1").arg(words)).about(location.shown());
    // Class 28 is a refused login. After a good password, the server may still be full or lack the database.
    if (SUBENDO_PQ(connectionUsedPassword)(session.get()) != 0 &&
        verbose.contains(QRegularExpression("  28[0-9A-Z]{3}: ")))
        throw PasswordNeeded(refusal.text());
    throw Error(refusal.text());
}

} // namespace subendo
