#include "app/window/drawing.h"

#include "core/analysis/analyse.h"
#include "core/files/exam_file.h"
#include "ui/report/report_file.h"

#include <QCommandLineParser>

namespace subendo {
namespace {

Report reportOfFile(const QString& path)
{
    const Exam exam = loadExamFile(path);
    return makeReport(exam, analyseStrictly(exam));
}

std::shared_ptr<Database> databaseIn(const QJsonValue& request)
{
    Location location(request["database"].toString());
    for (const QString& keyword : request["secrets"].toObject().keys())
        location.setSecret(keyword, request["secrets"][keyword].toString());
    return std::make_shared<Database>(location, Opening::Existing);
}

Report reportOfStoredExam(const QJsonValue& request, bool anonymous)
{
    const auto database = databaseIn(request);
    const qint64 examId = request["exam"].toInteger();
    // A moved exam is refused even by its revision's number, because its signature no longer holds.
    Report report = reportOfStored(*database, examId,
                                   Exams(*database).successorOf(examId) == examId ? request["revision"].toInt() : 0);
    report.noteOutput = [=](const QString& remark) { recordReport(*database, examId, anonymous, remark); };
    return report;
}

void sendStoredExam(const QJsonValue& request, const QString& address, const QString& language)
{
    const auto database = databaseIn(request["stored"]);
    const Revision revision =
        Exams(*database)
            .load(request["stored"]["exam"].toInteger(), request["stored"]["revision"].toInt(), Loading::WithoutSamples)
            .revision;
    HospitalSite site = HospitalSite::load();
    site.ownTitle = request["own_title"].toString();
    site.authorities = request["authorities"].toString();
    site.patienceS = request["patience_s"].toInt();
    Progress unwatched;
    deliver(*database, {revision.row, address, revision.examId, revision.number}, site, unwatched, language);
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
        if (request["send"].toBool())
            return sendStoredExam(request, parser.value("report"), parser.value("lang"));
        if (request["retract"].toBool())
            return writeRetraction(*databaseIn(request["stored"]), request["stored"]["exam"].toInteger(),
                                   parser.value("report"));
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
