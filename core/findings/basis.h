#pragma once

#include "core/exam/exam.h"

#include <cstdint>

namespace subendo {

/// The measurements that results rest on, and that warnings cast doubt on.
enum class Aspect : std::uint8_t {
    // Each recording has its own of these.
    Cycle,
    Foot,
    Notch,
    Shape,
    R,
    QrsOnset,
    /// How long the pulse seems to take after the ECG. It cancels between two sites that share a sensor.
    Delay,
    /// Whether this recording is comparable with the central one, in patient, clock and heart rate.
    Pairing,
    // The exam has one of each of these.
    Path,
    MeanPressure,
    LvdpEstimate,
    /// Whether the published formulas for SEVR and the isovolumic times apply to this patient.
    Method,
};

class Aspects {
public:
    constexpr Aspects(std::initializer_list<Aspect> aspects = {})
    {
        for (const Aspect aspect : aspects)
            bits_ |= 1U << static_cast<unsigned>(aspect);
    }
    [[nodiscard]] constexpr bool has(Aspect aspect) const { return (bits_ & Aspects{aspect}.bits_) != 0; }

private:
    friend class Basis;
    unsigned bits_ = 0;
};

/// A set of one exam's measurements. It takes one word, because every cell of the sheet has one.
class Basis {
public:
    constexpr Basis() = default;
    constexpr Basis(Site site, Aspects aspects)
        : bits_(std::uint64_t{aspects.bits_ & ofOneSite} << shiftOf(site) | std::uint64_t{aspects.bits_ >> perSite}
                                                                                << perSite * siteCount)
    {
    }
    /// For an aspect that belongs to the whole exam, and not to one site.
    constexpr explicit Basis(Aspect aspect) : Basis(Site::Carotid, {aspect}) {}

    [[nodiscard]] constexpr Basis operator|(Basis other) const { return Basis(bits_ | other.bits_); }
    [[nodiscard]] constexpr Basis operator&(Basis other) const { return Basis(bits_ & other.bits_); }
    [[nodiscard]] constexpr bool empty() const { return bits_ == 0; }
    [[nodiscard]] constexpr bool meets(Basis other) const { return !(*this & other).empty(); }
    [[nodiscard]] constexpr bool includes(Site site) const { return (bits_ >> shiftOf(site) & ofOneSite) != 0; }

private:
    static constexpr unsigned perSite = static_cast<unsigned>(Aspect::Path);
    static constexpr unsigned ofOneSite = (1U << perSite) - 1;
    static_assert(perSite * (siteCount - 1) + static_cast<unsigned>(Aspect::Method) < 64);

    constexpr explicit Basis(std::uint64_t bits) : bits_(bits) {}
    static constexpr unsigned shiftOf(Site site) { return perSite * static_cast<unsigned>(site); }

    std::uint64_t bits_ = 0;
};

} // namespace subendo
