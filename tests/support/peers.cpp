#include "tests/support/peers.h"

#include <QNetworkProxy>
#include <QSslKey>
#include <QSslSocket>
#include <QTcpServer>

#include <future>

#ifdef Q_OS_LINUX
#include <csignal>
#include <sys/prctl.h>
#endif

namespace subendo::test {
namespace {

class DescriptorServer : public QTcpServer {
public:
    qintptr latest = 0;

protected:
    void incomingConnection(qintptr descriptor) override { latest = descriptor; }
};

bool reaches(QTcpSocket& socket, quint16 port)
{
    socket.setProxy(QNetworkProxy::NoProxy);
    socket.connectToHost(QHostAddress::LocalHost, port);
    return socket.waitForConnected();
}

} // namespace

Certificate::Certificate(const Folder& folder, const QString& host)
    : file(folder.filePath(host + ".crt")), keyFile(folder.filePath(host + ".key"))
{
    const Outcome made =
        run("openssl",
            {"req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=" + host, "-addext",
             "subjectAltName=" + QString(host[0].isDigit() ? "IP:" : "DNS:") + host, "-keyout", keyFile, "-out", file});
    QVERIFY2(made.status == 0, qPrintable(made.errors));
}

ScriptedPeer::ScriptedPeer(const Script& script) : script_(script)
{
    std::promise<quint16> listening;
    std::future<quint16> port = listening.get_future();
    thread_ = std::jthread([this, listening = std::move(listening)](const std::stop_token& stop) mutable {
        DescriptorServer server;
        server.setProxy(QNetworkProxy::NoProxy);
        server.listen(QHostAddress::LocalHost);
        listening.set_value(server.serverPort());
        while (!stop.stop_requested()) {
            if (server.waitForNewConnection(20) && server.latest != 0)
                serve(std::exchange(server.latest, 0), stop);
        }
    });
    port_ = port.get();
}

void ScriptedPeer::serve(qintptr descriptor, const std::stop_token& stop)
{
    std::unique_lock lock(mutex_);
    const Script script = script_;
    lock.unlock();
    QSslSocket socket;
    socket.setSocketDescriptor(descriptor);
    if (script.certificate) {
        socket.setLocalCertificate(script.certificate->file);
        socket.setPrivateKey(script.certificate->keyFile);
        socket.setPeerVerifyMode(QSslSocket::VerifyNone);
        socket.startServerEncryption();
        socket.waitForEncrypted();
    }
    const auto isOpen = [&] {
        socket.waitForReadyRead(20);
        return !stop.stop_requested() && socket.state() == QAbstractSocket::ConnectedState;
    };
    // What is not MLLP is answered at once.
    QByteArray heard;
    while (heard.isEmpty() || (heard.startsWith('\x0B') && !heard.endsWith("\x1C\r"))) {
        if (!isOpen() || (script.diesMidway && socket.bytesAvailable() > 0))
            return socket.abort();
        heard += socket.readAll();
    }
    lock.lock();
    messages_ << heard.mid(1).chopped(2);
    lock.unlock();
    socket.write(script.answer(heard.split('|').value(9)));
    while (isOpen())
        socket.readAll();
}

ScriptedPeer::Answer ScriptedPeer::acknowledging(const QByteArray& code, const QByteArray& rest)
{
    return [=](const QByteArray& controlId) -> QByteArray {
        return "\x0BMSH|^~\\&|||||||ACK|1|P|2.5.1\rMSA|" + code + '|' + controlId + rest + "\r\x1C\r";
    };
}

QString ScriptedPeer::address(const QString& start) const
{
    return start + "127.0.0.1:" + QString::number(port_);
}

void ScriptedPeer::follow(const Script& script)
{
    const std::scoped_lock lock(mutex_);
    script_ = script;
}

QList<QByteArray> ScriptedPeer::messages() const
{
    const std::scoped_lock lock(mutex_);
    return messages_;
}

RealPeer::RealPeer(const QString& program, const QStringList& arguments, quint16 port)
{
#ifdef Q_OS_LINUX
    process_.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
#endif
    process_.setProcessChannelMode(QProcess::MergedChannels);
    process_.start(program, arguments);
    for (int tries = 0; tries < 3000 && process_.state() != QProcess::NotRunning; ++tries) {
        if (QTcpSocket socket; reaches(socket, port))
            return;
        process_.waitForFinished(20);
    }
    qFatal("%s did not start; is it installed? %s", qPrintable(program), process_.readAll().constData());
}

RealPeer::~RealPeer()
{
    process_.kill();
    process_.waitForFinished();
}

void WorklistEntry::writeInto(const Folder& folder, const QString& subfolder) const
{
    const QByteArray dump =
        "(0008,0005) CS [" + characterSet + "]\n(0008,0050) SH [" + accession +
        "]\n(0008,0090) PN [Verdi^Anna]\n(0010,0010) PN [" + name + "]\n(0010,0020) LO [" + id +
        "]\n(0010,0030) DA [19660102]\n(0010,0040) CS [M]\n(0020,000d) UI [1.2.3." + accession +
        "]\n(0032,1060) LO [Chest pain]\n(0040,1001) SH [1]\n(0040,0100) SQ\n(fffe,e000) -\n(0008,0060) CS [" +
        modality + "]\n(0040,0001) AE [SUBENDO]\n(0040,0002) DA [" + day.toString("yyyyMMdd").toLatin1() +
        "]\n(0040,0003) TM [093000]\n(0040,0007) LO [Tonometry]\n(0040,0009) SH [1]\n(fffe,e00d) -\n(fffe,e0dd) -\n";
    folder.put(subfolder + "/lockfile", QByteArray());
    const Outcome made =
        run("dump2dcm", {"+te", folder.put("dump", dump), folder.filePath(subfolder + '/' + accession + ".wl")});
    QVERIFY2(made.status == 0, qPrintable(made.errors));
}

QByteArray httpGet(quint16 port, const QString& path)
{
    QTcpSocket socket;
    if (reaches(socket, port))
        socket.write("GET " + path.toLatin1() + " HTTP/1.0\r\nConnection: close\r\n\r\n");
    QByteArray page;
    while (socket.waitForReadyRead())
        page += socket.readAll();
    return page.mid(page.indexOf("\r\n\r\n") + 4);
}

} // namespace subendo::test
