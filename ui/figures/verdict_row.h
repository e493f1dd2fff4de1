#pragma once

#include "core/findings/findings.h"
#include "ui/figures/theme.h"

class QPainter;

namespace subendo {

/// What the window and the report say about one topic.
struct VerdictRow {
    QString topic;
    /// With a sign in front if it is or may be harmful, so that it reads without its colour.
    QString verdict;
    Ink ink = Ink::Text;
    /// The value and its margin, and any remark.
    QString detail;
    /// These two are empty without an earlier visit.
    QString earlier;
    QString change;
    bool changed = false;
};

[[nodiscard]] VerdictRow verdictRow(const Conclusion& conclusion, const Findings& findings);
/// "Last visit, 6 May 2024"; or nothing if no topic has one.
[[nodiscard]] QString earlierHeading(const Findings& findings);

/// The threshold with its harmful side shaded, today's value with its range, and the last visit's value.
void paintVerdictScale(QPainter& painter, const QRectF& rect, const Conclusion& conclusion, const Findings& findings,
                       const Theme& theme);
[[nodiscard]] Text legendOfScales(const Findings& findings);

/// Not judged, unless a topic is about this result.
[[nodiscard]] Verdict verdictOn(const Findings& findings, Id id);
[[nodiscard]] Ink inkOf(Verdict verdict);
/// A full or a half-filled square and a space, or nothing.
[[nodiscard]] QString signOf(Verdict verdict);

} // namespace subendo
