#pragma once

#include "core/store/exams.h"

namespace subendo {

/// Few people are older, so a higher age would point to them.
inline constexpr double oldestAnonymousYears = 90;

/// A new exam made of only those parts that cannot name anybody: samples, numbers and choices from fixed lists.
/// Whatever is added to Exam stays out until it is listed here. A capped age is noted in the comment.
[[nodiscard]] Exam withoutIdentity(const Exam& exam);

/// Says so if capping the age changes what the exam's results would be; otherwise empty.
[[nodiscard]] Text ageCapNotice(const Exam& exam);

/// Every anonymous output is made from this.
struct Anonymous {
    Exam exam;
    /// In Subendo's own words only.
    Findings findings;
    /// The age can be worked out from the results, so those of the oldest are computed afresh for the capped age.
    bool recomputed = false;
    /// Without the signer and the time. Recomputed results have none.
    std::optional<Revision> signature{};
};

[[nodiscard]] Anonymous anonymous(const Exam& exam, const Findings& findings,
                                  const std::optional<Revision>& signature = {});

} // namespace subendo
