#include "ui/window/report_commands.h"

#include "core/store/audit.h"
#include "core/store/patients.h"
#include "core/store/visits.h"
#include "ui/common/dialogs.h"

#include <QPaintEngine>
#include <QPrintDialog>
#include <QPrintPreviewDialog>
#include <QPrinter>

namespace subendo {
namespace {

void setUpPrinter(QPrinter& printer, const Report& report)
{
    printer.setPageSize(QPageSize(report.paper));
    printer.setFullPage(true);
    printer.setDocName("Subendo");
}

void send(const Report& report, QPrinter& printer)
{
    // "Print to file" would bypass the checks that every other file gets.
    if (printer.outputFileName().isEmpty()) {
        printReport(report, printer);
    } else {
        Report sized = report;
        sized.paper = printer.pageLayout().pageSize().id() == QPageSize::Custom ? report.paper
                                                                                : printer.pageLayout().pageSize().id();
        writeReportPdf(sized, printer.outputFileName());
    }
    report.noteOutput();
}

} // namespace

Report reportOfOpenExam(Workspace& workspace, bool anonymous)
{
    const ExamDocument& document = workspace.document();
    const Home& home = document.home();
    Report report = makeReport(document.exam(), document.analysis());
    report.findings = document.findings();
    report.anonymous = anonymous;
    if (document.isSigned()) {
        report.signature = home.revision;
        report.exam.patient = home.revision->savedFor;
        if (displayName(report.exam.patient) != displayName(document.exam().patient))
            report.nowFiledAs = displayName(document.exam().patient);
    }
    if (home.revision) {
        report.noteOutput = [&workspace, anonymous, examId = home.revision->examId] {
            recordOutput(workspace.database(), AuditAction::Exported, {examId},
                         anonymous ? "report, anonymous" : "report");
        };
    }
    if (home.patientRow > 0 && report.exam.date.isValid())
        report.visits = visitsUpTo(workspace.database(), home.patientRow, home.revision ? home.revision->examId : 0,
                                   report.exam.date, report.findings);
    return report;
}

void previewReport(QWidget* window, const Report& report)
{
    QPrinter printer(QPrinter::HighResolution);
    setUpPrinter(printer, report);
    QPrintPreviewDialog dialog(&printer, window);
    dialog.resize(window->width() * 2 / 3, window->height());
    QObject::connect(&dialog, &QPrintPreviewDialog::paintRequested, &dialog, [&](QPrinter* target) {
        const bool onScreen = target->paintEngine()->type() == QPaintEngine::Picture;
        attempt(&dialog, [&] { onScreen ? printReport(report, *target) : send(report, *target); });
    });
    dialog.exec();
}

void printReportWithDialog(QWidget* window, const Report& report)
{
    QPrinter printer(QPrinter::HighResolution);
    setUpPrinter(printer, report);
    QPrintDialog dialog(&printer, window);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() == QDialog::Accepted)
        send(report, printer);
}

void saveReportAsPdf(QWidget* window, const Report& report)
{
    const QString path = askSavePath(window, Text::tr("Save the report as PDF"), "report.pdf", "PDF (*.pdf)");
    if (path.isEmpty())
        return;
    writeReportPdf(report, path);
    report.noteOutput();
}

} // namespace subendo
