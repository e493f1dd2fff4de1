#pragma once

#include "core/store/exams.h"
#include "core/study/pairing.h"
#include "ui/figures/figure.h"

namespace subendo {

/// The results that the history follows, of those that any of these visits has.
[[nodiscard]] std::vector<Id> followedResults(const std::vector<Visit>& visits);

/// One panel for each result, with a band from each visit to the next within which a change is noise.
[[nodiscard]] Figure trendFigure(const std::vector<Visit>& visits, int panelsPerRow);
[[nodiscard]] Text trendLegend();

/// The main mean beat of each exam, aligned on the foot.
[[nodiscard]] Figure overlayFigure(const std::vector<StoredExam>& exams);

/// The scatter plot beside the Bland-Altman plot.
[[nodiscard]] Figure agreementFigure(const Pairs& pairs, const QString& firstName, const QString& secondName);

} // namespace subendo
