#include "tests/support/registry.h"

#include <QCoreApplication>

#include <cstdio>
#include <filesystem>
#include <map>

namespace subendo::test {
namespace {

std::map<std::string, Program>& programs()
{
    static std::map<std::string, Program> all;
    return all;
}

} // namespace

bool registerProgram(const char* name, Program program)
{
    return programs().emplace(std::filesystem::path(name).stem().string(), std::move(program)).second;
}

int runRegisteredProgram()
{
    const QStringList words = QCoreApplication::arguments().mid(1);
    try {
        if (const auto found = programs().find(words.value(0).toStdString()); found != programs().end())
            return found->second(words);
    } catch (const std::exception& failure) {
        std::fprintf(stderr, "Uncaught: %s\n", failure.what());
        return 1;
    }
    std::fputs("Name one of:\n", stderr);
    for (const auto& [name, program] : programs())
        std::fprintf(stderr, "  %s\n", name.c_str());
    return 2;
}

} // namespace subendo::test
