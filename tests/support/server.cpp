#include "tests/support/server.h"

#include "core/store/verification.h"

#include <QDeadlineTimer>

#include <csignal>

#ifdef Q_OS_LINUX
#include <pwd.h>
#include <sys/prctl.h>
#include <unistd.h>
#endif

namespace subendo::test {
namespace {

/// PostgreSQL refuses to run as root. It also must not outlive a test that crashes.
void prepareForServer([[maybe_unused]] QProcess& process, [[maybe_unused]] const QString& folder)
{
#ifdef Q_OS_LINUX
    const passwd* account = geteuid() == 0 ? getpwnam("nobody") : nullptr;
    const uid_t user = account != nullptr ? account->pw_uid : geteuid();
    if (chown(QFile::encodeName(folder).constData(), user, static_cast<gid_t>(-1)) != 0)
        qFatal("the server's folder cannot be handed over");
    process.setWorkingDirectory(folder);
    process.setChildProcessModifier([user] {
        if (setuid(user) != 0 || prctl(PR_SET_PDEATHSIG, SIGQUIT) != 0)
            _exit(1);
    });
#endif
}

/// The fields that follow a process's name: its state, its parent's number, and so on.
[[maybe_unused]] QString statusOf(const QString& process, int field)
{
    return QString(contentOf("/proc/" + process + "/stat")).section(") ", -1).section(' ', field, field);
}

/// Stops the parent first, so that it starts no child that would be missed.
void killChildrenOf([[maybe_unused]] qint64 parent)
{
#ifdef Q_OS_LINUX
    ::kill(static_cast<pid_t>(parent), SIGSTOP);
    for (int tries = 0; tries < 5000 && statusOf(QString::number(parent), 0) != "T"; ++tries)
        QThread::msleep(1);
    QStringList children = QDir("/proc").entryList({"[1-9]*"}, QDir::Dirs);
    children.removeIf([&](const QString& process) { return statusOf(process, 1).toLongLong() != parent; });
    for (const QString& child : children)
        ::kill(child.toInt(), SIGKILL);
#endif
}

} // namespace

Server::Server()
{
    runAsOwner(tool("initdb"), {"--pgdata", filePath("data"), "--username=owner", "--auth=trust", "--encoding=UTF8",
                                "--locale=C.UTF-8", "--no-sync"});
    QFile access(filePath("data/pg_hba.conf"));
    access.open(QIODevice::WriteOnly);
    access.write("local all guarded scram-sha-256\nlocal all all trust\nhost all all 127.0.0.1/32 trust\n");
    access.close();
    if (!start())
        qFatal("PostgreSQL did not start: %s", contentOf(filePath("log")).constData());
}

Server::~Server()
{
    stop();
}

Server& Server::shared()
{
    // QProcess needs the application, which a static object would outlive.
    static std::unique_ptr<Server> server;
    if (!server) {
        server = std::make_unique<Server>();
        qAddPostRoutine([] { server.reset(); });
    }
    return *server;
}

QString Server::tool(const QString& name)
{
    const QFileInfoList versions = QDir("/usr/lib/postgresql").entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot);
    return versions.isEmpty() ? name : versions.last().filePath() + "/bin/" + name;
}

void Server::runAsOwner(const QString& program, const QStringList& arguments) const
{
    QProcess process;
    prepareForServer(process, folder_.path());
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitCode() != 0)
        qFatal("%s failed; is it installed? %s", qPrintable(program), process.readAllStandardError().constData());
}

bool Server::start(const QStringList& options)
{
    prepareForServer(process_, folder_.path());
    process_.setStandardErrorFile(filePath("log"));
    // What a killed process has written is safe with the system, so the tests need not wait for the disk.
    process_.start(tool("postgres"),
                   QStringList{"-D", filePath("data"), "-k", folder_.path(), "-h", "", "-F"} + options);
    for (int tries = 0; tries < 3000 && !process_.waitForFinished(20); ++tries) {
        if (failureOf([&] { Database(addressOf("postgres"), Opening::AsItIs); }) == noFailure)
            return true;
    }
    return false;
}

void Server::stop()
{
    if (process_.state() == QProcess::Running) {
        runAsOwner(tool("pg_ctl"), {"stop", "--pgdata", filePath("data"), "--mode=immediate", "--no-wait"});
        process_.waitForFinished(-1);
    }
}

void Server::kill()
{
    if (process_.state() != QProcess::Running)
        qFatal("PostgreSQL has ended by itself: %s", contentOf(filePath("log")).constData());
    killChildrenOf(process_.processId());
    process_.kill();
    process_.waitForFinished(-1);
}

void Server::startAfterKill()
{
    // It refuses while any process of the last one is still dying, and holds the shared memory.
    for (const QDeadlineTimer deadline(std::chrono::minutes(1)); !start(); QThread::msleep(20)) {
        if (deadline.hasExpired())
            qFatal("PostgreSQL did not start again: %s", contentOf(filePath("log")).constData());
    }
}

QString Server::addressOf(const QString& database) const
{
    const QString port = QString(contentOf(filePath("data/postmaster.pid"))).section('\n', 3, 3);
    return "postgresql://owner@/" + database + "?host=" + folder_.path() + (port == "5432" ? "" : "&port=" + port);
}

void Server::run(const QString& statement) const
{
    Database(addressOf("postgres"), Opening::AsItIs).run(statement.toUtf8());
}

QString Server::newDatabase()
{
    const QString name = "clinic" + QString::number(++databases_);
    run("CREATE DATABASE " + name);
    return addressOf(name);
}

QString Server::newDatabaseOfSchema(std::size_t version)
{
    QString address = newDatabase();
    const QString dump = QString(SUBENDO_SOURCE_DIR "/tests/store/fixtures/server-%1.sql").arg(version);
    [&] { QCOMPARE(test::run(tool("psql"), {"--set=ON_ERROR_STOP=1", "--file", dump, address}).errors, ""); }();
    return address;
}

QString Server::asLogin(const QString& address, const QString& login) const
{
    run(QString("DO $$ BEGIN CREATE ROLE \"%1\" LOGIN; EXCEPTION WHEN duplicate_object THEN END $$").arg(login));
    return QString(address).replace("owner@", login + '@');
}

bool onServer()
{
    return qgetenv("SUBENDO_TEST_STORE") == "server";
}

QString newStore(const Folder& folder, const QString& name)
{
    return onServer() ? Server::shared().newDatabase() : folder.filePath(name);
}

void backUpDatabase(Database& database, const Location& target)
{
    Progress unwatched;
    static_cast<void>(backUpAndVerify(database, target, unwatched));
}

QByteArray storedBytes(const Database& database)
{
    if (!database.isOnServer())
        return contentOf(database.name());
    const Outcome dump = run(Server::tool("pg_dump"), {"--data-only", "--exclude-table-data=*_seq", database.name()});
    if (dump.status != 0)
        qFatal("%s", qPrintable(dump.errors));
    // Newer versions frame a dump with a random key.
    return QString(dump.output).remove(QRegularExpression(R"(\\(un)?restrict \w+)")).toUtf8();
}

} // namespace subendo::test
