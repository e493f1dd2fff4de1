#pragma once

#include <complex>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace subendo {

/// How raw echoes were taken. A frame holds each line in turn, and a line each depth.
struct Scan {
    std::size_t depths = 0;
    std::size_t lines = 0;
    std::size_t frames = 0;
    double sampleRateHz = 0;
    double frameRateHz = 0;
    /// From the firing of one line to that of the next.
    double lineDelayUs = 0;

    /// Sound goes there and back at 1540 m/s.
    [[nodiscard]] double mmPerSample() const { return 1540e3 / sampleRateHz / 2; }
};

enum class WallLoss { None, NotFound, Faded, LeftThePicture, UnlikeTheOthers };

/// One line's media-adventitia echoes in the first frame.
struct LineWalls {
    double nearMm = 0;
    double farMm = 0;
    /// The reviewer placed them.
    bool byHand = false;
    WallLoss loss = WallLoss::None;
    /// Of the far wall at end-diastole, where its inner echo shows.
    std::optional<double> imtMm{};
    /// How much the diameter would change with another echo that is nearly as likely.
    double doubtMm = 0;

    bool operator==(const LineWalls&) const = default;
};

/// Of the mean diameter over the lines that were followed.
[[nodiscard]] double diameterDoubtMm(const std::vector<LineWalls>& walls);

/// One line's echoes over time, with the walls as they were followed.
struct MMode {
    /// From 0.
    std::size_t line = 0;
    std::size_t rows = 0;
    double depthMm = 0;
    double lengthS = 0;
    /// Column after column, from 0 for no echo to 255.
    std::vector<std::uint8_t> grey;
    /// One for each column.
    std::vector<double> nearMm;
    std::vector<double> farMm;

    bool operator==(const MMode&) const = default;
};

/// A band-pass from 2/3 to 4/3 of the echoes' frequency, 4 to 8 MHz for Hermeling's, that gives the analytic signal.
class Demodulator {
public:
    /// From some whole lines of echoes.
    explicit Demodulator(std::span<const double> echoes);

    /// The real and imaginary parts from depth `first` on. Beyond the line there is silence.
    void analytic(std::span<const double> line, std::ptrdiff_t first, std::span<float> real,
                  std::span<float> imaginary) const;
    [[nodiscard]] std::vector<double> envelope(std::span<const double> line) const;

private:
    std::vector<std::complex<float>> taps_;
    double level_;
    mutable std::vector<float> padded_;
};

} // namespace subendo
