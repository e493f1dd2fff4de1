#include "core/hospital/network/module/link.h"

#include <QEventLoop>
#include <QNetworkProxy>
#include <QSslConfiguration>
#include <QTimer>

namespace subendo::network {
namespace {

/// An acknowledgement or a worklist entry has a kilobyte or two.
constexpr qint64 mostAnswerBytes = 64 << 10;

void talkHl7(Exchange& exchange, Link& link)
{
    if (!link.write('\x0B' + exchange.payload + "\x1C\r"))
        return;
    QByteArray framed;
    while (!framed.contains('\x1C') && exchange.failure == Failure::None) {
        framed += link.read(mostAnswerBytes);
        if (!framed.isEmpty() && !framed.startsWith('\x0B'))
            link.fail(Failure::Malformed, "MLLP");
    }
    exchange.reply = framed.mid(1, framed.indexOf('\x1C') - 1);
}

} // namespace

Link::Link(Exchange& exchange) : exchange_(exchange), deadline_(std::chrono::seconds(4 * exchange.patienceS))
{
    socket_.setProxy(QNetworkProxy::NoProxy);
    socket_.setReadBufferSize(mostAnswerBytes);
}

bool Link::fail(Failure failure, const QString& detail)
{
    if (exchange_.failure == Failure::None) {
        exchange_.failure = failure;
        exchange_.detail = detail;
    }
    return false;
}

/// Qt's blocking waits give a connection up when they time out, so they cannot be taken in slices.
bool Link::waitUntil(const std::function<bool()>& done, Failure onClose)
{
    const std::chrono::seconds patience(exchange_.patienceS);
    QDeadlineTimer silence(patience);
    QEventLoop events;
    QTimer tick;
    tick.start(50);
    QObject::connect(&socket_, &QIODevice::bytesWritten, &events, [&] { silence.setRemainingTime(patience); });
    while (exchange_.failure == Failure::None && !done()) {
        if (socket_.state() == QAbstractSocket::UnconnectedState)
            return fail(onClose, socket_.errorString());
        if (exchange_.isCancelled())
            return fail(Failure::Cancelled);
        if (silence.hasExpired() || deadline_.hasExpired())
            return fail(Failure::Silent);
        events.processEvents(QEventLoop::WaitForMoreEvents);
    }
    return exchange_.failure == Failure::None;
}

bool Link::connect()
{
    socket_.connectToHost(exchange_.host, exchange_.port);
    return waitUntil([this] { return socket_.state() == QAbstractSocket::ConnectedState; }, Failure::Unreachable) &&
           secure();
}

bool Link::adopt(qintptr descriptor)
{
    return socket_.setSocketDescriptor(descriptor) ? secure() : fail(Failure::Broken, socket_.errorString());
}

bool Link::secure()
{
    if (!exchange_.tls)
        return true;
    QSslConfiguration rules = QSslConfiguration::defaultConfiguration();
    rules.setProtocol(QSsl::TlsV1_2OrLater);
    rules.setPeerVerifyMode(QSslSocket::VerifyPeer);
    if (!exchange_.authorities.isEmpty()) {
        rules.setCaCertificates(QSslCertificate::fromPath(exchange_.authorities));
        if (rules.caCertificates().isEmpty())
            return fail(Failure::Tls, "no certificate in " + exchange_.authorities);
    }
    socket_.setSslConfiguration(rules);
    socket_.setPeerVerifyName(exchange_.host);
    socket_.startClientEncryption();
    return waitUntil([this] { return socket_.isEncrypted(); }, Failure::Tls);
}

bool Link::write(QByteArrayView bytes)
{
    if (exchange_.failure != Failure::None || socket_.write(bytes.data(), bytes.size()) != bytes.size())
        return fail(Failure::Broken, socket_.errorString());
    socket_.flush();
    return waitUntil([this] { return socket_.bytesToWrite() + socket_.encryptedBytesToWrite() == 0; }, Failure::Broken);
}

bool Link::waitForData()
{
    return waitUntil([this] { return socket_.bytesAvailable() > 0; }, Failure::Broken);
}

QByteArray Link::read(qint64 mostBytes)
{
    if (answerBytes_ >= mostAnswerBytes)
        fail(Failure::Oversized);
    if (!waitForData())
        return {};
    QByteArray bytes = socket_.read(std::min(mostBytes, mostAnswerBytes));
    answerBytes_ += bytes.size();
    return bytes;
}

void subendoExchange(Exchange* exchange)
{
    // A thread that Qt has not started gets its event dispatcher from this.
    const QEventLoop dispatcher;
    Link link(*exchange);
    if (exchange->request != Request::Connect && exchange->request != Request::Hl7)
        talkDicom(*exchange, link);
    else if (link.connect() && exchange->request == Request::Hl7)
        talkHl7(*exchange, link);
}

} // namespace subendo::network
