#pragma once

#include "core/findings/findings.h"

#include <array>

namespace subendo {

/// Why a cell has no value.
struct Lack {
    Lack(Text reason = {}, Need need = {}) : reason(std::move(reason)), need(need) {}

    Text reason;
    Need need;
};

/// The quantities of one exam, like the cells of a spreadsheet: a formula whose term is missing is missing for the
/// same reason, one whose term is estimated is estimated, and each rests on whatever its terms rest on. A cell that
/// nobody touched does not apply to the exam.
class Sheet {
public:
    struct Cell {
        std::optional<double> value;
        Origin origin = Origin::Measured;
        Flag flag = Flag::None;
        Basis basis;
        /// With %1, %2 and so on for the terms.
        const char* formula = nullptr;
        std::array<Id, 7> terms{};
        std::size_t termCount = 0;
        /// How the value was obtained or, without a value, what is missing.
        Text note;
        Need need;
    };

    [[nodiscard]] const Cell& cell(Id id) const { return cells_[static_cast<std::size_t>(id)]; }
    [[nodiscard]] bool has(Id id) const { return cell(id).value.has_value(); }
    [[nodiscard]] double operator[](Id id) const { return cell(id).value.value(); }

    [[nodiscard]] bool is(Id id, Flag flag) const { return has(id) && cell(id).flag == flag; }
    [[nodiscard]] Basis basisOf(std::initializer_list<Id> ids) const;

    /// A value that comes from the recordings.
    void set(Id id, double value, Basis basis, Origin origin = Origin::Measured);
    /// Sets a value that rests on no measurement.
    void set(Id id, double value, Origin origin) { set(id, value, Basis(), origin); }
    /// An entered value, or the reason for its absence.
    void enter(Id id, std::optional<double> value, const Lack& lacking);
    void lack(Id id, const Lack& lacking);
    void lack(std::initializer_list<Id> ids, const Lack& lacking);
    /// Keeps a cell empty, for this reason, whatever is set later. It applies once something is.
    void bar(Id id, const Lack& lacking);
    /// These leave a cell without a value alone.
    void disturb(Id id, double error);
    void note(Id id, const Text& note);
    void markEstimated(Id id);
    /// The flag's label becomes the note.
    void flag(Id id, Flag flag);
    void restAlsoOn(Id id, Basis basis);
    void withholdOutside(Id id, double lowest, double highest, const Lack& lacking);

    template <typename Function, std::same_as<Id>... Terms>
    void derive(Id id, const char* formula, Function function, Terms... terms)
    {
        if (!inherit(id, {terms...}))
            return;
        const bool estimated = (... || (cell(terms).origin == Origin::Estimated));
        set(id, function((*this)[terms]...), (... | cell(terms).basis),
            estimated ? Origin::Estimated : Origin::Measured);
        Cell& target = at(id);
        target.formula = formula;
        target.terms = {terms...};
        target.termCount = sizeof...(terms);
    }

    /// A formula that is itself an estimate, such as a regression.
    template <typename Function, std::same_as<Id>... Terms>
    void estimate(Id id, const char* formula, Function function, Terms... terms)
    {
        derive(id, formula, function, terms...);
        markEstimated(id);
    }

    /// Returns whether all terms are there; if not, the cell takes over the first one's reason.
    bool inherit(Id id, std::initializer_list<Id> terms);

    /// The formula in symbols, then with this exam's numbers. Empty for a value that is read off or entered.
    [[nodiscard]] Text workedFormula(Id id) const;

private:
    Cell& at(Id id) { return cells_[static_cast<std::size_t>(id)]; }
    std::array<Cell, quantityCount> cells_;
    std::vector<std::pair<Id, Lack>> bars_;
};

} // namespace subendo
