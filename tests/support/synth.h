#pragma once

#include "core/exam/exam.h"
#include "core/indices/pressure_area.h"

#include <functional>

/// Signals whose landmarks and areas are known by construction.
namespace subendo::synth {

struct Heartbeat {
    double rS = 0;
    bool ectopic = false;
};

struct Heart {
    double rateBpm = 66;
    double seconds = 20;
    /// The standard deviation of the cycle, as a share of it.
    double jitter = 0;
    unsigned seed = 1;
    double firstRS = 0.4;
    /// These beats come early, with a compensating pause.
    std::vector<int> ectopics;

    /// From before the recording starts to after it ends.
    [[nodiscard]] std::vector<Heartbeat> beats() const;
    /// The R times that lie inside the recording.
    [[nodiscard]] std::vector<double> rTimesS() const;
};

struct Ecg {
    double rateHz = 500;
    double tHeight = 0.25;
    /// Stretches the QRS, whose onset is 40 ms before R at 1.
    double width = 1;
    /// An rS complex, whose main deflection points down.
    bool negative = false;
    /// The height of a second summit 30 ms after R.
    double secondR = 0;
    double spikeHeight = 0;
    /// The depth of S, 28 ms after R.
    double sDepth = 0.2;
};

enum class Contour { Central, Peripheral };

/// From 0 at the foot to 1 at the peak.
struct Pulse {
    double rateHz = 500;
    double delayMs = 100;
    double lvetMs = 300;
    Contour contour = Contour::Central;
    /// How far the trace rises again after the notch; 0 leaves only a bend.
    double rebound = 0.07;
    /// Every second beat has no rebound.
    bool notchComesAndGoes = false;
    /// Standard deviations from beat to beat.
    double delayJitterMs = 0;
    double lvetJitterMs = 0;
    double heightJitter = 0;
};

[[nodiscard]] Signal ecg(const Heart& heart, const Ecg& spec = {});
[[nodiscard]] Signal pulse(const Heart& heart, const Pulse& spec = {});
/// Rises from `lvdpMmhg` at R to meet the aorta at its foot, exceeds it briefly (by 153 mmHg·ms), follows it to the
/// notch, and decays with `tauMs`.
[[nodiscard]] Signal ventricle(const Heart& heart, const Signal& aortaMmhg, const Pulse& spec, double lvdpMmhg,
                               double tauMs);
[[nodiscard]] Signal diameterMm(const Signal& pressureMmhg, const WallModel& wall, double delayS = 0);

[[nodiscard]] Signal scaled(Signal signal, double gain, double offset);
[[nodiscard]] Signal withNoise(Signal signal, double standardDeviation, unsigned seed, Span span = {0, 1e9});
[[nodiscard]] Signal withSine(Signal signal, double amplitude, double frequencyHz);
[[nodiscard]] Signal withGap(Signal signal, Span span);
[[nodiscard]] Signal withBump(Signal signal, double height, Span span);
/// One at each beat of the usual heart.
[[nodiscard]] Signal withBumps(Signal signal, double height, Span fromR);
/// Each sample as a function of the whole signal and its time.
[[nodiscard]] Signal mapped(Signal signal, const std::function<double(const Signal&, double timeS)>& level);

/// In the time domain, by another route than the one that undoes it. Filters are of order 1 or 2.
[[nodiscard]] Signal throughSensor(Signal signal, const SensorResponse& sensor);

/// The mean level of a steady beat over systole and over diastole, by numerical integration of its formula.
struct MeanLevels {
    double systolic;
    double diastolic;
    double whole;
    double notch;
};
[[nodiscard]] MeanLevels meanLevels(const Pulse& spec, double cycleS);

[[nodiscard]] Recording recording(Site site, Signal pulse, std::optional<Signal> ecg, Unit unit = Unit::Arbitrary);

/// Carotid, femoral and brachial, one after another. Transit time 60 ms, path 480 mm, cuff 130/80.
struct Subject {
    Heart heart;
    Pulse carotid;
    double noise = 0;

    [[nodiscard]] Pulse femoral() const;
    [[nodiscard]] Pulse brachial() const;
    [[nodiscard]] Exam exam() const;
};

/// Short and quick to file. Each seed gives other samples.
[[nodiscard]] Exam examOfPatient(const QString& id, unsigned seed = 1, QDate born = {});

/// A carotid and a femoral recording for each transit time, and a brachial one in run 1. The path is 480 mm.
[[nodiscard]] Exam examWithRuns(const std::vector<double>& transitsMs);

/// A table of old people, whose hazard falls by 1 % for each point of SEVR and rises with age, in men and in smokers.
[[nodiscard]] QByteArray followedCohort(int people);

} // namespace subendo::synth
