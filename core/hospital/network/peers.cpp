#include "core/hospital/network/peers.h"

#include "core/exam/identity.h"
#include "core/exam/names.h"
#include "core/formats/binary/lazy_library.h"
#include "core/hospital/dicom_document.h"
#include "core/hospital/hl7_message.h"
#include "core/hospital/network/exchange.h"
#include "core/text/dates.h"

#include <QCoreApplication>

namespace subendo {
namespace {

using network::Exchange;
using network::Request;

Text causeOfExchange(const Exchange& exchange)
{
    using enum network::Failure;
    const std::map<network::Failure, Text> causes{
        {Unreachable, Text::tr("There is no connection. Check the host, the port and the network.")},
        {Tls, Text::tr("The encrypted connection failed. Check that the peer uses TLS, that its certificate has this "
                       "host's name, and that its issuer is trusted.")},
        {Silent, Text::tr("The peer did not answer in time.")},
        {Broken, Text::tr("The peer broke the connection off. Check whether it expects TLS.")},
        {Oversized, Text::tr("The peer's answer is too large. If it is a worklist, narrow it by modality or station.")},
        {Malformed, Text::tr("The peer's answer is malformed. Check the port, and whether it expects TLS.")},
        {Rejected,
         Text::tr("The peer rejected the association. Check its title, and that it knows this workstation as “%1”.")
             .arg(exchange.ownTitle)},
        {Unsupported, exchange.request == Request::Worklist
                          ? Text::tr("The peer offers no modality worklist.")
                          : Text::tr("The peer does not take Encapsulated PDF documents.")},
        {Refused, Text::tr("The peer refused the request.")}};
    const Text& cause = causes.at(exchange.failure);
    return exchange.detail.isEmpty() ? cause : Text::plain("%1 (%2)").arg(cause).arg(exchange.detail.left(200));
}

Exchange exchangeWith(const HospitalSite& site, const PeerAddress& address, Request request, Progress& progress,
                      QByteArray payload = {}, network::Attributes query = {})
{
    site.requireValid();
    Exchange exchange{request,
                      address.host,
                      address.port,
                      address.tls,
                      site.authorities,
                      address.title,
                      site.ownTitle,
                      site.patienceS,
                      [&progress] { return progress.cancelled(); },
                      std::move(payload),
                      std::move(query)};

    static auto* const perform = LazyLibrary(QCoreApplication::applicationDirPath() + "/../" SUBENDO_NETWORK_MODULE)
                                     .resolve<decltype(network::subendoExchange)>("subendoExchange");
    perform(&exchange);
    if (exchange.failure == network::Failure::Cancelled)
        throw Cancelled();
    if (exchange.failure != network::Failure::None)
        throw Error(causeOfExchange(exchange)).about(address.text);
    return exchange;
}

enum WorklistTag : std::uint32_t {

    AccessionTag = 0x0008'0050,
    ReferrerTag = 0x0008'0090,
    NameTag = 0x0010'0010,
    IdTag = 0x0010'0020,
    IssuerTag = 0x0010'0021,
    BirthTag = 0x0010'0030,
    SexTag = 0x0010'0040,
    StudyTag = 0x0020'000D,
    ProcedureTag = 0x0032'1060,
    StationTag = 0x0040'0001,
    DateTag = 0x0040'0002,
    TimeTag = 0x0040'0003,
    ReasonTag = 0x0040'1002,
    ModalityTag = 0x0008'0060,
};

Order orderIn(const network::Attributes& entry)
{
    const auto text = [&](WorklistTag tag) { return entry.at(tag).simplified(); };
    Order order{{text(IdTag), nameFromDicom(text(NameTag)), parseSex(text(SexTag)).value_or(Sex::Unknown),
                 unambiguousDate(text(BirthTag))},
                text(IssuerTag),
                unambiguousDate(text(DateTag)),
                {}};
    order.visit.time =
        QTime::fromString(text(TimeTag).leftJustified(4, '0').left(text(TimeTag).isEmpty() ? 0 : 4), "HHmm");
    order.visit.referrer = nameFromDicom(text(ReferrerTag));
    order.visit.indication = text(text(ReasonTag).isEmpty() ? ProcedureTag : ReasonTag);
    order.visit.accession = text(AccessionTag);
    order.visit.studyUid = isDicomUid(text(StudyTag)) ? text(StudyTag) : QString();
    return order;
}

} // namespace

Worklist fetchWorklist(const HospitalSite& site, QDate day, Progress& progress)
{
    network::Attributes query{
        {DateTag, day.toString("yyyyMMdd")}, {ModalityTag, site.modality}, {StationTag, site.station}};
    for (const WorklistTag tag : {AccessionTag, ReferrerTag, NameTag, IdTag, IssuerTag, BirthTag, SexTag, StudyTag,
                                  ProcedureTag, TimeTag, ReasonTag})
        query[tag] = {};
    const Exchange answer = exchangeWith(site, PeerAddress(site.worklist), Request::Worklist, progress, {}, query);
    Worklist list;
    std::ranges::transform(answer.entries, std::back_inserter(list.orders), orderIn);
    std::ranges::stable_sort(list.orders, {},
                             [](const Order& order) { return std::pair(order.visit.time, order.patient.id); });
    if (answer.foreignLetters)
        list.notes.push_back(
            Text::tr("The worklist's character set is missing or unknown. Check the spelling of the names."));
    return list;
}

void sendRecord(const HospitalRecord& record, const PeerAddress& address, Progress& progress)
{
    if (address.protocol == PeerAddress::Protocol::Dicom) {
        exchangeWith(record.site, address, Request::Store, progress, dicomDocumentOf(record).bytes);
        return;
    }
    const Hl7Message message = hl7MessageOf(record);
    const QByteArray reply = exchangeWith(record.site, address, Request::Hl7, progress, message.bytes).reply;
    if (const Text refusal = refusalIn(reply, message.controlId); !refusal.isEmpty())
        throw Error(refusal).about(address.text);
}

void testDestination(const HospitalSite& site, const PeerAddress& address, Progress& progress)
{
    exchangeWith(site, address, address.protocol == PeerAddress::Protocol::Dicom ? Request::Echo : Request::Connect,
                 progress);
}

} // namespace subendo
