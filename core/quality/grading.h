#pragma once

#include "core/measurement/analysis.h"

namespace subendo {

/// Fills in the quality figures, the warnings and the grades. The exam's grade is the lowest that any warning allows.
void gradeExam(const Exam& exam, Analysis& analysis);
/// Puts the gravest warnings first, and sets the exam's grade from them.
void gradeByWarnings(Findings& findings);
/// Gives each result the lowest grade of the measurements that it rests on. A measurement gets the lowest grade that
/// the warnings about it allow, and is poor if two of them have different causes.
void gradeResults(const Sheet& sheet, Findings& findings);
/// Gives each warning the beat, landmark or field at which to look.
void placeWarnings(const Exam& exam, Analysis& analysis);

/// Adds the warnings that one recording gives by itself, and returns its quality figures.
[[nodiscard]] RecordingQuality gradeRecording(const Recording& recording, const SiteAnalysis& site,
                                              std::vector<Warning>& warnings);

/// Faults of the sensor and the recorder, which the wave or its samples give away.
void checkEquipment(const Recording& recording, const SiteAnalysis& site, std::vector<Warning>& warnings);

/// Whether each recording is from the site that it claims, and all are timed alike.
void checkSites(const Exam& exam, const Analysis& analysis, std::vector<Warning>& warnings);

} // namespace subendo
