#pragma once

#include "ui/report/page_flow.h"
#include "ui/report/report.h"

namespace subendo {

/// The page that stands alone. `tightness` from 0 to 3 gives up picture height and type size so that it fits.
void writeSummaryPage(PageFlow& flow, const Report& report, int tightness);
/// The appendix: results, warnings, trends, beats, corrections and methods.
void writeDetailPages(PageFlow& flow, const Report& report);

/// The start of the appendix: the main results with their ranges, what they mean, and every warning.
void writeFindings(PageFlow& flow, const Report& report);

[[nodiscard]] std::vector<Id> mainResults(const Findings& findings);
/// The key of the result figure that the summary shows, or nothing if it shows the SEVR picture.
[[nodiscard]] QString leadingFigureKey(const Report& report);

} // namespace subendo
