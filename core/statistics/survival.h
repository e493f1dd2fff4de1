#pragma once

#include <optional>
#include <span>
#include <vector>

namespace subendo {

struct FollowUp {
    double time = 0;
    bool event = false;
};

/// A Kaplan-Meier curve from one time on.
struct SurvivalStep {
    double time = 0;
    /// Just before that time.
    std::size_t atRisk = 0;
    double share = 1;
    /// The 95 % band: Greenwood's variance, on the log-log scale.
    double low = 1;
    double high = 1;
};

/// One step for each time at which somebody has the event or leaves. The people must be in the order of time.
[[nodiscard]] std::vector<SurvivalStep> kaplanMeier(std::span<const FollowUp> people);
[[nodiscard]] std::size_t atRiskAt(std::span<const SurvivalStep> steps, double time);

/// The χ² of those in a group against the rest, who are in the order of time too. None without any variance.
[[nodiscard]] std::optional<double> logRank(std::span<const FollowUp> people, const std::vector<bool>& inGroup);

} // namespace subendo
