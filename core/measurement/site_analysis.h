#pragma once

#include "core/measurement/analysis.h"

namespace subendo {

[[nodiscard]] TrackOptions trackOptions(Site site, Unit unit, FootMethod footMethod);

/// Finds the beats of every recording, with one R for all, and each notch weighed against the other recordings.
/// Whatever an earlier analysis made from the same things is reused.
[[nodiscard]] std::map<Site, SiteAnalysis> analyseSites(Exam& exam, const Analysis* earlier, const Analysis* lender);

} // namespace subendo
