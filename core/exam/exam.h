#pragma once

#include "core/beats/corrections.h"
#include "core/signal/sensor.h"
#include "core/text/text.h"
#include "core/ultrasound/echoes.h"

#include <QDate>
#include <QJsonObject>

#include <array>
#include <set>

namespace subendo {

enum class Site { Carotid, Femoral, Brachial, Radial, Aorta, LeftVentricle, CarotidDiameter };
inline constexpr std::size_t siteCount = 7;

enum class Sex { Unknown, Female, Male };
enum class MapMethod { Automatic, Regression, OneThird, Forty, FortyOne, ThirdPlusFive };
enum class IrtMethod { Area, Decay, FromIct };
enum class Condition {
    AtrialFibrillation,
    Bigeminy,
    PacedRhythm,
    AorticStenosis,
    Cardiomyopathy,
    MitralRegurgitation,
    LeftBundleBranchBlock,
};

/// What a pulse's samples are in, after conversion.
enum class Unit { Arbitrary, Mmhg, Mm };

struct Patient {
    QString id;
    QString name;
    Sex sex = Sex::Unknown;
    QDate birthDate;
    bool operator==(const Patient&) const = default;
};

/// The first patient's details, with the blanks taken from the second.
[[nodiscard]] Patient filledIn(Patient patient, const Patient& from);

struct CuffReading {
    std::optional<double> systolicMmhg;
    std::optional<double> diastolicMmhg;
    std::optional<double> meanMmhg;

    [[nodiscard]] bool complete() const { return systolicMmhg && diastolicMmhg; }
    [[nodiscard]] bool empty() const { return !systolicMmhg && !diastolicMmhg && !meanMmhg; }
    bool operator==(const CuffReading&) const = default;
};

/// The numbers that are typed in, apart from the cuff's. input_fields.h describes each.
struct Inputs {
    std::optional<double> ageYears;
    std::optional<double> heightCm;
    std::optional<double> weightKg;
    std::optional<double> carotidToNotchMm;
    std::optional<double> notchToFemoralMm;
    std::optional<double> carotidToFemoralMm;
    std::optional<double> lvdpMmhg;
    std::optional<double> irtMs;
    std::optional<double> pwvMS;
    std::optional<double> eOverEPrime;
    std::optional<double> haemoglobinGDl;
    std::optional<double> saturationPct;
    std::optional<double> lvMassG;
    std::optional<double> imtMm;
    bool operator==(const Inputs&) const = default;
};

inline constexpr std::array tapeDistances{&Inputs::carotidToFemoralMm, &Inputs::notchToFemoralMm,
                                          &Inputs::carotidToNotchMm};

struct Settings {
    FootMethod footMethod = FootMethod::Tangent;
    MapMethod mapMethod = MapMethod::Automatic;
    IrtMethod irtMethod = IrtMethod::Area;
    bool waveSeparation = false;
    bool operator==(const Settings&) const = default;
};

/// A channel's name, or its number counted from 1.
struct ChannelRef {
    QString name;
    int number = 0;

    [[nodiscard]] bool empty() const { return name.isEmpty() && number == 0; }
    bool operator==(const ChannelRef&) const = default;
};

enum class DecimalMark { Detect, Point, Comma };

enum class EchoType { Int8, Uint8, Int16, Uint16, Int32 };

/// How to read raw ultrasound: a variable of a MATLAB file, or a file of bare integers with a stated shape.
struct EchoSource {
    QString variable;
    double sampleRateHz = 0;
    double frameRateHz = 0;
    double lineDelayUs = 0;
    /// Depths, lines and perhaps frames. Empty for a MATLAB file.
    std::vector<std::size_t> shape{};
    EchoType type = EchoType::Int16;
    bool bigEndian = false;
    std::size_t headerBytes = 0;

    bool operator==(const EchoSource&) const = default;
};

/// Where a recording's samples come from.
struct Source {
    QString file;
    ChannelRef pulse;
    std::vector<ChannelRef> lines;
    ChannelRef ecg;
    /// Empty when the ECG is in the pulse's file.
    QString ecgFile;
    std::optional<double> rateHz;
    std::optional<double> ecgRateHz;
    DecimalMark decimalMark = DecimalMark::Detect;
    std::optional<double> block;
    std::optional<double> fromS;
    std::optional<double> toS;
    /// Overrides the file's unit.
    QString unit;
    /// Names the clock of recordings that were made together but lie in different files.
    QString clock;
    /// Further ECG leads, in the same file as the first.
    std::vector<ChannelRef> otherLeads;
    bool meanBeat = false;
    /// In place of `lines`.
    std::optional<EchoSource> echoes;
    /// The M-mode picture of lines that were tracked earlier.
    QString pictureFile;
    /// Whom the files name. It is not stored.
    Patient patient{};

    bool operator==(const Source&) const = default;
};

/// The samples of one recording. They start at 0 s and never change.
struct Traces {
    /// For diameter lines, their mean.
    SignalPtr pulse;
    SignalPtr ecg;
    std::vector<SignalPtr> lines;
    Unit unit = Unit::Arbitrary;
    /// Equal for recordings that were made together.
    QString clock;
    /// What the reader had to assume.
    std::vector<Text> notes;
    std::vector<SignalPtr> otherLeads;
    /// The artery that the channel or its file is named after.
    std::optional<Site> namedSite;
    /// The samples are one averaged beat.
    bool meanBeat = false;
    /// The ECG's file starts at another time than the pulse's, and that is known to the second only.
    bool ecgStartRounded = false;
    /// Of lines that come from raw ultrasound.
    std::shared_ptr<const MMode> picture;
    /// The DICOM objects that they were read from, each as its class's UID, a space and its own.
    QStringList dicomInstances{};
    bool operator==(const Traces&) const = default;
};

struct Sensor {
    /// The profile's name; may be empty.
    QString name;
    SensorResponse response;
    bool operator==(const Sensor&) const = default;
};

inline constexpr int mostRuns = 20;

/// Names one of an exam's recordings.
struct RecordingId {
    Site site = Site::Carotid;
    int run = 1;

    bool operator==(const RecordingId&) const = default;
    bool operator<(const RecordingId& other) const { return std::pair(run, site) < std::pair(other.run, other.site); }
};

struct Recording {
    Site site = Site::Carotid;
    Source source;
    Traces traces;
    std::optional<double> pitchMm;
    CuffReading cuff;
    Corrections corrections;
    /// Who looked at the landmarks as they now are; empty if nobody has.
    QString confirmedBy;
    /// Keys of the exam file that this version does not know, kept so that saving loses nothing.
    QJsonObject unknown;
    /// Without one, an ideal sensor is assumed.
    std::optional<Sensor> sensor;
    /// Which repeat of the measurement it belongs to, from 1.
    int run = 1;
    /// For raw ultrasound, one for each line that was fired. Those that are lost have no trace.
    std::vector<LineWalls> walls;

    bool operator==(const Recording&) const = default;
    [[nodiscard]] RecordingId id() const { return {site, run}; }
    [[nodiscard]] SensorResponse response() const { return sensor ? sensor->response : SensorResponse{}; }
};

/// What a visit's record says besides the measurements. None of it reaches anonymous output.
struct VisitDetails {
    QTime time;
    QString operatorName;
    QString referrer;
    QString indication;
    QString medication;
    /// These two come from the hospital's order.
    QString accession{};
    QString studyUid{};
    bool operator==(const VisitDetails&) const = default;
};

struct VisitField {
    QString VisitDetails::*member;
    /// In the exam file's “visit”.
    const char* key;
    Text label;
};

[[nodiscard]] const std::vector<VisitField>& visitFields();

/// A plain value, cheap to copy. The analysis is a function of it alone.
struct Exam {
    Patient patient;
    QDate date;
    Inputs inputs;
    std::vector<CuffReading> cuffReadings;
    Settings settings;
    std::set<Condition> conditions;
    /// At most one for each site in each run.
    std::vector<Recording> recordings;
    QString comment;
    bool simulated = false;
    QJsonObject unknown;
    /// Where the unknown keys stand, such as "cuff.pulse".
    QStringList unknownPaths;
    /// The runs that the reviewer leaves out of the results.
    std::set<int> droppedRuns;
    /// Somebody has said that the patient has no conditions, which an empty set alone does not.
    bool noConditions = false;
    /// The exam file leaves the method for IRT to the default, which earlier versions had as `decay`.
    bool irtUnstated = false;
    VisitDetails visit;
    /// Why a signed exam was changed.
    QString amendment;

    bool operator==(const Exam&) const = default;

    [[nodiscard]] bool statesConditions() const { return noConditions || !conditions.empty(); }
    void setCondition(Condition condition, bool present);

    /// Whatever takes a site alone means its earliest run. runs.h makes an exam of any one run.
    [[nodiscard]] const Recording* recording(Site site) const;
    [[nodiscard]] Recording* recording(Site site);
    [[nodiscard]] const Recording* recording(RecordingId id) const;
    [[nodiscard]] Recording* recording(RecordingId id);
    /// Replaces the recording of the same site and run, if there is one.
    void put(Recording recording);
    /// From the birth date and the exam's date where both are known.
    [[nodiscard]] std::optional<double> ageYears() const;
    /// The average of the complete readings.
    [[nodiscard]] CuffReading cuff() const;
    /// The recording's own reading, or else the exam's.
    [[nodiscard]] CuffReading cuffAt(Site site) const;
    /// The pulse that stands for the aorta: the carotid one, or else the aortic one.
    [[nodiscard]] std::optional<Site> centralSite() const;
    [[nodiscard]] bool recordedTogether(Site first, Site second) const;
};

/// Whether any result rests on the notch of this site.
[[nodiscard]] bool notchMatters(Site site);
[[nodiscard]] bool isOnArm(Site site);
/// Whether it stays from one visit to the next, as a rhythm need not.
[[nodiscard]] bool isLasting(Condition condition);

} // namespace subendo
