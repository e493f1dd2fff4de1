#include "core/store/server/waiting.h"

#include <utility>

namespace subendo {
namespace {

thread_local WhileWaiting* newestWhileWaiting = nullptr;

} // namespace

WhileWaiting::WhileWaiting(std::function<void()> call)
    : call_(std::move(call)), earlier_(std::exchange(newestWhileWaiting, this))
{
}

WhileWaiting::~WhileWaiting()
{
    // Windows need not close in the order in which they opened.
    WhileWaiting** link = &newestWhileWaiting;
    while (*link != this)
        link = &(*link)->earlier_;
    *link = earlier_;
}

void WhileWaiting::notify()
{
    if (newestWhileWaiting != nullptr)
        newestWhileWaiting->call_();
}

} // namespace subendo
