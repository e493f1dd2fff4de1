#include "core/exam/findings.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

Text rangeText(Id id, double low, double high)
{
    // "96–96" would say that there is no spread.
    const int decimals =
        quantity(id).decimals + (formatted(id, low).neutral() == formatted(id, high).neutral() ? 1 : 0);
    return (low < 0 ? Text::tr("%1 to %2") : Text::plain("%1–%2")).arg(low, decimals).arg(high, decimals);
}

} // namespace

Text Warning::withSite() const
{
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
    std::vector ids{SevrInvasive,
                    SevrNew,
                    SevrOld,
                    SevrRadial,
                    LocalPwvNotch,
                    Pwv,
                    Ict,
                    Pep,
                    Lvet,
                    Lvdp,
                    CentralSbp,
                    SevrAorticFromRadial,
                    RadialAi,
                    DiastolicFraction,
                    LocalPwvFoot,
                    AlphaMap,
                    AlphaNotch,
                    LocalPp,
                    Distensibility,
                    LvdpInvasive,
                    Tau,
                    HeartRate,
                    PepOverLvet,
                    Irt,
                    CentralPp,
                    Map,
                    Aix};
    // A catheter or ultrasound exam is not waiting for a femoral recording.
    const bool otherMethod = applies(SevrInvasive) || applies(LocalPwvNotch);
    std::erase_if(ids, [&](Id id) { return !applies(id) || (id == Pwv && otherMethod && !results.contains(id)); });
    ids.resize(std::min(most, ids.size()));
    return ids;
}

const RecordingQuality* Findings::quality(Site site) const
{
    const auto it = std::find_if(recordings.begin(), recordings.end(), [&](const auto& r) { return r.site == site; });
    return it == recordings.end() ? nullptr : &*it;
}

double Findings::reachOfEstimates() const
{
    double points = 0;
    for (const Sensitivity& row : sensitivities) {
        if (row.key == "lvdp" || row.key == "irt")
            points = std::hypot(points, std::max(std::abs(row.whenLower), std::abs(row.whenHigher)));
    }
    return points;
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
    return Text::plain(QString::fromUtf8(pattern)).arg(formattedWithUnit(id, result.value));
}

Text markedLabel(const Text& label, Id id, const Result* result)
{
    const bool limited = id == Id::Lvdp && result != nullptr && !result->note.isEmpty();
    const bool ours = limited || id == Id::Irt || id == Id::IrtInvasive || id == Id::RelativeLvMass;
    return ours && result != nullptr && result->origin != Origin::Entered ? Text::plain("%1 ‡").arg(label) : label;
}

Text describeReach(double points)
{
    return Text::tr("Plausible errors in LVDP and IRT would move it by about %1 points either way.").arg(points, 0);
}

Text legendOfMarks()
{
    return Text::tr("≈ rests on an estimate · † entered · otherwise measured · ‡ Subendo's own choice, not validated");
}

Text intervalText(Id id, const Result& result)
{
    return result.interval ? rangeText(id, result.interval->low, result.interval->high) : Text();
}

Text referenceText(Id id, const Result& result)
{
    if (!result.reference)
        return {};
    if (!result.reference->high)
        return Text::plain("≥ %1").arg(formatted(id, result.reference->low));
    return rangeText(id, result.reference->low, *result.reference->high);
}

} // namespace subendo
