#include "app/cli/database_option.h"
#include "core/exam/exam_json.h"
#include "core/files/exam_file.h"
#include "core/findings/findings_json.h"
#include "core/findings/result_text.h"
#include "core/store/filing.h"

#include "app/cli/long_job.h"
#include "core/study/anonymous.h"
#include "core/study/exam_export.h"
#include "core/study/study_export.h"
#include "core/text/language.h"

#include <QJsonArray>

namespace subendo::cli {
namespace {

void runImport(const Arguments& arguments)
{
    const Exam exam = loadExamFile(arguments.operand());
    if (arguments.has("patient") && visibleId(arguments.text("patient")).isEmpty())
        throw Error(Text::tr("A patient in the history needs an ID. Enter one.")).about("--patient");
    const Location location = databaseOf(arguments);
    const Filed imported = fileExam(*openDatabase(location, openingFor(location)), exam,
                                    {.patientId = arguments.text("patient").trimmed()});
    const Revision& revision = imported.revision;
    if (arguments.wantsJson()) {
        printJson({{"exam_id", revision.examId},
                   {"revision", revision.number},
                   {"unchanged", imported.unchanged},
                   {"warnings", warningsToJson(imported.warnings)}});
        return;
    }
    print((imported.unchanged ? Text::tr("This is already exam %1, revision %2.")
                              : Text::tr("Filed as exam %1, revision %2."))
              .arg(revision.examId)
              .arg(revision.number));
    printWarnings(imported.warnings);
}

void runHistory(const Arguments& arguments)
{
    const QString id = arguments.required("patient");
    const auto database = openDatabase(databaseOf(arguments));
    const auto record = Patients(*database).find(id);
    if (!record)
        throw Error(Text::tr("There is no patient with the ID “%1”.").arg(id));
    const std::array shown{Id::SevrNew, Id::SevrOld, Id::Pwv, Id::Ict, Id::Lvdp, Id::CentralSbp};
    std::vector<QStringList> rows{{Text::tr("Exam"), Text::tr("Date"), Text::tr("Status"), Text::tr("Quality")}};
    for (const Id column : shown)
        rows.front() << quantity(column).symbol;
    QJsonArray exams;
    for (const auto& [revision, findings, exam] : Exams(*database).history(record->row)) {
        QJsonObject json = findingsToJson(findings, Wording::Neutral);
        json["exam_id"] = revision.examId;
        json["date"] = revision.date.toString(Qt::ISODate);
        json["revision"] = revision.number;
        json["signed"] = revision.isSigned;
        json["version"] = revision.version;
        if (const QJsonValue visit = examToJson(exam).value("visit"); visit.isObject())
            json["visit"] = visit;
        exams.append(json);
        rows.push_back({QString::number(revision.examId), momentOf(revision),
                        revision.isSigned ? Text::tr("Signed") : Text::tr("Draft"), labelOf(findings.grade)});
        for (const Id column : shown) {
            rows.back() << historyCell(column, findings, [](Id id, const Result& result) {
                return result.range ? Text::plain("%1 (%2)").arg(valueText(id, result)).arg(rangeText(id, result))
                                    : valueText(id, result);
            });
        }
        rows.back() << runsText(findings);
    }
    const Patient& patient = record->patient;
    if (arguments.wantsJson()) {
        printJson({{"patient", QJsonObject{{"id", patient.id}, {"name", patient.name}}}, {"exams", exams}});
    } else {
        print(displayName(patient));
        printTable(rows);
        print(legendOfHistory());
    }
}

void runPending(const Arguments& arguments)
{
    const auto database = openDatabase(databaseOf(arguments));
    const Transaction reading(*database, Access::Read);
    std::vector<QStringList> rows{{Text::tr("Exam"), Text::tr("Date"), Text::tr("Patient"), Text::tr("Quality")}};
    QJsonArray exams;
    for (const Revision& revision : Exams(*database).pending()) {
        const Patient patient = Patients(*database).get(revision.patientRow).patient;
        QJsonObject json{{"exam_id", revision.examId},
                         {"patient_id", patient.id},
                         {"date", revision.date.toString(Qt::ISODate)},
                         {"grade", keyOf(revision.grade)}};
        if (revision.time.isValid())
            json["time"] = revision.time.toString("HH:mm");
        exams.append(json);
        rows.push_back(
            {QString::number(revision.examId), momentOf(revision), displayName(patient), labelOf(revision.grade)});
    }
    if (arguments.wantsJson())
        printJson({{"exams", exams}});
    else if (exams.isEmpty())
        print(Text::tr("No exam is waiting to be signed."));
    else
        printTable(rows);
}

void reportFolder(const Arguments& arguments, std::size_t exams, const std::vector<Warning>& warnings = {})
{
    if (arguments.wantsJson()) {
        printJson({{"folder", arguments.text("output")},
                   {"exams", static_cast<qint64>(exams)},
                   {"warnings", warningsToJson(warnings)}});
    } else {
        print(Text::tr("Wrote %1.").arg(arguments.text("output")));
        printWarnings(warnings);
    }
}

void runExport(const Arguments& arguments)
{
    const QString folder = arguments.required("output");
    if (!arguments.has("exam"))
        throw Arguments::misuse("exam", Text::tr("This option is required."));
    const auto database = openDatabase(databaseOf(arguments));
    const Exam exam = Exams(*database).load(arguments.count("exam"), arguments.count("revision")).exam;
    const Identity identity = arguments.has("anonymous") ? Identity::LeftOut : Identity::Kept;
    exportStoredExam(*database, arguments.count("exam"), exam, identity, folder);
    std::vector<Warning> warnings;
    if (const Text notice = ageCapNotice(exam); identity == Identity::LeftOut && !notice.isEmpty())
        warnings.push_back(Warning(Code::AgeCapped, {notice}));
    reportFolder(arguments, 1, warnings);
}

void runStudy(const Arguments& arguments)
{
    const QString folder = arguments.required("output");
    const auto database = openDatabase(databaseOf(arguments));
    const std::vector<ExamRef> chosen = selectExams(*database, arguments.text("search"),
                                                    arguments.has("signed") ? Signature::Signed : Signature::Draft);
    runLongJob([&](Progress& progress) {
        exportStudy(*database, chosen,
                    {arguments.has("pseudonyms"), arguments.has("beats"), arguments.has("mean-beats"),
                     arguments.has("include-poor")},
                    folder, progress);
    });
    reportFolder(arguments, chosen.size());
}

} // namespace

Command importCommand()
{
    const auto declare = [](Arguments& arguments) {
        declareDatabase(arguments);
        arguments.option("patient", "ID", Text::tr("the patient's ID, in place of the exam file's"));
    };
    return {"import", "EXAM.json", Text::tr("File an exam, with its samples, in the patient history."), declare,
            runImport};
}

Command historyCommand()
{
    const auto declare = [](Arguments& arguments) {
        declareDatabase(arguments);
        arguments.option("patient", "ID", Text::tr("the patient's ID"));
    };
    return {"history", "", Text::tr("List a patient's exams and results."), declare, runHistory};
}

Command pendingCommand()
{
    return {"pending", "", Text::tr("List the exams that are waiting to be signed, oldest first."), declareDatabase,
            runPending};
}

Command exportCommand()
{
    const auto declare = [](Arguments& arguments) {
        declareDatabase(arguments);
        arguments.option("exam", "N", Text::tr("the exam's number, as “history” lists it"));
        arguments.option("revision", "N", Text::tr("an earlier revision in place of the latest"));
        arguments.outputOption("FOLDER", Text::tr("a new or empty folder"));
        arguments.flag("anonymous", Text::tr("leave out identifying details"));
    };
    return {"export", "", Text::tr("Write a stored exam to a portable folder."), declare, runExport};
}

Command studyCommand()
{
    const auto declare = [](Arguments& arguments) {
        declareDatabase(arguments);
        arguments.outputOption("FOLDER", Text::tr("a new or empty folder"));
        arguments.option("search", "WORDS", Text::tr("only patients whose name or ID has these words"));
        arguments.flag("signed", Text::tr("Signed exams only"));
        arguments.flag("pseudonyms", Text::tr("Pseudonyms in place of identities"));
        arguments.flag("beats", Text::tr("Also one row for each beat"));
        arguments.flag("mean-beats", Text::tr("Also the mean beats"));
        arguments.flag("include-poor", Text::tr("Include results graded poor"));
    };
    return {"study", "", Text::tr("Export stored exams as CSV tables with a data dictionary."), declare, runStudy};
}

} // namespace subendo::cli
