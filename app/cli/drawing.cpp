#include "app/cli/drawing.h"

#include "core/text/language.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QJsonDocument>
#include <QProcess>

namespace subendo::cli {
namespace {

void declareFigure(Arguments& arguments)
{
    arguments.outputOption("FILE", Text::tr("a .png, .svg or .pdf file"));
    arguments.option("kind", "KIND",
                     Text::tr("beats (the default), sevr, runs, pwv, times or another that the exam has"));
    arguments.option("site", "SITE", Text::tr("only this site's mean beats"));
    arguments.option("run", "N", Text::tr("only this run's mean beats"));
    declareLanguage(arguments);
}

void runFigure(const Arguments& arguments)
{
    QJsonObject request{{"exam", arguments.operand()},
                        {"kind", arguments.has("kind") ? normalisedKey(arguments.text("kind")) : "beats"}};
    if (arguments.has("site"))
        request["site"] = keyOf(arguments.choice("site", Site::Carotid));
    if (arguments.has("run"))
        request["run"] = arguments.count("run");
    drawFigure(arguments, figurePath(arguments, "output"), request);
    reportWritten(arguments);
}

} // namespace

QString oneOf(const Arguments& arguments, const char* option, const QStringList& allowed)
{
    if (!allowed.contains(arguments.text(option).toLower()))
        throw Arguments::misuse(
            option, Text::tr("“%1” is not one of: %2.").arg(arguments.text(option)).arg(allowed.join(", ")));
    return arguments.text(option).toLower();
}

void declareLanguage(Arguments& arguments)
{
    arguments.option("lang", "LANGUAGE", Text::plain(Language::codes().join(", ")));
}

void runDrawer(const Arguments& arguments, const QStringList& words, const QByteArray& input)
{
    const QStringList language =
        arguments.has("lang") ? QStringList{"--lang", oneOf(arguments, "lang", Language::codes())} : QStringList();
    QProcess drawer;
    drawer.start(QCoreApplication::applicationDirPath() + "/" SUBENDO_WINDOW_PROGRAM, language + words);
    if (drawer.waitForStarted(-1)) {
        drawer.write(input);
        drawer.closeWriteChannel();
    }
    if (!drawer.waitForFinished(-1) || drawer.exitStatus() != QProcess::NormalExit)
        throw Error(Text::tr("Drawing needs the program “subendo” beside this one: %1").arg(drawer.errorString()));
    const QString said = QString::fromUtf8(drawer.readAllStandardOutput()).trimmed();
    if (drawer.exitCode() != 0)
        throw Error(Text::plain(said.isEmpty() ? QString::fromUtf8(drawer.readAllStandardError()).trimmed() : said));
}

QString figurePath(const Arguments& arguments, const char* option)
{
    QString path = arguments.required(option);
    if (!QStringList{"png", "svg", "pdf"}.contains(QFileInfo(path).suffix().toLower()))
        throw Arguments::misuse(option, Text::tr("The name must end in .png, .svg or .pdf."));
    return path;
}

void drawFigure(const Arguments& arguments, const QString& path, const QJsonObject& request)
{
    runDrawer(arguments, {"--figure", path}, QJsonDocument(request).toJson(QJsonDocument::Compact));
}

void reportWritten(const Arguments& arguments)
{
    if (arguments.wantsJson())
        printJson({{"file", arguments.text("output")}});
    else
        print(Text::tr("Wrote %1.").arg(arguments.text("output")));
}

Command figureCommand()
{
    return {"figure", "EXAM.json",
            Text::tr("Write an exam's mean beats, or another of its figures, as PNG, SVG or PDF."), declareFigure,
            runFigure};
}

} // namespace subendo::cli
