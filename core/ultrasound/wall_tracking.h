#pragma once

#include "core/signal/signal.h"
#include "core/ultrasound/echoes.h"

#include <memory>

namespace subendo {

struct TrackedWalls {
    std::vector<LineWalls> walls;
    /// One for each line, on the first line's clock; empty where a wall was lost.
    std::vector<Signal> diametersMm;
    std::vector<MMode> pictures;
};

/// Follows both walls on every line by the phase of their echoes (Hermeling). It takes the echoes piece by piece, so
/// that a long recording never has to be in memory.
class WallTracker {
public:
    static constexpr std::size_t fewestFrames = 8;
    /// The constructor wants to see each of these frames with the one after it.
    [[nodiscard]] static std::vector<std::size_t> surveyedFrames(const Scan& scan);

    /// Walls that are given by hand are used; the others are searched for.
    WallTracker(const Scan& scan, std::span<const double> pairs, const std::vector<LineWalls>& given);
    WallTracker(const WallTracker&) = delete;
    WallTracker& operator=(const WallTracker&) = delete;
    ~WallTracker();

    /// All echoes from the first frame on, in pieces of any size.
    void take(std::span<const double> echoes);
    [[nodiscard]] TrackedWalls finish();

private:
    struct LineState;

    void takeLine(std::span<const double> line);

    Scan scan_;
    Demodulator demodulator_;
    std::vector<LineState> lines_;
    std::vector<double> pending_;
    std::size_t linesTaken_ = 0;
    double brightest_ = 0;
};

} // namespace subendo
