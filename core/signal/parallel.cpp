#include "core/signal/parallel.h"

#include <future>

namespace subendo {

void inHalves(std::size_t count, std::size_t leastForTwo, const std::function<void(std::size_t, std::size_t)>& work)
{
    if (count < leastForTwo) {
        work(0, count);
        return;
    }
    std::future<void> second = std::async(std::launch::async, [&] { work(count / 2, count); });
    work(0, count / 2);
    second.get();
}

} // namespace subendo
