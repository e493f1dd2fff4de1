#include "core/system/console.h"

#include <QString>

#include <atomic>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <csignal>
#include <cstdio>
#include <unistd.h>
#endif

namespace subendo {
namespace {

std::atomic<void (*)()> interruptCall;

} // namespace

#ifdef Q_OS_WIN

bool writeUtf8(Stream stream, const QByteArray& text)
{
    const DWORD which = stream == Stream::Output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE;
    // A program with a window has no console of its own.
    if (GetStdHandle(which) == nullptr)
        AttachConsole(ATTACH_PARENT_PROCESS);
    const HANDLE target = GetStdHandle(which);
    DWORD mode = 0;
    DWORD written = 0;
    if (GetConsoleMode(target, &mode)) {
        const QString letters = QString::fromUtf8(text).replace('\n', "\r\n");
        return WriteConsoleW(target, letters.utf16(), static_cast<DWORD>(letters.size()), &written, nullptr) != 0;
    }
    return WriteFile(target, text.constData(), static_cast<DWORD>(text.size()), &written, nullptr) &&
           written == text.size();
}

bool errorsGoToTerminal()
{
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != 0;
}

void onInterrupt(void (*call)())
{
    interruptCall = call;
    SetConsoleCtrlHandler(
        [](DWORD event) -> BOOL {
            interruptCall.load()();
            return event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT;
        },
        TRUE);
}

#else

bool writeUtf8(Stream stream, const QByteArray& text)
{
    std::FILE* target = stream == Stream::Output ? stdout : stderr;
    const auto size = static_cast<std::size_t>(text.size());
    return std::fwrite(text.constData(), 1, size, target) == size && std::fflush(target) == 0;
}

bool errorsGoToTerminal()
{
    return isatty(STDERR_FILENO) != 0;
}

void onInterrupt(void (*call)())
{
    interruptCall = call;
    for (const int signal : {SIGINT, SIGTERM})
        std::signal(signal, [](int) { interruptCall.load()(); });
}

#endif

} // namespace subendo
