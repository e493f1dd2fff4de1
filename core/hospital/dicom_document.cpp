#include "core/hospital/dicom_document.h"

#include "core/exam/identity.h"
#include "core/text/version.h"

#include <QRegularExpression>
#include <QtEndian>

namespace subendo {
namespace {

constexpr auto encapsulatedPdfStorage = "1.2.840.10008.5.1.4.1.1.104.1";
constexpr auto explicitLittleEndian = "1.2.840.10008.1.2.1";
constexpr qsizetype longestDicomText = 64;

template <typename Integer>
QByteArray littleEndian(qsizetype value)
{
    QByteArray bytes(sizeof(Integer), 0);
    qToLittleEndian(static_cast<Integer>(value), bytes.data());
    return bytes;
}

/// Data elements, which come out in the order of their tags.
class DataSet {
public:
    void put(quint32 tag, const QByteArray& vr, QByteArray value)
    {
        if (value.size() % 2 != 0)
            value += vr == "UI" || vr == "OB" ? '\0' : ' ';
        const QByteArray length = vr == "OB" || vr == "SQ" ? QByteArray(2, 0) + littleEndian<quint32>(value.size())
                                                           : littleEndian<quint16>(value.size());
        elements_[tag] = littleEndian<quint16>(tag >> 16U) + littleEndian<quint16>(tag & 0xFFFFU) + vr + length + value;
    }

    void text(quint32 tag, const QByteArray& vr, const QString& value) { put(tag, vr, value.toUtf8()); }

    void sequence(quint32 tag, const std::vector<DataSet>& items)
    {
        QByteArray value;
        for (const DataSet& item : items)
            value += littleEndian<quint32>(0xE000'FFFE) + littleEndian<quint32>(item.bytes().size()) + item.bytes();
        put(tag, "SQ", value);
    }

    [[nodiscard]] QByteArray bytes() const
    {
        QByteArray all;
        for (const auto& [tag, element] : elements_)
            all += element;
        return all;
    }

private:
    std::map<quint32, QByteArray> elements_;
};

/// Archives count bytes, not letters.
QString personName(QString name)
{
    name = partsOfName(name.replace(QRegularExpression(R"([\\=\p{Cc}])"), " ")).join('^');
    while (name.toUtf8().size() > longestDicomText)
        name.chop(name.back().isLowSurrogate() ? 2 : 1);
    return name;
}

void putPatient(DataSet& set, const HospitalRecord& record, const Identifiers& ids)
{
    const Patient& patient = record.exam.patient;
    // An archive files by ID, so one that had to be altered could reach the wrong patient.
    if (patient.id.toUtf8().size() > longestDicomText || patient.id.contains(QRegularExpression(R"([\\\p{Cc}])")))
        throw Error(Text::tr("DICOM cannot hold this patient ID: it allows 64 characters, and no backslash."));
    // With no ID at all, an archive would take all such reports for one person's.
    const QString standIn =
        (record.anonymous ? "ANON-" : "NO-ID-") + ids.ofExam("patient").toString(QUuid::Id128).left(12).toUpper();
    set.text(0x0010'0010, "PN", personName(patient.name));
    set.text(0x0010'0020, "LO", visibleId(patient.id).isEmpty() ? standIn : patient.id);
    if (!record.site.issuer.isEmpty() && !visibleId(patient.id).isEmpty())
        set.text(0x0010'0021, "LO", record.site.issuer);
    set.text(0x0010'0030, "DA", patient.birthDate.toString("yyyyMMdd"));
    set.text(0x0010'0040, "CS", patient.sex == Sex::Female ? "F" : (patient.sex == Sex::Male ? "M" : ""));
    if (record.anonymous) {
        set.text(0x0012'0062, "CS", "YES");
        set.text(0x0012'0063, "LO", "Rebuilt from samples and numbers only");
    }
}

/// One study never stands under two IDs, unless it is the order's, which the hospital itself corrects.
QString studyUidOf(const HospitalRecord& record, const Identifiers& ids)
{
    if (isDicomUid(record.exam.visit.studyUid))
        return record.exam.visit.studyUid;
    const QString& id = record.exam.patient.id;
    return oidOf(ids.ofExam(record.lineage.firstSignedId.value_or(id) == id ? "study" : "study of " + id));
}

void putStudyAndSeries(DataSet& set, const HospitalRecord& record, const QString& studyUid)
{
    requireValidAccession(record.accession);
    set.text(0x0020'000D, "UI", studyUid);
    set.text(0x0008'0020, "DA", record.exam.date.toString("yyyyMMdd"));
    set.text(0x0008'0030, "TM", record.exam.visit.time.toString("HHmmss"));
    set.text(0x0008'0050, "SH", record.accession);
    set.text(0x0008'0090, "PN", personName(record.exam.visit.referrer));
    set.text(0x0008'1030, "LO", "Pulse wave analysis");
    set.text(0x0020'0010, "SH", {});
    set.text(0x0008'0060, "CS", "DOC");

    set.text(0x0020'0011, "IS", QString::number(record.signature ? record.signature->number : 0));
    set.text(0x0008'0064, "CS", "WSD");
    set.text(0x0008'0070, "LO", "Subendo");
    set.text(0x0018'1020, "LO", record.computedBy());
}

void putDocument(DataSet& set, const HospitalRecord& record)
{
    const QDateTime signedAt = record.signature ? record.signature->savedAt.toLocalTime() : QDateTime();
    QString title = record.signature ? QString("Pulse wave analysis, signed revision %1").arg(record.signature->number)
                                     : QString("Pulse wave analysis, DRAFT");
    title += record.identityCorrected ? ", ID changed" : "";
    title += record.exam.simulated ? ", simulated" : "";
    set.text(0x0020'0013, "IS", "1");
    set.text(0x0008'0023, "DA", signedAt.toString("yyyyMMdd"));
    set.text(0x0008'0033, "TM", signedAt.toString("HHmmss"));
    set.text(0x0008'002A, "DT",
             record.exam.date.isValid()
                 ? record.exam.date.toString("yyyyMMdd") + record.exam.visit.time.toString("HHmm")
                 : QString());
    set.text(0x0008'103E, "LO", title);
    set.text(0x0028'0301, "CS", record.anonymous ? "NO" : "YES");
    set.put(0x0040'A043, "SQ", {});
    set.text(0x0040'A493, "CS", record.signature && !record.identityCorrected ? "VERIFIED" : "UNVERIFIED");
    set.text(0x0042'0010, "ST", title);

    set.text(0x0042'0012, "LO", "application/pdf");
}

DataSet referenceTo(const QString& sopClass, const QString& instance)
{
    DataSet item;
    item.text(0x0008'1150, "UI", sopClass);
    item.text(0x0008'1155, "UI", instance);
    return item;
}

/// The recordings that it was made from, and the documents of earlier revisions that it replaces.
void putReferences(DataSet& set, const HospitalRecord& record)
{
    QStringList instances;
    for (const Recording& recording : record.exam.recordings)
        instances += recording.traces.dicomInstances;
    instances.removeDuplicates();
    std::vector<DataSet> sources;
    for (const QString& own : instances) {
        if (isDicomUid(own.section(' ', 0, 0)) && isDicomUid(own.section(' ', 1)))
            sources.push_back(referenceTo(own.section(' ', 0, 0), own.section(' ', 1)));
    }
    if (!sources.empty())
        set.sequence(0x0042'0013, sources);

    std::map<QString, DataSet> earlier;
    for (const IssuedDocument& own : record.lineage.issued) {
        if (!record.signature || own.revision == 0 || own.revision >= record.signature->number ||
            !std::ranges::all_of(QStringList{own.studyUid, own.seriesUid, own.instanceUid}, isDicomUid))
            continue;
        DataSet series;
        series.text(0x0020'000E, "UI", own.seriesUid);
        series.sequence(0x0008'1199, {referenceTo(encapsulatedPdfStorage, own.instanceUid)});
        earlier[own.instanceUid].text(0x0020'000D, "UI", own.studyUid);
        earlier[own.instanceUid].sequence(0x0008'1115, {series});
    }
    std::vector<DataSet> predecessors;
    predecessors.reserve(earlier.size());
    for (const auto& entry : earlier)
        predecessors.push_back(entry.second);
    if (!predecessors.empty())
        set.sequence(0x0040'A360, predecessors);
}

} // namespace

DicomDocument dicomDocumentOf(const HospitalRecord& record)
{
    const Identifiers ids(record);
    const QString study = studyUidOf(record, ids);
    DataSet set;
    set.text(0x0008'0005, "CS", "ISO_IR 192");
    set.text(0x0008'0016, "UI", encapsulatedPdfStorage);
    putPatient(set, record, ids);
    putStudyAndSeries(set, record, study);
    putDocument(set, record);
    putReferences(set, record);
    // An archive keeps only the first copy of a UID, so any other content needs another.
    const QString content = QString::fromLatin1(set.bytes().toHex()) + record.layout;
    const QString instance = oidOf(ids.ofRevision("instance" + content));
    const QString series = oidOf(ids.ofRevision("series" + content));
    set.text(0x0008'0018, "UI", instance);
    set.text(0x0020'000E, "UI", series);
    set.put(0x0042'0011, "OB", record.pdf);
    set.put(0x0042'0015, "UL", littleEndian<quint32>(record.pdf.size()));

    DataSet meta;
    meta.put(0x0002'0001, "OB", QByteArray("\0\1", 2));
    meta.text(0x0002'0002, "UI", encapsulatedPdfStorage);
    meta.text(0x0002'0003, "UI", instance);
    meta.text(0x0002'0010, "UI", explicitLittleEndian);
    meta.text(0x0002'0012, "UI", oidOf(subendoUuid()));
    meta.text(0x0002'0013, "SH", "SUBENDO " + releaseNumber());
    meta.put(0x0002'0000, "UL", littleEndian<quint32>(meta.bytes().size()));
    return {QByteArray(128, 0) + "DICM" + meta.bytes() + set.bytes(),
            {record.signature ? record.signature->number : 0, study, series, instance, record.accession}};
}

} // namespace subendo
