#include "core/formats/binary/little_endian.h"
#include "core/formats/wfdb/wfdb_header.h"

#include "core/formats/sample_store.h"

#include "core/signal/parallel.h"

#include <algorithm>
#include <map>

namespace subendo {
namespace {

std::uint32_t byteAt(const char* bytes, std::size_t index)
{
    return static_cast<unsigned char>(bytes[index]);
}

/// Three 10-bit samples in two 16-bit words: one in each, and the third in the five high bits of both.
std::int32_t packed310(const char* bytes, std::size_t index)
{
    const auto word = [&](std::size_t i) {
        return byteAt(bytes, index / 3 * 4 + 2 * i) | byteAt(bytes, index / 3 * 4 + 2 * i + 1) << 8;
    };
    return signExtended(index % 3 < 2 ? word(index % 3) >> 1 : word(0) >> 11 | word(1) >> 11 << 5, 10);
}

/// Three 10-bit samples in a 32-bit word.
std::int32_t packed311(const char* bytes, std::size_t index)
{
    std::uint32_t word = 0;
    for (std::size_t i = 0; i < 4; ++i)
        word |= byteAt(bytes, index / 3 * 4 + i) << (8 * i);
    return signExtended(word >> (index % 3 * 10), 10);
}

/// Two 12-bit samples in three bytes.
std::int32_t packed212(const char* bytes, std::size_t index)
{
    const auto word = static_cast<std::uint32_t>(littleEndian(bytes + index / 2 * 3 + index % 2, 2));
    return signExtended(index % 2 == 0 ? word : (word >> 8 & 0xFFU) | (word & 0xF0U) << 4, 12);
}

template <std::size_t Width>
std::int32_t plain(const char* bytes, std::size_t index)
{
    return littleEndian(bytes + Width * index, Width);
}

std::int32_t bigEndian16(const char* bytes, std::size_t index)
{
    return signExtended(byteAt(bytes, 2 * index) << 8 | byteAt(bytes, 2 * index + 1), 16);
}

/// Offset binary.
template <std::size_t Width>
std::int32_t lifted(const char* bytes, std::size_t index)
{
    return signExtended(static_cast<std::uint32_t>(plain<Width>(bytes, index)) ^ 1U << (8 * Width - 1), 8 * Width);
}

/// Six codes are whole words in every format.
constexpr std::size_t codesPerGroup = 6;

template <auto Code, std::size_t GroupBytes>
void unpackCodes(const char* __restrict bytes, std::span<std::int32_t> codes)
{
    for (std::size_t first = 0; first < codes.size(); first += codesPerGroup, bytes += GroupBytes) {
#pragma GCC unroll 6
        for (std::size_t i = 0; i < codesPerGroup; ++i)
            codes[first + i] = Code(bytes, i);
    }
}

struct Packing {
    std::size_t bits;
    std::size_t groupBytes;
    /// Takes whole groups.
    void (*unpack)(const char* bytes, std::span<std::int32_t> codes);

    [[nodiscard]] std::size_t bytesFor(std::size_t codes) const { return codes / codesPerGroup * groupBytes; }
};

template <std::size_t Bits, auto Code, std::size_t GroupBytes = Bits* codesPerGroup / 8>
constexpr Packing packed{Bits, GroupBytes, unpackCodes<Code, GroupBytes>};

Packing packingOf(int format)
{
    static const std::map<int, Packing> packings{
        {8, packed<8, plain<1>>},        {16, packed<16, plain<2>>},    {24, packed<24, plain<3>>},
        {32, packed<32, plain<4>>},      {61, packed<16, bigEndian16>}, {80, packed<8, lifted<1>>},
        {160, packed<16, lifted<2>>},    {212, packed<12, packed212>},  {310, packed<10, packed310, 8>},
        {311, packed<10, packed311, 8>},
    };
    if (!packings.contains(format))
        throw Error(Text::tr("WFDB format %1 is not supported. Convert the record to format 16.").arg(format));
    return packings.at(format);
}

/// The signals of one file. A frame holds the samples of each in turn.
class WfdbStore : public SampleStore {
public:
    WfdbStore(StoredBytes bytes, std::span<const WfdbSignal> group)
        : bytes_(std::move(bytes)), group_(group.begin(), group.end()), packing_(packingOf(group.front().format))
    {
        for (const WfdbSignal& signal : group)
            places_.push_back(std::exchange(frameSize_, frameSize_ + signal.samplesPerFrame));
        const std::size_t size = bytes_.size();
        const std::size_t inLastWord = size % 4 / 2 + (group.front().format == 311 && size % 4 == 3 ? 1 : 0);
        heldFrames_ = (packing_.bits == 10 ? size / 4 * 3 + inLastWord : size * 8 / packing_.bits) / frameSize_;
    }

    /// Format 8 holds differences, which have to be summed from the start.
    [[nodiscard]] bool seeks() const override { return group_.front().format != 8; }
    [[nodiscard]] std::size_t heldFrames() const { return heldFrames_; }
    [[nodiscard]] std::size_t frameSize() const { return frameSize_; }

    /// They count the frames as stored, whatever the skew.
    [[nodiscard]] std::vector<std::uint16_t> checksums(std::size_t frames, const ReadOptions& options) const
    {
        std::vector<std::atomic<std::uint16_t>> sums(group_.size());
        std::atomic<std::size_t> done = 0;
        const std::size_t leastToShare = (seeks() ? samplesWorthAThread / codesPerGroup / frameSize_ : frames) + 1;
        inParts((frames + codesPerGroup - 1) / codesPerGroup, leastToShare, [&](Part part) {
            forEachPiece(part.first * codesPerGroup, std::min(frames, part.end * codesPerGroup),
                         [&](std::size_t, std::span<const std::int32_t> codes) {
                             options.report(done += codes.size(), frames * frameSize_);
                             for (std::size_t lane = 0; lane < group_.size(); ++lane) {
                                 std::uint32_t sum = 0;
                                 forEachCode(codes, lane,
                                             [&](std::int32_t code) { sum += static_cast<std::uint32_t>(code); });
                                 sums[lane] += static_cast<std::uint16_t>(sum);
                             }
                         });
        });
        return {sums.begin(), sums.end()};
    }

    /// Skewed frames are left out at the start and missing at the end.
    void feed(Taps& taps) const override
    {
        std::size_t first = heldFrames_;
        std::size_t end = 0;
        for (std::size_t lane = 0; lane < group_.size(); ++lane) {
            if (const Taps::Stretch wanted = taps.wanted(lane); !wanted.empty()) {
                first = std::min(first, wanted.first / group_[lane].samplesPerFrame);
                end = std::max(end, wanted.end / group_[lane].samplesPerFrame + group_[lane].skewFrames + 1);
            }
        }
        std::vector<double> values;
        forEachPiece(first, std::min(end, heldFrames_), [&](std::size_t frame, std::span<const std::int32_t> codes) {
            for (std::size_t lane = 0; lane < group_.size(); ++lane) {
                if (taps.wanted(lane).empty())
                    continue;
                const WfdbSignal signal = group_[lane];
                values.resize(codes.size() / frameSize_ * signal.samplesPerFrame);
                double* target = values.data();
                const std::size_t bits = signal.format == 8 ? 32 : packing_.bits;
                forEachCode(codes, lane, [&](std::int32_t code) { *target++ = signal.physical(code, bits); });
                const std::size_t early = (std::max(frame, signal.skewFrames) - frame) * signal.samplesPerFrame;
                if (early < values.size())
                    taps.put(lane, (frame - signal.skewFrames) * signal.samplesPerFrame + early,
                             std::span(values).subspan(early));
            }
        });
    }

private:
    template <typename Code, typename Visit>
    void forEachCode(std::span<Code> codes, std::size_t lane, Visit visit) const
    {
        const std::size_t perFrame = group_[lane].samplesPerFrame;
        const std::size_t step = frameSize_;
        // A lone signal gets a loop of its own, which can be vectorised.
        if (step == perFrame) {
            std::ranges::for_each(codes, visit);
            return;
        }
        if (perFrame == 1) {
            for (std::size_t i = places_[lane]; i < codes.size(); i += step)
                visit(codes[i]);
            return;
        }
        for (std::size_t start = places_[lane]; start < codes.size(); start += step)
            std::ranges::for_each(codes.subspan(start, perFrame), visit);
    }

    /// Whole frames at a time, starting at or before `first`.
    template <typename Visit>
    void forEachPiece(std::size_t first, std::size_t end, Visit visit) const
    {
        const std::size_t step = codesPerGroup * std::max<std::size_t>(1, samplesPerPiece / codesPerGroup / frameSize_);
        const bool summed = !seeks();
        std::vector<std::uint32_t> levels;
        for (const WfdbSignal& signal : group_)
            levels.push_back(static_cast<std::uint32_t>(signal.firstCode));
        PlainStream stream(bytes_);
        std::string bytes;
        std::vector<std::int32_t> codes;
        for (std::size_t frame = summed ? 0 : first / codesPerGroup * codesPerGroup; frame < end; frame += step) {
            stream.skipTo(packing_.bytesFor(frame * frameSize_));
            const std::size_t count = std::min(step, end - frame) * frameSize_;
            codes.resize((count + codesPerGroup - 1) / codesPerGroup * codesPerGroup);
            bytes = stream.take(packing_.bytesFor(codes.size()));
            bytes.resize(packing_.bytesFor(codes.size()));
            packing_.unpack(bytes.data(), codes);
            codes.resize(count);
            for (std::size_t lane = 0; summed && lane < group_.size(); ++lane) {
                forEachCode(std::span(codes), lane, [&](std::int32_t& code) {
                    code = static_cast<std::int32_t>(levels[lane] += static_cast<std::uint32_t>(code));
                });
            }
            visit(frame, codes);
        }
    }

    StoredBytes bytes_;
    std::vector<WfdbSignal> group_;
    Packing packing_;
    /// Where each signal's samples start in a frame.
    std::vector<std::size_t> places_;
    std::size_t frameSize_ = 0;
    std::size_t heldFrames_ = 0;
};

std::vector<Samples> openPacked(const StoredBytes& bytes, std::span<const WfdbSignal> group, std::size_t stated,
                                const ReadOptions& options, std::vector<Text>& notes)
{
    const auto store = std::make_shared<WfdbStore>(bytes, group);
    const std::size_t held = store->heldFrames();
    requireMostOfFile(static_cast<double>(held), static_cast<double>(stated), notes);
    const std::size_t frames = stated == 0 ? held : std::min(stated, held);
    const auto count = static_cast<double>(group.size());
    requireWithinLimits(count, static_cast<double>(frames * store->frameSize()) / count);
    const bool checked = frames == stated && std::ranges::any_of(group, &WfdbSignal::checksum);
    const std::vector<std::uint16_t> sums = store->checksums(checked ? frames : 0, options);
    std::vector<Samples> all;
    for (const WfdbSignal& signal : group) {
        if (checked && signal.checksum != 0 && sums[all.size()] != signal.checksum)
            notes.push_back(Text::tr("The samples of “%1” do not match the header's checksum, so they may be damaged. "
                                     "Copy the record again.")
                                .arg(signal.name.isEmpty() ? signal.file : signal.name));
        all.emplace_back(store, all.size(), frames * signal.samplesPerFrame);
    }
    return all;
}

} // namespace

std::vector<Samples> openWfdbFile(const StoredBytes& bytes, std::span<const WfdbSignal> group, std::size_t frames,
                                  const ReadOptions& options, std::vector<Text>& notes)
{
    const WfdbSignal& first = group.front();
    const bool flac = first.format == 508 || first.format == 516 || first.format == 524;
    for (const WfdbSignal& signal : group) {
        if (signal.format != first.format || (flac && signal.samplesPerFrame != first.samplesPerFrame))
            throw damagedHeader(signal.file);
    }
    if (flac)
        return openWfdbFlac(bytes, group, frames, options, notes);
    if (first.offset > bytes.size())
        throw truncatedFile();
    return openPacked(bytes.part(first.offset), group, frames, options, notes);
}

} // namespace subendo
