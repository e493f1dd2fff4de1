#include "app/cli/report.h"

#include "app/cli/database_option.h"
#include "app/cli/drawing.h"
#include "core/hospital/hospital_record.h"
#include "core/hospital/report_format.h"

#include <QJsonDocument>

namespace subendo::cli {
namespace {

void declareReport(Arguments& arguments)
{
    arguments.outputOption("FILE", Text::tr("a PDF file; DICOM if the name ends in .dcm, and FHIR with --format fhir"));
    arguments.otherFormat("fhir");
    declareLanguage(arguments);
    arguments.option("paper", "PAPER", Text::plain("a4, letter"));
    arguments.flag("brief", Text::tr("page 1 alone, without the appendix"));
    declareHospitalOptions(arguments);
    arguments.flag("without-pdf", Text::tr("leave the PDF out of a FHIR bundle"));
    arguments.option("exam", "N", Text::tr("a stored exam in place of a file, with its signature and trends"));
    arguments.option("revision", "N", Text::tr("an earlier revision in place of the latest"));
    arguments.flag("retract", Text::tr("mark the FHIR report of an exam that was moved as entered in error"));
    declareDatabase(arguments);
}

bool outputEndsIn(const Arguments& arguments, const char* suffix)
{
    return arguments.required("output").endsWith(suffix, Qt::CaseInsensitive);
}

ReportFormat formatOf(const Arguments& arguments)
{
    if (arguments.text("format") == "fhir") {
        if (outputEndsIn(arguments, ".pdf") || outputEndsIn(arguments, ".dcm"))
            throw Arguments::misuse("output", Text::tr("A FHIR bundle is a JSON file. Let its name end in .json."));
        return arguments.has("without-pdf") ? ReportFormat::FhirWithoutPdf : ReportFormat::Fhir;
    }
    if (arguments.has("without-pdf"))
        throw Arguments::misuse("without-pdf", Text::tr("This goes with %1.").arg(QString("--format fhir")));
    if (outputEndsIn(arguments, ".dcm"))
        return ReportFormat::Dicom;
    if (arguments.has("accession"))
        throw Arguments::misuse("accession", Text::tr("This goes with %1.").arg(QString("-o FILE.dcm, --format fhir")));
    return ReportFormat::Pdf;
}

void runReport(const Arguments& arguments)
{
    const ReportFormat format = formatOf(arguments);
    QJsonObject request{{"format", keyOf(format)},
                        {"accession", accessionOf(arguments)},
                        {"anonymous", arguments.has("anonymous")},
                        {"brief", arguments.has("brief")},
                        {"retract", arguments.has("retract")}};
    if (arguments.has("paper"))
        request["paper"] = oneOf(arguments, "paper", {"a4", "letter"});
    if (arguments.has("exam") && arguments.hasOperand())
        throw UsageError(Text::tr("Name an exam file or --exam, not both."));
    if (arguments.has("retract") && (!arguments.has("exam") || arguments.text("format") != "fhir"))
        throw Arguments::misuse("retract", Text::tr("This goes with %1.").arg(QString("--exam, --format fhir")));
    if (arguments.has("exam"))
        request["stored"] = storedExamRequest(*openDatabase(databaseOf(arguments)), arguments.count("exam"),
                                              arguments.count("revision"));
    else if (arguments.has("db") || arguments.has("revision"))
        throw Arguments::misuse(arguments.has("db") ? "db" : "revision",
                                Text::tr("This goes with %1.").arg(QString("--exam")));
    else
        request["file"] = arguments.operand();
    runDrawer(arguments, {"--report", arguments.required("output")}, QJsonDocument(request).toJson());
    reportWritten(arguments);
    if (format == ReportFormat::Pdf && outputEndsIn(arguments, ".json") && !arguments.wantsJson())
        print(Text::tr("It is a PDF, despite its name. For a FHIR bundle, add --format fhir."));
}

} // namespace

QJsonObject storedExamRequest(const Database& database, qint64 examId, int revision)
{
    QJsonObject secrets;
    for (const auto& [keyword, secret] : database.location().secrets())
        secrets[keyword] = secret;
    return {{"exam", examId}, {"revision", revision}, {"database", database.name()}, {"secrets", secrets}};
}

void declareHospitalOptions(Arguments& arguments)
{
    arguments.option("accession", "NUMBER", Text::tr("the hospital's accession number, for DICOM and FHIR"));
    arguments.flag("anonymous", Text::tr("leave out identifying details"));
}

QString accessionOf(const Arguments& arguments)
{
    QString accession = arguments.text("accession").trimmed();
    try {
        requireValidAccession(accession);
    } catch (const Error& error) {
        throw Arguments::misuse("accession", error.text());
    }
    return accession;
}

Command reportCommand()
{
    return {"report", "[EXAM.json]", Text::tr("Write an exam's report as PDF, DICOM or FHIR."), declareReport,
            runReport};
}

} // namespace subendo::cli
