#include "ui/window/report_commands.h"

#include "core/files/output_file.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/common/widgets.h"
#include "ui/report/report_file.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QPaintEngine>
#include <QPrintDialog>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <QRegularExpression>

namespace subendo {
namespace {

/// "A17_2026-03-04", with the revision's number from the second on.
QString fileStemOf(const Report& report)
{
    constexpr int longestId = 80;
    static const QRegularExpression unsafe(R"([^\p{L}\p{N}-]+)");
    QStringList parts{report.nowFiledAs.value_or(report.exam.patient).id.left(longestId).replace(unsafe, "-"),
                      report.exam.date.toString(Qt::ISODate)};
    if (report.signature && report.signature->number > 1)
        parts << "rev" + QString::number(report.signature->number);
    parts.removeAll(QString());
    return report.anonymous || parts.isEmpty() ? "report" : parts.join('_');
}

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
        report.noteOutput({});
        printReport(report, printer);
    } else {
        Report sized = report;
        sized.paper = printer.pageLayout().pageSize().id() == QPageSize::Custom ? report.paper
                                                                                : printer.pageLayout().pageSize().id();
        writeReportFile(sized, ReportFormat::Pdf, printer.outputFileName());
    }
}

void saveForHospital(QWidget* window, const Report& report, ReportFormat format)
{
    const bool dicom = format == ReportFormat::Dicom;
    const Text title = dicom ? Text::tr("Save the report as DICOM") : Text::tr("Save the results as FHIR");
    QDialog dialog(window);
    dialog.setObjectName("hospitalDialog");
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(420);
    auto* accession = new FormEdit("accession", Text::tr("Accession number"));
    accession->setPlaceholderText(report.anonymous ? Text::tr("Identifying details withheld") : Text::tr("optional"));
    accession->setEnabled(!report.anonymous);
    accession->setText(report.anonymous ? QString() : accessionOf(report));
    auto* withPdf = new QCheckBox(Text::tr("Include the report as PDF"), &dialog);
    withPdf->setObjectName("withPdf");
    withPdf->setChecked(true);
    withPdf->setHidden(dicom);
    auto* form = new QFormLayout(&dialog);
    form->addRow(new PlainLabel(report.signature
                                    ? Text::tr("Signed, revision %1").arg(report.signature->number)
                                    : Text::tr("This exam is not signed, and will be marked as preliminary."),
                                report.signature ? Ink::Text : Ink::Fair));
    if (!report.anonymous && report.exam.patient.id.isEmpty())
        form->addRow(new PlainLabel(Text::tr("Without a patient ID, the hospital cannot file it."), Ink::Fair));
    form->addRow(accession->accessibleName(), accession);
    form->addRow(withPdf);
    form->addRow(dialogButtons(dialog, Text::tr("Continue"), "hospital.md"));
    do {
        if (dialog.exec() != QDialog::Accepted)
            return;
    } while (!attempt(window, [&] { requireValidAccession(accession->text().trimmed()); }));

    const QString path =
        askSavePath(window, title, dicom ? "report.dcm" : "report.json", dicom ? "DICOM (*.dcm)" : "FHIR (*.json)");
    if (!path.isEmpty())
        writeReportFile(report, withPdf->isChecked() ? format : ReportFormat::FhirWithoutPdf, path,
                        accession->text().trimmed());
}

} // namespace

Report reportOfOpenExam(Workspace& workspace, bool anonymous)
{
    const ExamDocument& document = workspace.document();
    const Home home = document.home();
    Report report = makeReport(document.exam(), document.analysis());
    report.findings = document.findings();
    report.anonymous = anonymous;
    if (document.isSigned())
        addSignature(report, *home.revision);
    if (home.revision) {
        report.noteOutput = [&workspace, anonymous, examId = home.revision->examId](const QString& remark) {
            workspace.store().await([=](Database& database) { recordReport(database, examId, anonymous, remark); });
        };
    }
    if (home.patientRow > 0)
        workspace.store().await(
            [&](Database& database) { addHistory(report, database, home.patientRow, home.revision); });
    return report;
}

QString saveSignedReport(const Report& report)
{
    const QDir folder(Preferences::load().reportFolder);
    makeFolder(folder.path());
    QString path = folder.filePath(fileStemOf(report) + ".pdf");
    for (int n = 2; QFileInfo::exists(path); ++n)
        path = folder.filePath(fileStemOf(report) + QString("_%1.pdf").arg(n));
    writeReportFile(report, ReportFormat::Pdf, path);
    return path;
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
    const QString path =
        askSavePath(window, Text::tr("Save the report as PDF"), fileStemOf(report) + ".pdf", "PDF (*.pdf)");
    if (!path.isEmpty())
        writeReportFile(report, ReportFormat::Pdf, path);
}

void saveReportAsDicom(QWidget* window, const Report& report)
{
    saveForHospital(window, report, ReportFormat::Dicom);
}

void saveReportAsFhir(QWidget* window, const Report& report)
{
    saveForHospital(window, report, ReportFormat::Fhir);
}

} // namespace subendo
