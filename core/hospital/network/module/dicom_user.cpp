// DCMTK speaks the protocol, and its bytes pass through a Link.
#include "core/hospital/network/module/link.h"

#include <dcmtk/dcmdata/dcistrmb.h>
#include <dcmtk/dcmnet/dcmlayer.h>
#include <dcmtk/dcmnet/dcmtrans.h>
#include <dcmtk/dcmnet/scu.h>

namespace subendo::network {
namespace {

class LinkedConnection : public DcmTCPConnection {
public:
    LinkedConnection(DcmNativeSocketType socket, Link& link) : DcmTCPConnection(socket), link_(link) {}

    /// From here on the socket is the link's, which closes it.
    OFCondition clientSideHandshake() override
    {
        const auto socket = static_cast<qintptr>(getSocket());
        setSocket(static_cast<DcmNativeSocketType>(-1));
        return link_.adopt(socket) ? EC_Normal : EC_IllegalCall;
    }

    OFBool networkDataAvailable(int /*timeout*/) override { return link_.waitForData(); }
    OFBool isTransparentConnection() override { return false; }

    ssize_t read(void* target, size_t count) override
    {
        const QByteArray bytes = link_.read(static_cast<qint64>(count));
        std::ranges::copy(bytes, static_cast<char*>(target));
        // DCMTK tries again after EINTR, and takes 0 for a closed connection.
        errno = 0;
        return bytes.size();
    }

    ssize_t write(void* bytes, size_t count) override
    {
        const bool written = link_.write({static_cast<const char*>(bytes), static_cast<qsizetype>(count)});
        errno = written ? 0 : EPIPE;
        return written ? static_cast<ssize_t>(count) : -1;
    }

private:
    Link& link_;
};

class LinkedLayer : public DcmTransportLayer {
public:
    explicit LinkedLayer(Link& link) : link_(link) {}

    DcmTransportConnection* createConnection(DcmNativeSocketType socket, OFBool /*secure*/) override
    {
        connected = true;
        return std::make_unique<LinkedConnection>(socket, link_).release();
    }

    bool connected = false;

private:
    Link& link_;
};

DcmTagKey keyOfTag(std::uint32_t tag)
{
    return {static_cast<Uint16>(tag >> 16U), static_cast<Uint16>(tag)};
}

DcmItem& itemFor(DcmDataset& set, std::uint32_t tag)
{
    DcmItem* step = nullptr;
    const bool inStep = keyOfTag(tag) == DCM_Modality || tag >> 8U == 0x0040'00;
    return inStep && set.findOrCreateSequenceItem(DCM_ScheduledProcedureStepSequence, step).good() ? *step : set;
}

QString wordsOf(const OFCondition& status)
{
    return QString::fromLatin1(status.text()).simplified();
}

QString wordsOfStatus(Uint16 status)
{
    return QString("status %1").arg(status, 4, 16, QChar('0'));
}

class User : public DcmSCU {
public:
    User(Exchange& exchange, Link& link, LinkedLayer& layer) : exchange_(exchange), link_(link), layer_(layer) {}

    void talk()
    {
        const char* service = exchange_.request == Request::Worklist ? UID_FINDModalityWorklistInformationModel
                                                                     : UID_EncapsulatedPDFStorage;
        if (!associate(service))
            return;
        const T_ASC_PresentationContextID context =
            findAnyPresentationContextID(service, UID_LittleEndianExplicitTransferSyntax);
        OFCondition status;
        if (context == 0)
            link_.fail(Failure::Unsupported);
        else if (exchange_.request == Request::Worklist)
            status = find(context);
        else
            status = exchange_.request == Request::Store ? store(context) : sendECHORequest(0);
        if (status.bad())
            link_.fail(Failure::Broken, wordsOf(status));
        // What has been acknowledged stands, however the parting goes.
        const Failure outcome = exchange_.failure;
        static_cast<void>(outcome == Failure::None ? releaseAssociation() : abortAssociation());
        exchange_.failure = outcome;
    }

protected:
    OFCondition handleFINDResponse(T_ASC_PresentationContextID /*context*/, QRResponse* response,
                                   OFBool& waitForNext) override
    {
        constexpr std::size_t mostEntries = 2000;
        link_.expectAnotherAnswer();
        waitForNext = DICOM_PENDING_STATUS(response->m_status);
        if (!waitForNext && response->m_status != STATUS_Success)
            link_.fail(Failure::Refused, wordsOfStatus(response->m_status));
        else if (waitForNext && exchange_.entries.size() == mostEntries)
            waitForNext = link_.fail(Failure::Oversized);
        else if (waitForNext && response->m_dataset != nullptr)
            addEntry(*response->m_dataset);
        return EC_Normal;
    }

private:
    bool associate(const char* service)
    {
        // DCMTK makes the connection itself, which cannot be interrupted.
        constexpr int longestConnectS = 5;
        setPeerHostName(exchange_.host.toLatin1().constData());
        setPeerPort(exchange_.port);
        setPeerAETitle(exchange_.title.toLatin1().constData());
        setAETitle(exchange_.ownTitle.toLatin1().constData());
        setConnectionTimeout(longestConnectS);
        OFList<OFString> syntaxes;
        syntaxes.push_back(UID_LittleEndianExplicitTransferSyntax);
        syntaxes.push_back(UID_LittleEndianImplicitTransferSyntax);
        addPresentationContext(service, syntaxes);
        addPresentationContext(UID_VerificationSOPClass, syntaxes);
        OFCondition status = initNetwork();
        status = status.good() ? useSecureConnection(&layer_) : status;
        status = status.good() ? negotiateAssociation() : status;
        if (status == DUL_ASSOCIATIONREJECTED)
            return link_.fail(Failure::Rejected);
        if (status == NET_EC_NoAcceptablePresentationContexts)
            return link_.fail(Failure::Unsupported);
        return status.good() ||
               link_.fail(layer_.connected ? Failure::Malformed : Failure::Unreachable, wordsOf(status));
    }

    OFCondition store(T_ASC_PresentationContextID context)
    {
        DcmInputBufferStream bytes;
        bytes.setBuffer(exchange_.payload.constData(), exchange_.payload.size());
        bytes.setEos();
        DcmFileFormat file;
        file.transferInit();
        OFCondition status = file.read(bytes);
        file.transferEnd();
        Uint16 answer = STATUS_Success;
        status = status.good() ? sendSTORERequest(context, OFFilename(), file.getDataset(), answer) : status;
        // With a warning, the peer has stored it.
        if (status.good() && answer != STATUS_Success && !DICOM_WARNING_STATUS(answer))
            link_.fail(Failure::Refused, wordsOfStatus(answer));
        return status;
    }

    OFCondition find(T_ASC_PresentationContextID context)
    {
        DcmDataset query;
        for (const auto& [tag, value] : exchange_.query)
            itemFor(query, tag).putAndInsertString(keyOfTag(tag), value.toLatin1().constData());
        return sendFINDRequest(context, &query, nullptr);
    }

    void addEntry(DcmDataset& answer)
    {
        // Many peers send UTF-8 or Latin-1 without saying so. Those two also need no tables, which DCMTK lacks on
        // Windows.
        OFString declared;
        answer.findAndGetOFStringArray(DCM_SpecificCharacterSet, declared);
        const bool unconverted = answer.convertToUTF8().bad() && declared != "ISO_IR 100" && declared != "ISO_IR 192";
        Attributes& entry = exchange_.entries.emplace_back();
        for (const auto& asked : exchange_.query) {
            OFString text;
            itemFor(answer, asked.first).findAndGetOFStringArray(keyOfTag(asked.first), text);
            const QByteArrayView bytes(text.data(), static_cast<qsizetype>(text.size()));
            exchange_.foreignLetters =
                exchange_.foreignLetters ||
                (unconverted && std::ranges::any_of(bytes, [](unsigned char c) { return c > '~' || c == '\x1B'; }));
            entry[asked.first] = bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes);
        }
    }

    Exchange& exchange_;
    Link& link_;
    LinkedLayer& layer_;
};

} // namespace

void talkDicom(Exchange& exchange, Link& link)
{
    [[maybe_unused]] static const bool quiet = (OFLog::configure(OFLogger::OFF_LOG_LEVEL), true);
    LinkedLayer layer(link);
    User(exchange, link, layer).talk();
}

} // namespace subendo::network
