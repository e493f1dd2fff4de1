#pragma once

#include "core/indices/agreement.h"
#include "core/signal/summaries.h"
#include "core/study/records.h"
#include "core/text/text.h"

namespace subendo {

/// Two measurements of each subject, taken from a cohort's table.
struct Pairs {
    std::vector<double> first;
    std::vector<double> second;
    /// Exams that gave no pair because one of the results is poor, and those that lack a value or a partner.
    std::size_t poor = 0;
    std::size_t unpaired = 0;
    std::vector<Warning> warnings{};

    /// Throws if there are too few pairs.
    [[nodiscard]] Agreement agreement() const;
    /// The first against the second. None if the second does not vary.
    [[nodiscard]] std::optional<Line> regressionLine() const;
};

/// The statistics as label and value, for people.
[[nodiscard]] std::vector<std::pair<Text, Text>> describeAgreement(const Pairs& pairs);

[[nodiscard]] Pairs pairColumns(const RecordTable& cohort, const QString& first, const QString& second, PoorExams poor);
/// Each patient's first exam against the second, by date.
[[nodiscard]] Pairs pairRepeats(const RecordTable& cohort, const QString& column, PoorExams poor);
/// Against the user's own table, joined on its `exam` column or else its `patient_id` (and `date`, if it has one).
[[nodiscard]] Pairs pairWithReference(const RecordTable& cohort, const QString& column, const RecordTable& reference,
                                      const QString& referenceColumn, PoorExams poor);

} // namespace subendo
