#pragma once

#include "ui/report/report.h"

namespace subendo {

enum class ReportFormat { Pdf, Dicom, Fhir, FhirWithoutPdf };

/// Writes the file, and then notes the output. An anonymous report leaves out the accession number too.
void writeReportFile(const Report& report, ReportFormat format, const QString& path, const QString& accession = {});

} // namespace subendo
