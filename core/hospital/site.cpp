#include "core/hospital/site.h"

#include "core/store/location.h"

#include <QRegularExpression>
#include <QSettings>
#include <QUrl>

namespace subendo {
namespace {

constexpr std::array siteKeys{std::pair{"hospital/worklist", &HospitalSite::worklist},
                              std::pair{"hospital/archive", &HospitalSite::archive},
                              std::pair{"hospital/results", &HospitalSite::results},
                              std::pair{"hospital/modality", &HospitalSite::modality},
                              std::pair{"hospital/station", &HospitalSite::station},
                              std::pair{"hospital/ownTitle", &HospitalSite::ownTitle},
                              std::pair{"hospital/authorities", &HospitalSite::authorities},
                              std::pair{"hospital/issuer", &HospitalSite::issuer},
                              std::pair{"hospital/issuerUri", &HospitalSite::issuerUri}};

void requirePlain(const QString& text, qsizetype fewest, qsizetype most)
{
    static const QRegularExpression plain(R"(\A[ -\[\]-~]*\z)");
    if (text.size() < fewest || text.size() > most || !text.contains(plain))
        throw Error(Text::tr("“%1” must have 1 to %2 plain characters, and no backslash.").arg(text).arg(most));
}

constexpr qsizetype longestTitle = 16;

} // namespace

HospitalSite HospitalSite::load()
{
    const QSettings settings = windowSettings();
    HospitalSite site;
    for (const auto& [key, member] : siteKeys)
        site.*member = settings.value(key, site.*member).toString();
    return site;
}

void HospitalSite::save() const
{
    QSettings settings = windowSettings();
    for (const auto& [key, member] : siteKeys)
        settings.setValue(key, this->*member);
}

void HospitalSite::requireValid() const
{
    using enum PeerAddress::Protocol;
    for (const auto& [address, protocol] : {std::pair{worklist, Dicom}, {archive, Dicom}, {results, Hl7}}) {
        if (!address.isEmpty() && PeerAddress(address).protocol != protocol)
            throw Error(Text::tr("Write the address as %1.")
                            .arg(QString(protocol == Dicom ? "dicom://TITLE@HOST:PORT" : "hl7://HOST:PORT")))
                .about(address);
    }
    requirePlain(ownTitle, 1, longestTitle);
    requirePlain(modality, 0, longestTitle);
    requirePlain(station, 0, longestTitle);
    requirePlain(issuer, 0, 64);
    if (!issuerUri.isEmpty() && QUrl(issuerUri, QUrl::StrictMode).scheme().isEmpty())
        throw Error(Text::tr("Write the address as %1.").arg(QString("urn:oid:1.2.3, https://…"))).about(issuerUri);
}

QStringList HospitalSite::destinations() const
{
    QStringList all{archive, results};
    all.removeAll(QString());
    return all;
}

PeerAddress::PeerAddress(const QString& typed) : text(typed.trimmed())
{
    static const QRegularExpression form(R"(\A(?:dicom(s?)://(.+)@|(hl7)(s?)://)([A-Za-z0-9._-]+):(\d{1,5})/?\z)");
    const auto parts = form.match(text);
    port = parts.captured(6).toUShort();
    if (port == 0)
        throw Error(Text::tr("Write the address as %1.").arg(QString("dicom://TITLE@HOST:PORT, hl7://HOST:PORT")))
            .about(text);
    protocol = parts.hasCaptured(3) ? Protocol::Hl7 : Protocol::Dicom;
    tls = !QString(parts.captured(1) + parts.captured(4)).isEmpty();
    title = parts.captured(2);
    host = parts.captured(5);
    requirePlain(title, 0, longestTitle);
}

} // namespace subendo
