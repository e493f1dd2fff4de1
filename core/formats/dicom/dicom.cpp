// DICOM's waveform module, which ECGs and haemodynamic recordings share.
#include "core/beats/single_beat.h"
#include "core/exam/identity.h"
#include "core/exam/names.h"
#include "core/formats/binary/lazy_library.h"
#include "core/formats/binary/number_store.h"
#include "core/formats/dicom/dicom_content.h"
#include "core/formats/reader.h"
#include "core/formats/time_stamp.h"
#include "core/formats/units.h"
#include "core/text/dates.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QRegularExpression>

#include <mutex>

namespace subendo {
namespace {

std::mutex dcmtkMutex;

struct DicomStore : SampleStore {
    DicomStore(StoredBytes file, dicom::Value value, NumberType type)
        : file(std::move(file)), value(std::move(value)), type(type)
    {
    }

    void feed(Taps& taps) const override
    {
        file.requireUnchanged();
        std::vector<double> codes;
        for (Taps::Stretch left = taps.wanted(); !left.empty(); left = taps.wanted()) {
            const std::size_t count = std::min(left.end - left.first, 4 * samplesPerPiece);
            std::unique_lock lock(dcmtkMutex);
            decodeNumbers(value.read(left.first * bytesPer(type), count * bytesPer(type)), type, std::endian::little,
                          codes);
            lock.unlock();
            if (codes.empty())
                throw truncatedFile();
            taps.put(0, left.first, codes);
        }
    }

    StoredBytes file;
    dicom::Value value;
    NumberType type;
};

dicom::Content attributesOf(const QString& path)
{
    const std::scoped_lock lock(dcmtkMutex);
    static LazyLibrary library(QCoreApplication::applicationDirPath() + "/../" SUBENDO_DICOM_MODULE);
    dicom::Content content;
    library.resolve<decltype(dicom::subendoReadDicom)>("subendoReadDicom")(QFileInfo(path).filesystemFilePath().c_str(),
                                                                           &content);
    if (!content.failure.empty())
        throw Error(
            Text::tr("The DICOM file is truncated, damaged or compressed (%1). Export it again, without compression.")
                .arg(decoded(content.failure)));
    return content;
}

/// Channel Status, of DICOM PS3.3 C.10.9.
void heedStatus(Channel& channel, const QStringList& status)
{
    const auto firstOf = [&](const QStringList& words) {
        const auto found = std::ranges::find_first_of(status, words);
        return found == status.end() ? QString() : *found;
    };
    if (const QString word = firstOf({"INVALID", "TEST DATA", "DISCONNECTED"}); !word.isEmpty()) {
        channel.unusable = true;
        channel.caveat = Text::tr("The device marks “%1” as %2, so it is not a patient's signal. Choose another "
                                  "channel, or record again.")
                             .arg(channel.name)
                             .arg(word);
    } else if (const QString level = firstOf({"UNZEROED", "UNCALIBRATED"});
               !level.isEmpty() && pulseConversion(channel.unit).unit != Unit::Arbitrary) {
        channel.unit = "au";
        channel.caveat = Text::tr("The device marks “%1” as %2, so its values are not taken for true ones. Enter a "
                                  "cuff reading, or zero and calibrate the transducer and record again.")
                             .arg(channel.name)
                             .arg(level);
    } else if (status.contains("QUESTIONABLE")) {
        channel.caveat = Text::tr("The device marks “%1” as questionable. Look at the signal.").arg(channel.name);
    }
}

Channel describe(const dicom::ChannelDefinition& own, const dicom::MultiplexGroup& group)
{
    static const QRegularExpression leadWords(R"(^Lead | \(Einthoven\)$)");
    static const QRegularExpression ucumBrackets(R"([\[\]])");
    const QString heading = decoded(own.label.empty() ? own.source : own.label);
    const QString unit = own.unit.empty() ? "au" : decoded(own.unit).remove(ucumBrackets);
    Channel channel = makeChannel(QString(heading).remove(leadWords), unit, {}, group.rateHz);
    channel.heading = heading;
    channel.startS = group.offsetMs / msPerS + own.offsetS + own.timeSkewS + own.sampleSkew / group.rateHz;
    if (!(std::abs(channel.startS) < 1e7))
        throw damagedHeader(heading);
    if (own.highPassHz >= 0.001 && own.highPassHz <= 3)
        channel.prefilter.highPass = Cutoff{own.highPassHz, 1};
    if (own.lowPassHz >= 3 && own.lowPassHz <= 50000)
        channel.prefilter.lowPass = Cutoff{own.lowPassHz, 2};
    heedStatus(channel, decoded(own.status).split('\\'));
    return channel;
}

Block channelsOf(const dicom::MultiplexGroup& group, const StoredBytes& file, const Clock& clock,
                 std::vector<Text>& notes)
{
    using enum NumberType;
    static const std::map<std::string, NumberType> types{{"SB", Int8},   {"UB", Uint8}, {"SS", Int16},
                                                         {"US", Uint16}, {"SL", Int32}, {"UL", Uint32}};
    if (!types.contains(group.sampleType))
        throw damagedHeader("Waveform Sample Interpretation " + decoded(group.sampleType));
    if (group.channels.empty() || group.channels.size() != group.statedChannels || !(group.rateHz > 0))
        throw damagedHeader("Waveform Sequence");
    requireWithinLimits(group.statedChannels, group.samples);
    const NumberType type = types.at(group.sampleType);
    const auto codesOf = [&](const dicom::Value& value) {
        return Samples(std::make_shared<DicomStore>(file, value, type), 0, value.size / bytesPer(type));
    };
    const std::size_t width = group.channels.size();
    const std::vector<Samples> rows = deinterleaved(codesOf(group.data).part(0, group.samples * width), width);
    requireMostOfFile(static_cast<double>(rows.front().size()), group.samples, notes);
    const double padding = codesOf(group.padding).empty() ? missingSample : codesOf(group.padding).at(0);
    Block block;
    for (const dicom::ChannelDefinition& own : group.channels) {
        Channel channel = describe(own, group);
        channel.clock = clock;
        channel.samples = rows[block.size()].converted([own, padding](double code) {
            return code == padding ? missingSample : code * own.sensitivity * own.correction + own.baseline;
        });
        block.push_back(channel);
    }
    return block;
}

/// To the last block that has begun by then.
void addDerived(Block channels, std::vector<Block>& blocks)
{
    Block* own = &blocks.front();
    for (Block& block : blocks)
        own = block.front().startS <= channels.front().startS ? &block : own;
    for (Channel& channel : channels) {
        if (std::ranges::count(*own, channel.name, &Channel::name) > 0)
            channel.heading = channel.name += " (derived)";
        own->push_back(channel);
    }
}

RecordingFile readDicom(const ReaderInput& input)
{
    dicom::Content content = attributesOf(input.path());
    if (content.groups.empty())
        throw Error(
            Text::tr("This DICOM file holds no waveform; it may be an image or a report. Export the waveform itself."));
    RecordingFile file;
    file.patient = {decoded(content.patientId), nameFromDicom(decoded(content.patientName)),
                    parseSex(decoded(content.sex)).value_or(Sex::Unknown), unambiguousDate(decoded(content.birthDate))};
    file.dicomInstance = decoded(content.sopClass) + ' ' + decoded(content.sopInstance);
    if (content.foreignLetters)
        file.notes.push_back(unknownCodePage());
    Clock clock = clockFromStamp(decoded(content.acquired));
    if (!clock.utcOffsetS)
        clock.utcOffsetS = utcOffsetS(decoded(content.utcOffset));
    file.date = clock.date.isValid() ? clock.date : unambiguousDate(decoded(content.studyDate));
    // A short derived group beside a rhythm strip is its median beat. Longer ones come last, so that the original
    // channels keep their numbers and names.
    const bool mixed = !std::ranges::all_of(content.groups, &dicom::MultiplexGroup::derived);
    const auto isAdded = [&](const dicom::MultiplexGroup& group) { return mixed && group.derived; };
    std::erase_if(content.groups, [&](const dicom::MultiplexGroup& group) {
        return isAdded(group) && !(group.samples / group.rateHz > singleBeatLengths.toS);
    });
    std::stable_partition(content.groups.begin(), content.groups.end(), std::not_fn(isAdded));
    double endS = 0;
    double samples = 0;
    for (const dicom::MultiplexGroup& group : content.groups) {
        samples += static_cast<double>(group.samples) * group.statedChannels;
        requireWithinLimits(mostChannels, samples / mostChannels);
        Block channels = channelsOf(group, StoredBytes(input.path()), clock, file.notes);
        if (isAdded(group)) {
            addDerived(std::move(channels), file.blocks);
            continue;
        }
        // Groups that overlap in time, such as an ECG and its pressures, belong together.
        if (file.blocks.empty() || group.offsetMs / msPerS >= endS)
            file.blocks.emplace_back();
        endS = std::max(endS, group.offsetMs / msPerS + channels.front().lengthS());
        file.blocks.back().insert(file.blocks.back().end(), channels.begin(), channels.end());
    }
    return file;
}

} // namespace

const Format dicomFormat{"DICOM waveform",
                         [](const ReaderInput& input) {
                             return input.bytes().size() > 132 && input.bytes().substr(128, 4) == "DICM" &&
                                    input.text().empty();
                         },
                         readDicom};

} // namespace subendo
