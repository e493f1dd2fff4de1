#include "app/cli/drawing.h"

namespace subendo::cli {
namespace {

void declareReport(Arguments& arguments)
{
    arguments.outputOption("OUT.pdf", Text::tr("the file to write"));
    declareLanguage(arguments);
    arguments.option("paper", "PAPER", Text::plain("a4, letter"));
    arguments.flag("anonymous", Text::tr("leave out identifying details"));
}

void runReport(const Arguments& arguments)
{
    QStringList words{"--report", arguments.required("output")};
    if (arguments.has("paper"))
        words << "--paper" << oneOf(arguments, "paper", {"a4", "letter"});
    if (arguments.has("anonymous"))
        words << "--anonymous";
    runDrawer(arguments, words << "--" << arguments.operand());
    reportWritten(arguments);
}

} // namespace

Command reportCommand()
{
    return {"report", "EXAM.json", Text::tr("Write an exam's report as PDF."), declareReport, runReport};
}

} // namespace subendo::cli
