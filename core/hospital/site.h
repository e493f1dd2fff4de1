#pragma once

#include <QStringList>

namespace subendo {

/// How this workstation fits into its hospital. Subendo connects to no other address than these.
struct HospitalSite {
    /// Addresses; an empty one is not used.
    QString worklist{};
    QString archive{};
    QString results{};
    /// What the worklist is narrowed to; empty for any.
    QString modality{};
    QString station{};
    QString ownTitle = "SUBENDO";
    /// A PEM file of the issuers to trust. Without one, the system's are.
    QString authorities{};
    /// Who gives out the patients' IDs: a short name for DICOM and HL7, and a URI for FHIR.
    QString issuer{};
    QString issuerUri{};
    /// The longest that a peer may stay silent.
    int patienceS = 30;

    [[nodiscard]] static HospitalSite load();
    void save() const;
    /// Throws an Error that names the first setting that cannot be used.
    void requireValid() const;
    /// Where signed reports go.
    [[nodiscard]] QStringList destinations() const;
};

/// dicom://TITLE@HOST:PORT or hl7://HOST:PORT, and with TLS dicoms:// or hl7s://.
struct PeerAddress {
    enum class Protocol { Dicom, Hl7 };

    /// Throws if the text has none of these forms.
    explicit PeerAddress(const QString& typed);

    QString text;
    Protocol protocol = Protocol::Dicom;
    bool tls = false;
    QString title;
    QString host;
    quint16 port = 0;
};

} // namespace subendo
