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

WhileWaiting::WhileWaiting(const Progress& progress)
    : WhileWaiting([&progress] {
          if (progress.cancelled())
              throw Cancelled();
      })
{
}

WhileWaiting::~WhileWaiting()
{
    newestWhileWaiting = earlier_;
}

void WhileWaiting::notify()
{
    if (newestWhileWaiting != nullptr)
        newestWhileWaiting->call_();
}

} // namespace subendo
