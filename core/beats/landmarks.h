#pragma once

#include "core/signal/signal.h"

#include <array>
#include <optional>

namespace subendo {

enum class Landmark { QrsOnset, R, Foot, Inflection, Peak, Notch };

inline constexpr std::array allLandmarks{Landmark::QrsOnset,   Landmark::R,    Landmark::Foot,
                                         Landmark::Inflection, Landmark::Peak, Landmark::Notch};

[[nodiscard]] constexpr bool isOnEcg(Landmark landmark)
{
    return landmark == Landmark::QrsOnset || landmark == Landmark::R;
}

enum class FootMethod { Tangent, Threshold, SecondDerivative };

/// A ventricle's "foot" is the start of contraction and its "notch" the steepest fall.
enum class PulseKind { Arterial, Ventricular };

/// The times of one beat's landmarks, in seconds.
class Marks {
public:
    [[nodiscard]] bool has(Landmark landmark) const { return (present_ >> index(landmark) & 1U) != 0; }
    [[nodiscard]] double operator[](Landmark landmark) const
    {
        return has(landmark) ? timesS_[index(landmark)] : throw std::bad_optional_access();
    }
    void set(Landmark landmark, double timeS)
    {
        timesS_[index(landmark)] = timeS;
        present_ |= 1U << index(landmark);
    }
    /// Does nothing to a landmark that the beat lacks.
    void shift(Landmark landmark, double byS);

    /// The inflection gives way to the foot and the notch: if they have passed it, it becomes a placeholder between
    /// them, and this returns false.
    bool confineInflection();

    /// Where a landmark may go without passing its neighbours.
    [[nodiscard]] Span allowedSpan(Landmark landmark, double beatLengthS, PulseKind kind) const;

private:
    static constexpr std::size_t index(Landmark landmark) { return static_cast<std::size_t>(landmark); }
    std::array<double, allLandmarks.size()> timesS_{};
    unsigned present_ = 0;
};

} // namespace subendo
