#include "ui/report/report_pages.h"

#include "core/analysis/analyse.h"
#include "core/files/output_file.h"
#include "core/store/audit.h"
#include "core/store/patients.h"
#include "core/store/visits.h"
#include "core/study/anonymous.h"
#include "core/text/language.h"
#include "core/text/version.h"
#include "ui/common/preferences.h"

#include <QBuffer>
#include <QPdfWriter>

namespace subendo {
namespace {

/// A new report, with only what is listed here. Earlier visits stay out, because dates identify people too.
Report anonymised(const Report& given)
{
    const Anonymous bare = anonymous(given.exam, given.findings, given.signature);
    Report report;
    report.exam = bare.exam;
    report.findings = bare.findings;
    report.analysis = analyse(bare.exam);
    report.signature = bare.signature;
    report.language = given.language;
    report.paper = given.paper;
    report.anonymous = true;
    report.brief = given.brief;
    return report;
}

void decorate(PageFlow& flow, const Report& report, int pages)
{
    const QRectF body = flow.body();
    const double y = body.bottom() + 10;
    const PageFlow::Style small{.sizePx = 9, .ink = Ink::Muted};
    QString patient =
        report.anonymous ? Text::tr("Identifying details withheld").str() : displayName(report.exam.patient);
    if (patient.isEmpty())
        patient = Text::tr("Patient not named");
    flow.rule({body.left(), y - 3}, {body.right(), y - 3});
    flow.line(patient, small, {body.left(), y, body.width() - 250, 12});
    if (!report.signature)
        flow.line(Text::tr("DRAFT, not signed"), {.sizePx = 9, .bold = true}, {body.right() - 240, y, 140, 12},
                  Qt::AlignRight);
    flow.line(Text::tr("Page %1 of %2").arg(flow.page()).arg(pages), small, {body.right() - 90, y, 90, 12},
              Qt::AlignRight);
    flow.line(
        Text::tr(
            "Subendo is not a certified medical device, and has not been compared with a catheter in a patient study."),
        small, {body.left(), y + 12, body.width(), 12});
}

} // namespace

Report makeReport(const Exam& exam, const Analysis& analysis)
{
    const Preferences preferences = Preferences::load();
    return {exam,
            analysis,
            analysis.findings,
            {},
            {},
            preferences.clinic,
            QImage::fromData(preferences.logo),
            preferences.reportLanguage.isEmpty() ? preferences.language : preferences.reportLanguage,
            preferences.paper,
            false};
}

void addSignature(Report& report, const Revision& revision)
{
    report.signature = revision;

    report.exam.patient = revision.savedFor;
}

void addHistory(Report& report, Database& database, qint64 patientRow, const std::optional<Revision>& revision)
{
    const Transaction reading(database, Access::Read);
    if (revision)
        report.lineage = lineageOf(database, *revision);
    for (const Revision& own :
         report.signature ? Exams(database).revisions(report.signature->examId) : std::vector<Revision>()) {
        if (const Patient present = Patients(database).get(own.patientRow).patient;
            contradictsSignature(present, *report.signature))
            report.nowFiledAs = present;
    }
    if (!report.exam.date.isValid())
        return;
    report.visits = visitsUpTo(database, patientRow, revision ? revision->examId : 0, report.exam, report.findings);
    report.findings.changes = report.visits.back().findings.changes;
}

void recordReport(Database& database, qint64 examId, bool anonymous, const QString& remark)
{
    recordOutput(database, AuditAction::Exported, {examId},
                 anonymous ? "report, anonymous" : QString("report\n" + remark).trimmed());
}

Report reportOfStored(Database& database, qint64 examId, int number)
{
    const StoredExam stored = Exams(database).load(examId, number);
    Report report = makeReport(stored.exam, analyse(stored.exam));
    if (stored.revision.isSigned) {
        report.findings = stored.findings;
        addSignature(report, stored.revision);
    }
    addHistory(report, database, stored.revision.patientRow, stored.revision);
    return report;
}

void printReport(const Report& given, QPagedPaintDevice& device)
{
    const Report report = given.anonymous ? anonymised(given) : given;
    const LanguageScope language{Language(report.language)};
    const QSizeF size = device.pageLayout().fullRect(QPageLayout::Inch).size() * 96;
    const auto pagesOf = [&](int tightness, bool whole) {
        PageFlow flow(nullptr, size, [](PageFlow&) {});
        writeSummaryPage(flow, report, tightness);
        if (whole)
            writeDetailPages(flow, report);
        return flow.page();
    };
    int tightness = 0;
    while (tightness <= 3 && pagesOf(tightness, false) > 1)
        ++tightness;
    // A comment too long for any layout flows on, and the page need not be cramped for nothing.
    tightness = tightness > 3 ? 2 : tightness;
    const int pages = pagesOf(tightness, !report.brief);
    PageFlow flow(&device, size, [&](PageFlow& page) { decorate(page, report, pages); });
    writeSummaryPage(flow, report, tightness);
    if (!report.brief)
        writeDetailPages(flow, report);
}

QByteArray pdfOf(const Report& report)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout({QPageSize(report.paper), QPageLayout::Portrait, {}});
    writer.setResolution(96);
    writer.setCreator("Subendo " + programVersion());
    writer.setTitle(Text::tr("Pulse wave analysis").in(Language(report.language)));
    printReport(report, writer);
    return buffer.data();
}

void writeReportPdf(const Report& report, const QString& path)
{
    writeWholeFile(path, pdfOf(report));
}

} // namespace subendo
