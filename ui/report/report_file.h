#pragma once

#include "core/hospital/report_format.h"
#include "core/store/outbox.h"
#include "ui/report/report.h"

namespace subendo {

/// The exam's own, or else the last that it was issued with.
[[nodiscard]] QString accessionOf(const Report& report);

/// Without an accession number, the exam's is used.
void writeReportFile(const Report& report, ReportFormat format, const QString& path, const QString& accession = {});

/// Sends a signed revision once, and notes the delivery when it is acknowledged. Any thread may call it. Without a
/// language, the preferences give it.
void deliver(Database& database, const Parcel& parcel, const HospitalSite& site, Progress& progress,
             const QString& language = {});

/// A FHIR bundle that takes back what was issued for an exam that has since been moved to another patient.
void writeRetraction(Database& database, qint64 examId, const QString& path);

} // namespace subendo
