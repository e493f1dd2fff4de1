#pragma once

#include <QString>

#include <functional>
#include <map>
#include <vector>

/// What Subendo hands to the module that links DCMTK's and Qt's network code, and what it gets back.
namespace subendo::network {

enum class Request {
    /// Only connects, and shakes hands if TLS is wanted.
    Connect,
    /// One message over MLLP, and its answer.
    Hl7,
    /// C-ECHO, on an association that would also take an Encapsulated PDF.
    Echo,
    Store,
    Worklist,
};

enum class Failure {
    None,
    Unreachable,
    Tls,
    Silent,
    Broken,
    Oversized,
    Malformed,
    Rejected,
    Unsupported,
    Refused,
    Cancelled
};

/// By tag. The modality, and those from (0040,0000) to (0040,00FF), lie in the Scheduled Procedure Step Sequence.
using Attributes = std::map<std::uint32_t, QString>;

struct Exchange {
    Request request = Request::Connect;
    QString host;
    quint16 port = 0;
    bool tls = false;
    /// A PEM file of the issuers to trust. Without one, the system's are.
    QString authorities;
    QString title;
    QString ownTitle;
    /// The longest silence. The whole exchange may take four times that.
    int patienceS = 0;
    std::function<bool()> isCancelled;
    /// An HL7 message, or a DICOM file.
    QByteArray payload{};
    /// What to match, and with empty values what to return.
    Attributes query{};

    Failure failure = Failure::None;
    /// The peer's or the library's own words.
    QString detail{};
    QByteArray reply{};
    std::vector<Attributes> entries{};
    /// Some entry is in a character set that could not be converted.
    bool foreignLetters = false;
};

extern "C" void subendoExchange(Exchange* exchange);

} // namespace subendo::network
