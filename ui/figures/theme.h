#pragma once

#include "core/beats/track_measures.h"

#include <QPalette>

#include <array>

namespace subendo {

/// What a colour is for. The hues are Okabe and Ito's, which colour-blind readers can tell apart; nothing relies on
/// hue alone. Red means harmful to the patient, so a poor recording or a typing error is violet.
enum class Ink {
    Text,
    Muted,
    Faint,
    Paper,
    Pulse,
    Ecg,
    Supply,
    Demand,
    Correction,
    Focus,
    Good,
    Fair,
    Poor,
    Caution,
    Harm
};

class Theme {
public:
    explicit Theme(const QPalette& palette);
    /// Black on white.
    [[nodiscard]] static Theme print() { return {false, Qt::black, Qt::white}; }

    [[nodiscard]] QColor operator[](Ink ink) const { return colours_.at(static_cast<std::size_t>(ink)); }
    /// A share of the ink on the paper, opaque.
    [[nodiscard]] QColor tint(Ink ink, double share) const;

    bool operator==(const Theme&) const = default;

private:
    Theme(bool dark, QColor text, QColor paper);
    std::array<QColor, static_cast<std::size_t>(Ink::Harm) + 1> colours_;
};

[[nodiscard]] Ink inkOf(Grade grade);
/// ✓, ! or ✕, so that a grade reads without its colour.
[[nodiscard]] QString signOf(Grade grade);

} // namespace subendo
