#include "core/study/odd_values.h"

#include "core/exam/input_fields.h"
#include "core/findings/catalogue.h"

#include <QRegularExpression>

#include <cmath>

namespace subendo {
namespace {

struct Occurrence {
    const Record* first = nullptr;
    std::size_t rows = 0;
};
using Occurrences = std::map<double, Occurrence>;

/// What the form would take for an input. A main result is never negative.
Interval possibleFor(const QString& heading)
{
    const QString key = columnKey(heading);
    for (const Field<Inputs>& field : inputFields()) {
        if (key == field.key && QString(field.group) == "patient")
            return {0, field.highest};
    }
    const auto id = resultIdOf(key);
    const bool positive =
        id && std::ranges::count(std::array{Id::SevrNew, Id::SevrOld, Id::SevrInvasive, Id::Pwv, Id::HeartRate, Id::Pep,
                                            Id::Lvet, Id::CentralSbp, Id::CentralPp, Id::Map},
                                 *id) > 0;
    return {positive ? 0 : -Limit::none, Limit::none};
}

/// 9, 99, -99, 888, 999.9 and the like, and -1.
bool looksLikeCode(double value)
{
    static const QRegularExpression code(R"(^-?(9+(\.9+)?|9+[78]|7{3,}|8{2,})$|^-1$)");
    return QString::number(value, 'g', 12).contains(code);
}

/// Whether the value at one end lies too far from the others, which span `rest`.
bool standsApart(double value, Interval rest, std::size_t otherRows)
{
    // With few rows, any value may seem far.
    constexpr std::size_t fewestRows = 8;
    const double apart = std::max(rest.low - value, value - rest.high) / (rest.high - rest.low);
    if (!looksLikeCode(value))
        return apart > 3 && otherRows >= fewestRows;
    // A negative code stands out by its sign.
    return otherRows >= fewestRows ? apart > 0.5 || (value < 0 && rest.low > 0) : apart > 3;
}

/// Codes may stand at both ends, or two at one end, and then hide each other. So the rest is what lies inside them.
std::vector<double> loneValues(const Occurrences& values)
{
    constexpr std::size_t mostAtOneEnd = 3;
    std::vector<double> sorted;
    for (const auto& entry : values)
        sorted.push_back(entry.first);
    for (std::size_t taken = 2 * mostAtOneEnd; taken > 0; --taken) {
        for (std::size_t low = taken - std::min(taken, mostAtOneEnd);
             low <= std::min(taken, mostAtOneEnd) && taken + 2 <= sorted.size(); ++low) {
            const std::span rest = std::span(sorted).subspan(low, sorted.size() - taken);
            std::size_t rows = 0;
            for (const double value : rest)
                rows += values.at(value).rows;
            std::vector<double> outer(sorted.data(), rest.data());
            outer.insert(outer.end(), rest.data() + rest.size(), sorted.data() + sorted.size());
            if ((taken == 1 || rest.size() > taken) && std::ranges::all_of(outer, [&](double value) {
                    return standsApart(value, {rest.front(), rest.back()}, rows);
                }))
                return outer;
        }
    }
    return {};
}

} // namespace

void warnOfOddValues(const RecordTable& table, qsizetype column, std::span<const Record* const> rows,
                     std::vector<Warning>& warnings)
{
    Occurrences values;
    for (const Record* row : rows) {
        if (const Cell cell = table.cell(*row, column); cell.kind == Cell::Kind::Number) {
            Occurrence& own = values[cell.value];
            own = {own.first == nullptr || row->line < own.first->line ? row : own.first, own.rows + 1};
        }
    }
    const auto warn = [&](Code code, double value) {
        const Occurrence own = values.at(value);
        warnings.push_back(Warning(code, {table.place(*own.first, column), Text::plain(own.first->value(column)),
                                          Text::number(asReal(own.rows), 0)}));
    };
    const Interval possible = possibleFor(table.columns[column]);
    const auto isImpossible = [&](const auto& entry) {
        return entry.first < possible.low || entry.first > possible.high;
    };
    // In a column that has the wrong unit, all are impossible, and a few say so.
    constexpr int mostNamed = 3;
    int named = 0;
    for (const auto& entry : values) {
        if (isImpossible(entry) && named++ < mostNamed)
            warn(Code::ImpossibleValue, entry.first);
    }
    std::erase_if(values, isImpossible);
    for (const double value : loneValues(values))
        warn(Code::LoneValue, value);
}

} // namespace subendo
