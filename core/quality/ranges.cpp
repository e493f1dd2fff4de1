#include "core/quality/ranges.h"

#include "core/measurement/curve_methods.h"
#include "core/quality/known_errors.h"
#include "core/signal/summaries.h"

#include <cmath>

namespace subendo {
namespace {

/// The new SEVR against catheter, all sources together, with the authors' later LVDP equation (Salvi 2021).
constexpr double salviSdPct = 7.8;
/// The same with the equation that Subendo uses. Grillo gives 98 ± 33 against 92 ± 35 with r² = 0.85, so the
/// differences have an SD of 13.6 points at a level of 95. SEVR is a ratio, and this is taken in proportion to it.
constexpr double grilloSdShare = 13.6 / 95;

/// One result's squared errors.
struct Budget {
    double below = 0;
    double above = 0;
    /// The way to the value that the other notch gives. It is no spread, so the errors come on top of it.
    Interval otherNotch;
    std::map<ErrorSource, double> bySource;
    std::map<ErrorSource, double> removable;

    void add(ErrorSource source, double down, double up, double remainingShare)
    {
        below += down * down;
        above += up * up;
        const double square = (down + up) * (down + up) / 4;
        bySource[source] += square;
        removable[source] += square * (1 - remainingShare * remainingShare);
    }
};

using Budgets = std::map<Id, Budget>;

Sheet sheetOf(const Exam& exam, const Observations& varied, const Analysis& analysis)
{
    Sheet sheet = computeSheet(exam, varied);
    varyCurveMethods(exam, varied, analysis, sheet);
    return sheet;
}

void propagate(const KnownError& error, const Exam& exam, const Observations& seen, Analysis& analysis,
               Budgets& budgets)
{
    const auto sheetAt = [&](double deviations) {
        Observations varied = seen;
        error.apply(varied, deviations * error.sd);
        return sheetOf(exam, varied, analysis);
    };
    const Sheet higher = sheetAt(z95);
    const Sheet lower = sheetAt(error.oneSided ? 0 : -z95);
    if (constexpr Id id = Id::SevrNew;
        error.key != nullptr && analysis.sheet.has(id) && lower.has(id) && higher.has(id) && lower[id] != higher[id])
        analysis.findings.sensitivities.push_back({error.key, error.label.arg(z95 * error.sd, 0),
                                                   lower[id] - analysis.sheet[id], higher[id] - analysis.sheet[id]});
    for (auto& [id, budget] : budgets) {
        if (!higher.has(id) && !lower.has(id))
            continue;
        // Where an error takes a result beyond what the sheet allows, the other side is mirrored.
        const double value = analysis.sheet[id];
        const double first = higher.has(id) ? higher[id] - value : value - lower[id];
        const double second = lower.has(id) ? lower[id] - value : -first;
        budget.add(error.source, -std::min({0.0, first, second}), std::max({0.0, first, second}),
                   std::min(1.0, error.leastSd / error.sd));
    }
}

void addOtherNotches(const Exam& exam, const Observations& seen, Analysis& analysis, Budgets& budgets)
{
    for (auto& [site, own] : analysis.sites) {
        const auto otherS = seen.at(site) && (notchMatters(site) || site == Site::Brachial)
                                ? own.track->mean->otherNotchS()
                                : std::nullopt;
        if (!otherS)
            continue;
        Observations varied = seen;
        moveNotch(varied, site, *own.track->mean, (*otherS - own.track->mean->marks[Landmark::Notch]) * msPerS);
        const Sheet other = sheetOf(exam, varied, analysis);
        for (auto& [id, budget] : budgets) {
            const double change = other.has(id) ? other[id] - analysis.sheet[id] : 0;
            budget.otherNotch = {std::min(budget.otherNotch.low, change), std::max(budget.otherNotch.high, change)};
            budget.bySource[ErrorSource::Notch] += change * change;
            budget.removable[ErrorSource::Notch] += change * change;
        }
        for (const Id id : {Id::SevrInvasive, Id::SevrNew, Id::SevrOld, Id::SevrRadial}) {
            if (!own.withOtherNotch && notchMatters(site) && other.has(id) && analysis.sheet.has(id) &&
                std::abs(other[id] - analysis.sheet[id]) > 1e-6)
                own.withOtherNotch = {id, other[id]};
        }
    }
}

/// While LVDP or IRT is estimated, Subendo cannot be closer to a catheter than the method's authors were.
void widenToPublished(Budget& budget, const Inputs& inputs, double sevrPct)
{
    const auto widenTo = [&](double sdPct) {
        const auto lacking = [&](double square) {
            return std::sqrt(std::max(0.0, z95 * z95 * sdPct * sdPct - square));
        };
        const double down = lacking(budget.below);
        const double up = lacking(budget.above);
        budget.add(ErrorSource::Method, down, up, 1);
        return (down + up) * (down + up) / 4;
    };
    if (!inputs.lvdpMmhg || !inputs.irtMs)
        widenTo(salviSdPct);
    if (!inputs.lvdpMmhg)
        budget.removable[ErrorSource::Lvdp] += widenTo(grilloSdShare * sevrPct);
}

bool canBeNegative(Id id)
{
    using enum Id;
    constexpr std::array ids{
        StepLvdp, StepIct,    StepIrt,   ValveToSite,      Amplification, AugmentationPressure, Aix,
        Aix75,    LvetExcess, PepExcess, PeripheralSbpGap, LvdpInvasive,  LvedpInvasive,        ValveGradient};
    return std::ranges::count(ids, id) > 0;
}

void explain(Result& result, const Budget& budget)
{
    const double whole = result.range->halfWidth();
    // Taking away a tenth of the variance narrows the range by 5 %. Less is still worth naming if it spares a catheter.
    double mostRemovable = 0.1 * whole * whole;
    double mostWithoutCatheter = 0.02 * whole * whole;
    for (const auto& [source, square] : budget.bySource) {
        if (std::sqrt(square) >= 0.03 * whole)
            result.rangeParts.push_back({source, std::sqrt(square)});
        const double removable = budget.removable.at(source);
        if (removable > mostRemovable) {
            mostRemovable = removable;
            result.narrowedBy = source;
        }
        if (removable > mostWithoutCatheter && !needsCatheter(source)) {
            mostWithoutCatheter = removable;
            result.narrowedWithoutCatheterBy = source;
        }
    }
    std::ranges::stable_sort(result.rangeParts, std::greater(), &RangePart::halfWidth);
}

} // namespace

Interval withinPossible(Id id, double value, Interval range)
{
    return {canBeNegative(id) || value < 0 ? range.low : std::max(0.0, range.low), range.high};
}

void addRanges(const Exam& exam, const Observations& seen, Analysis& analysis)
{
    Findings& findings = analysis.findings;
    // Wave separation and the pressure-area fits have no error model, and get no range.
    const Sheet undisturbed = sheetOf(exam, seen, analysis);
    Budgets budgets;
    for (const auto& [id, result] : findings.results) {
        // An expectation is no measurement, and has no true value for a range to hold.
        if (!undisturbed.has(id) || id == Id::LvetExpected || id == Id::PepExpected)
            continue;
        // A recording four times as long would halve this part.
        const double half = result.interval ? result.interval->halfWidth() : 0;
        budgets[id].add(ErrorSource::Beats, half, half, 0.5);
    }
    // The published errors are those of a known sensor, so the sensor's come on top of them.
    const std::vector<KnownError> errors = knownErrors(exam, seen, analysis);
    for (const bool sensor : {false, true}) {
        for (const KnownError& error : errors) {
            if (error.sd > 0 && (error.source == ErrorSource::Sensor) == sensor)
                propagate(error, exam, seen, analysis, budgets);
        }
        if (!sensor && budgets.contains(Id::SevrNew))
            widenToPublished(budgets[Id::SevrNew], exam.inputs, analysis.sheet[Id::SevrNew]);
    }
    addOtherNotches(exam, seen, analysis, budgets);

    const std::vector<Id> headlines = headlineIds();
    // An averaged beat hides its spread, so a result without other errors is not exact but of unknown range.
    const bool spreadKnown =
        std::ranges::none_of(exam.recordings, [](const Recording& r) { return r.traces.meanBeat; });
    for (const auto& [id, budget] : budgets) {
        Result& result = findings.results[id];
        const bool headline = std::ranges::count(headlines, id) > 0;
        const Interval range{result.value + budget.otherNotch.low - std::sqrt(budget.below),
                             result.value + budget.otherNotch.high + std::sqrt(budget.above)};
        if (!(headline && spreadKnown) && range.high - range.low <= 1e-9 * (1 + std::abs(result.value)))
            continue;
        result.range = withinPossible(id, result.value, range);
        if (headline)
            explain(result, budget);
    }
}

} // namespace subendo
