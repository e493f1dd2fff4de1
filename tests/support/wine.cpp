#include "tests/support/wine.h"

namespace subendo::test {

Outcome runOnHost(const QString& program, const QStringList& arguments)
{
    const Folder folder;
    // Drive Z is the host's root.
    const auto forShell = [](QString word) {
        return '\'' + word.remove(QRegularExpression("^[Zz]:")).replace('\'', R"('\'')") + '\'';
    };
    QString script = "cd " + forShell(folder.path()) + "; " + program;
    for (const QString& argument : arguments)
        script += ' ' + forShell(argument);
    script += " >output 2>errors; echo $? >ended; cd /; mv " + forShell(folder.filePath("ended")) + ' ' +
              forShell(folder.filePath("status"));
    // Started directly, it would leave this process with stray handles, which Qt closes though they are another's.
    QProcess::startDetached("start.exe", {"/unix", "/bin/sh", folder.put("script", script.toUtf8()).mid(2)});
    if (!QTest::qWaitFor([&] { return QFileInfo::exists(folder.filePath("status")); }, 120000))
        return {};
    return {contentOf(folder.filePath("status")).trimmed().toInt(), contentOf(folder.filePath("output")),
            contentOf(folder.filePath("errors"))};
}

} // namespace subendo::test
