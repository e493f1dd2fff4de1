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

/// The drawing program gets the password on its standard input, where no other user can see it.
QJsonObject storedExamOf(const Arguments& arguments)
{
    if (arguments.hasOperand())
        throw UsageError(Text::tr("Name an exam file or --exam, not both."));
    QJsonObject stored{{"exam", arguments.count("exam")}, {"revision", arguments.count("revision")}};
    const Location location = openDatabase(databaseOf(arguments))->location();
    QJsonObject secrets;
    for (const auto& [keyword, secret] : location.secrets())
        secrets[keyword] = secret;
    stored["database"] = location.name();
    stored["secrets"] = secrets;
    return stored;
}

void runReport(const Arguments& arguments)
{
    const ReportFormat format = formatOf(arguments);
    QJsonObject request{{"format", keyOf(format)},
                        {"accession", accessionOf(arguments)},
                        {"anonymous", arguments.has("anonymous")},
                        {"brief", arguments.has("brief")}};
    if (arguments.has("paper"))
        request["paper"] = oneOf(arguments, "paper", {"a4", "letter"});
    if (arguments.has("exam"))
        request["stored"] = storedExamOf(arguments);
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
