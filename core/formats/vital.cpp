// Vital Recorder's .vital: a gzip stream of packets, which define tracks or hold a stamped run of one track's samples.
#include "core/formats/binary/byte_view.h"
#include "core/formats/binary/number_store.h"
#include "core/formats/binary/unpack.h"
#include "core/formats/stamps.h"

#include <cmath>
#include <map>

namespace subendo {
namespace {

struct WaveTrack {
    std::uint16_t id = 0;
    NumberType type = NumberType::Float;
    Channel channel;
    double gain = 1;
    double offset = 0;
    double gapMark = missingSample;
    /// The most by which a run starts before one that the file holds earlier.
    double disorderS = 0;
};

WaveTrack describeTrack(const ByteView& packet, bool packed)
{
    using enum NumberType;
    constexpr std::array types{Float, Double, Int8, Uint8, Int16, Uint16, Int32, Uint32};
    WaveTrack track;
    track.id = packet.at<std::uint16_t>(0);
    std::size_t position = 4;
    const auto text = [&] {
        const std::size_t size = packet.at<std::uint32_t>(position);
        position += 4 + size;
        return packet.text(position - size, size);
    };
    const QString name = text();
    const QString unit = text();
    // The display's range and colour come between.
    track.channel = makeChannel(name, unit, {}, packet.at<float>(position + 12));
    const std::size_t type = packet.at<std::uint8_t>(3);
    if (type < 1 || type > types.size())
        throw damagedHeader(name);
    track.type = types.at(type - 1);
    constexpr std::array lowest{missingSample, missingSample, -0x1p7, 0.0, -0x1p15, 0.0, -0x1p31, 0.0};
    track.gapMark = packed ? lowest.at(type - 1) : missingSample;
    if (packet.bytes.size() >= position + 32 && track.type != Float && track.type != Double) {
        track.gain = packet.at<double>(position + 16);
        track.offset = packet.at<double>(position + 24);
    }
    return track;
}

/// One pass through a file. It hands on each track's runs in the order of their stamps, holding them back for as long
/// as an earlier pass has shown to be needed.
class VitalPass {
public:
    using Take = std::function<void(std::size_t lane, const Packet& packet, std::string_view data)>;

    VitalPass(const StoredBytes& bytes, std::vector<WaveTrack> known, Take take)
        : stream(bytes), known_(std::move(known)), take_(std::move(take))
    {
        const ByteView header{stream.take(12)};
        const std::size_t end = 10 + std::size_t{header.at<std::uint16_t>(8)};
        utcAheadMinutes = header.at<std::int16_t>(10);
        constexpr std::size_t packedAt = 36;
        if (end > packedAt) {
            stream.skipTo(packedAt);
            const std::string_view flag = stream.take(1);
            packed = !flag.empty() && flag[0] == 1;
        }
        stream.skipTo(end);
        cut = stream.position() < end;
    }

    /// Reads a packet; false at the end.
    bool next()
    {
        constexpr std::size_t headerBytes = 5;
        const ByteView header{stream.take(headerBytes)};
        if (header.bytes.size() < headerBytes)
            return finish(!header.bytes.empty());
        const char kind = header.bytes[0];
        const std::size_t size = header.at<std::uint32_t>(1);
        const ByteView packet{stream.take(size)};
        if (packet.bytes.size() < size)
            return finish(true);
        if (kind == 0)
            define(packet);
        else if (kind == 1)
            addRun(packet);
        return true;
    }

    UnpackedStream stream;
    int utcAheadMinutes = 0;
    bool cut = false;
    /// Each track is one run, in which the lowest integer marks a gap.
    bool packed = false;
    std::vector<WaveTrack> tracks;

private:
    struct Queue {
        double newestS = 0;
        double delayS = 0;
        std::multimap<double, std::string> runs;
        std::size_t released = 0;
    };

    void define(const ByteView& packet)
    {
        constexpr std::uint8_t wave = 1;
        if (packet.at<std::uint8_t>(2) != wave ||
            std::ranges::count(tracks, packet.at<std::uint16_t>(0), &WaveTrack::id) > 0)
            return;
        queues_.push_back({0, tracks.size() < known_.size() ? known_[tracks.size()].disorderS : 0, {}});
        tracks.push_back(describeTrack(packet, packed));

        requireWithinLimits(static_cast<double>(tracks.size()), 0);
    }

    void addRun(const ByteView& packet)
    {
        const auto track = std::ranges::find(tracks, packet.at<std::uint16_t>(10), &WaveTrack::id);
        if (track == tracks.end())
            return;
        const std::size_t position = 2 + std::size_t{packet.at<std::uint16_t>(0)};
        const auto startS = packet.at<double>(2);
        const std::string_view data =
            packet.part(position + 4, packet.at<std::uint32_t>(position) * bytesPer(track->type));
        if (!(startS >= 0 && startS < 1e10 && track->channel.rateHz > 1e-3 && track->channel.rateHz < 1e7))
            throw damagedHeader(track->channel.name);
        if (data.empty())
            return;
        const auto lane = static_cast<std::size_t>(track - tracks.begin());
        Queue& queue = queues_[lane];
        queue.newestS = std::max(queue.newestS, startS);
        track->disorderS = std::max(track->disorderS, queue.newestS - startS);
        queue.runs.emplace(startS, data);
        release(lane, queue.newestS - queue.delayS);
    }

    void release(std::size_t lane, double untilS)
    {
        for (auto& runs = queues_[lane].runs; !runs.empty() && runs.begin()->first <= untilS;
             runs.erase(runs.begin())) {
            const auto& [startS, data] = *runs.begin();
            const std::size_t count = data.size() / bytesPer(tracks[lane].type);
            take_(lane, {queues_[lane].released, count, startS, startS}, data);
            queues_[lane].released += count;
        }
    }

    bool finish(bool insidePacket)
    {
        cut = cut || insidePacket;
        for (std::size_t lane = 0; lane < tracks.size(); ++lane)
            release(lane, queues_[lane].newestS);
        return false;
    }

    std::vector<WaveTrack> known_;
    Take take_;
    std::vector<Queue> queues_;
};

struct VitalStore : SampleStore {
    VitalStore(StoredBytes bytes, std::vector<WaveTrack> tracks) : bytes(std::move(bytes)), tracks(std::move(tracks)) {}

    void feed(Taps& taps) const override
    {
        std::vector<double> values;
        VitalPass pass(bytes, tracks, [&](std::size_t lane, const Packet& packet, std::string_view data) {
            if (taps.wanted(lane).empty())
                return;
            decodeNumbers(data, tracks[lane].type, std::endian::little, values);
            for (double& value : values) {
                value = value == tracks[lane].gapMark ? missingSample : value * tracks[lane].gain + tracks[lane].offset;
                value = std::abs(value) < 1e100 ? value : missingSample;
            }
            taps.put(lane, packet.firstRow, values);
        });
        while (!taps.wanted().empty() && pass.next()) {
        }
    }

    StoredBytes bytes;
    std::vector<WaveTrack> tracks;
};

using PacketsByLane = std::map<std::size_t, std::vector<Packet>>;

std::unique_ptr<VitalPass> surveyed(const StoredBytes& bytes, const std::vector<WaveTrack>& known,
                                    PacketsByLane& packets, Progress* progress)
{
    packets.clear();
    auto pass = std::make_unique<VitalPass>(
        bytes, known, [&](std::size_t lane, const Packet& own, std::string_view) { packets[lane].push_back(own); });
    while (pass->next())
        pass->stream.report(progress);
    return pass;
}

RecordingFile readVital(const ReaderInput& input)
{
    const StoredBytes bytes(input);
    PacketsByLane packets;
    auto pass = surveyed(bytes, {}, packets, input.options().progress);
    if (std::ranges::any_of(pass->tracks, [](const WaveTrack& track) { return track.disorderS > 0; }))
        pass = surveyed(bytes, pass->tracks, packets, input.options().progress);
    RecordingFile file;
    if (!pass->stream.endsWhole() || pass->cut)
        file.notes.push_back(cutShort());
    double zeroS = std::numeric_limits<double>::max();
    std::map<std::size_t, Timing> timings;
    for (const auto& [lane, own] : packets)
        zeroS = std::min(zeroS, (timings[lane] = timingOfPackets(own, pass->tracks[lane].channel.rateHz)).startS);
    const auto store = std::make_shared<VitalStore>(bytes, pass->tracks);
    Block& block = file.blocks.emplace_back();
    double total = 0;
    for (const auto& [lane, timing] : timings) {
        total += timing.length();
        requireWithinLimits(1, timing.length());
        requireWithinLimits(mostChannels, total / mostChannels);
        requireMostlyData(total, static_cast<double>(pass->stream.position()));
        Channel& channel = block.emplace_back(pass->tracks[lane].channel);
        if (timing.wanderS > 2 * timing.blindS)
            file.notes.push_back(
                Text::tr("The time stamps of “%1” stray from its sample rate. Check that it keeps in step with "
                         "the other channels.")
                    .arg(channel.name));
        const double localS = zeroS - 60.0 * pass->utcAheadMinutes;
        const double days = std::floor(localS / secondsPerDay);
        file.date = QDate(1970, 1, 1).addDays(static_cast<qint64>(days));
        const Packet& last = packets[lane].back();
        channel.samples = withLosses({{store, lane, last.firstRow + last.rows}}, timing).front();
        channel.startS = timing.startS - zeroS;
        channel.clock = {.dayTimeS = localS - days * secondsPerDay,
                         .date = file.date,
                         .fine = true,
                         .utcOffsetS = -60.0 * pass->utcAheadMinutes};
    }
    return file;
}

bool isVital(const ReaderInput& input)
{
    return input.bytes().starts_with("\x1F\x8B") && unpackedStart(input.bytes(), 4) == "VITA";
}

} // namespace

const Format vitalFormat{"Vital Recorder", isVital, readVital};

} // namespace subendo
