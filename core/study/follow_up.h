#pragma once

#include "core/statistics/survival.h"
#include "core/study/records.h"

namespace subendo {

/// Columns of the cohort, or of the follow-up table.
struct OutcomeQuestion {
    QString time;
    QString event;
    QString marker;
    QStringList adjust{};
    /// Without one, the ROC curve's best.
    std::optional<double> cut{};
    PoorExams poor = PoorExams::LeaveOut;
    Naming naming = Naming::Labels;
};

/// A numeric column, or one category of a text column against that column's first.
struct Predictor {
    Text name;
    std::vector<double> values;
    bool isCategory = false;
};

/// One row for each person who has every value, in the order of time.
struct FollowedCohort {
    std::vector<FollowUp> people;
    std::vector<double> marker;
    std::vector<Predictor> adjusters;

    std::size_t poor = 0;
    std::size_t laterExams = 0;
    std::size_t unmatched = 0;
    std::size_t incomplete = 0;
    /// Whether any of the people is simulated.
    bool simulated = false;
    /// About the tables.
    std::vector<Warning> warnings;
};

/// A patient counts once, with their first usable exam. `followUp` may have no columns.
[[nodiscard]] FollowedCohort followCohort(const RecordTable& cohort, const RecordTable& followUp,
                                          const OutcomeQuestion& question);

} // namespace subendo
