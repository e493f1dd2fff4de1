#include "core/hospital/dicom_document.h"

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

/// Only a comma, or DICOM's own caret, tells the family name from the given one. Archives count bytes, not letters.
QString personName(QString name)
{
    name = name.replace(QRegularExpression(R"([\\=\p{Cc}])"), " ").simplified();
    if (!name.contains('^') && name.count(',') == 1)
        name.replace(QRegularExpression(" ?, ?"), "^");
    if (name.count('^') > 4)
        name.replace('^', ' ');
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
    // With no ID at all, an archive would take all anonymous reports for one person's.
    const QString standIn = "ANON-" + ids.ofExam("patient").toString(QUuid::Id128).left(12).toUpper();
    set.text(0x0010'0010, "PN", personName(patient.name));
    set.text(0x0010'0020, "LO", record.anonymous ? standIn : patient.id);
    set.text(0x0010'0030, "DA", patient.birthDate.toString("yyyyMMdd"));
    set.text(0x0010'0040, "CS", patient.sex == Sex::Female ? "F" : (patient.sex == Sex::Male ? "M" : ""));
    if (record.anonymous) {
        set.text(0x0012'0062, "CS", "YES");
        set.text(0x0012'0063, "LO", "Rebuilt from samples and numbers only");
    }
}

void putStudyAndSeries(DataSet& set, const HospitalRecord& record, const Identifiers& ids)
{
    requireValidAccession(record.accession);
    set.text(0x0020'000D, "UI", oidOf(ids.ofExam("study")));
    set.text(0x0008'0020, "DA", record.exam.date.toString("yyyyMMdd"));
    set.text(0x0008'0030, "TM", {});
    set.text(0x0008'0050, "SH", record.accession);
    set.text(0x0008'0090, "PN", {});
    set.text(0x0008'1030, "LO", "Pulse wave analysis");
    set.text(0x0020'0010, "SH", {});
    set.text(0x0008'0060, "CS", "DOC");
    set.text(0x0020'000E, "UI", oidOf(ids.ofRevision("series")));
    set.text(0x0020'0011, "IS", QString::number(record.signature ? record.signature->number : 0));
    set.text(0x0008'0064, "CS", "WSD");
    set.text(0x0008'0070, "LO", "Subendo");
    set.text(0x0018'1020, "LO", SUBENDO_VERSION);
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
    set.text(0x0008'002A, "DT", record.exam.date.toString("yyyyMMdd"));
    set.text(0x0008'103E, "LO", title);
    set.text(0x0028'0301, "CS", record.anonymous ? "NO" : "YES");
    set.put(0x0040'A043, "SQ", {});
    set.text(0x0040'A493, "CS", record.signature && !record.identityCorrected ? "VERIFIED" : "UNVERIFIED");
    set.text(0x0042'0010, "ST", title);
    set.put(0x0042'0011, "OB", record.pdf);
    set.text(0x0042'0012, "LO", "application/pdf");
    set.put(0x0042'0015, "UL", littleEndian<quint32>(record.pdf.size()));
}

} // namespace

QByteArray dicomDocumentOf(const HospitalRecord& record)
{
    const Identifiers ids(record);
    const QString instance = oidOf(ids.ofRevision("instance"));
    DataSet set;
    set.text(0x0008'0005, "CS", "ISO_IR 192");
    set.text(0x0008'0016, "UI", encapsulatedPdfStorage);
    set.text(0x0008'0018, "UI", instance);
    putPatient(set, record, ids);
    putStudyAndSeries(set, record, ids);
    putDocument(set, record);

    DataSet meta;
    meta.put(0x0002'0001, "OB", QByteArray("\0\1", 2));
    meta.text(0x0002'0002, "UI", encapsulatedPdfStorage);
    meta.text(0x0002'0003, "UI", instance);
    meta.text(0x0002'0010, "UI", explicitLittleEndian);
    meta.text(0x0002'0012, "UI", oidOf(subendoUuid()));
    meta.text(0x0002'0013, "SH", "SUBENDO " SUBENDO_VERSION);
    meta.put(0x0002'0000, "UL", littleEndian<quint32>(meta.bytes().size()));
    return QByteArray(128, 0) + "DICM" + meta.bytes() + set.bytes();
}

} // namespace subendo
