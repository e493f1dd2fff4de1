#include "core/quality/uncertainty.h"

#include "core/signal/distributions.h"
#include "core/signal/parallel.h"
#include "core/signal/summaries.h"

#include <cmath>

#include <random>

namespace subendo {
namespace {

constexpr std::size_t replicates = 200;

/// Draws with replacement. The standard fixes the engine's output but not a distribution's, so none is used.
class Resampler {
public:
    explicit Resampler(std::size_t count)
        : count_(count), draws_(std::min<std::size_t>(count, 64)),
          // Resampling understates the spread of few beats, and fewer draws than beats overstate it.
          widening_(studentT975(std::min<std::size_t>(count, 200) - 1) / z95 *
                    std::sqrt(static_cast<double>(draws_) / static_cast<double>(count - 1)))
    {
    }

    /// Calls `add(index, weight)` so that the weighted sum is a plausible error of the mean of centred values.
    template <typename Add>
    void draw(std::mt19937& engine, Add add) const
    {
        for (std::size_t i = 0; i < draws_; ++i)
            add(engine() % count_, widening_ / static_cast<double>(draws_));
    }

private:
    std::size_t count_;
    std::size_t draws_;
    double widening_;
};

struct BeatSeries {
    Site site;
    std::vector<BeatMeasures> deviations;
    Resampler resampler;
};

BeatSeries centred(Site site, const std::vector<BeatMeasures>& beats)
{
    BeatMeasures average;
    for (const BeatMeasures& beat : beats)
        average.add(beat, 1 / static_cast<double>(beats.size()));
    BeatSeries series{site, beats, Resampler(beats.size())};
    for (BeatMeasures& deviation : series.deviations)
        deviation.add(average, -1);
    return series;
}

/// The invasive areas vary as the ventricle's systolic area and the aorta's diastolic area do.
void varyInvasive(Sheet& sheet, const Analysis& analysis, const Observations& seen, const Observations& varied)
{
    const auto ratio = [&](Site site, auto area) {
        return area(varied.at(site)->measures) / area(seen.at(site)->measures);
    };
    const double demand =
        ratio(Site::LeftVentricle, [](const BeatMeasures& m) { return m.systolicMeanLevel * m.lvetMs; });
    const double supply =
        ratio(Site::Aorta, [](const BeatMeasures& m) { return m.diastolicMeanLevel * (m.rrMs - m.lvetMs); });
    sheet.set(Id::SevrInvasive, analysis.sheet[Id::SevrInvasive] * supply / demand, Origin::Measured);
}

void setInterval(Findings& findings, Id id, double halfWidth)
{
    const auto it = findings.results.find(id);
    if (it != findings.results.end() && halfWidth > 1e-9 * (1 + std::abs(it->second.value)))
        it->second.interval = Interval{it->second.value - halfWidth, it->second.value + halfWidth};
}

/// The standard error of a median is about 1.25 times that of a mean.
double medianHalfWidth(const std::vector<double>& values)
{
    if (values.size() < 2)
        return 0;
    return 1.2533 * studentT975(values.size() - 1) * standardDeviation(values) /
           std::sqrt(static_cast<double>(values.size()));
}

} // namespace

void addIntervals(const Exam& exam, const Observations& seen, Analysis& analysis)
{
    std::vector<BeatSeries> allSeries;
    for (const auto& [site, own] : analysis.sites) {
        if (seen.at(site) && !exam.recording(site)->traces.meanBeat)
            allSeries.push_back(centred(site, own.track->beatMeasures));
    }
    const std::vector<double>& transitsMs = analysis.pairedTransitsMs;
    const Resampler transitResampler(std::max(fewestBeats, transitsMs.size()));
    std::mt19937 engine(2021);
    std::vector<std::pair<Id, std::vector<double>>> values;
    for (const auto& [id, result] : analysis.findings.results)
        values.emplace_back(id, std::vector<double>(replicates));
    std::vector<Observations> draws(replicates, seen);
    for (Observations& varied : draws) {
        for (const BeatSeries& series : allSeries) {
            series.resampler.draw(engine, [&](std::size_t i, double weight) {
                varied.at(series.site)->measures.add(series.deviations[i], weight);
            });
        }
        if (seen.pairedTransitMs) {
            transitResampler.draw(engine, [&](std::size_t i, double weight) {
                *varied.pairedTransitMs += weight * (transitsMs[i] - *seen.pairedTransitMs);
            });
        }
    }
    forEachIndex(replicates, 0, [&](std::size_t i) {
        Sheet sheet = computeSheet(exam, draws[i]);
        if (analysis.sheet.has(Id::SevrInvasive))
            varyInvasive(sheet, analysis, seen, draws[i]);
        for (auto& [id, drawn] : values)
            drawn[i] = sheet.has(id) ? sheet[id] : NAN;
    });
    for (auto& [id, drawn] : values) {
        std::erase_if(drawn, [](double value) { return std::isnan(value); });
        setInterval(analysis.findings, id, z95 * standardDeviation(drawn));
    }
    if (analysis.local) {
        setInterval(analysis.findings, Id::LocalPwvNotch, medianHalfWidth(analysis.local->notch.beatValuesMS));
        setInterval(analysis.findings, Id::LocalPwvFoot, medianHalfWidth(analysis.local->foot.beatValuesMS));
    }
}

} // namespace subendo
