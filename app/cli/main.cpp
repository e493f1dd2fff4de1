#include "app/cli/command.h"
#include "core/system/console.h"
#include "core/system/process.h"
#include "core/text/language.h"
#include "core/text/version.h"

#include <QCoreApplication>

namespace {

using namespace subendo;
using namespace subendo::cli;

void printOverview(const std::vector<Command>& commands)
{
    print(Text::tr("Usage: %1").arg(QString("subendo-cli COMMAND [OPTIONS]")).str() + '\n');
    std::vector<QStringList> rows;
    rows.reserve(commands.size());
    for (const Command& command : commands)
        rows.push_back({QString("  %1 %2").arg(command.name, command.operand), command.summary});
    printTable(rows);
    print('\n' +
          Text::tr("“subendo-cli COMMAND --help” lists a command's options, and --version gives the version.").str());
    print(Text::tr("Subendo is not a certified medical device."));
}

void run(const QStringList& words)
{
    const std::vector commands{analyzeCommand(),  inspectCommand(),  landmarksCommand(), sensorCommand(),
                               reportCommand(),   figureCommand(),   importCommand(),    historyCommand(),
                               pendingCommand(),  exportCommand(),   verifyCommand(),    copyCommand(),
                               setupCommand(),    batchCommand(),    studyCommand(),     agreementCommand(),
                               outcomesCommand(), worklistCommand(), sendCommand()};
    const bool wantsHelp = words.contains("--help") || words.contains("-h");
    const auto command =
        std::ranges::find_if(commands, [&](const Command& c) { return words.value(1) == QLatin1String(c.name); });
    if (words.contains("--version")) {
        print("subendo-cli " + programVersion());
    } else if (command == commands.end()) {
        if (!wantsHelp)
            throw UsageError(words.size() > 1 ? Text::tr("There is no command “%1”.").arg(words[1])
                                              : Text::tr("Name a command."));
        printOverview(commands);
    } else {
        Arguments arguments;
        command->declare(arguments);
        arguments.parse(wantsHelp ? words.mid(1, 1) : words.mid(1));
        if (wantsHelp)
            print(arguments.help(QString("subendo-cli %1 %2").arg(command->name, command->operand).trimmed() +
                                     " [OPTIONS]",
                                 command->summary));
        else if (*command->operand == 0 && arguments.hasOperand())
            throw UsageError(Text::tr("This command takes only options."));
        else
            command->run(arguments);
    }
}

int fail(const QString& message, int status)
{
    writeUtf8(Stream::Errors, ("subendo-cli: " + message + '\n').toUtf8());
    return status;
}

} // namespace

int main(int argc, char** argv)
{
    prepareProcess();
    prepareForShortRun();
    const QCoreApplication application(argc, argv);
    try {
        Language::setDefault(Language(QString()));
        run(QCoreApplication::arguments());
        return 0;
    } catch (const UsageError& error) {
        return fail(error.text().str() + '\n' + Text::tr("Try “subendo-cli --help”.").str(), 2);
    } catch (const std::exception& failure) {
        return fail(describe(failure), 1);
    }
}
