#include "core/system/process.h"

#include <QByteArray>

#ifdef __GLIBC__
#include <malloc.h>
#include <memory>
#include <sys/mman.h>
#include <vector>
#endif

namespace subendo {

void prepareProcess()
{
#ifdef __MINGW32__
    // MinGW frees thread_local objects before it runs their destructors (GCC bug 83562). Qt keeps the stack of its
    // compiled regular expressions in one, so a thread that had used any would crash as it ends.
    qputenv("QT_ENABLE_REGEXP_JIT", "0");
#endif
}

void prepareForShortRun()
{
    // Compiling a regular expression takes longer than its few matches.
    qputenv("QT_ENABLE_REGEXP_JIT", "0");
#ifdef __GLIBC__
    // Freed memory is kept for reuse, in large pages, because first touching a small page costs more than filling it.
    constexpr std::size_t pageBytes = 2 << 20;
    constexpr int keptBytes = 30 << 20;
    mallopt(M_MMAP_THRESHOLD, keptBytes + pageBytes);
    mallopt(M_TRIM_THRESHOLD, 2 * keptBytes);
    std::vector<char> room;
    room.reserve(keptBytes);
    void* start = room.data();
    if (std::size_t bytes = keptBytes; std::align(pageBytes, pageBytes, start, bytes) != nullptr)
        madvise(start, bytes / pageBytes * pageBytes, MADV_HUGEPAGE);
#endif
}

} // namespace subendo
