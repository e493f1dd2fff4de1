#pragma once

#include "core/exam/names.h"
#include "core/findings/catalogue.h"
#include "core/findings/conclusion.h"
#include "core/findings/warnings.h"

#include <map>

namespace subendo {

struct Reference {
    double low = 0;
    /// Absent for a threshold that values should stay above.
    std::optional<double> high;
    Text basis;
};

/// Where a result's error comes from.
enum class ErrorSource {
    Beats,
    Notch,
    Foot,
    Inflection,
    QrsOnset,
    TravelTime,
    Cuff,
    MeanPressure,
    Level,
    Distances,
    Lvdp,
    Irt,
    Sensor,
    Method,
    Runs,
};

/// Whether only a catheter can reduce it.
[[nodiscard]] constexpr bool needsCatheter(ErrorSource source)
{
    return source == ErrorSource::Cuff || source == ErrorSource::Lvdp;
}

/// Half the range that one source alone would give. The parts add as squares.
struct RangePart {
    ErrorSource source = ErrorSource::Method;
    double halfWidth = 0;
};

/// How a value came about, where that matters to more than the reader.
enum class Flag { None, StudyMean, ByRegression, HeldAtLimit };

struct Result {
    double value = 0;
    Origin origin = Origin::Measured;
    /// The 95 % interval from beat-to-beat spread.
    std::optional<Interval> interval{};
    std::optional<Reference> reference{};
    Text note{};
    /// Where the true value probably lies, all known errors together.
    std::optional<Interval> range{};
    /// For headline results, largest first.
    std::vector<RangePart> rangeParts{};
    /// The source that a further measurement would reduce most, and the same without a catheter.
    std::optional<ErrorSource> narrowedBy{};
    std::optional<ErrorSource> narrowedWithoutCatheterBy{};
    Flag flag = Flag::None;
    /// From the warnings that concern what it rests on. Findings stored without one give it the exam's.
    Grade grade = Grade::Good;
    /// The warnings that have lowered its grade, in a few words.
    Text doubt{};
    /// With repeats, the runs that it comes from.
    std::vector<int> runs{};
};

/// How far the new SEVR moves, in points, when one known error lies at either end of its 95 % range.
struct Sensitivity {
    QString key;
    Text label;
    double whenLower = 0;
    double whenHigher = 0;
};

/// One of the figures on which a grade rests.
struct QualityFigure {
    QString key;
    Text label;
    Text shown;
    double value = 0;
    Grade grade = Grade::Good;
};

struct RecordingQuality {
    Site site = Site::Carotid;
    Grade grade = Grade::Good;
    std::vector<QualityFigure> figures;
    int run = 1;
};

/// A poor run does not lower the exam's grade, and those of its results that are not poor still count.
enum class RunUse { Used, Poor, Dropped };

/// One run of an exam with repeats.
struct RunFindings {
    int run = 1;
    RunUse use = RunUse::Used;
    Grade grade = Grade::Poor;
    std::map<Id, double> values;
    /// The sites that it takes from the first run.
    std::vector<Site> borrowed;
    std::map<Id, Grade> grades{};
    /// Of a poor run, the sites behind the results that count.
    std::vector<Site> counted{};
};

/// Everything that an analysis says. This is what signing off freezes.
struct Findings {
    std::map<Id, Result> results;
    std::map<Id, Text> missing;
    Grade grade = Grade::Poor;
    std::vector<RecordingQuality> recordings;
    std::vector<Warning> warnings;
    std::vector<Sensitivity> sensitivities;
    std::vector<Text> interpretation;
    /// A plain sentence to lead each item of the interpretation. Findings stored by the first release have none.
    std::vector<Text> summary;
    /// Empty without repeats.
    std::vector<RunFindings> runs;
    /// One for each topic. Findings stored before there were verdicts have none.
    std::vector<Conclusion> conclusions;
    /// Absent until the exam has been set against the patient's earlier visits.
    std::optional<Changes> changes;

    [[nodiscard]] const Result* find(Id id) const;
    [[nodiscard]] std::optional<double> value(Id id) const;
    /// Null if the result is missing or poor.
    [[nodiscard]] const Result* findSound(Id id) const;
    [[nodiscard]] bool applies(Id id) const { return results.contains(id) || missing.contains(id); }
    /// Results and missing ones, in the catalogue's order.
    [[nodiscard]] std::vector<Id> applicable() const;
    /// The results that matter most for this kind of exam, best first.
    [[nodiscard]] std::vector<Id> headlines(std::size_t most) const;
    /// The first headline result whose range has parts to show.
    [[nodiscard]] std::optional<Id> leadingRange() const;
    [[nodiscard]] const RecordingQuality* quality(RecordingId id) const;
    [[nodiscard]] std::vector<int> runsThatAre(RunUse use) const;
    /// Whether a run that counts holds or borrows the recording.
    [[nodiscard]] bool restsOn(RecordingId id) const;
    /// The results to set the runs side by side with.
    [[nodiscard]] std::vector<Id> comparedResults(std::size_t most) const;

    /// Whether the grade and every value agree, short of rounding in the last digits.
    [[nodiscard]] bool sameNumbersAs(const Findings& other) const;
};

/// "Mean of runs 1, 2", or nothing without repeats.
[[nodiscard]] Text runsText(const std::vector<int>& runs);
[[nodiscard]] Text runsText(const Findings& findings);
/// What a signer should know: the recordings behind the results that are unconfirmed or poor, and a poor exam.
[[nodiscard]] std::vector<Text> reservations(const Exam& exam, const Findings& findings);

} // namespace subendo
