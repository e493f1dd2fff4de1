#include "ui/report/report_file.h"

#include "core/files/output_file.h"

#include "core/hospital/dicom_document.h"
#include "core/hospital/fhir_bundle.h"
#include "core/hospital/network/peers.h"
#include "core/text/language.h"
#include "core/text/version.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace subendo {
namespace {

/// What the printed pages depend on, besides the revision and the patient.
QString layoutOf(const Report& report)
{
    QCryptographicHash digest(QCryptographicHash::Sha256);
    QStringList parts{Language(report.language).code(), QString::number(report.paper), report.brief ? "brief" : "",
                      report.clinic, programVersion()};
    for (const Visit& visit : report.visits)
        parts << QString::number(visit.revision.row);
    digest.addData(parts.join('\n').toUtf8());
    digest.addData(QByteArrayView(report.logo.constBits(), report.logo.sizeInBytes()));
    return QString::fromLatin1(digest.result().toHex());
}

HospitalRecord hospitalRecordOf(const Report& report, const QString& accession, const HospitalSite& site)
{
    HospitalRecord record{.exam = report.exam,
                          .findings = report.findings,
                          .signature = report.signature,
                          .lineage = report.lineage,
                          .accession = accession.isEmpty() ? accessionOf(report) : accession,
                          .identityCorrected = report.nowFiledAs.has_value(),
                          .retracted = report.retracted,
                          .site = site,
                          .layout = layoutOf(report)};
    // The hospital files by ID, so a corrected one must hold.
    record.exam.patient = report.nowFiledAs.value_or(report.exam.patient);
    return report.anonymous ? anonymised(record) : record;
}

IssuedDocument issuedAs(const HospitalRecord& record)
{
    return {.revision = record.signature ? record.signature->number : 0, .accession = record.accession};
}

} // namespace

QString accessionOf(const Report& report)
{
    QString accession;
    for (const IssuedDocument& own : report.lineage.issued)
        accession = own.accession.isEmpty() ? accession : own.accession;
    return report.exam.visit.accession.trimmed().isEmpty() ? accession : report.exam.visit.accession.trimmed();
}

void writeReportFile(const Report& report, ReportFormat format, const QString& path, const QString& accession)
{
    QByteArray bytes = format == ReportFormat::FhirWithoutPdf ? QByteArray() : pdfOf(report);
    QString remark;
    if (format != ReportFormat::Pdf) {
        HospitalRecord record = hospitalRecordOf(report, accession, HospitalSite::load());
        record.pdf = bytes;
        const DicomDocument document =
            format == ReportFormat::Dicom
                ? dicomDocumentOf(record)
                : DicomDocument{QJsonDocument(fhirBundleOf(record)).toJson(), issuedAs(record)};
        bytes = document.bytes;
        remark = document.issued.toLine();
    }
    // The file gets its name only once the audit trail knows of it.
    OutputFile file(path);
    file.write(bytes);
    file.sync();
    report.noteOutput(remark);
    file.commit();
}

void deliver(Database& database, const Parcel& parcel, const HospitalSite& site, Progress& progress,
             const QString& language)
{
    const PeerAddress address(parcel.destination);
    Report report = reportOfStored(database, parcel.examId, parcel.number);
    report.language = language.isEmpty() ? report.language : language;
    HospitalRecord record = hospitalRecordOf(report, {}, site);
    record.pdf = pdfOf(report);
    sendRecord(record, address, progress);
    try {
        const bool dicom = address.protocol == PeerAddress::Protocol::Dicom;
        Outbox(database).noteDelivery(parcel, (dicom ? dicomDocumentOf(record).issued : issuedAs(record)).toLine());
    } catch (const Error& error) {
        throw Error(Text::tr("The report was delivered, but that could not be noted. %1").arg(error.text()));
    }
}

void writeRetraction(Database& database, qint64 examId, const QString& path)
{
    Exams exams(database);
    const std::vector<Revision> all = exams.revisions(examId);
    if (exams.successorOf(examId) == examId || all.empty())
        throw Error(
            Text::tr("Exam %1 has not been moved to another patient, so there is nothing to take back.").arg(examId));
    const auto lastSigned = std::ranges::find_if(all, &Revision::isSigned);
    Report report = reportOfStored(database, examId, (lastSigned != all.end() ? *lastSigned : all.front()).number);
    report.retracted = true;
    report.noteOutput = [&](const QString&) { recordReport(database, examId, false, "entered in error"); };
    writeReportFile(report, ReportFormat::FhirWithoutPdf, path);
}

} // namespace subendo
