#include "core/system/process.h"
#include "tests/support/registry.h"

#include <QCoreApplication>

int main(int argc, char** argv)
{
    subendo::prepareProcess();
    const QCoreApplication application(argc, argv);
    return subendo::test::runRegisteredProgram();
}
