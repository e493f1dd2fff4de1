#pragma once

#include "core/findings/findings.h"
#include "core/statistics/cox.h"
#include "core/statistics/roc.h"
#include "core/study/follow_up.h"

namespace subendo {

enum class MarkerForm { Plain, Logarithm, Split };

struct CoxModel {
    MarkerForm form = MarkerForm::Plain;
    bool adjusted = false;
    /// The marker's comes first.
    std::vector<Text> terms{};
    /// Each term's SD, or 0 for one that is either there or not.
    std::vector<double> sds{};
    std::optional<CoxFit> fit{};
    /// Why there is no fit.
    Text problem{};
};

/// How a marker goes with an outcome (Grillo, chapter 6). Whatever the data cannot support is absent, with the reason.
struct Outcomes {
    OutcomeQuestion question;
    FollowedCohort cohort;
    std::size_t events = 0;

    std::optional<Roc> roc;
    Text rocProblem;

    std::optional<double> cut;
    /// Below the cut, and the rest.
    std::array<std::vector<SurvivalStep>, 2> curves;
    std::optional<double> logRankChi2;
    Text logRankProblem;

    std::vector<CoxModel> models;
    /// The marker on the adjusting columns.
    std::optional<LinearFit> linear;
    std::vector<Warning> warnings;

    /// Adjusted, if any column is named for that.
    [[nodiscard]] const CoxModel& mainModel(MarkerForm form) const;
};

/// Throws if a column is missing or unreadable, or if nobody is left.
[[nodiscard]] Outcomes studyOutcomes(const RecordTable& cohort, const RecordTable& followUp,
                                     const OutcomeQuestion& question);

} // namespace subendo
