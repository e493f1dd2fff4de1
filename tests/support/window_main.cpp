#include "core/system/process.h"
#include "tests/support/registry.h"

#include <QApplication>

int main(int argc, char** argv)
{
    subendo::prepareProcess();
    const QApplication application(argc, argv);
    QCoreApplication::setAttribute(Qt::AA_Use96Dpi);
    return subendo::test::runRegisteredProgram();
}
