#include "ui/report/report_file.h"

#include "core/files/output_file.h"
#include "core/hospital/dicom_document.h"
#include "core/hospital/fhir_bundle.h"

#include <QJsonDocument>

namespace subendo {

void writeReportFile(const Report& report, ReportFormat format, const QString& path, const QString& accession)
{
    QByteArray bytes;
    if (format == ReportFormat::Pdf) {
        bytes = pdfOf(report);
    } else {
        HospitalRecord record{report.exam, report.findings, report.signature, report.lineage, accession};
        // The hospital files by ID, so a corrected one must hold.
        record.exam.patient = report.nowFiledAs.value_or(report.exam.patient);
        record.identityCorrected = report.nowFiledAs.has_value();
        if (report.anonymous)
            record = anonymised(record);
        if (format != ReportFormat::FhirWithoutPdf)
            record.pdf = pdfOf(report);
        bytes = format == ReportFormat::Dicom ? dicomDocumentOf(record) : QJsonDocument(fhirBundleOf(record)).toJson();
    }
    // The file gets its name only once the audit trail knows of it.
    OutputFile file(path);
    file.write(bytes);
    file.sync();
    report.noteOutput();
    file.commit();
}

} // namespace subendo
