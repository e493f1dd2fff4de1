#include "core/findings/findings.h"

#include "core/exam/runs.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

/// "96–96" would say that there is no spread.
int decimalsToTellApart(Id id, double low, double high)
{
    const int usual = quantity(id).decimals;
    return usual + (Text::number(low, usual).neutral() == Text::number(high, usual).neutral() ? 1 : 0);
}

Text spanText(Id id, double low, double high)
{
    const int decimals = decimalsToTellApart(id, low, high);
    return (low < 0 ? Text::tr("%1 to %2") : Text::plain("%1–%2")).arg(low, decimals).arg(high, decimals);
}

} // namespace

template <>
const std::vector<Named<ErrorSource>>& namesOf()
{
    static const std::vector<Named<ErrorSource>> names{
        {ErrorSource::Beats, "beats", Text::tr("Beat-to-beat spread")},
        {ErrorSource::Notch, "notch", Text::tr("Notch")},
        {ErrorSource::Foot, "foot", Text::tr("Foot")},
        {ErrorSource::Inflection, "inflection", Text::tr("Inflection")},
        {ErrorSource::QrsOnset, "qrs_onset", Text::tr("QRS onset")},
        {ErrorSource::TravelTime, "travel_time", Text::tr("Travel time from the valve")},
        {ErrorSource::Cuff, "cuff", Text::tr("Cuff pressure")},
        {ErrorSource::MeanPressure, "mean_pressure", Text::tr("Mean pressure")},
        {ErrorSource::Level, "level", Text::tr("Zero of the recording")},
        {ErrorSource::Distances, "distances", Text::tr("Distances")},
        {ErrorSource::Lvdp, "lvdp", Text::plain("LVDP")},
        {ErrorSource::Irt, "irt", Text::plain("IRT")},
        {ErrorSource::Sensor, "sensor", Text::tr("Sensor")},
        {ErrorSource::Method, "method", Text::tr("The method itself")},
        {ErrorSource::Runs, "runs", Text::tr("Difference between runs")},
    };
    return names;
}

template <>
const std::vector<Named<RunUse>>& namesOf()
{
    static const std::vector<Named<RunUse>> names{
        {RunUse::Used, "used", Text::tr("used")},
        {RunUse::Poor, "poor", Text::tr("left out as poor")},
        {RunUse::Dropped, "dropped", Text::tr("dropped by the reviewer")},
    };
    return names;
}

Text Warning::withSite() const
{
    if (run > 0)
        return Text::plain("%1: %2").arg(site ? labelWithRun(*site, run) : Text::tr("Run %1").arg(run)).arg(message);
    return site ? Text::plain("%1: %2").arg(labelOf(*site)).arg(message) : message;
}

const Result* Findings::find(Id id) const
{
    const auto it = results.find(id);
    return it == results.end() ? nullptr : &it->second;
}

std::optional<double> Findings::value(Id id) const
{
    const Result* result = find(id);
    return result != nullptr ? std::optional(result->value) : std::nullopt;
}

std::vector<Id> Findings::applicable() const
{
    std::vector<Id> ids = resultIds();
    std::erase_if(ids, [this](Id id) { return !applies(id); });
    return ids;
}

std::vector<Id> Findings::headlines(std::size_t most) const
{
    using enum Id;
    std::vector<Id> ids = headlineIds();
    // A catheter or ultrasound exam is not waiting for a femoral recording.
    const bool otherMethod = applies(SevrInvasive) || applies(LocalPwvNotch);
    std::erase_if(ids, [&](Id id) { return !applies(id) || (id == Pwv && otherMethod && !results.contains(id)); });
    // Without a central recording, what the arm gives comes before all that is waiting for one.
    if (std::ranges::none_of(
            recordings, [](const RecordingQuality& r) { return r.site == Site::Carotid || r.site == Site::Aorta; }))
        std::ranges::stable_sort(ids, {}, [this](Id id) {
            const Group group = quantity(id).group;
            const bool own = group == Group::Radial || group == Group::Local || group == Group::Invasive;
            return own && (id == SevrRadial || group != Group::Radial)
                       ? 0
                       : (group == Group::Peripheral ? 1 : (own || results.contains(id) ? 2 : 3));
        });
    ids.resize(std::min(most, ids.size()));
    return ids;
}

std::optional<Id> Findings::leadingRange() const
{
    for (const Id id : headlines(quantityCount)) {
        if (const Result* result = find(id); result != nullptr && !result->rangeParts.empty())
            return id;
    }
    return std::nullopt;
}

const RecordingQuality* Findings::quality(RecordingId id) const
{
    const auto it = std::ranges::find_if(recordings, [&](const auto& r) { return RecordingId{r.site, r.run} == id; });
    return it == recordings.end() ? nullptr : &*it;
}

std::vector<int> Findings::runsThatAre(RunUse use) const
{
    std::vector<int> numbers;
    for (const RunFindings& own : runs) {
        if (own.use == use)
            numbers.push_back(own.run);
    }
    return numbers;
}

bool Findings::restsOn(RecordingId id) const
{
    return runs.empty() || std::ranges::any_of(runs, [&](const RunFindings& own) {
               const bool borrows = id.run == runs.front().run && std::ranges::count(own.borrowed, id.site) > 0;
               return own.use == RunUse::Used && (own.run == id.run || borrows);
           });
}

std::vector<Id> Findings::comparedResults(std::size_t most) const
{
    std::vector<Id> ids = headlineIds();
    std::erase_if(ids, [this](Id id) {
        return id == Id::HeartRate ||
               std::ranges::none_of(runs, [id](const RunFindings& own) { return own.values.contains(id); });
    });
    std::stable_partition(ids.begin(), ids.end(), [](Id id) { return id == Id::Pwv; });
    ids.resize(std::min(most - 1, ids.size()));
    ids.push_back(Id::HeartRate);
    return ids;
}

Text runsText(const Findings& findings)
{
    std::vector<Text> numbers;
    for (const int run : findings.runsThatAre(RunUse::Used))
        numbers.push_back(Text::number(run, 0));
    if (numbers.size() < 2)
        return numbers.empty() ? Text() : Text::tr("Run %1 alone").arg(numbers.front());
    return (numbers.size() == 2 ? Text::tr("Mean of runs %1") : Text::tr("Median of runs %1"))
        .arg(joined(numbers, ", "));
}

std::vector<Text> reservations(const Exam& exam, const Findings& findings)
{
    std::vector<Text> unconfirmed;
    std::vector<Text> poor;
    for (const Recording* recording : inRunOrder(exam)) {
        if (!findings.restsOn(recording->id()))
            continue;
        if (recording->confirmedBy.isEmpty())
            unconfirmed.push_back(labelOf(recording->id(), exam));
        if (const RecordingQuality* own = findings.quality(recording->id());
            own != nullptr && own->grade == Grade::Poor)
            poor.push_back(labelOf(recording->id(), exam));
    }
    std::vector<Text> lines;
    if (!unconfirmed.empty())
        lines.push_back(Text::tr("Landmarks not confirmed by eye: %1.").arg(joined(unconfirmed, "; ")));
    if (!poor.empty())
        lines.push_back(Text::tr("Recordings graded poor: %1.").arg(joined(poor, "; ")));
    else if (findings.grade == Grade::Poor)
        lines.push_back(Text::tr("The exam is graded poor."));
    return lines;
}

int decimalsOf(Id id, const Result& result)
{
    return result.range ? decimalsToTellApart(id, result.range->low, result.range->high) : quantity(id).decimals;
}

Text valueText(Id id, const Result& result)
{
    return withUnitOf(id, Text::number(result.value, decimalsOf(id, result)));
}

bool Findings::sameNumbersAs(const Findings& other) const
{
    return grade == other.grade &&
           std::equal(results.begin(), results.end(), other.results.begin(), other.results.end(),
                      [](const auto& a, const auto& b) {
                          return a.first == b.first &&
                                 std::abs(a.second.value - b.second.value) <= 1e-6 * (1 + std::abs(a.second.value));
                      });
}

Text markedValue(Id id, const Result& result)
{
    const char* pattern =
        result.origin == Origin::Estimated ? "≈ %1" : (result.origin == Origin::Entered ? "%1 †" : "%1");
    return Text::plain(QString::fromUtf8(pattern)).arg(valueText(id, result));
}

Text markedLabel(const Text& label, Id id, const Result* result)
{
    const bool limited = id == Id::Lvdp && result != nullptr && !result->note.isEmpty();
    const bool ours = limited || id == Id::Irt || id == Id::IrtInvasive || id == Id::RelativeLvMass;
    return ours && result != nullptr && result->origin != Origin::Entered ? Text::plain("%1 ‡").arg(label) : label;
}

Text legendOfMarks()
{
    return Text::tr("≈ rests on an estimate · † entered · otherwise measured · ‡ Subendo's own choice, not validated");
}

Text rangeText(Id id, const Result& result)
{
    return result.range ? spanText(id, result.range->low, result.range->high) : Text();
}

Text withRange(const Text& value, Id id, const Result& result)
{
    return result.range ? Text::tr("%1 (range %2)").arg(value).arg(rangeText(id, result)) : value;
}

Text legendOfRanges()
{
    return Text::tr("The 95 % range is where the true value probably lies, all known errors together.");
}

Text halfWidthText(Id id, double halfWidth)
{
    return Text::plain("± %1").arg(halfWidth, halfWidth < 0.95 ? 2 : (halfWidth < 9.5 ? 1 : quantity(id).decimals));
}

Text rangePartsText(Id id, const Result& result)
{
    std::vector<Text> parts;
    for (const RangePart& part : result.rangeParts)
        parts.push_back(Text::plain("%1 %2").arg(labelOf(part.source)).arg(halfWidthText(id, part.halfWidth)));
    return parts.empty() ? Text() : joined(parts, "; ");
}

Text narrowingAdvice(const Result& result)
{
    static const std::map<ErrorSource, Text> remedies{
        {ErrorSource::Beats, Text::tr("a longer recording")},
        {ErrorSource::Notch, Text::tr("a recording with a clearer notch")},
        {ErrorSource::Foot, Text::tr("a recording at a higher sample rate")},
        {ErrorSource::QrsOnset, Text::tr("a second ECG lead")},
        {ErrorSource::TravelTime, Text::tr("this patient's PWV and carotid-to-notch distance")},
        {ErrorSource::Cuff, Text::tr("an intra-arterial pressure in place of the cuff's")},
        {ErrorSource::MeanPressure, Text::tr("a brachial recording")},
        {ErrorSource::Distances, Text::tr("the direct carotid-femoral distance")},
        {ErrorSource::Lvdp, Text::tr("a measured LVDP")},
        {ErrorSource::Irt, Text::tr("an IRT measured by echocardiography")},
        {ErrorSource::Sensor, Text::tr("measuring and declaring the sensor")},
        {ErrorSource::Runs, Text::tr("another run")},
    };
    const auto remedy = result.narrowedBy ? remedies.find(*result.narrowedBy) : remedies.end();
    return remedy == remedies.end() ? Text() : Text::tr("What would narrow the range most: %1.").arg(remedy->second);
}

Text intervalText(Id id, const Result& result)
{
    return result.interval ? spanText(id, result.interval->low, result.interval->high) : Text();
}

Text referenceText(Id id, const Result& result)
{
    if (!result.reference)
        return {};
    if (!result.reference->high)
        return Text::plain("≥ %1").arg(formatted(id, result.reference->low));
    return spanText(id, result.reference->low, *result.reference->high);
}

} // namespace subendo
