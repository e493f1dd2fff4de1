#include "core/measurement/sheet.h"

#include <QRegularExpression>

#include <cmath>

namespace subendo {
namespace {

/// The formula with its terms filled in and its constants as numbers, which then follow the locale.
Text filled(const QString& formula, const std::vector<Text>& terms)
{
    static const QRegularExpression token(R"(%(\d)|\d+\.\d+)");
    std::vector<Text> parts;
    qsizetype done = 0;
    for (const auto& match : token.globalMatch(formula)) {
        parts.push_back(Text::plain(formula.mid(done, match.capturedStart() - done)));
        parts.push_back(match.hasCaptured(1) ? terms.at(match.captured(1).toUInt() - 1)
                                             : Text::number(match.captured().toDouble()));
        done = match.capturedEnd();
    }
    parts.push_back(Text::plain(formula.mid(done)));
    return joined(parts, {});
}

} // namespace

Basis Sheet::basisOf(std::initializer_list<Id> ids) const
{
    Basis basis;
    for (const Id id : ids)
        basis = basis | cell(id).basis;
    return basis;
}

void Sheet::set(Id id, double value, Basis basis, Origin origin)
{
    if (!std::isfinite(value) || std::ranges::count(bars_, id, &std::pair<Id, Lack>::first) > 0) {
        lack(id, Text::tr("The formula has no result for these values. Check the landmarks and the inputs."));
        return;
    }
    at(id) = {};
    at(id).value = value;
    at(id).origin = origin;
    at(id).basis = basis;
}

void Sheet::enter(Id id, std::optional<double> value, const Lack& lacking)
{
    if (value)
        set(id, *value, Origin::Entered);
    else
        lack(id, lacking);
}

void Sheet::lack(Id id, const Lack& lacking)
{
    const auto barred = std::ranges::find(bars_, id, &std::pair<Id, Lack>::first);
    const Lack& cause = barred != bars_.end() ? barred->second : lacking;
    at(id).value.reset();
    at(id).note = cause.reason;
    at(id).need = cause.need;
}

void Sheet::lack(std::initializer_list<Id> ids, const Lack& lacking)
{
    for (const Id id : ids)
        lack(id, lacking);
}

void Sheet::bar(Id id, const Lack& lacking)
{
    bars_.emplace_back(id, lacking);
}

void Sheet::disturb(Id id, double error)
{
    if (has(id))
        *at(id).value += error;
}

void Sheet::note(Id id, const Text& note)
{
    if (has(id))
        at(id).note = note;
}

void Sheet::markEstimated(Id id)
{
    if (has(id))
        at(id).origin = Origin::Estimated;
}

void Sheet::flag(Id id, Flag flag)
{
    note(id, labelOf(flag));
    if (has(id))
        at(id).flag = flag;
}

void Sheet::restAlsoOn(Id id, Basis basis)
{
    if (has(id))
        at(id).basis = at(id).basis | basis;
}

void Sheet::withholdOutside(Id id, double lowest, double highest, const Lack& lacking)
{
    if (has(id) && ((*this)[id] < lowest || (*this)[id] > highest))
        lack(id, lacking);
}

bool Sheet::inherit(Id id, std::initializer_list<Id> terms)
{
    for (const Id term : terms) {
        if (!has(term)) {
            lack(id, {cell(term).note, cell(term).need});
            return false;
        }
    }
    return true;
}

Text Sheet::workedFormula(Id id) const
{
    const Cell& target = cell(id);
    if (!target.value || target.formula == nullptr)
        return {};
    std::vector<Text> symbols;
    std::vector<Text> numbers;
    for (std::size_t i = 0; i < target.termCount; ++i) {
        const Quantity& term = quantity(target.terms.at(i));
        const double value = (*this)[term.id];
        const bool coarse = term.decimals == 0 && std::abs(value) < 1000 && value != std::round(value);
        symbols.push_back(term.symbol);
        numbers.push_back(Text::number(value, coarse ? 1 : term.decimals));
    }
    const QString formula = QString::fromUtf8(target.formula);
    return Text::plain("%1\n= %2\n= %3")
        .arg(filled(formula, symbols))
        .arg(filled(formula, numbers))
        .arg(formattedWithUnit(id, *target.value));
}

} // namespace subendo
