#include "core/findings/findings.h"

#include "core/exam/runs.h"

#include <algorithm>
#include <cmath>

namespace subendo {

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
        {RunUse::Poor, "poor", Text::tr("poor; only sound results count")},
        {RunUse::Dropped, "dropped", Text::tr("dropped by the reviewer")},
    };
    return names;
}

template <>
const std::vector<Named<Flag>>& namesOf()
{
    static const std::vector<Named<Flag>> names{
        {Flag::None, "", {}},
        {Flag::StudyMean, "study_mean", Text::tr("The study's mean, not this patient's")},
        {Flag::ByRegression, "regression", labelOf(MapMethod::Regression)},
        {Flag::HeldAtLimit, "held_at_limit", Text::tr("Held at Subendo's own limit of 2 to 40 mmHg")},
    };
    return names;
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

const Result* Findings::findSound(Id id) const
{
    const Result* result = find(id);
    return result != nullptr && result->grade != Grade::Poor ? result : nullptr;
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
               const bool counts = own.use == RunUse::Used || std::ranges::count(own.counted, id.site) > 0;
               return counts && (own.run == id.run || borrows);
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

Text runsText(const std::vector<int>& runs)
{
    std::vector<Text> numbers;
    numbers.reserve(runs.size());
    for (const int run : runs)
        numbers.push_back(Text::number(run, 0));
    if (numbers.size() < 2)
        return numbers.empty() ? Text() : Text::tr("Run %1 alone").arg(numbers.front());
    return (numbers.size() == 2 ? Text::tr("Mean of runs %1") : Text::tr("Median of runs %1"))
        .arg(joined(numbers, ", "));
}

Text runsText(const Findings& findings)
{
    const Text used = runsText(findings.runsThatAre(RunUse::Used));
    const bool more = std::ranges::any_of(findings.runs, [](const RunFindings& own) { return !own.counted.empty(); });
    return more ? Text::tr("%1, with what is sound in the rest").arg(used) : used;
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

bool Findings::sameNumbersAs(const Findings& other) const
{
    return grade == other.grade &&
           std::equal(results.begin(), results.end(), other.results.begin(), other.results.end(),
                      [](const auto& a, const auto& b) {
                          return a.first == b.first &&
                                 std::abs(a.second.value - b.second.value) <= 1e-6 * (1 + std::abs(a.second.value));
                      });
}

} // namespace subendo
