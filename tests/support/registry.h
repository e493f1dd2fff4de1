#pragma once

#include <QStringList>
#include <QTest>

#include <functional>

/// Makes a test class run under the name of its file: `core_tests test_ecg [FUNCTION...]`.
#define SUBENDO_TEST(Class)                                                                                            \
    static const bool registered##Class = subendo::test::registerProgram(__FILE__, [](const QStringList& words) {      \
        Class test;                                                                                                    \
        return QTest::qExec(&test, words);                                                                             \
    });

namespace subendo::test {

/// It gets its own name and the words after it, and returns an exit status.
using Program = std::function<int(const QStringList& words)>;

/// Also for a test's child processes. A path counts by its file's stem.
bool registerProgram(const char* name, Program program);
/// Runs the one that the command line names.
[[nodiscard]] int runRegisteredProgram();

} // namespace subendo::test
