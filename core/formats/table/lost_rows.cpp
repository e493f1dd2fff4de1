#include "core/formats/table/lost_rows.h"

#include "core/signal/summaries.h"

#include <cmath>

namespace subendo {
namespace {

/// A counter wraps at a power of two or ten, or after too few rows to be a recording. Any other fall is a restart, for
/// which this gives 0.
double wrapOf(const std::vector<double>& values)
{
    const auto [lowest, highest] = extremes(values);
    const double span = highest - lowest + 1;
    for (const double base : {2.0, 10.0}) {
        // The last values before the wrap may be among those lost.
        if (const double power = std::pow(base, std::ceil(std::log(span) / std::log(base) - 1e-9)); span > 0.98 * power)
            return power;
    }
    return span <= 256 ? span : 0;
}

} // namespace

std::optional<Counter> readCounter(const std::vector<double>& values)
{
    if (!std::ranges::all_of(values, [](double value) { return value == std::floor(value); }))
        return std::nullopt;
    constexpr std::size_t openingRows = 20'000;
    std::vector<double> moves;
    std::vector<double> repeats;
    for (std::size_t row = 1, since = 0; row < std::min(values.size(), openingRows); ++row) {
        if (values[row] != values[row - 1]) {
            moves.push_back(values[row] - values[row - 1]);
            repeats.push_back(asReal(row - std::exchange(since, row)));
        }
    }
    const double stride = median(moves);
    if (moves.size() < 2 || !(stride > 0) || 2 * std::ranges::count(moves, stride) <= std::ssize(moves))
        return std::nullopt;
    const double rowsEach = std::round(median(repeats));
    const double wrap = wrapOf(values);
    Counter counter{values, {}, rowsEach > 1};
    for (std::size_t row = 1; row < values.size(); ++row) {
        double move = values[row] - values[row - 1];
        move += move < 0 ? wrap : 0;
        counter.counts[row] = counter.counts[row - 1] + move;
        if (const double skipped = std::round(move / stride) - 1; skipped > 0)
            counter.lost.push_back({row, skipped * rowsEach});
    }
    return counter;
}

void restoreRows(Columns& columns, const std::vector<LostRows>& lost, const std::vector<std::size_t>& timeColumns)
{
    const auto width = asReal(columns.size());
    for (std::size_t c = 0; c < columns.size() && !lost.empty(); ++c) {
        const std::vector<double>& held = columns[c];
        if (held.empty())
            continue;
        const double rows = asReal(held.size()) + totalOf(lost);
        requireWithinLimits(width, rows);
        requireMostlyData(width * rows, width * asReal(held.size()));
        const bool isTime = std::ranges::count(timeColumns, c) > 0;
        std::vector<double> whole;
        whole.reserve(static_cast<std::size_t>(rows));
        const double* next = held.data();
        for (const auto& [row, count] : lost) {
            whole.insert(whole.end(), std::exchange(next, held.data() + row), held.data() + row);
            double step = (held[row] - held[row - 1]) / (count + 1);
            // Where stamps come in packets, the lost rows join the packet before them.
            step = row > 1 && held[row - 1] - held[row - 2] < step / 4 ? 0 : step;
            for (std::size_t i = 1; asReal(i) <= count; ++i)
                whole.push_back(isTime ? held[row - 1] + asReal(i) * step : missingSample);
        }
        whole.insert(whole.end(), next, held.data() + held.size());
        columns[c] = std::move(whole);
    }
}

double totalOf(const std::vector<LostRows>& lost)
{
    double total = 0;
    for (const LostRows& own : lost)
        total += own.count;
    return total;
}

Text lostByCounter(const std::vector<LostRows>& lost)
{
    return Text::tr("The file's counter shows that rows were lost, and they are taken as missing: %1. Check the link "
                    "to the sensor.")
        .arg(totalOf(lost));
}

} // namespace subendo
