#pragma once

#include "core/exam/names.h"
#include "core/findings/catalogue.h"
#include "core/findings/place.h"

#include <map>

namespace subendo {

struct Interval {
    double low = 0;
    double high = 0;
    bool operator==(const Interval&) const = default;
};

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

/// Half the range that one source alone would give. The parts add as squares.
struct RangePart {
    ErrorSource source = ErrorSource::Method;
    double halfWidth = 0;
};

struct Result {
    double value = 0;
    Origin origin = Origin::Measured;
    /// The 95 % interval from beat-to-beat spread.
    std::optional<Interval> interval;
    std::optional<Reference> reference;
    Text note;
    /// Where the true value probably lies, all known errors together.
    std::optional<Interval> range{};
    /// For headline results, largest first.
    std::vector<RangePart> rangeParts{};
    /// The source that a further measurement would reduce most.
    std::optional<ErrorSource> narrowedBy{};
};

struct Warning {
    QString code;
    /// The best grade that the exam can still get.
    Grade cap = Grade::Good;
    std::optional<Site> site;
    /// What is wrong, and what to do next.
    Text message;
    /// 0 unless the exam has repeats and this concerns only one of them.
    int run = 0;
    Place place{};

    /// With the site and the run in front.
    [[nodiscard]] Text withSite() const;
};

/// How far the new SEVR moves, in points, when one input is off by a plausible amount either way.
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

enum class RunUse { Used, Poor, Dropped };

/// One run of an exam with repeats.
struct RunFindings {
    int run = 1;
    RunUse use = RunUse::Used;
    Grade grade = Grade::Poor;
    std::map<Id, double> values;
    /// The sites that it takes from the first run.
    std::vector<Site> borrowed;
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

    [[nodiscard]] const Result* find(Id id) const;
    [[nodiscard]] std::optional<double> value(Id id) const;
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
[[nodiscard]] Text runsText(const Findings& findings);
/// What a signer should know: the recordings behind the results that are unconfirmed or poor, and a poor exam.
[[nodiscard]] std::vector<Text> reservations(const Exam& exam, const Findings& findings);
/// A value and its range have the same decimals: the catalogue's, or more where the range's ends would look alike.
[[nodiscard]] int decimalsOf(Id id, const Result& result);
/// With its unit.
[[nodiscard]] Text valueText(Id id, const Result& result);
/// The value with a sign of its origin: ≈ before an estimate, † after an entered one.
[[nodiscard]] Text markedValue(Id id, const Result& result);
/// The label, with ‡ where the value rests on a choice that no paper makes.
[[nodiscard]] Text markedLabel(const Text& label, Id id, const Result* result);

/// Explains those signs.
[[nodiscard]] Text legendOfMarks();

/// "88–97", or nothing.
[[nodiscard]] Text rangeText(Id id, const Result& result);
/// The value's text, followed by its range if it has one.
[[nodiscard]] Text withRange(const Text& value, Id id, const Result& result);
/// What the range stands for.
[[nodiscard]] Text legendOfRanges();
/// "LVDP ± 10, IRT ± 8, …", or nothing.
[[nodiscard]] Text rangePartsText(Id id, const Result& result);
[[nodiscard]] Text halfWidthText(Id id, double halfWidth);
/// A sentence on what would narrow the range most, or nothing.
[[nodiscard]] Text narrowingAdvice(const Result& result);
/// The beat-to-beat part alone, or nothing.
[[nodiscard]] Text intervalText(Id id, const Result& result);
/// "47 to 93", "≥ 45", or nothing.
[[nodiscard]] Text referenceText(Id id, const Result& result);

} // namespace subendo
