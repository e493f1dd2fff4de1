// DICOM's waveform module, which ECGs and haemodynamic recordings share.
#include "core/exam/names.h"
#include "core/formats/binary/lazy_library.h"
#include "core/formats/binary/little_endian.h"
#include "core/formats/dicom/dicom_content.h"
#include "core/formats/reader.h"
#include "core/formats/time_stamp.h"
#include "core/text/dates.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <mutex>

namespace subendo {
namespace {

dicom::Content attributesOf(const QString& path)
{
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    static LazyLibrary library(QCoreApplication::applicationDirPath() + "/../" SUBENDO_DICOM_MODULE);
    dicom::Content content;
    library.resolve<decltype(dicom::subendoReadDicom)>("subendoReadDicom")(QFile::encodeName(path).constData(),
                                                                           &content);
    if (!content.failure.empty())
        throw Error(
            Text::tr("The DICOM file is truncated, damaged or compressed (%1). Export it again, without compression.")
                .arg(decoded(content.failure)));
    return content;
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
    return channel;
}

Block decode(const dicom::MultiplexGroup& group, const Clock& clock, std::vector<Text>& notes)
{
    static const std::map<std::string, std::size_t> widths{{"SB", 1}, {"UB", 1}, {"SS", 2},
                                                           {"US", 2}, {"SL", 4}, {"UL", 4}};
    if (!widths.contains(group.sampleType))
        throw damagedHeader("Waveform Sample Interpretation " + decoded(group.sampleType));
    if (group.channels.empty() || group.channels.size() != group.statedChannels || !(group.rateHz > 0))
        throw damagedHeader("Waveform Sequence");
    requireWithinLimits(group.statedChannels, group.samples);
    const std::size_t width = widths.at(group.sampleType);
    const std::size_t frameBytes = width * group.channels.size();
    const std::size_t frames = std::min<std::size_t>(group.samples, group.data.size() / frameBytes);
    requireMostOfFile(static_cast<double>(frames), group.samples, notes);
    const auto codeAt = [&](const char* bytes) {
        const double code = littleEndian(bytes, width);
        return code < 0 && group.sampleType[0] == 'U' ? code + std::ldexp(1.0, 8 * static_cast<int>(width)) : code;
    };
    const double padding = group.padding.size() >= width ? codeAt(group.padding.data()) : missingSample;
    Block block;
    for (const dicom::ChannelDefinition& own : group.channels) {
        Channel channel = describe(own, group);
        channel.clock = clock;
        for (std::size_t frame = 0; frame < frames; ++frame) {
            const double code = codeAt(group.data.data() + frame * frameBytes + block.size() * width);
            channel.signal->samples.push_back(code == padding ? missingSample
                                                              : code * own.sensitivity * own.correction + own.baseline);
        }
        block.push_back(channel);
    }
    return block;
}

/// Family^Given^Middle^Prefix^Suffix, which may be repeated in other scripts after an equals sign.
QString personName(const std::string& stored)
{
    const QStringList parts = decoded(stored).section('=', 0, 0).split('^');
    return QStringList{parts.value(1), parts.value(2), parts.value(0)}.join(' ').simplified();
}

RecordingFile readDicom(const ReaderInput& input)
{
    dicom::Content content = attributesOf(input.path());
    if (content.groups.empty())
        throw Error(
            Text::tr("This DICOM file holds no waveform; it may be an image or a report. Export the waveform itself."));
    RecordingFile file;
    file.patient = {decoded(content.patientId), personName(content.patientName),
                    parseSex(decoded(content.sex)).value_or(Sex::Unknown), unambiguousDate(decoded(content.birthDate))};
    const Clock clock = clockFromStamp(decoded(content.acquired));
    file.date = clock.date.isValid() ? clock.date : unambiguousDate(decoded(content.studyDate));
    // Beside a rhythm strip, what is derived is its median beat.
    if (!std::ranges::all_of(content.groups, &dicom::MultiplexGroup::derived))
        std::erase_if(content.groups, [](const dicom::MultiplexGroup& group) { return group.derived; });
    double endS = 0;
    double samples = 0;
    for (const dicom::MultiplexGroup& group : content.groups) {
        samples += static_cast<double>(group.samples) * group.statedChannels;
        requireWithinLimits(mostChannels, samples / mostChannels);
        const Block channels = decode(group, clock, file.notes);
        // Groups that overlap in time, such as an ECG and its pressures, belong together.
        if (file.blocks.empty() || group.offsetMs / msPerS >= endS)
            file.blocks.emplace_back();
        endS = std::max(endS, group.offsetMs / msPerS + channels.front().signal->endS());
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
