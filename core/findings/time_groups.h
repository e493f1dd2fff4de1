#pragma once

#include "core/findings/catalogue.h"

#include <array>

namespace subendo {

/// The groups of Salvi et al., "Systolic time intervals assessed from analysis of the carotid pressure waveform".
struct TimeGroups {
    struct Spread {
        double mean;
        double sd;
    };

    Id id;
    Spread young;
    Spread older;
    /// Not published for every interval.
    std::optional<Spread> heartFailure;
};

inline constexpr double olderFromYears = 45;
inline constexpr std::array timeGroups{
    TimeGroups{Id::Ict, {69.8, 11.6}, {66.2, 13.1}, {{79.4, 20.3}}},
    TimeGroups{Id::Pep, {111.5, 15.6}, {101.5, 12.5}, {{133.1, 22.8}}},
    TimeGroups{Id::Lvet, {305.9, 20.6}, {294.2, 19.4}, {{294.4, 36.3}}},
    TimeGroups{Id::PepOverLvet, {36.7, 6.5}, {34.6, 4.6}, {{46.2, 10.9}}},
    TimeGroups{Id::IctOverLvet, {22.9, 4.4}, {22.6, 4.6}, {}},
};

} // namespace subendo
