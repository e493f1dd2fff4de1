#pragma once

#include "core/findings/catalogue.h"

#include <QDate>

#include <map>

namespace subendo {

struct Findings;

enum class Topic { Supply, Stiffness, CentralPressure, Timing };
/// Normal or abnormal only if the result's whole range is on that side of the threshold.
enum class Verdict { Normal, Borderline, Abnormal, NotJudged };

/// The answer on one topic, for a doctor who knows none of the indices.
struct Conclusion {
    Topic topic = Topic::Supply;
    Verdict verdict = Verdict::NotJudged;
    /// The verdict in the topic's own two or three words.
    Text words;
    /// The result that it is about, unless that is missing.
    std::optional<Id> id{};
    /// Absent if it is not judged.
    std::optional<double> threshold{};
    /// Why it is not judged, or what else the reader should know.
    Text remark{};
};

/// Whether it is the values below the threshold that are harmful.
[[nodiscard]] constexpr bool lowIsHarmful(Topic topic)
{
    return topic == Topic::Supply;
}

/// One result against the last earlier visit in which it was not poor.
struct Change {
    QDate since;
    double earlier = 0;
    double difference = 0;
    /// The largest difference that can be noise. Absent where the result has no known errors.
    std::optional<double> noise{};
    /// How the two visits were measured differently, if they were.
    Text obstacle{};

    [[nodiscard]] bool beyondNoise() const;
    bool operator==(const Change&) const = default;
};

using Changes = std::map<Id, Change>;

/// Null if there is nothing to compare the result with.
[[nodiscard]] const Change* changeOf(const Findings& findings, std::optional<Id> id);
/// "higher, beyond noise", "no clear change", or why the visits cannot be compared.
[[nodiscard]] Text changeText(const Change& change);
/// The earlier value with its unit, in as many digits as today's.
[[nodiscard]] Text earlierText(Id id, const Findings& findings);
/// The topic, the verdict, the value and the change, in a few sentences.
[[nodiscard]] Text conclusionText(const Conclusion& conclusion, const Findings& findings);
/// One for each topic; for findings that were stored without verdicts, the sentences that they have.
[[nodiscard]] std::vector<Text> conclusionLines(const Findings& findings);
/// What SEVR stands for, in one sentence.
[[nodiscard]] Text meaningOfSevr();
/// The exam's grade and what has lowered it, in one sentence.
[[nodiscard]] Text qualityText(const Findings& findings);

} // namespace subendo
