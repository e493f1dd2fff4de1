#pragma once

#include "core/store/location.h"

#include <functional>

class QWidget;

namespace subendo {

/// Asks for a server's address and a password, and stays open until `connect` takes them without throwing.
void askForServer(QWidget* parent, const Location& present, const std::function<void(const Location&)>& connect);

} // namespace subendo
