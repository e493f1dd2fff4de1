#include "ui/report/report_file.h"

#include "core/files/output_file.h"
#include "core/hospital/dicom_document.h"
#include "core/hospital/fhir_bundle.h"

#include <QJsonDocument>

namespace subendo {

void writeReportFile(const Report& report, ReportFormat format, const QString& path, const QString& accession)
{
    if (format == ReportFormat::Pdf) {
        writeReportPdf(report, path);
    } else {
        HospitalRecord record{report.exam, report.findings, report.signature, report.lineage, accession};
        // The hospital files by ID, so a corrected one must hold.
        record.exam.patient = report.nowFiledAs.value_or(report.exam.patient);
        if (report.anonymous)
            record = anonymised(record);
        if (format != ReportFormat::FhirWithoutPdf)
            record.pdf = pdfOf(report);
        writeWholeFile(path, format == ReportFormat::Dicom ? dicomDocumentOf(record)
                                                           : QJsonDocument(fhirBundleOf(record)).toJson());
    }
    report.noteOutput();
}

} // namespace subendo
