#pragma once

#include "tests/support/checks.h"

#include <mutex>
#include <thread>

#define NEEDS_OWN_NETWORK()                                                                                            \
    do {                                                                                                               \
        if (!qEnvironmentVariableIsSet("SUBENDO_ISOLATED"))                                                            \
            QSKIP("Real peers run only under tests/support/isolated, where the system allows a network namespace.");   \
    } while (false)

namespace subendo::test {

/// A self-signed certificate, and its key.
struct Certificate {
    Certificate(const Folder& folder, const QString& host);
    QString file;
    QString keyFile;
};

/// Listens on the loopback, on a thread of its own, and answers as it is told to.
class ScriptedPeer {
public:
    /// Gets the control ID of an HL7 message. With no bytes in return, the peer stays silent.
    using Answer = std::function<QByteArray(const QByteArray& controlId)>;
    struct Script {
        Answer answer = acknowledging("AA");
        bool diesMidway = false;
        std::optional<Certificate> certificate{};
    };

    explicit ScriptedPeer(const Script& script);
    [[nodiscard]] static Answer acknowledging(const QByteArray& code, const QByteArray& rest = {});

    /// The start is "hl7://" or "dicom://TITLE@", for example.
    [[nodiscard]] QString address(const QString& start = "hl7://") const;
    void follow(const Script& script);
    /// Those that have arrived whole, without their frames.
    [[nodiscard]] QList<QByteArray> messages() const;

private:
    void serve(qintptr descriptor, const std::stop_token& stop);

    mutable std::mutex mutex_;
    Script script_;
    QList<QByteArray> messages_;
    quint16 port_ = 0;
    std::jthread thread_;
};

/// Somebody else's program, which listens on the port for as long as this lives.
class RealPeer {
public:
    RealPeer(const QString& program, const QStringList& arguments, quint16 port);
    ~RealPeer();
    Q_DISABLE_COPY_MOVE(RealPeer)

private:
    QProcess process_;
};

struct WorklistEntry {
    QByteArray id;
    /// In the character set.
    QByteArray name;
    QByteArray accession;
    QByteArray characterSet = "ISO_IR 192";
    QByteArray modality = "HD";
    QDate day = QDate::currentDate();

    /// A man born on 2 January 1966, sent by Anna Verdi for chest pain at 09:30, in the study 1.2.3.ACCESSION.
    void writeInto(const Folder& folder, const QString& subfolder) const;
};

/// The body of a page on the loopback.
[[nodiscard]] QByteArray httpGet(quint16 port, const QString& path);

} // namespace subendo::test
