#pragma once

#include "app/cli/command.h"

namespace subendo::cli {

/// The window's program does the drawing, so that this one starts without loading any graphics library.
/// `--lang` is passed on.
void runDrawer(const Arguments& arguments, const QStringList& words, const QByteArray& input = {});

void declareLanguage(Arguments& arguments);
/// Throws unless the option names a PNG, SVG or PDF file.
[[nodiscard]] QString figurePath(const Arguments& arguments, const char* option);
void drawFigure(const Arguments& arguments, const QString& path, const QJsonObject& request);

/// The option's value in lower case, which must be one of these.
[[nodiscard]] QString oneOf(const Arguments& arguments, const char* option, const QStringList& allowed);
void reportWritten(const Arguments& arguments);

} // namespace subendo::cli
