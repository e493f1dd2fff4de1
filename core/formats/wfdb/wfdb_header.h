#pragma once

#include "core/formats/binary/byte_stream.h"

namespace subendo {

struct WfdbSignal {
    QString file;
    int format = 0;
    std::size_t samplesPerFrame = 1;
    std::size_t skewFrames = 0;
    /// Bytes, or samples for the FLAC formats.
    std::size_t offset = 0;
    double gain = 200;
    double baseline = 0;
    QString unit;
    QString name;
    /// Without a gain, the unit means nothing.
    bool calibrated = true;
    /// Where the differences of format 8 start from.
    int firstCode = 0;
    /// The sum of all codes, in 16 bits. Writers that compute none give 0.
    std::uint16_t checksum = 0;

    /// The most negative code of each format marks an invalid sample.
    [[nodiscard]] double physical(std::int32_t code, std::size_t bits) const
    {
        const double value = (code - baseline) / gain;
        return code == static_cast<std::int32_t>(~0U << (bits - 1)) ? missingSample : value;
    }
};

struct WfdbSegment {
    QString record;
    double frames = 0;
};

struct WfdbHeader {
    double frameRateHz = 250;
    /// 0 if the header does not say.
    double frames = 0;
    std::vector<WfdbSignal> all;
    std::vector<WfdbSegment> segments;
    Clock clock;
};

[[nodiscard]] bool isWfdbHeader(std::string_view text);
[[nodiscard]] WfdbHeader parseWfdbHeader(std::string_view text);

/// The physical values of the signals that share one file. `frames` is 0 to read all that is there.
[[nodiscard]] std::vector<Samples> openWfdbFile(const StoredBytes& bytes, std::span<const WfdbSignal> group,
                                                std::size_t frames, const ReadOptions& options,
                                                std::vector<Text>& notes);

/// As openWfdbFile, for the FLAC formats 508, 516 and 524.
[[nodiscard]] std::vector<Samples> openWfdbFlac(const StoredBytes& bytes, std::span<const WfdbSignal> group,
                                                std::size_t frames, const ReadOptions& options,
                                                std::vector<Text>& notes);

} // namespace subendo
