#include "core/store/overlap.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>

namespace subendo {
namespace {

/// Long enough that two people's pulses do not agree over it, even from a coarse converter.
constexpr std::size_t markedSamples = 256;
/// A flat or clipped run looks the same in everybody.
constexpr std::size_t fewestChanges = 16;

/// The finaliser of SplitMix64, which spreads every bit of a number over all.
std::uint64_t mixed(std::uint64_t bits)
{
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
    return bits ^ (bits >> 31);
}

std::uint64_t sampleBits(double sample)
{
    if (std::isnan(sample))
        return 1;
    return sample == 0 ? 0 : std::bit_cast<std::uint64_t>(sample);
}

/// Each mark with the place at which its run first ends.
std::map<qint64, std::size_t> placedMarks(const Signal& signal)
{
    constexpr std::uint64_t base = 0x9E3779B97F4A7C15;
    std::uint64_t oldestWeight = 1;
    for (std::size_t i = 0; i < markedSamples; ++i)
        oldestWeight *= base;
    const std::uint64_t spacing = std::bit_floor(static_cast<std::uint64_t>(std::clamp(signal.rateHz, 1.0, 1e6)));
    const auto bitsAt = [&](std::size_t i) { return sampleBits(signal.samples[i]); };
    const auto changesAt = [&](std::size_t i) { return i > 0 && bitsAt(i) != bitsAt(i - 1) ? 1U : 0U; };

    std::map<qint64, std::size_t> marks;
    std::uint64_t hash = 0;
    std::size_t changes = 0;
    for (std::size_t i = 0; i < signal.size(); ++i) {
        hash = hash * base + mixed(bitsAt(i));
        changes += changesAt(i);
        if (i >= markedSamples)
            hash -= oldestWeight * mixed(bitsAt(i - markedSamples));
        if (i + 1 < markedSamples)
            continue;
        changes -= changesAt(i + 1 - markedSamples);
        if (const std::uint64_t mark = mixed(hash); changes >= fewestChanges && mark % spacing == 0)
            marks.try_emplace(static_cast<qint64>(mark >> 1), i);
    }
    return marks;
}

} // namespace

std::set<qint64> marksOf(const Exam& exam)
{
    std::set<qint64> all;
    for (const Recording& recording : exam.recordings) {
        for (const auto& [mark, place] : placedMarks(*recording.traces.pulse))
            all.insert(mark);
    }
    return all;
}

bool overlap(const Signal& a, const Signal& b)
{
    if (sameValues(a, b))
        return true;
    const std::map<qint64, std::size_t> theirs = placedMarks(b);
    for (const auto& [mark, here] : placedMarks(a)) {
        if (!theirs.contains(mark))
            continue;
        const std::size_t there = theirs.at(mark);
        const std::size_t before = std::min(here, there);
        const std::size_t count = before + std::min(a.size() - here, b.size() - there);
        if (std::ranges::equal(std::span(a.samples).subspan(here - before, count),
                               std::span(b.samples).subspan(there - before, count), {}, sampleBits, sampleBits))
            return true;
    }
    return false;
}

bool holdsStretchOf(const Exam& exam, const Recording& recording)
{
    return std::ranges::any_of(
        exam.recordings, [&](const Recording& own) { return overlap(*own.traces.pulse, *recording.traces.pulse); });
}

bool sameValues(const Signal& a, const Signal& b)
{
    return a.rateHz == b.rateHz && std::ranges::equal(a.samples, b.samples, {}, sampleBits, sampleBits);
}

} // namespace subendo
