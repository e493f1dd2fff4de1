#include "core/formats/binary/little_endian.h"
#include "core/formats/wfdb/wfdb_header.h"

#include <FLAC/stream_decoder.h>

#include <algorithm>
#include <cstring>

namespace subendo {
namespace {

using Samples = std::vector<std::vector<double>>;

/// The most negative code of each format marks an invalid sample.
double physical(const WfdbSignal& signal, std::int32_t code, std::size_t bits)
{
    return code == signExtended(1U << (bits - 1), bits) ? missingSample : (code - signal.baseline) / signal.gain;
}

std::uint32_t byteAt(std::string_view bytes, std::size_t index)
{
    return index < bytes.size() ? static_cast<unsigned char>(bytes[index]) : 0U;
}

/// Three 10-bit samples in two 16-bit words: one in each, and the third in the five high bits of both.
std::int32_t packed310(std::string_view bytes, std::size_t index)
{
    const auto word = [&](std::size_t i) {
        return byteAt(bytes, index / 3 * 4 + 2 * i) | byteAt(bytes, index / 3 * 4 + 2 * i + 1) << 8;
    };
    return signExtended(index % 3 < 2 ? word(index % 3) >> 1 : word(0) >> 11 | word(1) >> 11 << 5, 10);
}

/// Three 10-bit samples in a 32-bit word.
std::int32_t packed311(std::string_view bytes, std::size_t index)
{
    std::uint32_t word = 0;
    for (std::size_t i = 0; i < 4; ++i)
        word |= byteAt(bytes, index / 3 * 4 + i) << (8 * i);
    return signExtended(word >> (index % 3 * 10), 10);
}

/// Two 12-bit samples in three bytes.
std::int32_t packed212(std::string_view bytes, std::size_t index)
{
    const auto byte = [&](std::size_t i) { return byteAt(bytes, index / 2 * 3 + i); };
    return signExtended(index % 2 == 0 ? byte(0) | (byte(1) & 0x0FU) << 8 : byte(2) | (byte(1) & 0xF0U) << 4, 12);
}

template <std::size_t Width>
std::int32_t plain(std::string_view bytes, std::size_t index)
{
    return littleEndian(bytes.data() + Width * index, Width);
}

struct Packing {
    std::size_t bits;
    std::int32_t (*code)(std::string_view bytes, std::size_t index);
};

Packing packingOf(int format)
{
    using Bytes = std::string_view;
    static const std::map<int, Packing> packings{
        {8, {8, plain<1>}},
        {16, {16, plain<2>}},
        {24, {24, plain<3>}},
        {32, {32, plain<4>}},
        {61,
         {16, [](Bytes b, std::size_t i) { return signExtended(byteAt(b, 2 * i) << 8 | byteAt(b, 2 * i + 1), 16); }}},
        {80, {8, [](Bytes b, std::size_t i) { return signExtended(byteAt(b, i) ^ 0x80U, 8); }}},
        {160,
         {16, [](Bytes b,
                 std::size_t i) { return signExtended(static_cast<std::uint32_t>(plain<2>(b, i)) ^ 0x8000U, 16); }}},
        {212, {12, packed212}},
        {310, {10, packed310}},
        {311, {10, packed311}},
    };
    if (!packings.contains(format))
        throw Error(Text::tr("WFDB format %1 is not supported. Convert the record to format 16.").arg(format));
    return packings.at(format);
}

/// Skewed frames are left out at the start and missing at the end, but the checksum counts the frames as stored.
std::vector<double> readSignal(std::string_view bytes, const WfdbSignal& signal, std::size_t place,
                               std::size_t frameSize, std::size_t frames, std::size_t held, std::uint16_t& sum)
{
    const Packing packing = packingOf(signal.format);
    std::vector<double> samples(frames * signal.samplesPerFrame, missingSample);
    double* target = samples.data();
    std::int64_t level = signal.firstCode;
    for (std::size_t frame = 0; frame < std::min(held, frames + signal.skewFrames); ++frame) {
        for (std::size_t i = 0; i < signal.samplesPerFrame; ++i) {
            const std::int32_t code = packing.code(bytes, frame * frameSize + place + i);
            level = signal.format == 8 ? level + code : code;
            sum = static_cast<std::uint16_t>(frame < frames ? sum + level : sum);
            if (frame >= signal.skewFrames)
                *target++ = signal.format == 8 ? (static_cast<double>(level) - signal.baseline) / signal.gain
                                               : physical(signal, code, packing.bits);
        }
    }
    return samples;
}

Samples deinterleave(std::string_view bytes, std::span<const WfdbSignal> group, std::size_t stated,
                     const ReadOptions& options, std::vector<Text>& notes)
{
    std::size_t frameSize = 0;
    for (const WfdbSignal& signal : group)
        frameSize += signal.samplesPerFrame;
    const std::size_t bits = packingOf(group.front().format).bits;
    const std::size_t inLastWord =
        bytes.size() % 4 / 2 + (group.front().format == 311 && bytes.size() % 4 == 3 ? 1 : 0);
    const std::size_t held = (bits == 10 ? bytes.size() / 4 * 3 + inLastWord : bytes.size() * 8 / bits) / frameSize;
    requireMostOfFile(static_cast<double>(held), static_cast<double>(stated), notes);
    const std::size_t frames = stated == 0 ? held : std::min(stated, held);
    const auto count = static_cast<double>(group.size());
    requireWithinLimits(count, static_cast<double>(frames * frameSize) / count);
    Samples all;
    std::size_t place = 0;
    for (const WfdbSignal& signal : group) {
        options.report(place, frameSize);
        std::uint16_t sum = 0;
        all.push_back(readSignal(bytes, signal, place, frameSize, frames, held, sum));
        if (frames == stated && signal.checksum != 0 && sum != signal.checksum)
            notes.push_back(Text::tr("The samples of “%1” do not match the header's checksum, so they may be damaged. "
                                     "Copy the record again.")
                                .arg(signal.name.isEmpty() ? signal.file : signal.name));
        place += signal.samplesPerFrame;
    }
    return all;
}

struct FlacJob {
    std::string_view unread;
    std::span<const WfdbSignal> group;
    std::size_t bits;

    Samples all;
    bool failed = false;
};

FLAC__StreamDecoderReadStatus readFlac(const FLAC__StreamDecoder*, FLAC__byte* buffer, size_t* size, void* client)
{
    std::string_view& unread = static_cast<FlacJob*>(client)->unread;
    *size = std::min(*size, unread.size());
    if (*size == 0)
        return FLAC__STREAM_DECODER_READ_STATUS_END_OF_STREAM;
    std::memcpy(buffer, unread.data(), *size);
    unread.remove_prefix(*size);
    return FLAC__STREAM_DECODER_READ_STATUS_CONTINUE;
}

FLAC__StreamDecoderWriteStatus writeFlac(const FLAC__StreamDecoder*, const FLAC__Frame* frame,
                                         const FLAC__int32* const* codes, void* client)
{
    FlacJob& job = *static_cast<FlacJob*>(client);
    job.failed = job.failed || frame->header.channels != job.group.size();
    for (std::size_t c = 0; !job.failed && c < job.group.size(); ++c) {
        for (std::size_t i = 0; i < frame->header.blocksize; ++i)
            job.all[c].push_back(physical(job.group[c], codes[c][i], job.bits));
    }
    return job.failed ? FLAC__STREAM_DECODER_WRITE_STATUS_ABORT : FLAC__STREAM_DECODER_WRITE_STATUS_CONTINUE;
}

Samples decodeFlac(std::string_view bytes, std::span<const WfdbSignal> group, std::size_t frames,
                   const ReadOptions& options, std::vector<Text>& notes)
{
    const std::size_t perFrame = group.front().samplesPerFrame;
    const std::size_t skipped = group.front().offset;
    requireWithinLimits(static_cast<double>(group.size()), static_cast<double>(frames) * static_cast<double>(perFrame));
    FlacJob job{bytes, group, static_cast<std::size_t>(group.front().format - 500), Samples(group.size())};
    const std::unique_ptr<FLAC__StreamDecoder, void (*)(FLAC__StreamDecoder*)> decoder(FLAC__stream_decoder_new(),
                                                                                       FLAC__stream_decoder_delete);
    const auto fail = [](const FLAC__StreamDecoder*, FLAC__StreamDecoderErrorStatus, void* client) {
        static_cast<FlacJob*>(client)->failed = true;
    };
    job.failed = !decoder || FLAC__stream_decoder_init_stream(decoder.get(), readFlac, nullptr, nullptr, nullptr,
                                                              nullptr, writeFlac, nullptr, fail,
                                                              &job) != FLAC__STREAM_DECODER_INIT_STATUS_OK;
    while (!job.failed && (frames == 0 || job.all[0].size() < skipped + frames * perFrame) &&
           FLAC__stream_decoder_process_single(decoder.get()) != 0 &&
           FLAC__stream_decoder_get_state(decoder.get()) < FLAC__STREAM_DECODER_END_OF_STREAM) {
        options.report(bytes.size() - job.unread.size(), bytes.size());
        requireWithinLimits(static_cast<double>(group.size()), static_cast<double>(job.all[0].size()));
    }
    if (job.failed)
        throw damagedSamples();
    const std::size_t held = job.all[0].size() - std::min(skipped, job.all[0].size());
    requireMostOfFile(static_cast<double>(held), static_cast<double>(frames * perFrame), notes);
    const std::size_t count = frames == 0 ? held : std::min(held, frames * perFrame);
    for (std::size_t c = 0; c < group.size(); ++c) {
        std::vector<double>& samples = job.all[c];
        samples.erase(samples.begin(),
                      samples.begin() + static_cast<std::ptrdiff_t>(
                                            std::min(samples.size(), skipped + group[c].skewFrames * perFrame)));
        samples.resize(count, missingSample);
    }
    return std::move(job.all);
}

} // namespace

std::vector<std::vector<double>> decodeWfdbFile(std::string_view bytes, std::span<const WfdbSignal> group,
                                                std::size_t frames, const ReadOptions& options,
                                                std::vector<Text>& notes)
{
    const WfdbSignal& first = group.front();
    const bool flac = first.format == 508 || first.format == 516 || first.format == 524;
    for (const WfdbSignal& signal : group) {
        if (signal.format != first.format || (flac && signal.samplesPerFrame != first.samplesPerFrame))
            throw damagedHeader(signal.file);
    }
    if (flac)
        return decodeFlac(bytes, group, frames, options, notes);
    if (first.offset > bytes.size())
        throw truncatedFile();
    return deinterleave(bytes.substr(first.offset), group, frames, options, notes);
}

} // namespace subendo
