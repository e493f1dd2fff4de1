#pragma once

class QWidget;

namespace subendo {

void editPreferences(QWidget* parent);

} // namespace subendo
