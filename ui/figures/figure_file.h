#pragma once

#include "ui/figures/figure.h"

class QFont;

namespace subendo {

/// PDF, SVG or else PNG, by the name's ending. The size is in units of 1/96 inch.
void writeFigure(const Figure& figure, QSize size, QFont font, const QString& path);

} // namespace subendo
