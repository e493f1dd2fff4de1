#pragma once

#include "core/findings/findings.h"
#include "ui/figures/theme.h"

class QPainter;

namespace subendo {

/// A small bar: the reference range shaded, the value as a dot (a diamond if outside), its range as a line. Only a
/// verdict colours it.
void paintReferenceBar(QPainter& painter, const QRectF& rect, const Findings& findings, Id id, const Theme& theme);

} // namespace subendo
