// Vital Recorder's .vital: a gzip stream of packets, which define tracks or hold a stamped run of one track's samples.
#include "core/formats/binary/byte_view.h"
#include "core/formats/binary/unpack.h"

#include <QDateTime>

#include <cmath>

namespace subendo {
namespace {

struct Run {
    /// Since 1970, in UTC.
    double startS = 0;
    ByteView data;
};

struct WaveTrack {
    std::uint16_t id = 0;
    std::uint8_t type = 0;
    Channel channel;
    double gain = 1;
    double offset = 0;
    std::vector<Run> runs;
};

/// By sample type, from 1: float, double, and then signed and unsigned integers of 8, 16 and 32 bits.
constexpr std::array<std::size_t, 9> sampleBytes{0, 4, 8, 1, 1, 2, 2, 4, 4};

double sampleAt(const WaveTrack& track, const ByteView& data, std::size_t position)
{
    const auto scaled = [&](double code) { return code * track.gain + track.offset; };
    switch (track.type) {
    case 1:
        return data.at<float>(position);
    case 2:
        return data.at<double>(position);
    case 3:
        return scaled(data.at<std::int8_t>(position));
    case 4:
        return scaled(data.at<std::uint8_t>(position));
    case 5:
        return scaled(data.at<std::int16_t>(position));
    case 6:
        return scaled(data.at<std::uint16_t>(position));
    case 7:
        return scaled(data.at<std::int32_t>(position));
    default:
        return scaled(data.at<std::uint32_t>(position));
    }
}

void defineTrack(const ByteView& packet, std::vector<WaveTrack>& tracks)
{
    constexpr std::uint8_t wave = 1;
    WaveTrack track;
    track.id = packet.at<std::uint16_t>(0);
    if (packet.at<std::uint8_t>(2) != wave || std::ranges::count(tracks, track.id, &WaveTrack::id) > 0)
        return;
    track.type = packet.at<std::uint8_t>(3);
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
    if (packet.bytes.size() >= position + 32) {
        track.gain = packet.at<double>(position + 16);
        track.offset = packet.at<double>(position + 24);
    }
    if (track.type < 1 || track.type >= sampleBytes.size())
        throw damagedHeader(name);
    tracks.push_back(track);
    requireWithinLimits(static_cast<double>(tracks.size()), 0);
}

void addRun(const ByteView& packet, std::vector<WaveTrack>& tracks)
{
    const auto track = std::ranges::find(tracks, packet.at<std::uint16_t>(10), &WaveTrack::id);
    if (track == tracks.end())
        return;
    const std::size_t position = 2 + std::size_t{packet.at<std::uint16_t>(0)};
    const Run run{packet.at<double>(2),
                  {packet.part(position + 4, packet.at<std::uint32_t>(position) * sampleBytes.at(track->type))}};
    if (!(run.startS >= 0 && run.startS < 1e10 && track->channel.signal->rateHz > 0 &&
          track->channel.signal->rateHz < 1e7))
        throw damagedHeader(track->channel.name);
    if (!run.data.bytes.empty())
        track->runs.push_back(run);
}

/// The stamps jitter, so a run follows on from the last unless more than half of its length lies between them.
void joinRuns(WaveTrack& track, double& allocated, double held, std::vector<Text>& notes)
{
    Signal& signal = *track.channel.signal;
    const std::size_t width = sampleBytes.at(track.type);
    const double firstS = track.runs.front().startS;
    double expectedS = firstS;
    bool drifts = false;
    for (const Run& run : track.runs) {
        const double count = static_cast<double>(run.data.bytes.size()) / static_cast<double>(width);
        const double late = (run.startS - expectedS) * signal.rateHz;
        const double behind = (run.startS - firstS) * signal.rateHz - static_cast<double>(signal.size());
        const double gap = late > count / 2 ? std::max(0.0, std::round(behind)) : 0;
        drifts = drifts || std::abs(behind - gap) > count / 2;
        allocated += gap + count;
        requireWithinLimits(1, static_cast<double>(signal.size()) + gap + count);
        requireWithinLimits(mostChannels, allocated / mostChannels);
        requireMostlyData(allocated, held);
        signal.samples.resize(signal.size() + static_cast<std::size_t>(gap), missingSample);
        for (std::size_t position = 0; position < run.data.bytes.size(); position += width) {
            const double value = sampleAt(track, run.data, position);
            signal.samples.push_back(std::abs(value) < 1e100 ? value : missingSample);
        }
        expectedS = run.startS + count / signal.rateHz;
    }
    if (drifts)
        notes.push_back(Text::tr("The time stamps of “%1” stray from its sample rate. Check that it keeps in step with "
                                 "the other channels.")
                            .arg(track.channel.name));
}

RecordingFile readVital(const ReaderInput& input)
{
    constexpr std::size_t packetHeader = 5;
    const Unpacked content = unpack(input.bytes());
    const ByteView stream{content.bytes};
    std::vector<WaveTrack> tracks;
    std::size_t position = 10 + std::size_t{stream.at<std::uint16_t>(8)};
    while (position + packetHeader <= stream.bytes.size()) {
        const std::size_t size = stream.at<std::uint32_t>(position + 1);
        if (size > stream.bytes.size() - position - packetHeader)
            break;
        const ByteView packet{stream.part(position + packetHeader, size)};
        if (stream.bytes[position] == 0)
            defineTrack(packet, tracks);
        else if (stream.bytes[position] == 1)
            addRun(packet, tracks);
        position += packetHeader + size;
    }
    RecordingFile file;
    if (!content.whole || position != stream.bytes.size())
        file.notes.push_back(cutShort());
    std::erase_if(tracks, [](const WaveTrack& track) { return track.runs.empty(); });
    double zeroS = std::numeric_limits<double>::max();
    for (WaveTrack& track : tracks) {
        std::ranges::stable_sort(track.runs, {}, &Run::startS);
        zeroS = std::min(zeroS, track.runs.front().startS);
    }
    Block& block = file.blocks.emplace_back();
    double allocated = 0;
    for (WaveTrack& track : tracks) {
        input.options().report(block.size(), tracks.size());
        joinRuns(track, allocated, static_cast<double>(stream.bytes.size()), file.notes);
        // The header gives the minutes by which UTC is ahead of the local time.
        const double localS = zeroS - 60.0 * stream.at<std::int16_t>(10);
        const double days = std::floor(localS / secondsPerDay);
        file.date = QDate(1970, 1, 1).addDays(static_cast<qint64>(days));
        track.channel.startS = track.runs.front().startS - zeroS;
        track.channel.clock = {false, localS - days * secondsPerDay, file.date, true};
        block.push_back(track.channel);
    }
    return file;
}

bool isVital(const ReaderInput& input)
{
    try {
        return input.bytes().starts_with("\x1F\x8B") &&
               unpack(input.bytes().substr(0, 1024), 4).bytes.starts_with("VITA");
    } catch (const Error&) {
        return false;
    }
}

} // namespace

const Format vitalFormat{"Vital Recorder", isVital, readVital};

} // namespace subendo
