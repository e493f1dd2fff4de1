#include "app/cli/command.h"
#include "core/text/language.h"

#include <QCoreApplication>
#include <QProcess>

namespace subendo::cli {
namespace {

void declareReport(Arguments& arguments)
{
    arguments.outputOption("OUT.pdf", Text::tr("the file to write"));
    arguments.option("lang", "LANGUAGE", Text::plain(Language::codes().join(", ")));
    arguments.option("paper", "PAPER", Text::plain("a4, letter"));
    arguments.flag("anonymous", Text::tr("leave out identifying details"));
}

/// The window's program draws the report, so that this one starts without loading any graphics library.
void runReport(const Arguments& arguments)
{
    QStringList words{"--report", arguments.required("output")};
    for (const auto& [name, allowed] : {std::pair{"lang", Language::codes()}, {"paper", QStringList{"a4", "letter"}}}) {
        if (!arguments.has(name))
            continue;
        if (!allowed.contains(arguments.text(name).toLower()))
            throw Arguments::misuse(
                name, Text::tr("“%1” is not one of: %2.").arg(arguments.text(name)).arg(allowed.join(", ")));
        words << QString("--") + name << arguments.text(name).toLower();
    }
    if (arguments.has("anonymous"))
        words << "--anonymous";
    QProcess drawer;
    drawer.start(QCoreApplication::applicationDirPath() + "/subendo", words << "--" << arguments.operand());
    if (!drawer.waitForFinished(-1) || drawer.exitStatus() != QProcess::NormalExit)
        throw Error(Text::tr("The report needs the program “subendo” beside this one: %1").arg(drawer.errorString()));
    const QString said = QString::fromUtf8(drawer.readAllStandardOutput()).trimmed();
    if (drawer.exitCode() != 0)
        throw Error(Text::plain(said.isEmpty() ? QString::fromUtf8(drawer.readAllStandardError()).trimmed() : said));
    if (arguments.wantsJson())
        printJson({{"file", arguments.text("output")}});
    else
        print(Text::tr("Wrote %1.").arg(arguments.text("output")));
}

} // namespace

Command reportCommand()
{
    return {"report", "EXAM.json", Text::tr("Write an exam's report as PDF."), declareReport, runReport};
}

} // namespace subendo::cli
