#pragma once

#include <cstddef>
#include <functional>

namespace subendo {

/// Below these, waking a second thread costs more than it saves.
inline constexpr std::size_t beatsWorthAThread = 1000;
inline constexpr std::size_t samplesWorthAThread = 200'000;

inline constexpr std::size_t mostParts = 16;

/// The indices [first, end).
struct Part {
    /// Below mostParts, and in the order of the indices.
    std::size_t number;
    std::size_t first;
    std::size_t end;
};

/// A new thread takes a while to start, so a program that will need it starts it early.
void startHelper();

/// Shares the indices below `count` out between this thread and a helper, or, below `leastToShare`, hands them over as
/// one part. The parts do not depend on the machine or on who takes them, so neither does the result.
void inParts(std::size_t count, std::size_t leastToShare, const std::function<void(Part)>& work);

/// As inParts, for work that is done index by index.
template <typename Work>
void forEachIndex(std::size_t count, std::size_t leastToShare, Work work)
{
    inParts(count, leastToShare, [&](Part part) {
        for (std::size_t i = part.first; i < part.end; ++i)
            work(i);
    });
}

} // namespace subendo
