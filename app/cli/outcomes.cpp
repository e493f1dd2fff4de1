#include "app/cli/drawing.h"
#include "core/study/outcomes_text.h"

#include <QJsonArray>

namespace subendo::cli {
namespace {

void declareOutcomes(Arguments& arguments)
{
    arguments.option("time", "COLUMN", Text::tr("the time to the event, or to the end of follow-up"));
    arguments.option("event", "COLUMN", Text::tr("1 if the event happened, and otherwise 0"));
    arguments.option("marker", "COLUMN", Text::tr("the result under test"));
    arguments.option("adjust", "COLUMN,…", Text::tr("columns to adjust for; text is taken as categories"));
    arguments.option("cut", "VALUE", Text::tr("the cut-off; by default, the best of the ROC curve"));
    arguments.option("follow-up", "FILE", Text::tr("take columns from this table too, matched by exam or patient_id"));
    declareTableOptions(arguments);
    arguments.flag("include-poor", Text::tr("Include results graded poor"));
    arguments.outputOption("FILE", Text::tr("also draw the plots, into a .png, .svg or .pdf file"));
    declareLanguage(arguments);
}

void runOutcomes(const Arguments& arguments)
{
    const OutcomeQuestion question{arguments.required("time"),
                                   arguments.required("event"),
                                   arguments.required("marker"),
                                   arguments.text("adjust").split(',', Qt::SkipEmptyParts),
                                   arguments.number("cut"),
                                   arguments.has("include-poor") ? PoorExams::Include : PoorExams::LeaveOut,
                                   arguments.wantsJson() ? Naming::Keys : Naming::Labels};
    const QString figure = arguments.has("output") ? figurePath(arguments, "output") : QString();
    const TableOptions options = tableOptionsFrom(arguments);
    const RecordTable cohort = readRecordTable(arguments.operand(), options);
    const Outcomes outcomes = studyOutcomes(
        cohort, arguments.has("follow-up") ? readRecordTable(arguments.text("follow-up"), options) : RecordTable(),
        question);
    if (!figure.isEmpty())
        drawFigure(arguments, figure,
                   {{"outcomes", QJsonObject{{"table", arguments.operand()},
                                             {"follow_up", arguments.text("follow-up")},
                                             {"time", question.time},
                                             {"event", question.event},
                                             {"marker", question.marker},
                                             {"adjust", QJsonArray::fromStringList(question.adjust)},
                                             {"cut", question.cut ? QJsonValue(*question.cut) : QJsonValue()},
                                             {"missing", QJsonArray::fromStringList(options.missing)},
                                             {"decimal_mark", keyOf(options.decimalMark)},
                                             {"include_poor", question.poor == PoorExams::Include}}}});
    if (arguments.wantsJson()) {
        QJsonObject json = outcomesToJson(outcomes);
        json["warnings"] = warningsToJson(outcomes.warnings);
        printJson(json);
        return;
    }
    printTable(describeOutcomes(outcomes));
    printWarnings(outcomes.warnings);
}

} // namespace

Command outcomesCommand()
{
    return {"outcomes", "TABLE.csv",
            Text::tr("ROC curve, Kaplan-Meier curves and Cox regression of a marker against follow-up."),
            declareOutcomes, runOutcomes};
}

} // namespace subendo::cli
