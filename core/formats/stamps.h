#pragma once

#include "core/formats/samples.h"

#include <optional>

namespace subendo {

/// What time stamps can and cannot tell about samples that were taken at an even pace.

/// Rows that follow each other without a loss.
struct RowRun {
    std::size_t firstRow = 0;
    std::size_t rows = 0;
    /// Of the first row, in samples from the start.
    double position = 0;
};

struct Timing {
    /// 0 if the stamps do not tell.
    double rateHz = 0;
    /// The share by which the true rate may differ.
    double rateDoubt = 0;
    double startS = 0;
    std::vector<RowRun> runs;
    /// A shorter loss cannot be told from the stamps' jitter.
    double blindS = 0;
    /// How far the stamps drift off an even pace, beyond their jitter.
    double wanderS = 0;
    /// One stamp, or one burst of stamps, stands for several rows.
    bool packets = false;

    /// With the samples that are lost.
    [[nodiscard]] double length() const { return runs.back().position + asReal(runs.back().rows); }
};

/// Rows that were stamped together.
struct Packet {
    std::size_t firstRow = 0;
    std::size_t rows = 0;
    double firstS = 0;
    double lastS = 0;
    /// A pause comes before it, in which rows may have been lost.
    bool afterPause = true;
};

/// For a stamp on each row. The stamps may be rounded, jittered, repeated for a packet, or taken on arrival. The
/// signals settle whether frequent pauses are the link's or real losses.
[[nodiscard]] Timing timingOfRows(const Samples& timesS, const std::vector<Samples>& lanes = {});
/// For packets that each give their first sample's time, at a rate that the file states.
[[nodiscard]] Timing timingOfPackets(const std::vector<Packet>& packets, double rateHz);

/// The signals on the timing's grid; what is lost is missing.
[[nodiscard]] std::vector<Samples> withLosses(const std::vector<Samples>& lanes, const Timing& timing);

/// Steps above this are pauses. Rounded or jittered stamps make ordinary steps uneven.
[[nodiscard]] double pauseThreshold(const Samples& stamps);
/// The time from one sample to the next; gaps and restarts are left out. 0 if the stamps do not tell.
[[nodiscard]] double usualStep(const Samples& stamps);
[[nodiscard]] double usualStep(const std::vector<double>& stamps);

} // namespace subendo
