#include "app/window/drawing.h"

#include "core/files/exam_file.h"
#include "core/pipeline/analyse.h"
#include "ui/report/report_file.h"

#include <QCommandLineParser>

namespace subendo {
namespace {

Report reportOfFile(const QString& path)
{
    const Exam exam = loadExamFile(path);
    return makeReport(exam, analyseStrictly(exam));
}

Report reportOfStoredExam(const QJsonValue& request, bool anonymous)
{
    Location location(request["database"].toString());
    for (const QString& keyword : request["secrets"].toObject().keys())
        location.setSecret(keyword, request["secrets"][keyword].toString());
    const auto database = std::make_shared<Database>(location, Opening::Existing);
    const qint64 examId = request["exam"].toInteger();
    Exams exams(*database);
    // A moved exam is refused even by its revision's number, because its signature no longer holds.
    const StoredExam stored = exams.load(examId, exams.successorOf(examId) == examId ? request["revision"].toInt() : 0);
    Report report = makeReport(stored.exam, analyse(stored.exam));
    if (stored.revision.isSigned) {
        report.findings = stored.findings;
        addSignature(report, stored.revision);
    }
    addHistory(report, *database, stored.revision.patientRow, stored.revision);
    report.noteOutput = [=] { recordReport(*database, examId, anonymous); };
    return report;
}

QJsonObject requestIn(const QCommandLineParser& parser)
{
    return {{"file", parser.positionalArguments().first()},
            {"anonymous", parser.isSet("anonymous")},
            {"paper", parser.isSet("paper") ? QJsonValue(parser.value("paper")) : QJsonValue()}};
}

} // namespace

int drawReport(const QCommandLineParser& parser)
{
    return reportingFailure([&] {
        const QJsonValue request = parser.positionalArguments().isEmpty() ? readRequest() : requestIn(parser);
        const bool anonymous = request["anonymous"].toBool();
        Report report = request["stored"].isObject() ? reportOfStoredExam(request["stored"], anonymous)
                                                     : reportOfFile(request["file"].toString());
        report.anonymous = anonymous;
        report.brief = request["brief"].toBool();
        if (parser.isSet("lang"))
            report.language = parser.value("lang");
        if (request["paper"].isString())
            report.paper = request["paper"] == "letter" ? QPageSize::Letter : QPageSize::A4;
        const ReportFormat format = fromKey<ReportFormat>(request["format"].toString()).value_or(ReportFormat::Pdf);
        writeReportFile(report, format, parser.value("report"), request["accession"].toString());
    });
}

} // namespace subendo
