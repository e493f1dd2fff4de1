#pragma once

#include "core/hospital/network/exchange.h"

#include <QDeadlineTimer>
#include <QSslSocket>

namespace subendo::network {

/// A connection on which every wait and every answer has a limit. DICOM and HL7 share it, and so verify a certificate
/// alike. The first failure is noted in the exchange, and all that follows fails too.
class Link {
public:
    explicit Link(Exchange& exchange);

    bool connect();
    /// Takes over a socket that is connected already.
    bool adopt(qintptr descriptor);
    bool write(QByteArrayView bytes);
    bool waitForData();
    /// Returns no bytes on a failure.
    QByteArray read(qint64 mostBytes);
    /// The peer's next answer has its own limit of size.
    void expectAnotherAnswer() { answerBytes_ = 0; }
    bool fail(Failure failure, const QString& detail = {});

private:
    bool secure();
    bool waitUntil(const std::function<bool()>& done, Failure onClose);

    Exchange& exchange_;
    QSslSocket socket_;
    QDeadlineTimer deadline_;
    qint64 answerBytes_ = 0;
};

void talkDicom(Exchange& exchange, Link& link);

} // namespace subendo::network
