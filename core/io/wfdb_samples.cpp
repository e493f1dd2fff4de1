#include "core/io/little_endian.h"
#include "core/io/wfdb_header.h"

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

template <typename Code>
Samples deinterleave(std::string_view bytes, std::size_t bits, std::span<const WfdbSignal> group, std::size_t frames,
                     const ReadOptions& options, Code code)
{
    std::size_t frameSize = 0;
    for (const WfdbSignal& signal : group)
        frameSize += signal.samplesPerFrame;
    const std::size_t held = bytes.size() * 8 / bits / frameSize;
    if (frames > held)
        throw truncatedFile();
    frames = frames == 0 ? held : frames;
    const auto count = static_cast<double>(group.size());
    requireWithinLimits(count, static_cast<double>(frames * frameSize) / count);
    Samples all;
    std::size_t place = 0;
    for (const WfdbSignal& signal : group) {
        options.report(place, frameSize);
        std::vector<double>& samples = all.emplace_back(frames * signal.samplesPerFrame, missingSample);
        double* target = samples.data();
        for (std::size_t frame = signal.skewFrames; frame < std::min(held, frames + signal.skewFrames); ++frame) {
            for (std::size_t i = 0; i < signal.samplesPerFrame; ++i)
                *target++ = physical(signal, code(bytes.data(), frame * frameSize + place + i), bits);
        }
        place += signal.samplesPerFrame;
    }
    return all;
}

/// Two 12-bit samples in three bytes.
std::int32_t packed212(const char* bytes, std::size_t index)
{
    const auto byte = [&](std::size_t i) {
        return static_cast<std::uint32_t>(static_cast<unsigned char>(bytes[index / 2 * 3 + i]));
    };
    return signExtended(index % 2 == 0 ? byte(0) | (byte(1) & 0x0FU) << 8 : byte(2) | (byte(1) & 0xF0U) << 4, 12);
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
                   const ReadOptions& options)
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
        throw Error(Text::tr("The compressed samples are damaged. Copy or export the record again."));
    if (job.all[0].size() < skipped + frames * perFrame)
        throw truncatedFile();
    const std::size_t count = frames == 0 ? job.all[0].size() - skipped : frames * perFrame;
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
                                                std::size_t frames, const ReadOptions& options)
{
    const WfdbSignal& first = group.front();
    const bool flac = first.format == 508 || first.format == 516 || first.format == 524;
    for (const WfdbSignal& signal : group) {
        if (signal.format != first.format || (flac && signal.samplesPerFrame != first.samplesPerFrame))
            throw damagedHeader(signal.file);
    }
    if (flac)
        return decodeFlac(bytes, group, frames, options);
    if (first.offset > bytes.size())
        throw truncatedFile();
    bytes.remove_prefix(first.offset);
    switch (first.format) {
    case 16:
        return deinterleave(bytes, 16, group, frames, options,
                            [](const char* b, std::size_t i) { return littleEndian(b + 2 * i, 2); });
    case 24:
        return deinterleave(bytes, 24, group, frames, options,
                            [](const char* b, std::size_t i) { return littleEndian(b + 3 * i, 3); });
    case 32:
        return deinterleave(bytes, 32, group, frames, options,
                            [](const char* b, std::size_t i) { return littleEndian(b + 4 * i, 4); });
    case 80:
        return deinterleave(bytes, 8, group, frames, options,
                            [](const char* b, std::size_t i) { return static_cast<unsigned char>(b[i]) - 128; });
    case 212:
        return deinterleave(bytes, 12, group, frames, options, packed212);
    default:
        throw Error(Text::tr("WFDB format %1 is not supported. Convert the record to format 16.").arg(first.format));
    }
}

} // namespace subendo
