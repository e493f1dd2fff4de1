#pragma once

#include "core/beats/beat.h"

namespace subendo {

/// Moves a landmark from where it was detected: on one beat or, without `beatS`, on all.
struct Shift {
    Landmark landmark = Landmark::Notch;
    std::optional<double> beatS;
    double shiftMs = 0;
    bool operator==(const Shift&) const = default;
};

/// What the reviewer changed in one recording. A beat is named by a time near its upstroke.
struct Corrections {
    std::vector<Shift> shifts;
    std::vector<double> addedS;
    std::vector<double> deletedS;
    std::vector<double> excludedS;
    std::vector<double> restoredS;
    std::vector<Span> excludedStretches;
    bool flipEcg = false;

    bool operator==(const Corrections&) const = default;
    [[nodiscard]] bool empty() const { return *this == Corrections{}; }

    [[nodiscard]] double shiftMs(Landmark landmark, std::optional<double> beatS) const;
    [[nodiscard]] bool moves(Landmark landmark) const;
    /// Replaces the shift; zero removes it.
    void setShift(Landmark landmark, std::optional<double> beatS, double shiftMs);
    void addBeat(double timeS);
    void deleteBeat(double beatS);
    void excludeBeat(double beatS);
    void restoreBeat(double beatS);
    void excludeStretch(Span stretch);
    /// Takes back the exclusions within a stretch.
    void restoreStretch(Span stretch);
};

[[nodiscard]] bool sameBeat(double aS, double bS);
[[nodiscard]] bool listsBeat(const std::vector<double>& timesS, double beatS);

} // namespace subendo
