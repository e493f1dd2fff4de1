#include "core/system/process.h"

#include <QByteArray>

namespace subendo {

void prepareProcess()
{
#ifdef __MINGW32__
    // MinGW frees thread_local objects before it runs their destructors (GCC bug 83562). Qt keeps the stack of its
    // compiled regular expressions in one, so a thread that had used any would crash as it ends.
    qputenv("QT_ENABLE_REGEXP_JIT", "0");
#endif
}

} // namespace subendo
