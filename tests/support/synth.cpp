#include "tests/support/synth.h"

#include "core/signal/summaries.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

namespace subendo::synth {
namespace {

/// Box-Muller, so that every standard library gives the same signals.
double gaussian(std::mt19937& engine)
{
    const auto uniform = [&] { return (static_cast<double>(engine()) + 0.5) / 4294967296.0; };
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return radius * std::cos(2 * std::numbers::pi * uniform());
}

/// A raised cosine, exactly zero outside its span.
double bump(double timeS, double fromS, double toS)
{
    return timeS <= fromS || timeS >= toS ? 0
                                          : std::pow(std::sin(std::numbers::pi * (timeS - fromS) / (toS - fromS)), 2);
}

struct Knot {
    double timeS;
    double level;
    double slope;
};

double hermite(const Knot& a, const Knot& b, double timeS)
{
    const double h = b.timeS - a.timeS;
    const double u = (timeS - a.timeS) / h;
    return a.level * (1 + 2 * u) * (1 - u) * (1 - u) + a.slope * h * u * (1 - u) * (1 - u) +
           b.level * u * u * (3 - 2 * u) + b.slope * h * u * u * (u - 1);
}

/// The upstroke starts as a straight line, so its tangent meets the base exactly at the foot.
std::vector<Knot> contour(const Pulse& spec, double lvetS, double cycleS, double rebound)
{
    const double k = lvetS / 0.3;
    const bool central = spec.contour == Contour::Central;
    std::vector<Knot> knots{{0, 0, 0}, {1e-9, 0, 12 / k}, {0.04 * k, 0.48, 12 / k}};
    if (central)
        knots.insert(knots.end(), {{0.095 * k, 0.8, 0.8 / k}, {0.19 * k, 1, 0}, {0.265 * k, 0.802, -4 / k}});
    else
        knots.insert(knots.end(), {{0.11 * k, 1, 0}, {0.2 * k, 0.72, -1.2 / k}, {0.265 * k, 0.512, -4 / k}});
    const double notch = central ? 0.68 : 0.39;
    const double restS = cycleS - lvetS;
    knots.push_back({lvetS - 0.012 * k, notch + 0.03, -4 / k});
    if (rebound > 0)
        knots.insert(knots.end(), {{lvetS, notch, 0},
                                   {lvetS + 0.012 * k, notch + 0.4 * rebound, 50 * rebound / k},
                                   {lvetS + 0.045 * k, notch + rebound, 0},
                                   {lvetS + 0.45 * restS, 0.56 * notch, -1.3 * notch / restS}});
    else
        knots.push_back({lvetS + 0.012 * k, notch - 0.025, -notch / restS});
    knots.push_back({cycleS, 0, -0.6 * notch / restS});
    return knots;
}

double levelAt(const std::vector<Knot>& knots, double timeS)
{
    const auto next =
        std::clamp(std::ranges::upper_bound(knots, timeS, {}, &Knot::timeS), knots.begin() + 1, knots.end() - 1);
    return hermite(*(next - 1), *next, timeS);
}

Signal silence(const Heart& heart, double rateHz)
{
    return {std::vector<double>(static_cast<std::size_t>(heart.seconds * rateHz)), rateHz, 0};
}

/// Calls `visit(sample, time)` for the samples in a span.
template <typename Visit>
void within(Signal& signal, Span span, Visit visit)
{
    for (std::size_t i = signal.indexAt(span.fromS); i < signal.size() && signal.timeS(i) < span.toS; ++i) {
        if (signal.timeS(i) >= span.fromS)
            visit(signal.samples[i], signal.timeS(i));
    }
}

} // namespace

std::vector<Heartbeat> Heart::beats() const
{
    std::mt19937 engine(seed);
    const double cycleS = 60 / rateBpm;
    std::vector<Heartbeat> all{{firstRS - 2 * cycleS}, {firstRS - cycleS}};
    double dueS = firstRS;
    for (int index = 0; dueS < seconds + 3; ++index) {
        const bool ectopic = std::ranges::count(ectopics, index) > 0;
        all.push_back({dueS - (ectopic ? 0.35 * cycleS : 0), ectopic});
        dueS += cycleS * std::max(0.55, 1 + jitter * gaussian(engine));
    }
    return all;
}

std::vector<double> Heart::rTimesS() const
{
    std::vector<double> timesS;
    for (const Heartbeat& beat : beats()) {
        if (beat.rS > 0 && beat.rS < seconds)
            timesS.push_back(beat.rS);
    }
    return timesS;
}

Signal ecg(const Heart& heart, const Ecg& spec)
{
    Signal trace = silence(heart, spec.rateHz);
    const double qtS = 0.36 * std::sqrt(60 / heart.rateBpm);
    for (const Heartbeat& beat : heart.beats()) {
        const double width = beat.ectopic ? 2 : spec.width;
        const double sign = beat.ectopic != spec.negative ? -1 : 1;
        within(trace, {beat.rS - 0.25, beat.rS + qtS}, [&](double& sample, double timeS) {
            const double t = timeS - beat.rS;
            const double q = t / width;
            sample += sign * (bump(q, -0.026, 0.026) - 0.15 * bump(q, -0.04, -0.012) -
                              spec.sDepth * bump(q, 0.012, 0.044) + spec.secondR * bump(q, 0.008, 0.052));
            sample += (beat.ectopic ? 0 : 0.1 * bump(t, -0.19, -0.1)) + spec.tHeight * bump(t, 0.35 * qtS, qtS);
            sample += t >= -0.06 && t < -0.06 + std::max(0.001, 1 / spec.rateHz) ? spec.spikeHeight : 0;
        });
    }
    return trace;
}

Signal pulse(const Heart& heart, const Pulse& spec)
{
    Signal trace = silence(heart, spec.rateHz);
    std::mt19937 engine(heart.seed + 7919);
    const std::vector<Heartbeat> beats = heart.beats();
    std::vector<double> feetS;
    feetS.reserve(beats.size());
    for (const Heartbeat& beat : beats)
        feetS.push_back(beat.rS + (spec.delayMs + spec.delayJitterMs * gaussian(engine)) / msPerS);
    for (std::size_t i = 0; i + 1 < beats.size(); ++i) {
        const double cycleS = feetS[i + 1] - feetS[i];
        const double lvetS = std::min(0.7 * cycleS, (spec.lvetMs + spec.lvetJitterMs * gaussian(engine)) / msPerS *
                                                        (beats[i].ectopic ? 0.8 : 1));
        const double height = (beats[i].ectopic ? 0.6 : 1) * (1 + spec.heightJitter * gaussian(engine));
        const std::vector<Knot> knots =
            contour(spec, lvetS, cycleS, spec.notchComesAndGoes && i % 2 == 0 ? 0 : spec.rebound);
        within(trace, {feetS[i], feetS[i + 1]},
               [&](double& sample, double timeS) { sample = height * levelAt(knots, timeS - feetS[i]); });
    }
    return trace;
}

Signal ventricle(const Heart& heart, const Signal& aortaMmhg, const Pulse& spec, double lvdpMmhg, double tauMs)
{
    Signal trace = scaled(aortaMmhg, 0, lvdpMmhg);
    for (const Heartbeat& beat : heart.beats()) {
        const double footS = beat.rS + spec.delayMs / msPerS;
        const double notchS = footS + spec.lvetMs / msPerS;
        within(trace, {beat.rS, notchS + 0.3}, [&](double& sample, double timeS) {
            if (timeS < footS)
                sample = std::lerp(lvdpMmhg, aortaMmhg.at(footS), (timeS - beat.rS) / (footS - beat.rS));
            else
                sample = timeS < notchS
                             ? aortaMmhg.at(timeS)
                             : std::max(lvdpMmhg, aortaMmhg.at(notchS) * std::exp((notchS - timeS) * msPerS / tauMs));
            if (timeS >= footS && timeS < footS + 0.04)
                sample += 6 * std::sin(std::numbers::pi * (timeS - footS) / 0.04);
        });
    }
    return trace;
}

Signal diameterMm(const Signal& pressureMmhg, const WallModel& wall, double delayS)
{
    Signal trace = pressureMmhg;
    for (std::size_t i = 0; i < trace.size(); ++i) {
        const double wantedMmhg = pressureMmhg.at(trace.timeS(i) - delayS);
        double low = 0.5 * wall.diastolicAreaMm2;
        double high = 2 * wall.diastolicAreaMm2;
        for (int step = 0; step < 36; ++step)
            (wall.pressureMmhg((low + high) / 2) < wantedMmhg ? low : high) = (low + high) / 2;
        trace.samples[i] = std::sqrt(4 * low / std::numbers::pi);
    }
    return trace;
}

Signal scaled(Signal signal, double gain, double offset)
{
    for (double& sample : signal.samples)
        sample = gain * sample + offset;
    return signal;
}

Signal withNoise(Signal signal, double standardDeviation, unsigned seed, Span span)
{
    std::mt19937 engine(seed);
    if (standardDeviation > 0)
        within(signal, span, [&](double& sample, double) { sample += standardDeviation * gaussian(engine); });
    return signal;
}

Signal withSine(Signal signal, double amplitude, double frequencyHz)
{
    within(signal, {0, 1e9}, [&](double& sample, double timeS) {
        sample += amplitude * std::sin(2 * std::numbers::pi * frequencyHz * timeS + 1);
    });
    return signal;
}

Signal withGap(Signal signal, Span span)
{
    within(signal, span, [](double& sample, double) { sample = std::numeric_limits<double>::quiet_NaN(); });
    return signal;
}

Signal withBump(Signal signal, double height, Span span)
{
    within(signal, span, [&](double& sample, double timeS) { sample += height * bump(timeS, span.fromS, span.toS); });
    return signal;
}

Signal mapped(Signal signal, const std::function<double(const Signal&, double timeS)>& level)
{
    const Signal source = signal;
    for (std::size_t i = 0; i < signal.size(); ++i)
        signal.samples[i] = level(source, signal.timeS(i));
    return signal;
}

Signal withBumps(Signal signal, double height, Span fromR)
{
    for (const double rS : Heart().rTimesS())
        signal = withBump(std::move(signal), height, {rS + fromR.fromS, rS + fromR.toS});
    return signal;
}

Signal throughSensor(Signal signal, const SensorResponse& sensor)
{
    // The filter's differential equation, integrated in small steps.
    const auto filter = [&](Cutoff cutoff, bool high) {
        constexpr int steps = 20;
        const Signal input = signal;
        const double turn = 2 * std::numbers::pi * cutoff.frequencyHz / signal.rateHz / steps;
        double low = high ? mean(input.samples) : input.samples.front();
        double band = 0;
        for (std::size_t i = 1; i < signal.size(); ++i) {
            double rest = 0;
            for (int step = 1; step <= steps; ++step) {
                const double value =
                    std::lerp(input.samples[i - 1], input.samples[i], static_cast<double>(step) / steps);
                rest = value - low - (cutoff.order == 2 ? std::numbers::sqrt2 * band : 0);
                band += turn * rest;
                low += turn * (cutoff.order == 2 ? band : rest);
            }
            signal.samples[i] = high ? rest : low;
        }
        signal.samples[0] = signal.samples[1];
    };
    if (sensor.highPass)
        filter(*sensor.highPass, true);
    if (sensor.lowPass)
        filter(*sensor.lowPass, false);
    const Signal early = signal;
    for (std::size_t i = 0; i < signal.size(); ++i)
        signal.samples[i] = early.at(signal.timeS(i) - sensor.delayMs / msPerS);
    return signal;
}

MeanLevels meanLevels(const Pulse& spec, double cycleS)
{
    const double lvetS = spec.lvetMs / msPerS;
    const std::vector<Knot> knots = contour(spec, lvetS, cycleS, spec.rebound);
    const auto meanOf = [&](double fromS, double toS) {
        constexpr int steps = 4000;
        double sum = 0;
        for (int i = 0; i < steps; ++i)
            sum += levelAt(knots, std::lerp(fromS, toS, (i + 0.5) / steps));
        return sum / steps;
    };
    return {meanOf(0, lvetS), meanOf(lvetS, cycleS), meanOf(0, cycleS), levelAt(knots, lvetS)};
}

Recording recording(Site site, Signal pulse, std::optional<Signal> ecg, Unit unit)
{
    Recording made;
    made.site = site;
    made.traces.pulse = SignalPtr(std::move(pulse));
    if (ecg)
        made.traces.ecg = SignalPtr(std::move(*ecg));
    made.traces.unit = unit;
    return made;
}

Pulse Subject::femoral() const
{
    Pulse spec = brachial();
    spec.delayMs = carotid.delayMs + 60;
    return spec;
}

Pulse Subject::brachial() const
{
    Pulse spec = carotid;
    spec.contour = Contour::Peripheral;
    spec.delayMs += 35;
    return spec;
}

Exam Subject::exam() const
{
    Exam made;
    made.simulated = true;
    made.patient = {"SIM", "Simulated", Sex::Male, {}};
    made.date = QDate(2026, 3, 4);
    made.inputs.ageYears = 60;
    made.inputs.heightCm = 175;
    made.inputs.weightKg = 76;
    made.inputs.carotidToNotchMm = 100;
    made.inputs.carotidToFemoralMm = 600;
    made.cuffReadings = {{130, 80, {}}};
    Heart own = heart;
    for (const auto& [site, spec] :
         {std::pair{Site::Carotid, carotid}, {Site::Femoral, femoral()}, {Site::Brachial, brachial()}}) {
        made.recordings.push_back(recording(site, scaled(withNoise(pulse(own, spec), noise, own.seed + 1), 500, 900),
                                            withNoise(ecg(own, {.rateHz = spec.rateHz}), noise, own.seed + 2)));
        own.seed += 100003;
    }
    return made;
}

QByteArray followedCohort(int people)
{
    std::mt19937 engine(6);
    const auto uniform = [&] { return (static_cast<double>(engine()) + 0.5) / 0x1p32; };
    QByteArray table = "patient_id,simulated,sevr_new_pct,age_years,sex,smoking,days,died\n";
    for (int n = 1; n <= people; ++n) {
        const int ageYears = 80 + static_cast<int>(16 * uniform());
        const bool male = uniform() < 0.35;
        const auto smoking = static_cast<std::size_t>(3 * uniform());
        double sevrPct = 105 - 0.8 * (ageYears - 88) + (male ? 8 : 0);
        for (int term = 0; term < 3; ++term)
            sevrPct += 48 * (uniform() - 0.5);
        const double hazard =
            std::exp(-0.01 * (sevrPct - 105) + 0.07 * (ageYears - 88) + (male ? 0.35 : 0) + (smoking == 0 ? 0.3 : 0)) /
            2200;
        const double deathDays = -std::log(uniform()) / hazard;
        const double lastDays = 900 + 1600 * uniform();
        // Whole weeks, so that there are ties.
        table += QString("SIM-%1,true,%2,%3,%4,%5,%6,%7\n")
                     .arg(n)
                     .arg(sevrPct, 0, 'f', 1)
                     .arg(ageYears)
                     .arg(male ? "male" : "female", std::array{"current", "former", "never"}.at(smoking))
                     .arg(7 * std::ceil(std::min(deathDays, lastDays) / 7))
                     .arg(deathDays < lastDays ? 1 : 0)
                     .toLatin1();
    }
    return table;
}

Exam examOfPatient(const QString& id, unsigned seed, QDate born)
{
    Exam exam = Subject{{.seconds = 12, .jitter = 0.02, .seed = seed}, {.rateHz = 125}, 0.005}.exam();
    exam.patient = {id, "Name " + id, Sex::Male, born};
    return exam;
}

Exam examWithRuns(const std::vector<double>& transitsMs)
{
    Exam made;
    for (int run = 1; run <= std::ssize(transitsMs); ++run) {
        const Subject subject{{.seconds = 14, .jitter = 0.02, .seed = static_cast<unsigned>(run)},
                              {.rateHz = 250, .lvetMs = 298.0 + 2 * run}};
        Exam own = subject.exam();
        Pulse femoral = subject.femoral();
        femoral.delayMs += transitsMs[static_cast<std::size_t>(run) - 1] - 60;
        Heart later = subject.heart;
        later.seed += 50;
        own.recordings[1] = recording(Site::Femoral, pulse(later, femoral), ecg(later, {.rateHz = 250}));
        if (run == 1)
            made = own;
        for (Recording& repeat : std::span(own.recordings).first(2)) {
            repeat.run = run;
            made.put(repeat);
        }
    }
    return made;
}

} // namespace subendo::synth
