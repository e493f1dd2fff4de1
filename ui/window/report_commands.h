#pragma once

#include "ui/document/workspace.h"
#include "ui/report/report.h"

namespace subendo {

/// The open exam's report, with its signature and the patient's earlier visits.
[[nodiscard]] Report reportOfOpenExam(Workspace& workspace, bool anonymous);

/// Into the folder for signed reports, under a name that replaces nothing. Returns the path.
QString saveSignedReport(const Report& report);
void previewReport(QWidget* window, const Report& report);
void printReportWithDialog(QWidget* window, const Report& report);
void saveReportAsPdf(QWidget* window, const Report& report);
void saveReportAsDicom(QWidget* window, const Report& report);
void saveReportAsFhir(QWidget* window, const Report& report);

} // namespace subendo
