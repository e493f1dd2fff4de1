#pragma once

#include "core/measurement/analysis.h"
#include "ui/figures/figure.h"

namespace subendo {

/// Each landmark has its own shape. A corrected one is filled in another colour, and a ring stays where it was
/// detected.
void addMark(Panel& panel, Landmark landmark, QPointF at, std::optional<QPointF> detectedAt, Ink ink, double radius);
[[nodiscard]] bool isCorrected(const Marks& automatic, const Marks& marks, Landmark landmark);

/// A site's mean beat in mmHg where it has a scale, with x in ms from R (or from the upstroke).
struct ShownBeat {
    Signal pulse;
    Scale scale;
    QString unit;
};
[[nodiscard]] ShownBeat shownBeat(const SiteAnalysis& site, Unit unit);

/// The accepted beats behind their mean, with the landmarks named. Rejected ones are dashed, if asked for.
[[nodiscard]] Panel meanBeatPanel(Site site, const SiteAnalysis& own, Unit unit, bool withRejected);
/// The same for the ECG. The mean beat must have one.
[[nodiscard]] Panel meanEcgPanel(const MeanBeat& mean, Range xMs);

/// Recordings side by side, each with its ECG above its mean beat.
[[nodiscard]] Figure beatsFigure(const Exam& exam, const Analysis& analysis, const Findings& findings,
                                 const std::vector<RecordingId>& ids);
/// The main mean beat with its times, for an exam that has no picture of its own yet. It needs no calibration.
[[nodiscard]] Figure shapeFigure(const Exam& exam, const Analysis& analysis, const Findings& findings);

/// Shades supply and demand under a calibrated central beat whose x is in ms from `zeroS`.
void addOldAreas(Panel& panel, const Signal& pressure, const MeanBeat& mean, double zeroS);
/// The same for the new method, with its ICT, IRT and LVDP areas. The findings must have a new SEVR.
void addNewAreas(Panel& panel, const Signal& pressure, const MeanBeat& mean, double zeroS, const Findings& findings);

/// The picture that explains the product: old beside new, and the steps between them. Empty without an old SEVR.
[[nodiscard]] Figure sevrFigure(const Analysis& analysis, const Findings& findings);

} // namespace subendo
