#include "ui/window/report_commands.h"

#include "ui/common/dialogs.h"

#include <QPrintDialog>
#include <QPrintPreviewDialog>
#include <QPrinter>

namespace subendo {
namespace {

void prepare(QPrinter& printer, const Report& report)
{
    printer.setPageSize(QPageSize(report.paper));
    printer.setFullPage(true);
    printer.setDocName("Subendo");
}

} // namespace

Report reportOfOpenExam(Workspace& workspace, bool anonymous)
{
    const ExamDocument& document = workspace.document();
    const Home& home = document.home();
    Report report = makeReport(document.exam(), document.analysis());
    report.findings = document.findings();
    report.anonymous = anonymous;
    if (document.isSigned())
        report.signature = home.revision;
    if (home.patientRow == 0 || !report.exam.date.isValid())
        return report;
    report.visits = Exams(workspace.database()).history(home.patientRow);
    std::erase_if(report.visits, [&](const Visit& visit) {
        return visit.revision.date > report.exam.date ||
               (home.revision && visit.revision.examId == home.revision->examId);
    });
    report.visits.push_back({{}, report.findings});
    report.visits.back().revision.date = report.exam.date;
    return report;
}

void previewReport(QWidget* window, const Report& report)
{
    QPrinter printer(QPrinter::HighResolution);
    prepare(printer, report);
    QPrintPreviewDialog dialog(&printer, window);
    dialog.resize(window->width() * 2 / 3, window->height());
    QObject::connect(&dialog, &QPrintPreviewDialog::paintRequested, &dialog,
                     [&](QPrinter* target) { attempt(&dialog, [&] { printReport(report, *target); }); });
    dialog.exec();
}

void printReportWithDialog(QWidget* window, const Report& report)
{
    QPrinter printer(QPrinter::HighResolution);
    prepare(printer, report);
    QPrintDialog dialog(&printer, window);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() == QDialog::Accepted)
        printReport(report, printer);
}

void saveReportAsPdf(QWidget* window, const Report& report)
{
    const QString path = askSavePath(window, Text::tr("Save the report as PDF"), "report.pdf", "PDF (*.pdf)");
    if (!path.isEmpty())
        writeReportPdf(report, path);
}

} // namespace subendo
