#pragma once

#include <cstddef>
#include <functional>

namespace subendo {

/// Below this many beats, starting a thread costs more than it saves.
inline constexpr std::size_t beatsWorthAThread = 1000;

/// Calls `work` with parts [first, end) of [0, count): with both halves side by side from `leastForTwo` on, and with
/// the whole below that. The parts do not depend on the machine, so neither does the result.
void inHalves(std::size_t count, std::size_t leastForTwo, const std::function<void(std::size_t, std::size_t)>& work);

/// The same for work that is done index by index.
template <typename Work>
void forEachIndex(std::size_t count, std::size_t leastForTwo, Work work)
{
    inHalves(count, leastForTwo, [&](std::size_t first, std::size_t end) {
        for (std::size_t i = first; i < end; ++i)
            work(i);
    });
}

} // namespace subendo
