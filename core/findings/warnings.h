#pragma once

#include "core/findings/basis.h"
#include "core/findings/interval.h"
#include "core/findings/place.h"

#include <limits>

namespace subendo {

/// Every warning that Subendo gives, in the order of the catalogue.
enum class Code : std::uint8_t {
    // clang-format off
    ImpossibleInput, UnknownKey, NoRecordings, NoResult, FileNote,
    InvalidCondition, InvalidRhythm, BundleBranchBlock, TooYoung, TooHeavy,
    NoBeats, FewBeats, TooFewToMark, Clipped, Unsteady, AveragedBeat, NotOneCycle, ImplausibleRate, NotArterial,
DiastolicPeak,
    UnclearNotch, TwoNotches, EjectionTime, Bigeminy, IrregularRhythm, WallLost,
WallDoubt,
    EcgStartRounded, EcgUnreadable, UnlikeComplexes, EcgUnrelated, Pacing, WideQrs,
    HeldSamples, LowRate, WrongRate, ClockDrift, SensorDroop, SensorSmooths, SensorBlurs,
    NotchOffFeature, ROffFeature, StrayCorrection,
    SiteName, FemoralTooEarly, BrachialTooEarly, FemoralBeforeBrachial, PeripheralShape,
EarlyPeak, RDiffers, EcgDiffers,
TWaveDiffers,
    HeartRateDiffers, PressureDiffers,
    ImplausiblePwv, TransitSpread, ImplausibleIct, FixedDelay, LvdpLimited,
OutsidePopulation, SexUnknown, UnusualFormFactor,
    InvertedAmplification, AortaLags, SystolicMismatch,
    RunsDisagree, SameRecording, RunLeftOut, RunDropped, AllRunsDropped,
    NoDate, DuplicateRecordings, DuplicatePatient, ReviewedSince, FollowsSigned, SavedMeanwhile,
    FutureDate, OtherPatientNamed, AgeContradicts, ConditionFromRecord, ConditionOmitted, PastArrhythmia, HeightDiffers, TapeDiffers,
    AgeCapped, NotComputed, CutFromData, FewEvents, Collinear, NotProportional,
    ImpossibleValue, LoneValue, LoneCategory, LeadingZeros,
    // clang-format on
    Count
};

/// The values of a figure that leave the grade good, and those that leave it at least fair.
struct Limit {
    static constexpr double none = std::numeric_limits<double>::infinity();

    /// The figure and its unit, for the docs.
    const char* figure;
    Interval good;
    Interval fair{-none, none};

    [[nodiscard]] Grade grade(double value) const;
    [[nodiscard]] bool isPassedBy(double value) const { return grade(value) != Grade::Good; }
};

/// What lies behind a doubt. Two doubts with different causes are independent, and add up.
enum class Cause {
    /// It says that little is known, and not that anything is wrong, so it adds to nothing.
    None,
    Patient,
    Steadiness,
    Notch,
    Ecg,
    Sampling,
    Sensor,
    WrongSite,
    Rest,
    Tape,
};

/// Where to check a warning or put it right.
struct Where {
    enum Kind {
        Recording,
        RejectedBeat,
        ClippedBeat,
        OddestBeat,
        ShortestBeat,
        Field,
        /// The field's path follows that of the recording.
        FieldOfRecording,
        TapeDistance,
        /// The first input that the travel time from the valve is waiting for.
        TravelInput,
        /// The entered mean pressure, or the brachial recording that gives it.
        MeanPressure,
    };

    Kind kind = Recording;
    std::optional<Landmark> landmark{};
    const char* field = "";
};

struct WarningKind {
    Code code;
    /// As in JSON and CSV. Released keys never change, and a few stand for several kinds.
    const char* key;
    /// In a few words, for a list or a verdict.
    Text title;
    /// What is wrong, and what to do next. The placeholders take the warning's values, and then the ends of its limits'
    /// good intervals. Without words, the first value is the message.
    Text words;
    /// The best grade that the exam can still get, unless a limit decides.
    Grade cap = Grade::Good;
    std::vector<Limit> limits{};
    /// For the docs: what raises it besides its limits, and where those come from.
    const char* sign = "";
    const char* source = "ours";
    Where where{};
    Cause cause = Cause::None;
    /// What rests on these gets the warning's grade.
    Aspects doubts{};
    /// What rests on these is fair at worst, however many warnings touch it.
    Aspects touches{};
};

/// The one description of each warning.
[[nodiscard]] const std::vector<WarningKind>& warningCatalogue();
[[nodiscard]] const WarningKind& kindOf(Code code);
[[nodiscard]] const Limit& limitOf(Code code, std::size_t index = 0);
/// The first kind with that key.
[[nodiscard]] std::optional<Code> codeOf(const QString& key);

struct Warning {
    explicit Warning(Code code, const std::vector<Text>& values = {});

    Code code;
    /// The best grade that the exam can still get.
    Grade cap;
    Text title;
    Text message;
    std::optional<Site> site;
    /// The recordings that it casts doubt on, the likeliest first. Without any, it concerns them all.
    std::vector<Site> suspects;
    /// 0 unless the exam has repeats and this concerns only one of them.
    int run = 0;
    Place place;

    [[nodiscard]] Warning graded(Grade grade) &&;
    /// It is about this recording alone, and is shown under its name.
    [[nodiscard]] Warning at(Site own) &&;
    [[nodiscard]] Warning suspecting(std::vector<Site> sites) &&;
    [[nodiscard]] Warning leadingTo(Place target) &&;

    [[nodiscard]] QString key() const { return kindOf(code).key; }
    /// With the site and the run in front.
    [[nodiscard]] Text withSite() const;
    /// Whether it costs a grade or a result. The others are notes.
    [[nodiscard]] bool isCostly() const;
};

/// Warnings of one kind, from whichever sites and runs.
struct MergedWarning {
    /// "Unsteady beats (Carotid, Femoral)"
    Text title;
    /// The gravest comes first.
    std::vector<Warning> warnings;
};

/// In the order in which each kind first appears.
[[nodiscard]] std::vector<MergedWarning> mergeWarnings(const std::vector<Warning>& warnings);
/// The first few merged titles in one line, and how many more there are.
[[nodiscard]] Text titlesOf(const std::vector<Warning>& warnings);

} // namespace subendo
