#include "app/window/drawing.h"
#include "core/analysis/analyse.h"
#include "core/system/console.h"
#include "core/system/process.h"
#include "core/text/language.h"
#include "ui/common/preferences.h"

#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

namespace {

using namespace subendo;

void complain(const QString& text)
{
    writeUtf8(Stream::Errors, (text + '\n').toUtf8());
}

[[maybe_unused]] bool needsNoDisplay(std::span<char*> words)
{
    return std::ranges::any_of(words, [](std::string_view word) {
        return word.starts_with("--report") || word.starts_with("--figure") || word == "--help" || word == "-h" ||
               word == "--version";
    });
}

bool hasDisplay()
{
#ifdef Q_OS_LINUX
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

int runWindow(const QCommandLineParser& parser)
{
    MainWindow window(parser.isSet("db") ? parser.value("db") : defaultDatabasePath(), RecoveryFolder::defaultRoot());
    window.show();
    QMetaObject::invokeMethod(
        &window,
        [&] {
            // First, because recovered work must find its patient.
            window.storeCommands().logInIfAsked();
            window.commands().offerRecovery();
            if (parser.isSet("demo") && !window.workspace().document().isOpen())
                window.commands().openDemo(demos().front().name);
            window.commands().openPaths(parser.positionalArguments());
        },
        Qt::QueuedConnection);
    return QApplication::exec();
}

} // namespace

int main(int argc, char** argv)
{
    prepareProcess();
    const bool display = hasDisplay();
#ifdef Q_OS_LINUX
    if (!display || needsNoDisplay({argv, static_cast<std::size_t>(argc)}))
        qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    const QApplication application(argc, argv);
    setUpApplication();

    QCommandLineParser parser;
    parser.setApplicationDescription(
        Text::tr("The heart's oxygen supply and demand, from pulse recordings and a cuff reading."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption(
        {"db", Text::tr("a file, or postgresql://…; by default, the one that the window uses"), "DATABASE"});
    parser.addOption({"demo", Text::tr("Try a simulated exam")});
    for (QCommandLineOption internal : {QCommandLineOption("report", {}, "FILE"),
                                        {"figure", {}, "FILE"},
                                        {"lang", {}, "CODE"},
                                        {"paper", {}, "PAPER"},
                                        QCommandLineOption("anonymous")}) {
        internal.setFlags(QCommandLineOption::HiddenFromHelp);
        parser.addOption(internal);
    }
    parser.addPositionalArgument("FILE", Text::tr("an exam file, or recordings"), "[FILE...]");
    if (!parser.parse(QApplication::arguments())) {
        complain(parser.errorText());
        return 2;
    }
    parser.process(application);
    if (parser.isSet("report"))
        return drawReport(parser);
    if (parser.isSet("figure"))
        return drawFigure(parser);
    if (!display) {
        complain(Text::tr("There is no display for the window. Use subendo-cli instead."));
        return 1;
    }

    try {
        return runWindow(parser);
    } catch (const Error& error) {
        complain(error.text());
        return 2;
    }
}
