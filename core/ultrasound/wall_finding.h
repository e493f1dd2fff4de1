#pragma once

#include "core/signal/signal.h"
#include "core/ultrasound/echoes.h"

namespace subendo {

/// An echo's size against depth. Its "seconds" are millimetres.
using Profile = Signal;

/// An echo that the wall's own may lie this far from.
inline constexpr double thickestWallMm = 1.8;

/// What pairs of successive frames show of one line.
class LineSurvey {
public:
    explicit LineSurvey(const Scan& scan);
    void take(const Demodulator& demodulator, std::span<const double> line, std::span<const double> next);

    /// The first pair's echoes, and the sum of all.
    Profile first;
    Profile overall;
    /// How much the distance between two depths changes from frame to frame: the RMS over the pairs, in radians.
    [[nodiscard]] double distension(double nearMm, double farMm) const;

private:
    std::vector<std::vector<std::complex<float>>> turns_;
};

/// The walls in the first frame. Where a line disagrees with the slope of the others, it is searched again where they
/// lead one to expect it.
[[nodiscard]] std::vector<LineWalls> findWalls(const std::vector<LineSurvey>& lines);

struct WallEcho {
    double outwardMm = 0;
    /// From the first of the strong echoes to the last.
    double doubtMm = 0;
};

/// The media-adventitia echo, in a profile that has moved with the wall and whose depths count away from the lumen.
/// Nothing tells which of several strong echoes that is, so their centre is taken.
[[nodiscard]] WallEcho outerEcho(const Profile& aligned);

/// From the far wall's lumen-intima echo to its media-adventitia echo, which lies near `farMm`.
[[nodiscard]] std::optional<double> intimaMediaMm(const Profile& line, double nearMm, double farMm);

} // namespace subendo
