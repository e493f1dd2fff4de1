#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace subendo {

/// Opens the manual in a window of its own. A topic is a page and a heading, such as "manual.md#sensors".
void showManual(QWidget* parent, const QString& topic);
/// Makes F1 do that in a dialog.
void offerHelp(QWidget& dialog, const QString& topic);

} // namespace subendo
