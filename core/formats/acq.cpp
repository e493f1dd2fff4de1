// BIOPAC's .acq: a graph header, a header for each channel, foreign data, the sample types, and then the samples.
#include "core/formats/binary/byte_view.h"
#include "core/formats/binary/number_store.h"
#include "core/formats/binary/unpack.h"

#include <cmath>

namespace subendo {
namespace {

/// The file revisions from which a field exists or lies elsewhere.
constexpr std::uint32_t firstRevision = 30;
constexpr std::uint32_t withDividers = 38;
constexpr std::uint32_t withCompression = 41;
constexpr std::uint32_t acqKnowledge4 = 61;
constexpr std::uint32_t withPadding = 124;

struct AcqChannel {
    Channel channel;
    std::size_t count = 0;
    /// It has a sample on every so many ticks of the base rate.
    std::size_t divider = 1;
    double scale = 1;
    double offset = 0;
    std::size_t sampleBytes = 2;

    [[nodiscard]] NumberType type() const { return sampleBytes == 2 ? NumberType::Int16 : NumberType::Double; }
    [[nodiscard]] std::size_t samplesBefore(std::size_t tick) const
    {
        return std::min(count, (tick + divider - 1) / divider);
    }
    void setSamples(const Samples& codes)
    {
        const auto scaled = [gain = scale, zero = offset](double code) {
            const double value = code * gain + zero;
            return std::abs(value) < 1e100 ? value : missingSample;
        };
        channel.samples = sampleBytes == 2 ? codes.converted(scaled) : codes;
    }
};

/// The revision is a small number, which shows the byte order.
ByteView inItsOrder(std::string_view bytes)
{
    return {bytes, bytes[2] == 0 ? std::endian::big : std::endian::little};
}

bool isAcq(const ReaderInput& input)
{
    if (input.bytes().size() < 24 || !input.text().empty())
        return false;
    const ByteView file = inItsOrder(input.bytes());
    const auto revision = file.at<std::uint32_t>(2);
    const auto tickMs = file.at<double>(16);
    return revision >= firstRevision && revision < 256 && file.at<std::int16_t>(10) > 0 && tickMs > 1e-4 &&
           tickMs < 1e6;
}

std::vector<AcqChannel> readChannelHeaders(const ByteView& file, std::uint32_t revision, std::size_t& position)
{
    constexpr std::size_t shortestHeader = 108;
    for (int pad = 0; revision >= withPadding && pad < file.at<std::int16_t>(2398); ++pad)
        position += file.at<std::uint32_t>(position);
    std::vector<AcqChannel> channels(file.at<std::uint16_t>(10));
    requireWithinLimits(static_cast<double>(channels.size()), 0);
    for (AcqChannel& own : channels) {
        const ByteView header{file.part(position, file.at<std::uint32_t>(position)), file.order};
        if (header.bytes.size() < shortestHeader)
            throw damagedHeader("lChanHeaderLen");
        if (revision >= withDividers)
            own.divider = std::max<std::size_t>(1, header.at<std::uint16_t>(revision >= acqKnowledge4 ? 152 : 250));
        own.channel = makeChannel(header.text(6, 40), header.text(68, 20), {},
                                  msPerS / file.at<double>(16) / static_cast<double>(own.divider));
        own.count = header.at<std::uint32_t>(88);
        own.scale = header.at<double>(92);
        own.offset = header.at<double>(100);
        position += header.bytes.size();
    }
    return channels;
}

/// The foreign data's stated length falls short in some revisions, so the types are looked for just after it.
void readSampleTypes(const ByteView& file, std::size_t& position, std::vector<AcqChannel>& channels)
{
    constexpr std::size_t reach = 4096;
    for (const std::size_t last = position + reach; position < last; ++position) {
        std::size_t next = position;
        const bool found = std::ranges::all_of(channels, [&](AcqChannel& own) {
            own.sampleBytes = file.at<std::uint16_t>(next);
            const auto type = file.at<std::uint16_t>(next + 2);
            next += 4;
            return (own.sampleBytes == 2 && type == 2) || (own.sampleBytes == 8 && type <= 1);
        });
        if (found) {
            position = next;
            return;
        }
    }
    throw damagedHeader("nSize, nType");
}

/// At each tick come the samples of the channels that have one then.
struct AcqStore : SampleStore {
    AcqStore(StoredBytes data, std::endian order, std::vector<AcqChannel> channels)
        : data(std::move(data)), order(order), channels(std::move(channels))
    {
    }

    [[nodiscard]] std::size_t positionOf(std::size_t tick) const
    {
        std::size_t position = 0;
        for (const AcqChannel& own : channels)
            position += own.samplesBefore(tick) * own.sampleBytes;
        return position;
    }

    /// How many samples of each channel come before the data end.
    [[nodiscard]] std::vector<std::size_t> heldCounts() const
    {
        std::size_t tick = 0;
        for (std::size_t step = std::size_t{1} << 48; step > 0; step /= 2)
            tick += positionOf(tick + step) <= data.size() ? step : 0;
        std::size_t position = positionOf(tick);
        std::vector<std::size_t> counts;
        for (const AcqChannel& own : channels) {
            position += (own.samplesBefore(tick + 1) - own.samplesBefore(tick)) * own.sampleBytes;
            counts.push_back(own.samplesBefore(position <= data.size() ? tick + 1 : tick));
        }
        return counts;
    }

    void feed(Taps& taps) const override
    {
        constexpr std::size_t never = std::numeric_limits<std::size_t>::max();
        std::size_t tick = never;
        for (std::size_t lane = 0; lane < channels.size(); ++lane) {
            if (const Taps::Stretch wanted = taps.wanted(lane); !wanted.empty())
                tick = std::min(tick, wanted.first * channels[lane].divider);
        }
        PlainStream stream(data);
        stream.skipTo(positionOf(tick));
        std::vector<std::size_t> next;
        for (const AcqChannel& own : channels)
            next.push_back(own.samplesBefore(tick));
        std::vector<std::string> bytes(channels.size());
        std::vector<double> values;
        while (tick != never && !taps.wanted().empty()) {
            const std::vector<std::size_t> firsts = next;
            for (std::size_t round = 0; tick != never && round < samplesPerPiece / 8; ++round) {
                std::size_t nextTick = never;
                for (std::size_t lane = 0; lane < channels.size(); ++lane) {
                    const AcqChannel& own = channels[lane];
                    if (next[lane] < own.count && next[lane] * own.divider == tick) {
                        bytes[lane] += stream.take(own.sampleBytes);
                        ++next[lane];
                    }
                    if (next[lane] < own.count)
                        nextTick = std::min(nextTick, next[lane] * own.divider);
                }
                tick = nextTick;
            }
            for (std::size_t lane = 0; lane < channels.size(); ++lane) {
                decodeNumbers(bytes[lane], channels[lane].type(), order, values);
                bytes[lane].clear();
                taps.put(lane, firsts[lane], values);
            }
        }
    }

    StoredBytes data;
    std::endian order;
    std::vector<AcqChannel> channels;
};

void openInterleaved(const StoredBytes& data, std::endian order, std::vector<AcqChannel>& channels)
{
    const auto store = std::make_shared<AcqStore>(data, order, channels);
    const std::vector<std::size_t> counts = store->heldCounts();
    for (std::size_t lane = 0; lane < channels.size(); ++lane)
        channels[lane].setSamples({store, lane, counts[lane]});
}

/// Markers and the journal come first, in layouts that vary. A channel's stream is known by the 60 bytes that announce
/// it, which end in the lengths of its name, its unit, its samples and the stream itself, and by zlib's checksum.
std::string_view takeStream(ByteView& rest, std::size_t sampleBytes)
{
    constexpr std::size_t headerBytes = 60;
    constexpr std::size_t longestText = 1024;
    for (std::size_t start = 0; start + headerBytes < rest.bytes.size(); ++start) {
        const auto length = [&](std::size_t offset) -> std::size_t { return rest.at<std::uint32_t>(start + offset); };
        const std::size_t stream = start + headerBytes + length(44) + length(48);
        if (length(44) > longestText || length(48) > longestText || length(52) < sampleBytes ||
            length(52) > sampleBytes + longestText || stream + 2 > rest.bytes.size() || rest.bytes[stream] != 'x' ||
            ByteView{rest.bytes, std::endian::big}.at<std::uint16_t>(stream) % 31 != 0)
            continue;
        const std::string_view packed = rest.part(stream, length(56));
        rest.bytes.remove_prefix(stream + packed.size());
        return packed;
    }
    throw truncatedFile();
}

void openCompressed(ByteView rest, const ReaderInput& input, std::vector<AcqChannel>& channels)
{
    const StoredBytes file(input);
    for (AcqChannel& own : channels) {
        const std::size_t size = own.count * own.sampleBytes;
        const std::string_view place = takeStream(rest, size);
        const StoredBytes packed =
            file.part(static_cast<std::size_t>(place.data() - input.bytes().data()), place.size());
        UnpackedStream stream(packed);
        if (!stream.endsWhole(input.options().progress) || stream.position() < size ||
            stream.position() > size + (1U << 17))
            throw damagedSamples();
        // These are little-endian in every file.
        own.setSamples(std::make_shared<NumberStore>(packed, NumberStore::Packing::Zlib)
                           ->add(0, own.count, own.type(), std::endian::little));
    }
}

RecordingFile readAcq(const ReaderInput& input)
{
    const ByteView file = inItsOrder(input.bytes());
    const auto revision = file.at<std::uint32_t>(2);
    std::size_t position = file.at<std::uint32_t>(6);
    std::vector<AcqChannel> channels = readChannelHeaders(file, revision, position);
    position += revision >= acqKnowledge4 ? file.at<std::uint32_t>(position) : file.at<std::uint16_t>(position);
    readSampleTypes(file, position, channels);

    double samples = 0;
    double statedBytes = 0;
    for (const AcqChannel& own : channels) {
        requireWithinLimits(1, static_cast<double>(own.count));
        samples += static_cast<double>(own.count);
        statedBytes += static_cast<double>(own.count * own.sampleBytes);
    }
    requireWithinLimits(static_cast<double>(channels.size()), samples / static_cast<double>(channels.size()));
    RecordingFile recording;
    const ByteView data{file.bytes.substr(position), file.order};
    if (revision >= withCompression && file.at<std::uint32_t>(revision >= acqKnowledge4 ? 972 : 1936) != 0) {
        openCompressed(data, input, channels);
    } else {
        requireMostOfFile(static_cast<double>(data.bytes.size()), statedBytes, recording.notes);
        openInterleaved(StoredBytes(input).part(position), file.order, channels);
    }
    Block& block = recording.blocks.emplace_back();
    for (const AcqChannel& own : channels)
        block.push_back(own.channel);
    return recording;
}

} // namespace

const Format acqFormat{"BIOPAC AcqKnowledge", isAcq, readAcq};

} // namespace subendo
