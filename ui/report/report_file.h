#pragma once

#include "core/hospital/report_format.h"
#include "ui/report/report.h"

namespace subendo {

/// Writes the file, and then notes the output. An anonymous report leaves out the accession number too.
void writeReportFile(const Report& report, ReportFormat format, const QString& path, const QString& accession = {});

} // namespace subendo
