#pragma once

#include "core/text/error.h"

#include <QLibrary>

namespace subendo {

/// matio, libzip and DCMTK each bring other libraries with them, which would multiply the start-up time of every
/// command. So each is loaded with the first file that needs it.
class LazyLibrary {
public:
    explicit LazyLibrary(const QString& file) : library_(file) {}

    template <typename Function>
    [[nodiscard]] Function* resolve(const char* name)
    {
        const QFunctionPointer function = library_.resolve(name);
        if (function == nullptr)
            throw Error(Text::tr("This format needs a library that is missing. Install Subendo again. %1")
                            .arg(library_.errorString()));
        return reinterpret_cast<Function*>(function);
    }

private:
    QLibrary library_;
};

} // namespace subendo
