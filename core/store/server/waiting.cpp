#include "core/store/server/waiting.h"

#include <vector>

namespace subendo {
namespace {

std::vector<const std::function<void()>*>& callsOfThisThread()
{
    thread_local std::vector<const std::function<void()>*> calls;
    return calls;
}

} // namespace

WhileWaiting::WhileWaiting(std::function<void()> call) : call_(std::move(call))
{
    callsOfThisThread().push_back(&call_);
}

WhileWaiting::~WhileWaiting()
{
    std::erase(callsOfThisThread(), &call_);
}

void WhileWaiting::notify()
{
    if (!callsOfThisThread().empty())
        (*callsOfThisThread().back())();
}

} // namespace subendo
