#include "core/formats/sample_store.h"
#include "core/formats/wfdb/wfdb_header.h"

#include <FLAC/stream_decoder.h>

#include <algorithm>

namespace subendo {
namespace {

/// Decodes a FLAC stream block by block.
class FlacBlocks {
public:
    FlacBlocks(const StoredBytes& bytes, std::size_t channels) : stream_(bytes), codes_(channels)
    {
        const auto fail = [](const FLAC__StreamDecoder*, FLAC__StreamDecoderErrorStatus, void* self) {
            static_cast<FlacBlocks*>(self)->damaged_ = true;
        };
        if (!decoder_ ||
            FLAC__stream_decoder_init_stream(decoder_.get(), read, nullptr, nullptr, nullptr, nullptr, write, nullptr,
                                             fail, this) != FLAC__STREAM_DECODER_INIT_STATUS_OK)
            throw damagedSamples();
    }

    /// False at the end. A block may be empty.
    bool next()
    {
        for (std::vector<std::int32_t>& channel : codes_)
            channel.clear();
        const bool more = FLAC__stream_decoder_process_single(decoder_.get()) != 0 &&
                          FLAC__stream_decoder_get_state(decoder_.get()) < FLAC__STREAM_DECODER_END_OF_STREAM;
        if (failure_)
            std::rethrow_exception(failure_);
        if (damaged_)
            throw damagedSamples();
        return more || !codes_.front().empty();
    }

    [[nodiscard]] const std::vector<std::int32_t>& codes(std::size_t channel) const { return codes_[channel]; }
    [[nodiscard]] std::size_t position() const { return stream_.position(); }

private:
    static FLAC__StreamDecoderReadStatus read(const FLAC__StreamDecoder*, FLAC__byte* buffer, size_t* size,
                                              void* client)
    {
        auto& self = *static_cast<FlacBlocks*>(client);
        try {
            const std::string_view bytes = self.stream_.take(*size);
            *size = bytes.copy(reinterpret_cast<char*>(buffer), bytes.size());
        } catch (...) {
            // An exception must not pass through libFLAC.
            self.failure_ = std::current_exception();
            *size = 0;
        }
        return *size > 0 ? FLAC__STREAM_DECODER_READ_STATUS_CONTINUE : FLAC__STREAM_DECODER_READ_STATUS_END_OF_STREAM;
    }

    static FLAC__StreamDecoderWriteStatus write(const FLAC__StreamDecoder*, const FLAC__Frame* frame,
                                                const FLAC__int32* const* codes, void* client)
    {
        auto& self = *static_cast<FlacBlocks*>(client);
        self.damaged_ = self.damaged_ || frame->header.channels != self.codes_.size();
        for (std::size_t c = 0; !self.damaged_ && c < self.codes_.size(); ++c)
            self.codes_[c].insert(self.codes_[c].end(), codes[c], codes[c] + frame->header.blocksize);
        return self.damaged_ ? FLAC__STREAM_DECODER_WRITE_STATUS_ABORT : FLAC__STREAM_DECODER_WRITE_STATUS_CONTINUE;
    }

    PlainStream stream_;
    std::vector<std::vector<std::int32_t>> codes_;
    bool damaged_ = false;
    std::exception_ptr failure_;
    std::unique_ptr<FLAC__StreamDecoder, void (*)(FLAC__StreamDecoder*)> decoder_{FLAC__stream_decoder_new(),
                                                                                  FLAC__stream_decoder_delete};
};

struct FlacStore : SampleStore {
    FlacStore(StoredBytes bytes, std::span<const WfdbSignal> group)
        : bytes(std::move(bytes)), group(group.begin(), group.end())
    {
    }

    void feed(Taps& taps) const override
    {
        const auto bits = static_cast<std::size_t>(group.front().format - 500);
        FlacBlocks blocks(bytes, group.size());
        std::vector<double> values;
        for (std::size_t index = 0; !taps.wanted().empty() && blocks.next(); index += blocks.codes(0).size()) {
            for (std::size_t lane = 0; lane < group.size(); ++lane) {
                values.resize(taps.wanted(lane).empty() ? 0 : blocks.codes(lane).size());
                for (std::size_t i = 0; i < values.size(); ++i)
                    values[i] = group[lane].physical(blocks.codes(lane)[i], bits);
                taps.put(lane, index, values);
            }
        }
    }

    StoredBytes bytes;
    std::vector<WfdbSignal> group;
};

} // namespace

std::vector<Samples> openWfdbFlac(const StoredBytes& bytes, std::span<const WfdbSignal> group, std::size_t frames,
                                  const ReadOptions& options, std::vector<Text>& notes)
{
    const std::size_t perFrame = group.front().samplesPerFrame;
    const std::size_t skipped = group.front().offset;
    const auto channels = static_cast<double>(group.size());
    requireWithinLimits(channels, static_cast<double>(frames) * static_cast<double>(perFrame));
    // Only decoding it all tells how much there is, and whether it is sound.
    std::size_t decoded = 0;
    for (FlacBlocks blocks(bytes, group.size());
         (frames == 0 || decoded < skipped + frames * perFrame) && blocks.next();) {
        decoded += blocks.codes(0).size();
        options.report(blocks.position(), bytes.size());
        requireWithinLimits(channels, static_cast<double>(decoded));
    }
    const std::size_t held = decoded - std::min(skipped, decoded);
    requireMostOfFile(static_cast<double>(held), static_cast<double>(frames * perFrame), notes);
    const std::size_t count = frames == 0 ? held : std::min(held, frames * perFrame);
    const auto store = std::make_shared<FlacStore>(bytes, group);
    std::vector<Samples> all;
    for (const WfdbSignal& signal : group) {
        const std::size_t first = skipped + signal.skewFrames * perFrame;
        all.push_back(Samples(store, all.size(), first + count).part(first, count));
    }
    return all;
}

} // namespace subendo
