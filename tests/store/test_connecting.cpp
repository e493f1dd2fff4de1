#include "core/store/patients.h"
#include "tests/support/server.h"
#include "tests/support/synth.h"

using namespace subendo;
using namespace subendo::test;

/// Reaching a server: passwords, certificates, and what is said when it cannot serve.
class TestConnecting : public QObject {
    Q_OBJECT

    static Server& server() { return Server::shared(); }
    [[nodiscard]] QString as(const QString& login) const { return server().asLogin(address_, login); }

    std::unique_ptr<Folder> folder_;
    QString address_;

private slots:
    void init()
    {
        folder_ = std::make_unique<Folder>();
        address_ = server().newDatabase();
    }

    void onlyARefusedLoginAsksForAnotherPassword()
    {
        const QString guarded = as("guarded");
        server().run("ALTER ROLE guarded PASSWORD 'secret'");
        const auto asksAgain = [](QString address, const char* password) {
            try {
                Database(address.replace("@", QString(":%1@").arg(password)), Opening::AsItIs);
            } catch (const Error& error) {
                return std::pair(dynamic_cast<const PasswordNeeded*>(&error) != nullptr,
                                 error.text().neutral().section("FATAL: ", 1));
            }
            return std::pair(false, QString());
        };
        QCOMPARE(asksAgain(guarded, "wrong"),
                 std::pair(true, QString("password authentication failed for user \"guarded\"")));
        QCOMPARE(asksAgain(QString(guarded).replace(QRegularExpression(R"(/clinic\d+)"), "/absent"), "secret"),
                 std::pair(false, QString("database \"absent\" does not exist")));
    }

    void aLostSearchPathPointsToThePooler()
    {
        Database database(address_);
        database.run("RESET search_path");
        CHECK_FAILS(Patients(database).find("A"), "session mode");
    }

    void aServerThatCannotServeSaysWhy()
    {
        address_ = server().newDatabaseOfSchema(1);
        const QString guest = as("guest");
        Database(address_, Opening::AsItIs).run("GRANT USAGE ON SCHEMA subendo TO guest");
        Database(address_, Opening::AsItIs).run("GRANT SELECT ON ALL TABLES IN SCHEMA subendo TO guest");
        CHECK_FAILS(Database(guest, Opening::Existing), "Have its owner run");

        Database database(address_);
        CHECK_FAILS(database.run("DO 'BEGIN RAISE disk_full; END'"), "disk is full");
        CHECK_FAILS(database.run("DO 'BEGIN RAISE lock_not_available; END'"), "holds the database");
        server().run("CREATE DATABASE latin TEMPLATE template0 ENCODING LATIN1 LOCALE 'C'");
        CHECK_FAILS(Database(QString(address_).replace(QRegularExpression(R"(/\w+\?)"), "/latin?")), "encoding UTF8");
    }

    void passwordsStayOutOfNamesAndMessages()
    {
        for (const auto& [uri, name, password] :
             {std::tuple{"postgresql://a:s%65cret@h:5/d", "postgresql://a@h:5/d", "secret"},
              {"postgres://a:se@c/ret@h/d?application_name=x@y", "postgres://a@h/d?application_name=x@y", "se@c/ret"},
              {"postgresql://a:se?cret@h/d", "postgresql://a@h/d", "se?cret"},
              {"postgresql://h:5/d?user=a@b&pass%77ord=secret&sslpassword=x", "postgresql://h:5/d?user=a@b",
               "secret"}}) {
            QCOMPARE(Location(uri).name(), name);
            QCOMPARE(Location(uri).secrets().at("password"), password);
        }
        for (const char* notAnAddress : {"host=h password=secret", "postgresql:/a:secret@h/d"}) {
            CHECK_FAILS(Location(notAnAddress), "starts with postgresql://");
            QVERIFY(!cli({"verify", "--db", notAnAddress}).errors.contains("secret"));
        }

        const QString guarded = as("guarded");
        server().run("ALTER ROLE guarded SUPERUSER PASSWORD 'secret'");
        const auto with = [&](const char* password) {
            return QString(guarded).replace("@", QString(":%1@").arg(password));
        };
        const auto setup = [](const QString& address) { return cli({"setup", "--db", address}); };
        CHECK_CONTAINS(setup(guarded).errors, "asks for a password");
        CHECK_CONTAINS(setup(with("no-secret")).errors, "password authentication failed");
        for (const Outcome& said : {setup(with("no-secret")), setup(with("secret")), setup(with("secret") + "&bad=1")})
            QVERIFY2(!(said.output + said.errors).contains("secret"), qPrintable(said.output + said.errors));
        QCOMPARE(cli({"import", folder_->put("a", synth::examOfPatient("A")), "--db", with("secret")}).errors, "");
        QCOMPARE(cli({"report", "--exam", "1", "--db", with("secret"), "-o", folder_->filePath("r.pdf")}).errors, "");
        const QString passwords = folder_->put("pgpass", "*:*:*:guarded:secret\n");
        QFile::setPermissions(passwords, QFile::ReadOwner);
        QCOMPARE(setup(guarded + "&passfile=" + passwords).errors, "");
    }

    void offThisMachineTheCertificateMustHold()
    {
        Server own;
        own.runAsOwner("openssl",
                       {"req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes", "-subj",
                        "/CN=db.test", "-keyout", "data/server.key", "-out", "data/server.crt"});
        QString port;
        const auto restart = [&](const char* tls) {
            own.stop();
            for (int tries = 0; tries < 20; ++tries) {
                port = QString::number(20000 + std::random_device()() % 10000);
                if (own.start({"-h", "127.0.0.1", "-p", port, "-c", tls}))
                    return;
            }
            QFAIL("no port is free");
        };
        // The name is only compared with the certificate's; the connection goes to this test's own server.
        const auto login = [&](const QString& settings) {
            return failureOf([&] {
                Database("postgresql://owner@/postgres?hostaddr=127.0.0.1&port=" + port + settings, Opening::AsItIs);
            });
        };
        const QString trusted = "&sslrootcert=" + own.filePath("data/server.crt");
        restart("ssl=off");
        QCOMPARE(login(""), noFailure);
        CHECK_CONTAINS(login("&host=db.test" + trusted), "does not support SSL");
        QCOMPARE(login("&host=db.test&sslmode=disable"), noFailure);
        restart("ssl=on");
        QCOMPARE(login("&host=db.test" + trusted), noFailure);
        CHECK_CONTAINS(login("&host=db.test"), "certificate");
        qputenv("PGSERVICEFILE", folder_
                                     ->put("services", "[clinic]\nhost=db.test\nsslrootcert=" +
                                                           own.filePath("data/server.crt").toUtf8() + '\n')
                                     .toUtf8());
        qputenv("PGSERVICE", "clinic");
        const QString byService = login("");
        qunsetenv("PGSERVICE");
        QCOMPARE(byService, noFailure);
        CHECK_CONTAINS(login("&host=other.test" + trusted), "does not match host name");
    }
};

SUBENDO_TEST(TestConnecting)
#include "test_connecting.moc"
